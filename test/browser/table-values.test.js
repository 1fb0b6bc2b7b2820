import { describe, expect, test } from 'vitest';
import { chunks, frames, scenes } from '../support/browser.js';
import { violationsInBothSchemes } from './stories.axe.js';

const open = scenes(new URL('./table-values.scenes.jsx', import.meta.url));
const log = (page) => page.evaluate(() => window.log);
const titles = (page) => page.locator('[role=row]:not([aria-hidden]) .rc-tree-title').allTextContents();
const cell = (page, title, key) =>
  page.locator('[role=row]', { has: page.getByText(title, { exact: true }) }).locator(`[data-column=${key}]`);
const focused = (page) =>
  page.evaluate(() => `${document.activeElement.localName} ${document.activeElement.getAttribute('aria-label')}`);
const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
/** Is it what a click at its middle would hit? */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    element.style.pointerEvents = 'auto';
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

describe('editing', () => {
  test('typing, Tab and Enter fill in cells as in a spreadsheet, and submit no form', async () => {
    const page = await open('Budget');
    await cell(page, 'Item 1.0', 'cost').click();
    await page.keyboard.type('1,250.5');
    await press(page, 'Tab', 'o', 'Tab');
    await page.keyboard.type('3/4/2026');
    await press(page, 'Tab');
    await page.keyboard.type('two words\n7\n');
    expect(await log(page)).toEqual([
      ['r1.0', { cost: 1250.5 }],
      ['r1.0', { state: 'Ordered' }],
      ['r1.0', { due: '2026-03-04' }],
      ['r1.0', { note: 'two words' }],
      ['r1.1', { cost: 7 }],
    ]);
    expect([await cell(page, 'Room 1', 'cost').textContent(), await focused(page)]).toEqual(['1378.5', 'div Budget']);
  });

  test("the field's own keys and the mouse act on its text, and not on the rows", async () => {
    const page = await open('Budget', { draggable: true });
    await cell(page, 'Item 1.0', 'note').dblclick();
    await page.keyboard.type('abc');
    await press(page, 'Home', 'Delete', 'ArrowRight', 'Space');
    await cell(page, 'Item 1.0', 'note').click();
    await press(page, 'ControlOrMeta+a', 'ArrowRight', 'd');
    await page.getByLabel('Sheet').click();
    expect([await log(page), await focused(page)]).toEqual([[['r1.0', { note: 'b cd' }]], 'textarea Sheet']);
  });

  test('Tab goes from a title to the cells of its row', async () => {
    const page = await open('Budget');
    await page.getByText('Item 1.0').click();
    await press(page, 'F2', 'X', 'Tab', '5', 'Enter');
    expect(await log(page)).toEqual([
      ['r1.0', 'X'],
      ['r1.0', { cost: 5 }],
    ]);
  });

  test('Tab goes on from a title while a refused one waits in another row', async () => {
    const page = await open('Budget', { takenTitle: 'X' });
    await page.getByText('Item 1.1').click();
    await press(page, 'F2', 'X', 'Enter');
    await page.getByText('Item 1.0').click();
    await press(page, 'F2', 'Y', 'Tab', '5', 'Enter');
    expect(await log(page)).toEqual([
      ['r1.0', 'Y'],
      ['r1.0', { cost: 5 }],
    ]);
    expect(await page.locator('[data-title-field]').inputValue()).toBe('X');
  });

  test('a refused value stays with its reason in sight, also after scrolling far away', async () => {
    const page = await open('Budget', { rooms: 500 });
    await cell(page, 'Item 2.2', 'cost').click();
    await page.keyboard.type('-4\n');
    await frames(page);
    expect(await isInSight(page.getByText('A cost cannot be negative'))).toBe(true);
    expect(await violationsInBothSchemes(page)).toEqual([]);
    await page.mouse.wheel(0, 20_000);
    await expect.poll(() => titles(page)).not.toContain('Room 2');
    await press(page, 'Home', 'Delete', 'Enter');
    expect(await log(page)).toEqual([['r2.2', { cost: 4 }]]);
  });

  test('Up and Down save a field, and go to the next row', async () => {
    const page = await open('Budget');
    await cell(page, 'Item 1.0', 'cost').click();
    await press(page, '5', 'ArrowDown', '6', 'ArrowUp', '7', 'Enter');
    expect(await log(page)).toEqual([
      ['r1.0', { cost: 5 }],
      ['r1.1', { cost: 6 }],
      ['r1.0', { cost: 7 }],
    ]);
  });

  test('a field opens in sight, although its row was scrolled away', async () => {
    const page = await open('Budget', { rooms: 500 });
    await cell(page, 'Item 1.1', 'note').click();
    await page.mouse.wheel(0, 3000);
    await expect.poll(() => titles(page)).not.toContain('Room 2');
    await press(page, 'Enter');
    await expect.poll(() => isInSight(page.getByRole('textbox', { name: 'Note' }))).toBe(true);
  });

  test.each([
    ['a filter hides its row', { filters: { title: 'Room 3' } }],
    ['its column is hidden', { columnState: { hidden: ['note'] } }],
    ['the list mounts anew', { height: 'page' }],
  ])('what is typed goes to the same cell, although %s', async (_, props) => {
    const page = await open('Budget');
    await cell(page, 'Item 1.1', 'note').click();
    await page.keyboard.type('ab');
    await page.evaluate((change) => setProps(change), props);
    await page.keyboard.type('c D\n');
    expect(await log(page)).toEqual([['r1.1', { note: 'abc D' }]]);
  });

  test('what is typed reaches no other cell, when its row is removed', async () => {
    const rows = ['a', 'b'].map((key) => ({ key, title: key }));
    const page = await open('Budget', { treeData: rows, defaultTreeData: undefined });
    await cell(page, 'a', 'note').click();
    await page.keyboard.type('xy');
    await page.evaluate((treeData) => setProps({ treeData }), rows.slice(1));
    await page.keyboard.type('z\n');
    expect([await log(page), await page.locator('.rc-tree-notice').textContent()]).toEqual([
      [],
      expect.stringContaining('“xy” was not saved.'),
    ]);
    await page.keyboard.type('new\n');
    expect(await log(page)).toEqual([['b', { note: 'new' }]]);
  });

  test('a click on another row hits that row, although the edit that it ends sorts them anew', async () => {
    const page = await open('Budget', { defaultSort: [{ key: 'cost', direction: 'asc' }] });
    await cell(page, 'Item 1.0', 'cost').click();
    await page.keyboard.type('150');
    await cell(page, 'Item 1.1', 'note').click();
    await page.keyboard.type('x\n');
    expect(await log(page)).toEqual([
      ['r1.0', { cost: 150 }],
      ['r1.1', { note: 'x' }],
    ]);
  });

  test('keys that come before the code are played once it is here', async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const beforeShow = (page) => page.route('**/cells-*.js', (route) => held.then(() => route.continue()));
    const page = await open('Budget', {}, { beforeShow });
    await cell(page, 'Item 1.0', 'cost').click();
    await page.keyboard.type('12\n34\n');
    await cell(page, 'Item 2.0', 'cost').click();
    await press(page, 'Delete');
    await cell(page, 'Item 2.0', 'note').click();
    await page.keyboard.type('ab');
    expect(await log(page)).toEqual([]);
    release();
    await chunks(page);
    await page.keyboard.type('c\n');
    await expect
      .poll(() => log(page))
      .toEqual([
        ['r1.0', { cost: 12 }],
        ['r1.1', { cost: 34 }],
        ['r2.0', { cost: null }],
        ['r2.0', { note: 'abc' }],
      ]);
  });

  test('before the code is here, Tab goes to the next cell, and a cell that is left is saved', async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const beforeShow = (page) => page.route('**/cells-*.js', (route) => held.then(() => route.continue()));
    const page = await open('Budget', {}, { beforeShow });
    await cell(page, 'Item 1.0', 'note').click();
    await page.keyboard.type('left');
    await cell(page, 'Item 2.0', 'note').click();
    await press(page, 'a', 'Tab', 'Tab', '7', 'Enter');
    release();
    await expect
      .poll(() => log(page))
      .toEqual([
        ['r1.0', { note: 'left' }],
        ['r2.0', { note: 'a' }],
        ['r2.1', { cost: 7 }],
      ]);
    expect(await focused(page)).toBe('div Budget');
  });
});

describe('filters', () => {
  test('are reached and left by keys, and typing in one keeps the focus', async () => {
    const page = await open('Budget');
    await page.getByText('Item 1.0').click();
    await press(page, 'Alt+ArrowUp', 'F2');
    await page.keyboard.type('room 2\n');
    await press(page, 'Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Space');
    expect(await titles(page)).toEqual(['Room 2', 'Item 2.0']);
    expect(await violationsInBothSchemes(page)).toEqual([]);
    await press(page, 'Escape');
    expect([await focused(page), await page.getByRole('dialog').count()]).toEqual(['button Filter State: Planned', 0]);
    expect(await log(page)).toEqual([]);
  });

  test('the panel of dates is in sight over a table that is too low for it', async () => {
    const page = await open('Budget', { height: 110 });
    await page.getByRole('button', { name: 'Filter Due' }).click();
    await page.getByLabel('Due from').fill('2025-03-01');
    expect(await isInSight(page.getByLabel('Due to'))).toBe(true);
    expect(await page.locator('.rc-tree-table-footer [data-column=cost]').textContent()).toBe('663');
    await page.getByLabel('Sheet').click();
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('the header does not move when their code comes', async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const beforeShow = (page) => page.route('**/FilterControl-*.js', (route) => held.then(() => route.continue()));
    const page = await open('Budget', {}, { beforeShow });
    const header = () => page.locator('.rc-tree-table-header').boundingBox();
    const before = await header();
    expect(await page.getByLabel('Filter Item').count()).toBe(0);
    release();
    await page.getByLabel('Filter Item').waitFor();
    expect(await header()).toEqual(before);
  });
});

test('a partial total says so in words', async () => {
  const page = await open('Budget', { lazy: true });
  await page.getByRole('gridcell', { name: '(partial) 1563' }).waitFor();
  expect(await violationsInBothSchemes(page)).toEqual([]);
});

test("Mod+C puts the selected rows on the system's clipboard", async () => {
  const page = await open('Budget', { defaultSelectedKeys: ['r2.2'], locale: 'de' });
  await cell(page, 'Item 1.1', 'note').click();
  await page.keyboard.type('=1+1\n');
  await press(page, 'ArrowUp', 'ControlOrMeta+c');
  await page.getByLabel('Sheet').click();
  await press(page, 'ControlOrMeta+v');
  await expect
    .poll(() => page.getByLabel('Sheet').inputValue())
    .toBe("Item 1.1\t110,5\tOrdered\t2025-02-15\t'=1+1\tfalse\nItem 2.2\t221\tPaid\t2025-03-15\t\ttrue");
});
