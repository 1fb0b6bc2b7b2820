import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';

const url = new URL('./core.scenes.jsx', import.meta.url);
const open = scenes(url);

const focused = (page) =>
  page.evaluate(() => document.activeElement.getAttribute('role') ?? document.activeElement.textContent);
const active = (page) => page.locator('[data-active]').textContent();
const scrollTo = (page, top) =>
  page.locator('.rc-tree-list-holder').evaluate((holder, y) => holder.scrollTo(0, y), top);
const topOf = async (locator) => (await locator.boundingBox()).y;

describe('focus', () => {
  test('the tree is one tab stop, in both directions', async () => {
    const page = await open('Between', { checkable: true });
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await page.keyboard.press(key);
      stops.push(await focused(page));
    }
    expect(stops).toEqual(['before', 'tree', 'after', 'tree', 'before']);
    expect(await page.evaluate(() => log)).toEqual(['focus', 'blur', 'focus', 'blur']);
  });

  test('a click far down takes focus without moving the rows, and the arrows go on from there', async () => {
    const page = await open('Between');
    await scrollTo(page, 24_000);
    const row = page.getByText('Item 1000', { exact: true });
    const before = await topOf(row);
    await row.click();
    expect([await topOf(row), await focused(page)]).toEqual([before, 'tree']);
    await page.keyboard.press('ArrowDown');
    expect(await active(page)).toBe('Item 1001');
  });

  test('the active row outlives a scroll, and the next key brings it back', async () => {
    const page = await open('Between');
    await page.getByText('Budget').click();
    await scrollTo(page, 60_000);
    await page.getByText('Item 2500').waitFor();
    expect(await active(page)).toBe('Budget');
    await page.keyboard.press('ArrowDown');
    await expect.poll(() => topOf(page.locator('[data-active]'))).toBe(await topOf(page.getByRole('tree')));
    await page.keyboard.press('PageDown');
    expect(await active(page)).toMatch(/^Item [78]$/);
  });

  test('a field in a title keeps its keys, and its focus through a scroll', async () => {
    const page = await open('Between', { field: true });
    await page.getByRole('textbox').click();
    await page.keyboard.type('many ');
    await scrollTo(page, 60_000);
    await page.getByText('Item 2500').waitFor();
    expect(await page.evaluate(() => [document.activeElement.value, log])).toEqual(['many ', ['focus']]);
  });

  test('opening and the arrows work in a shadow root', async () => {
    const page = await open('InShadowRoot');
    await page.locator('.rc-tree-switcher').first().click();
    await page.keyboard.press('ArrowDown');
    expect(await active(page)).toBe('Budget');
  });
});

test("Chromium's accessibility tree has each row's name, level and state, far down the list too", async () => {
  const page = await open('Between', { checkable: true, defaultCheckedKeys: ['n-47'] });
  const client = await page.context().newCDPSession(page);
  async function item(name) {
    const { nodes } = await client.send('Accessibility.getFullAXTree');
    const node = nodes.find((each) => each.role?.value === 'treeitem' && each.name.value === name);
    return Object.fromEntries(node.properties.map((property) => [property.name, property.value.value]));
  }
  expect(await item('Accounts')).toMatchObject({ level: 1, expanded: true, checked: 'mixed' });
  expect(await item('Invoices')).toMatchObject({ level: 2, checked: 'true' });
  await page.getByRole('tree').press('End');
  expect(await item('Item 4999')).toMatchObject({ level: 2, checked: 'false' });
  // The protocol leaves out the position, which Chromium takes from these attributes.
  const position = await page.locator('[data-active]').evaluate((row) => [row.ariaPosInSet, row.ariaSetSize]);
  expect(position).toEqual(['5000', '5000']);
});

test.each([false, true])('scrollTo finds a row that the same handler shows (in a timer: %s)', async (later) => {
  const page = await open('OpenAndScroll', { later });
  await page.getByRole('button').click();
  expect(await topOf(page.getByRole('treeitem', { name: 'Item 3000' }))).toBe(await topOf(page.getByRole('tree')));
});

test('a saved state brings the top row back in the first paint', async () => {
  const first = await open('Between');
  await scrollTo(first, 24_010);
  await frames(first);
  const defaultState = await first.evaluate(() => window.tree.getState());
  const second = await open('Between', { defaultState });
  const y = (page) => topOf(page.getByText('Item 1000', { exact: true }));
  expect([defaultState.top, await y(second)]).toEqual([{ key: 'Item 996', offset: 10 }, await y(first)]);
});

test('a form gets thousands of keys without an element for each', async () => {
  const page = await open('Between', {
    name: 'files',
    checkable: true,
    checkStrategy: 'leaf',
    defaultCheckedKeys: ['n-2'],
  });
  await frames(page);
  const read = () => [
    new FormData(document.forms[0]).getAll('files').length,
    document.querySelectorAll('input').length,
  ];
  expect(await page.evaluate(read)).toEqual([5000, 0]);
});

describe('under a strict Content Security Policy', () => {
  const openStrict = scenes(url, { headers: { 'content-security-policy': "default-src 'self'" } });

  test('every feature runs with no violation', async () => {
    const page = await openStrict('Everything');
    await page.getByText('Invoices').click();
    await page.keyboard.press('F2');
    await page.getByRole('textbox').fill('Bills');
    await page.keyboard.press('Enter');
    await page.locator('.rc-tree-switcher').first().click();
    await page.getByRole('treeitem', { name: 'Bills' }).waitFor({ state: 'detached' });
    await scrollTo(page, 5000);
    await frames(page);
    expect([page.problems, await page.evaluate(() => window.tree.getNode('n-47').title)]).toEqual([[], 'Bills']);
  });
});
