import { describe, expect, test } from 'vitest';
import { violationsInBothSchemes } from './stories.axe.js';
import { stories, storyNames } from './stories.bundle.js';

const open = stories();
const row = (page, name) => page.getByRole('treeitem', { name, exact: true });
const titles = (page) => page.getByRole('treeitem').allInnerTexts();
const output = (page) => page.locator('output').innerText();

// One page for all, since loading a page costs more than a story does.
test('every story renders, and axe finds nothing in light or dark', async () => {
  const page = await open(storyNames[0]);
  expect((await page.evaluate(() => window.storyNames)).sort()).toEqual(storyNames.toSorted());
  for (const story of storyNames) {
    await page.evaluate((props) => setProps(props), { story });
    await page.locator('.rc-tree-title, .rc-tree-empty, .rc-tree-select').first().waitFor();
    expect.soft(await violationsInBothSchemes(page), story).toEqual([]);
    expect.soft(page.problems.splice(0), story).toEqual([]);
  }
}, 300_000);

describe('axe finds nothing', () => {
  test('in a selected row, a refused title or an open menu', async () => {
    const page = await open('screens/Files');
    await row(page, 'Cart.tsx').click();
    expect(await violationsInBothSchemes(page)).toEqual([]);
    await page.keyboard.press('F2');
    await page.getByRole('textbox').fill('totals.ts');
    await page.keyboard.press('Enter');
    await page.getByText('totals.ts exists already.').first().waitFor();
    expect(await violationsInBothSchemes(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.keyboard.press('Shift+F10');
    await page.getByRole('menu').waitFor();
    expect(await violationsInBothSchemes(page)).toEqual([]);
  });

  test('during a drag by keyboard', async () => {
    const page = await open('dragging/Draggable');
    await row(page, 'Cart.tsx').click();
    await page.keyboard.press('Control+Shift+D');
    await page.locator('.dragging').waitFor();
    await page.keyboard.press('ArrowDown');
    expect(await violationsInBothSchemes(page)).toEqual([]);
  });

  test('in a loading row or a failed one', async () => {
    const page = await open('look/EmptyAndLoading', { loading: true });
    await page.getByRole('treeitem').waitFor();
    expect(await violationsInBothSchemes(page)).toEqual([]);
    await page.evaluate(() => setProps({ story: 'loading/FailingAndRetrying', latency: 0 }));
    await page.getByRole('tree').getByText('Retry').waitFor();
    expect(await violationsInBothSchemes(page)).toEqual([]);
  });
});

describe('the screens', () => {
  test('the file explorer adds a file in its sorted place, and opens it', async () => {
    const page = await open('screens/Files');
    await row(page, 'cart').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'New file' }).click();
    await page.getByRole('textbox').fill('discounts.ts');
    await page.keyboard.press('Enter');
    await row(page, 'discounts.ts').dblclick();
    expect((await titles(page)).slice(4, 8)).toEqual(['Cart.tsx', 'CartLine.tsx', 'discounts.ts', 'totals.ts']);
    expect(await output(page)).toBe('Opened src / cart / discounts.ts');
  });

  test('the permissions form submits what the filter hides, and resets', async () => {
    const page = await open('screens/Permissions', { granted: ['orders.view'] });
    await page.getByRole('searchbox').fill('export');
    await page.getByRole('checkbox', { name: 'Export reports' }).click();
    await page.getByRole('button', { name: 'Save' }).click();
    expect(await output(page)).toBe('Support agent: orders.view, reports.export');
    await page.getByRole('button', { name: 'Reset' }).click();
    await page.getByRole('button', { name: 'Save' }).click();
    expect(await output(page)).toBe('Support agent: orders.view');
  });

  test('the menu editor writes one row for a move, and keeps it when saving fails', async () => {
    const page = await open('screens/Menu', { latency: 0, failing: true });
    const writes = () => page.getByRole('listitem').allInnerTexts();
    await page.getByText('Tools').click();
    await page.keyboard.press('Control+X');
    await page.getByText('Help').click();
    await page.keyboard.press('Control+V');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => output(page)).toMatch(/^Not saved/);
    expect(await writes()).toEqual([expect.stringMatching(/^Update Tools: parent help/)]);
    await page.evaluate(() => setProps({ failing: false }));
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(writes).toEqual([]);
  });

  test('the organisation browser reaches a role on a later page', async () => {
    const page = await open('screens/Organisation', { latency: 0 });
    await page.getByRole('button', { name: 'Go to a role' }).click();
    await expect.poll(() => output(page)).toBe('Europe › Engineering › Manager, team 12');
  });
});

test('a search on a failing server can be retried, and clearing it brings the tree back', async () => {
  const page = await open('search/OnAServer', { latency: 20, failEvery: 2 });
  await row(page, 'Oceania').waitFor();
  await page.getByRole('searchbox').fill('auditor, team 30');
  await page.getByRole('tree').getByText('Retry').click();
  await row(page, 'Auditor, team 30').first().waitFor();
  expect(await output(page)).toBe('Failed requests: 1');
  await page.getByRole('searchbox').fill('');
  await expect.poll(() => titles(page)).toEqual(['Africa', 'Americas', 'Asia', 'Europe', 'Oceania']);
});
