// The screen stories, used as a visitor would.
import { describe, expect, test } from 'vitest';
import { stories } from './stories.bundle.js';

const open = stories();
const row = (page, name) => page.getByRole('treeitem', { name, exact: true });
const titles = (page) => page.getByRole('treeitem').allInnerTexts();
const output = (page) => page.locator('output').innerText();
const button = (page, name) => page.getByRole('button', { name, exact: true });
const focusedRole = (page) => page.evaluate(() => document.activeElement.role);

async function choose(page, title, item) {
  await row(page, title).click({ button: 'right' });
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

async function type(page, title) {
  await page.getByRole('tree').getByRole('textbox').fill(title);
  await page.keyboard.press('Enter');
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

describe('the file explorer', () => {
  test('adds a file in its sorted place, and names the open file for as long as it exists', async () => {
    const page = await open('screens/Files');
    await choose(page, 'cart', 'New file');
    await type(page, 'discounts.ts');
    await row(page, 'discounts.ts').dblclick();
    expect((await titles(page)).slice(4, 8)).toEqual(['Cart.tsx', 'CartLine.tsx', 'discounts.ts', 'totals.ts']);
    expect(await output(page)).toBe('Opened src / cart / discounts.ts');
    await choose(page, 'cart', 'Delete');
    await expect.poll(() => output(page)).toMatch(/^No file is open/);
  });

  test('opens and closes a folder with Enter', async () => {
    const page = await open('screens/Files');
    await row(page, 'docs').click();
    for (const expanded of ['true', 'false']) {
      await press(page, 'Enter');
      expect(await row(page, 'docs').getAttribute('aria-expanded')).toBe(expanded);
    }
    expect(await output(page)).toMatch(/^No file is open/);
  });

  test('makes a file with Insert, and refuses ".." as its name', async () => {
    const page = await open('screens/Files');
    await row(page, 'Cart.tsx').click();
    await press(page, 'Insert');
    await type(page, '..');
    await page.getByText('A name cannot be').first().waitFor();
    await type(page, 'tax.ts');
    await row(page, 'tax.ts').dblclick();
    expect(await output(page)).toBe('Opened src / cart / tax.ts');
  });

  test('gives a copy a free name, and refuses a drop on a name that is taken', async () => {
    const page = await open('screens/Files');
    await row(page, 'totals.ts').click();
    await press(page, 'Control+C', 'Control+V', 'Control+V');
    await row(page, 'totals copy 2.ts').waitFor();
    await choose(page, 'App.tsx', 'Rename');
    await type(page, 'totals copy.ts');
    const before = await titles(page);
    await row(page, 'totals copy.ts').last().dragTo(row(page, 'cart'), { steps: 4 });
    expect(await page.getByRole('alert').innerText()).toBe('totals copy.ts exists there already.');
    expect(await titles(page)).toEqual(before);
    expect(page.problems.splice(0)).toEqual([expect.stringContaining('exists there already')]);
  });

  test('has a thin ring round the words of an empty result', async () => {
    const page = await open('screens/Files');
    await page.getByRole('searchbox').fill('no such file');
    await press(page, 'Tab');
    const ring = (selector) =>
      page.locator(selector).evaluate((each) => {
        const { outlineStyle, outlineWidth } = getComputedStyle(each);
        return outlineStyle === 'none' ? 'none' : `${outlineWidth} ${outlineStyle}`;
      });
    expect([await ring('.rc-tree-empty'), await ring('.rc-tree-list')]).toEqual(['1px solid', 'none']);
  });
});

describe('the forms', () => {
  test('the permissions form submits what the filter hides, and resets', async () => {
    const page = await open('screens/Permissions', { granted: ['orders.view'] });
    await page.getByRole('searchbox').fill('export');
    await page.getByRole('checkbox', { name: 'Export reports' }).click();
    await button(page, 'Save').click();
    expect(await output(page)).toBe('Sent Support agent: orders.view, reports.export');
    await button(page, 'Reset').click();
    await button(page, 'Save').click();
    expect(await output(page)).toBe('Sent Support agent: orders.view');
  });

  test.each(['Permissions', 'Picker'])(
    '%s is not sent by Enter in its filter, nor called sent after an edit',
    async (name) => {
      const page = await open(`screens/${name}`);
      await page.getByRole('searchbox').press('Enter');
      expect(await output(page)).toBe('');
      await button(page, 'Save').click();
      expect(await output(page)).not.toBe('');
      await page.getByRole('checkbox', { checked: true }).first().click();
      expect(await output(page)).toBe('');
    },
  );
});

describe('the menu editor', () => {
  const writes = (page) => page.getByRole('listitem').allInnerTexts();
  const dragAbove = (page, from, to) =>
    row(page, from).dragTo(row(page, to), { steps: 4, targetPosition: { x: 120, y: 2 } });

  test('writes one row for a move, and keeps it when saving fails', async () => {
    const page = await open('screens/Menu', { latency: 0, failing: true });
    await row(page, 'Tools').click();
    await press(page, 'Control+X');
    await row(page, 'Help').click();
    await press(page, 'Control+V');
    await button(page, 'Save').click();
    await expect.poll(() => output(page)).toBe('Not saved. The database is read-only.');
    expect(await writes(page)).toEqual(['Move “Tools” to place 3 under “Help”']);
    await page.evaluate(() => setProps({ failing: false }));
    await button(page, 'Save').click();
    await expect.poll(() => output(page)).toBe('Saved.');
    await button(page, 'Undo').click();
    await expect.poll(() => writes(page)).toEqual(['Move “Tools” to place 2 under “Shop”']);
    expect([await output(page), await focusedRole(page)]).toEqual(['1 unsaved row.', 'tree']);
  });

  test('names only the row that was touched, also after a save, and none after an undo', async () => {
    const page = await open('screens/Menu', { latency: 0 });
    await dragAbove(page, 'Pears', 'Apples');
    await expect.poll(() => writes(page)).toEqual(['Move “Pears” to place 1 under “Fruit trees”']);
    await choose(page, 'Help', 'Add an item inside');
    await type(page, 'Contact');
    await button(page, 'Save').click();
    await expect.poll(() => output(page)).toBe('Saved.');
    await dragAbove(page, 'Apples', 'Pears');
    await expect.poll(() => writes(page)).toEqual(['Move “Apples” to place 1 under “Fruit trees”']);
    await press(page, 'Control+Z');
    await choose(page, 'Returns', 'Delete');
    await expect.poll(() => writes(page)).toEqual(['Delete “Returns”']);
  });

  test('is edited with its buttons, and a long label does not widen the page', async () => {
    const page = await open('screens/Menu');
    for (const name of ['Rename', 'Delete', 'Undo', 'Redo', 'Save'])
      expect(await button(page, name).isDisabled(), name).toBe(true);
    await row(page, 'Home').click();
    await button(page, 'Rename').click();
    await type(page, 'W'.repeat(200));
    await expect.poll(() => writes(page)).toEqual([`Rename “Home” to “${'W'.repeat(200)}”`]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
    await button(page, 'Delete').click();
    await expect.poll(() => writes(page)).toEqual(['Delete “Home”']);
    await button(page, 'Add').click();
    await type(page, 'Blog');
    await expect.poll(() => writes(page)).toEqual(['Add “Blog” in place 3 at the top level', 'Delete “Home”']);
  });
});

describe('the organisation browser', () => {
  test('searches, reaches a role on a later page from there, and forgets a deselected role', async () => {
    const page = await open('screens/Organisation', { latency: 0 });
    await page.getByRole('searchbox').fill('auditor');
    await row(page, 'Auditor, team 1').first().click();
    expect(await output(page)).toBe('Africa › Design › Auditor, team 1');
    await page.getByText('only the first 30 matches').waitFor();
    await page.getByRole('button', { name: 'Go to a role' }).click();
    await expect.poll(() => output(page)).toBe('Europe › Engineering › Manager, team 12');
    await row(page, 'Manager, team 12').click({ modifiers: ['Control'] });
    expect(await output(page)).toBe('Nothing is selected.');
  });

  test('says so when a failing server keeps it from the role, or from a refresh', async () => {
    const page = await open('screens/Organisation', { latency: 0 });
    await page.getByRole('treeitem', { name: /^Europe/ }).waitFor();
    await page.evaluate(() => setProps({ failEvery: 1 }));
    await button(page, 'Refresh').click();
    await expect.poll(() => page.locator('[aria-level="1"]').last().innerText()).toMatch(/Retry/);
    await page.getByText('The last error: The top level').waitFor();
    await page.getByRole('button', { name: 'Go to a role' }).click();
    await page.getByText('The last error: The children of "Europe"').waitFor();
  });
});
