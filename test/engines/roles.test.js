// WebKit, unlike the others, takes the roles from a tree whose rows are inside an element with a wrong role.
import { expect, test } from 'vitest';
import { row, title, titles } from './support/rows.js';
import { stage } from './support/stage.js';

const open = stage('WebKit', new URL('./tree.scenes.jsx', import.meta.url));

const ROWS = '[role=treeitem]:not([data-copy])';
const appears = (page, selector) =>
  expect.poll(() => page.evaluate((it) => !!document.querySelector(it), selector)).toBe(true);

/** Rows may come and go while they are read, so the reading is repeated until it is whole. */
const isTree = (page) =>
  expect
    .poll(async () => [await page.computed('role', '[role=tree]'), [...new Set(await page.computed('role', ROWS))]])
    .toEqual([['tree'], ['treeitem']]);

const HEIGHTS = [
  ['no height', {}],
  ['a height', { height: 100 }],
  ['a height and every row', { height: 100, virtual: false }],
  ["its parent's height", { height: 'fill', frame: { height: 100 } }],
  ["the page's height", { height: 'page' }],
];

test.each([
  ...HEIGHTS,
  ['checkboxes and lines', { checkable: true, showLine: true }],
  ['a scroll width', { height: 100, scrollWidth: 900 }],
  ['right-to-left text', { height: 100, direction: 'rtl' }],
  ['everything disabled', { disabled: true }],
])('a tree with %s has its roles', async (_, props) => {
  await isTree(await open('Garden', props));
});

test.each(HEIGHTS)('a tree with %s has its roles while empty, and when its rows are back', async (_, props) => {
  const page = await open('Garden', { ...props, empty: 'Nothing' });
  await page.click('input');
  await page.type('z');
  await expect.poll(() => titles(page)).toEqual([]);
  expect(await page.computed('role', '[role=tree]')).toEqual(['tree']);
  await page.press('BackSpace');
  await isTree(page);
});

test.each([
  ['a height', { height: 200 }],
  ["the page's height", { height: 'page' }],
])('a tree with %s has its roles under sticky parents, with the active row far away', async (_, props) => {
  const page = await open('Large', { folders: 3, stickyParents: true, ...props });
  await page.click(title('Item 0.1'));
  await page.evaluate(() => window.tree.scrollTo({ key: 'Item 1.500' }));
  await appears(page, '[data-copy]');
  await isTree(page);
});

test.each(HEIGHTS.slice(0, 2))('a tree with %s has its roles while a folder slides open', async (_, props) => {
  const page = await open('Garden', { ...props, animate: true, defaultExpandedKeys: [] });
  await page.hasChunks('motionBetween');
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (frames) {
      return animate.call(this, frames, 1e7);
    };
  });
  await page.click(row('Fruit', 'switcher'));
  await appears(page, '.rc-tree-treenode-motion');
  await isTree(page);
});

test('a tree has its roles with rows that load and that have failed', async () => {
  const page = await open('Lazy', { height: 200 });
  await appears(page, '.rc-tree-treenode-error');
  await isTree(page);
});

test('a tree has its roles with a custom layout', async () => {
  await isTree(await open('CustomRows', { checkable: true, height: 200 }));
});

test('a tree has its roles with a menu open, with a title field, and in a drag', async () => {
  const page = await open('Editor', { height: 200 });
  await page.hasChunks('editing', 'dragging');
  await page.click(title('Pear'), { button: 'right' });
  await appears(page, '[role=menuitem]');
  expect(await page.computed('role', '.rc-tree-menu, .rc-tree-menu button')).toEqual(['menu', 'menuitem', 'menuitem']);
  await isTree(page);
  await page.press('Return');
  await appears(page, '.rc-tree-input');
  await isTree(page);
  await page.press('Escape', 'ctrl+shift+d', 'Down');
  await appears(page, '.rc-tree-drop-indicator');
  await isTree(page);
});

test("a row's name leaves out its button, and is not split by a search", async () => {
  let page = await open('WithButtons', { checkable: true, searchTerm: 'asi' });
  await expect.poll(() => page.computed('label', ROWS)).toEqual(['Herbs', 'Basil']);
  page = await open('Garden', { searchTerm: 'asi' });
  await expect.poll(() => page.computed('label', ROWS)).toEqual(['Herbs', 'Basil']);
});

test('a wrapper without a role is noticed', async () => {
  const page = await open('Garden', { height: 100 });
  await page.evaluate((rows) => {
    document.querySelector(rows).parentElement.removeAttribute('role');
    // WebKit works a role out when it first meets the element.
    const tree = document.querySelector('[role=tree]');
    tree.after(Object.assign(tree.cloneNode(true), { id: 'broken' }));
  }, ROWS);
  expect(await page.computed('role', '#broken')).toEqual(['generic']);
});
