import { describe, expect, test } from 'vitest';
import { chunks, frames } from '../support/browser.js';
import { tableScenes } from './table.helpers.js';

const open = tableScenes();
const DIRECTIONS = [
  ['ltr', 1, 'ArrowRight', 'ArrowLeft'],
  ['rtl', -1, 'ArrowLeft', 'ArrowRight'],
];
const WIDE = { box: { width: 780 } };

async function choose(page, column, item) {
  await page.header(column).click({ button: 'right', position: { x: 20, y: 10 } });
  await page.locator('[role=menu] button').getByText(item, { exact: true }).click();
}

describe.each(DIRECTIONS)('in %s', (dir, way, forward, back) => {
  test('an edge follows the pointer, and reports once, at the end', async () => {
    const page = await open({ dir, ...WIDE });
    const before = await page.edge('size').boundingBox();
    await page.pull(page.edge('size'), 50 * way);
    expect((await page.edge('size').boundingBox()).x).toBe(before.x + 50 * way);
    expect((await page.cell('0.1', 'size').boundingBox()).width).toBe(170);
    expect(await page.logged('columns')).toEqual([]);
    await page.mouse.up();
    expect(await page.logged('columns')).toEqual([{ widths: { name: expect.any(Number), size: 170 } }]);
    expect((await page.edge('size').boundingBox()).x).toBe(before.x + 50 * way);
    expect(await page.locator('[aria-sort]').count()).toBe(0);
  });

  test('a column that is pinned to the end is resized by its inner edge', async () => {
    const page = await open({ dir, patch: { note: { pin: 'end' } } });
    const before = await page.edge('note').boundingBox();
    await page.pull(page.edge('note'), -30 * way);
    await page.mouse.up();
    expect(await page.widthOf('note')).toBe(150);
    expect((await page.edge('note').boundingBox()).x).toBe(before.x - 30 * way);
  });

  test('a heading is dragged to another place, which is no click', async () => {
    const page = await open({ dir, ...WIDE });
    await page.pull(page.header('size'), 240 * way);
    expect(await page.header('kind').getAttribute('data-drag')).toBe('after');
    await page.mouse.up();
    expect(await page.order()).toBe('name,owner,kind,size,note');
    expect(await page.row('0.1').locator('[role=gridcell]').nth(3).getAttribute('data-column')).toBe('size');
    // Nothing goes before the tree.
    await page.pull(page.header('kind'), -330 * way);
    await page.mouse.up();
    expect(await page.order()).toBe('name,kind,owner,size,note');
    await page.pull(page.header('kind'), 10);
    await page.mouse.up();
    expect(await page.logged('columns')).toHaveLength(2);
    expect(await page.locator('[aria-sort]').count()).toBe(0);
  });

  test('keys resize and move a column, keep the focus on it, and announce it', async () => {
    const page = await open({ dir });
    await page.header('owner').focus();
    await chunks(page);
    await page.keys(`Alt+${forward}`, `Alt+${forward}`, `Alt+${back}`);
    expect([await page.widthOf('owner'), await page.announced()]).toEqual([136, 'Owner, 136 pixels wide']);
    await page.keys(`Shift+${forward}`, `Shift+${forward}`, `Shift+${forward}`);
    expect(await page.order()).toBe('name,size,kind,note,owner');
    expect([await page.cursor(), await page.announced()]).toEqual(['header owner', 'Owner, column 5 of 5']);
    const { x, width } = await page.header('owner').boundingBox();
    expect([x >= 0, x + width <= 600]).toEqual([true, true]);
    await page.keys('Home', `Shift+${forward}`);
    expect(await page.order()).toBe('name,size,kind,note,owner');
  });

  test('a heading that is held at the edge scrolls to columns that were not rendered', async () => {
    const page = await open({ dir, extra: 14 });
    await page.pull(page.header('size'), 360 * way);
    await page.locator('[data-column=c13][data-drag=after]').waitFor();
    await page.mouse.up();
    expect((await page.logged('columns'))[0].order.at(-1)).toBe('size');
  });
});

test('Escape cancels a resize and a move', async () => {
  const page = await open(WIDE);
  for (const part of [page.edge('size'), page.header('size')]) {
    await page.pull(part, 130);
    await page.keys('Escape');
    await page.mouse.up();
    expect([await page.widthOf('size'), await page.order()]).toEqual([120, 'name,size,owner,kind,note']);
  }
  expect(await page.logged('columns')).toEqual([]);
});

test('a column keeps its least width, and one that is not resizable its own', async () => {
  const page = await open({ patch: { size: { minWidth: 90 }, kind: { resizable: false } } });
  await page.pull(page.edge('size'), -200);
  await page.mouse.up();
  await page.header('kind').focus();
  await page.keys('Alt+ArrowRight');
  expect([await page.widthOf('size'), await page.widthOf('kind'), await page.edge('kind').count()]).toEqual([
    90, 120, 0,
  ]);
});

test('a controlled state that the app does not take leaves the column as it was', async () => {
  const page = await open({ columnState: { widths: { size: 100 } } });
  await page.pull(page.edge('size'), 40);
  expect(await page.widthOf('size')).toBe(140);
  await page.mouse.up();
  expect([await page.widthOf('size'), await page.logged('columns')]).toEqual([100, [{ widths: { size: 140 } }]]);
});

test('a double click fits a column to its text, which shows on hover while it is cut', async () => {
  const page = await open({ ...WIDE, patch: { kind: { filter: 'text' } } });
  const long = page.cell('0.3', 'owner');
  await long.hover();
  await chunks(page);
  expect(await long.getAttribute('title')).toBe('Platform team with a long name');
  const isCut = (locator) => locator.evaluate((it) => it.scrollWidth > it.clientWidth);
  for (const column of ['owner', 'kind', 'name']) await page.edge(column).dblclick();
  expect(await isCut(long)).toBe(false);
  expect(await page.widthOf('owner')).toBeLessThan(260);
  expect(await page.widthOf('kind')).toBeLessThan(80);
  expect(await page.widthOf('name')).toBeLessThan(180);
  expect(await isCut(page.row('0.10').locator('.rc-tree-title'))).toBe(false);
  await long.hover();
  expect(await long.getAttribute('title')).toBe(null);
});

test('spare width is shared by flex', async () => {
  const patch = { name: { width: 100 }, size: { flex: 1 }, owner: { flex: 3 } };
  const page = await open({ patch, box: { width: 780 }, height: undefined, defaultExpandAll: false });
  expect([await page.widthOf('name'), await page.widthOf('size'), await page.widthOf('owner')]).toEqual([
    100, 170, 270,
  ]);
});

test("the tree's column narrows before the table outgrows its parent", async () => {
  const columnState = { hidden: ['owner', 'kind', 'note'] };
  const page = await open({ columnState, box: { width: 290 }, height: undefined, defaultExpandAll: false });
  expect([await page.widthOf('name'), (await page.cell('0', 'name').boundingBox()).width]).toEqual([170, 170]);
  await page.evaluate(() => window.setProps({ box: { width: 220 }, patch: { name: { minWidth: 80 } } }));
  expect([await page.widthOf('name'), (await page.row('0').boundingBox()).width]).toEqual([100, 220]);
});

test('the menu pins, hides, shows, moves and resets columns', async () => {
  const page = await open({ ...WIDE, patch: { note: { hidden: true } } });
  await choose(page, 'kind', 'Pin to start');
  expect([await page.order(), await page.cursor()]).toEqual(['name,kind,size,owner', 'header kind']);
  expect(await page.header('name').getAttribute('data-pin')).toBe('start');
  await choose(page, 'size', 'Hide column');
  expect([await page.order(), await page.cursor()]).toEqual(['name,kind,owner', 'header kind']);
  await choose(page, 'owner', 'Note');
  // The menu stays open, for more columns.
  await page.getByRole('menuitemcheckbox', { name: 'Size' }).click();
  await page.keys('Escape');
  await choose(page, 'note', 'Move left');
  expect(await page.order()).toBe('name,kind,size,note,owner');
  await choose(page, 'note', 'Reset columns');
  expect([await page.order(), await page.getByRole('menu').count()]).toEqual(['name,size,owner,kind', 0]);
});

test('the menu works by keys, and closes by its button and by a press outside', async () => {
  const page = await open();
  await page.header('size').focus();
  await chunks(page);
  await page.keys('Alt+ArrowDown', 'ArrowDown');
  expect(await page.cursor()).toBe('Pin to end');
  await page.keys('Enter');
  expect([await page.order(), await page.cursor()]).toEqual(['name,owner,kind,note,size', 'header size']);
  await page.keys('Shift+F10', 'h');
  expect(await page.cursor()).toBe('Hide column');
  await page.keys('Tab');
  expect([await page.cursor(), await page.getByRole('menu').count()]).toEqual(['header size', 0]);

  await page.header('owner').hover();
  for (const closer of [page.getByRole('button', { name: 'Options for Owner' }), page.getByLabel('Before')]) {
    await page.getByRole('button', { name: 'Options for Owner' }).click();
    await page.getByRole('menu', { name: 'Options for Owner' }).waitFor();
    await closer.click();
    await frames(page);
    expect(await page.getByRole('menu').count()).toBe(0);
  }
});

describe('while the code for changing columns is late', () => {
  /** Does something, and lets the code come only afterwards. */
  async function early(act) {
    const page = await open(WIDE);
    const held = [];
    await page.route('**/columnTools-*', (route) => held.push(route), { times: 1 });
    await act(page);
    await expect.poll(() => held.length).toBe(1);
    await held[0].continue();
    await chunks(page);
    return page;
  }

  test('each key that resizes counts', async () => {
    const page = await early(async ({ header, keys }) => {
      await header('owner').focus();
      await keys('Alt+ArrowRight', 'Alt+ArrowRight');
    });
    expect(await page.widthOf('owner')).toBe(152);
  });

  test('a cut cell that the pointer rests on gets its tooltip', async () => {
    const page = await early(async ({ cell }) => {
      await cell('0.3', 'owner').hover();
      expect(await cell('0.3', 'owner').getAttribute('title')).toBe(null);
    });
    expect(await page.cell('0.3', 'owner').getAttribute('title')).toBe('Platform team with a long name');
  });

  test('a menu stays shut if the focus has moved on', async () => {
    const page = await early(async ({ header, keys }) => {
      await header('size').focus();
      await keys('Alt+ArrowDown', 'ArrowRight');
    });
    expect([await page.cursor(), await page.getByRole('menu').count()]).toEqual(['header owner', 0]);
  });

  test.each([
    ['goes on', false, [{ widths: { name: expect.any(Number), size: 170 } }]],
    ['has ended', true, []],
  ])('a press on an edge that %s', async (_, released, states) => {
    let box;
    const page = await early(async ({ edge, mouse }) => {
      box = await edge('size').boundingBox();
      await mouse.move(box.x + 3, box.y + 5);
      await mouse.down();
      if (released) await mouse.up();
    });
    await page.mouse.move(box.x + 53, box.y + 5);
    await page.mouse.up();
    expect(await page.logged('columns')).toEqual(states);
  });
});
