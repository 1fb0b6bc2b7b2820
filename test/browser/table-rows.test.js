// The treegrid pattern, and the tree's features in a table.
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { chunks, frames } from '../support/browser.js';
import { tableScenes } from './table.helpers.js';

const open = tableScenes();

/** Presses each key, and expects the cursor where its pair says. */
async function walk(page, steps) {
  for (const [key, place] of steps) {
    await page.keys(key);
    expect(await page.cursor(), `after ${key}`).toBe(place);
  }
}

describe.each([
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
])('in %s', (dir, forward, back) => {
  test('the keys go through rows, cells, the header and the footer', async () => {
    const page = await open({ dir, footer: true, defaultExpandAll: false });
    await page.getByLabel('Before').focus();
    await walk(page, [
      ['Tab', '0'],
      [forward, '0'],
      [forward, '0 name'],
      [forward, '0 size'],
      ['ArrowDown', '0.0 size'],
      ['End', '0.0 note'],
      [forward, '0.0 note'],
      ['Control+End', '5 note'],
      ['ArrowDown', 'footer note'],
      [back, 'footer kind'],
      ['ArrowUp', '5 kind'],
      ['Alt+ArrowUp', 'header kind'],
      [back, 'header owner'],
      ['Escape', '5 owner'],
      ['Control+Home', '0 owner'],
      ['ArrowUp', 'header owner'],
      ['ArrowDown', '0 owner'],
      ['Home', '0 name'],
      [back, '0'],
      [back, '0'],
      ['ArrowDown', '1'],
      ['End', '5'],
      ['Tab', 'After'],
      ['Shift+Tab', '5'],
    ]);
  });
});

test('a click puts the cursor in its cell and selects the row, and one on the title puts it on the row', async () => {
  const page = await open();
  await page.cell('0.2', 'owner').click();
  expect([await page.cursor(), await page.row('0.2').getAttribute('aria-selected')]).toEqual(['0.2 owner', 'true']);
  await page.getByText('file 0.4.txt').click();
  expect(await page.cursor()).toBe('0.4');
});

test('the cursor leaves a column that is hidden', async () => {
  const page = await open();
  await page.cell('0.2', 'owner').click();
  await page.evaluate(() => window.setProps({ columnState: { hidden: ['owner'] } }));
  await frames(page);
  expect(await page.cursor()).toBe('0.2');
});

test("Enter presses the app's button in a cell, and the arrows go on from there", async () => {
  const page = await open({ actions: true });
  await page.evaluate(() => window.tree.focus('0.1'));
  await page.keys('ArrowRight', 'End', 'Enter');
  await walk(page, [['ArrowDown', '0.2 actions']]);
  await page.cell('0.3', 'actions').getByRole('button').click();
  expect(await page.logged('open')).toEqual(['0.1', '0.3']);
  expect(await page.locator('[aria-selected=true]').count()).toBe(0);
});

test("Right goes through the controls at a title's end, and on into the cells", async () => {
  const page = await open({ ends: true });
  await page.evaluate(() => window.tree.focus('0.1'));
  await walk(page, [
    ['ArrowRight', 'Share 0.1'],
    ['ArrowRight', '0.1 name'],
    ['ArrowRight', '0.1 size'],
  ]);
});

test('a table with no rows shows why under its header, which the keys still reach', async () => {
  const page = await open({ searchTerm: 'nothing', empty: 'No files' });
  const empty = await page.getByRole('gridcell', { name: 'No files' }).boundingBox();
  expect(empty.y).toBeGreaterThan((await page.header('name').boundingBox()).y);
  await page.getByLabel('Before').focus();
  await page.keys('Tab');
  await walk(page, [['ArrowUp', 'header name']]);
});

test('rows know their place in the whole table, also after a folder above them closes', async () => {
  const page = await open({ footer: true });
  const places = async () => [
    await page.getByRole('treegrid').getAttribute('aria-rowcount'),
    await page.row('3.50').getAttribute('aria-rowindex'),
    await page.locator('.rc-tree-table-footer').getAttribute('aria-rowindex'),
  ];
  await page.evaluate(() => window.tree.focus('3.50'));
  expect(await places()).toEqual(['608', '356', '608']);
  await page.evaluate(() => window.tree.collapse('0'));
  await frames(page);
  expect(await places()).toEqual(['508', '256', '508']);
});

test('a row is named by its title and cells, and its checkbox checks it without selecting', async () => {
  const page = await open({ checkable: true });
  const row = page.getByRole('row', { name: 'file 0.1.txt 3700 Design Text note 0.1', exact: true });
  await row.getByRole('checkbox', { checked: false }).click();
  expect(await page.evaluate(() => window.tree.getState())).toMatchObject({ checkedKeys: ['0.1'], selectedKeys: [] });
  expect(await row.getAttribute('aria-description')).toBe('checked');
});

test('a row is dragged by any cell, renamed from any cell, and both are undone', async () => {
  const page = await open({ owned: true, editable: true, draggable: true, extra: 20 });
  const names = () =>
    page.evaluate(() =>
      window.tree
        .getNode('0')
        .children.slice(0, 3)
        .map(({ name }) => name),
    );
  const target = await page.cell('0.2', 'owner').boundingBox();
  await page.pull(page.cell('0.0', 'owner'), 10);
  await page.mouse.move(target.x + 20, target.y + target.height - 3, { steps: 4 });
  await page.mouse.move(target.x + 21, target.y + target.height - 3);
  await page.locator('.rc-tree-drop-indicator').waitFor({ state: 'attached' });
  await page.mouse.up();
  await expect.poll(names).toEqual(['file 0.1.txt', 'file 0.2.txt', 'file 0.0.txt']);

  await page.cell('0.1', 'owner').click();
  await page.keys('End', 'F2');
  expect((await page.locator('.rc-tree-input').boundingBox()).x).toBeGreaterThan(0);
  await page.keyboard.type('new');
  await page.keys('Enter');
  await expect.poll(names).toEqual(['new', 'file 0.2.txt', 'file 0.0.txt']);
  await page.keys('Control+z', 'Control+z');
  await expect.poll(names).toEqual(['file 0.0.txt', 'file 0.1.txt', 'file 0.2.txt']);
});

test('the active cell is scrolled into sight while a refused title stays open in another row', async () => {
  const page = await open({ editable: true, owned: true, takenTitle: 'x', extra: 20, box: { width: 400 } });
  await page.cell('0.1', 'size').click();
  await page.keys('Home', 'F2', 'x', 'Enter');
  await page.cell('0.2', 'size').click();
  await page.keys('End');
  await expect.poll(async () => (await page.locator('.rc-tree-cell-active').boundingBox())?.x).toBeLessThan(400);
});

test("a row's menu opens on any cell, and by its key it is in sight however far the table is scrolled", async () => {
  const page = await open({ menu: true, extra: 20, box: { width: 400, marginLeft: 300 } });
  await page.cell('0.1', 'size').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Open file 0.1.txt' }).click();
  await page.cell('0.2', 'size').click();
  await page.keys('End', 'Shift+F10');
  const left = async (locator) => Math.round((await locator.boundingBox()).x);
  expect(await left(page.getByRole('menu'))).toBe(await left(page.cell('0.2', 'c19')));
  await page.keys('Escape', 'Home', 'ArrowLeft');
  await page.$eval('.rc-tree-list-holder', (holder) => (holder.scrollLeft = 900));
  await frames(page);
  await page.keys('Shift+F10');
  expect(await left(page.getByRole('menu'))).toBe(300);
});

test('pages load in a table, whose row count is unknown until the last', async () => {
  const page = await open({ paged: true });
  await page.getByRole('gridcell', { name: 'Loading…' }).waitFor();
  expect(await page.getByRole('treegrid').getAttribute('aria-rowcount')).toBe('-1');
  expect(await page.locator('.rc-tree-treenode-status').getAttribute('aria-rowindex')).toBe('5');
  await page.waitForFunction(() => window.nextPage);
  await page.evaluate(() => window.nextPage());
  await page.row('4').locator('.rc-tree-switcher').click();
  expect(await page.cell('4.1', 'owner').textContent()).toBe('Design');
  expect(await page.getByRole('treegrid').getAttribute('aria-rowcount')).toBe('10');
});

test('a saved state opens with its top row right under the header', async () => {
  const defaultState = { version: 1, expandedKeys: ['2'], selectedKeys: [], checkedKeys: [], activeKey: null };
  const page = await open({ defaultState: { ...defaultState, top: { key: '2.40', offset: 0 } } });
  const header = await page.header('name').boundingBox();
  expect((await page.row('2.40').boundingBox()).y).toBe(header.y + header.height);
});

const FULL = {
  checkable: true,
  multiple: true,
  footer: true,
  stickyParents: true,
  actions: true,
  extra: 30,
  defaultSelectedKeys: ['0.20'],
  defaultSort: [{ key: 'name', direction: 'asc' }],
  patch: { name: { pin: 'start', filter: 'text' }, size: { filter: 'number' }, kind: { header: '' } },
};

test.each([
  ['in light', FULL],
  ['in dark', { ...FULL, css: ':root { color-scheme: dark; background: Canvas }' }],
  ['while it loads', { paged: true }],
  ['with no rows', { searchTerm: 'nothing', empty: 'No files', footer: true }],
  ['when disabled', { disabled: true, height: undefined, defaultExpandAll: false, box: { width: 780 } }],
])('axe finds nothing in a table %s', async (_, props) => {
  const page = await open(props);
  await page.evaluate(axe.source);
  const faults = async () => {
    const { violations } = await page.evaluate(() => window.axe.run('#box', { resultTypes: ['violations'] }));
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  };
  await page.evaluate(() => window.tree.focus('0.21'));
  await page.keys('ArrowRight');
  expect(await faults()).toEqual([]);
  await page.keys('Alt+ArrowUp', 'Alt+ArrowDown');
  await chunks(page);
  expect(await faults()).toEqual([]);
});
