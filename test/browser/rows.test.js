import { describe, expect, test } from 'vitest';
import { chunks, frames, scenes } from '../support/browser.js';
import { TOUCH } from './finger.helpers.js';

const open = scenes(new URL('./rows.scenes.jsx', import.meta.url));

const row = (page, name) => page.getByRole('treeitem', { name: new RegExp(`^${name}( M)?$`) });
const longRow = (page) => row(page, 'A-very.*');
const holder = (page) => page.locator('.rc-tree-list-holder');
const overflow = (page) => holder(page).evaluate((each) => each.scrollWidth - each.clientWidth);
const tooltips = (page) => page.getByRole('tooltip').allInnerTexts();
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
const pin = (page, key) => page.getByRole('button', { name: `Pin ${key}`, exact: true });
const opacity = (locator) => locator.evaluate((each) => getComputedStyle(each).opacity);
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}
async function isInBox(page, locator) {
  const [outer, inner] = [await page.locator('#box').boundingBox(), await locator.boundingBox()];
  return (
    !!inner &&
    inner.x >= outer.x - 1 &&
    inner.y >= outer.y - 1 &&
    inner.x + inner.width <= outer.x + outer.width + 1 &&
    inner.y + inner.height <= outer.y + outer.height + 1
  );
}

const LAYOUTS = [
  { height: 200 },
  { height: 200, virtual: false, direction: 'rtl' },
  { height: 200, blockNode: false, checkable: true, showLine: true, stickyParents: true },
];

describe('ellipsis', () => {
  test.each([...LAYOUTS, {}])('with %j, nothing scrolls sideways, and the badge stays', async (props) => {
    const page = await open('Rows', { ellipsis: true, ends: true, editable: true, ...props });
    expect([await overflow(page), await isInBox(page, longRow(page).getByText('M', { exact: true }))]).toEqual([
      0,
      true,
    ]);
    await page.getByText(/^A-very/).click();
    await press(page, 'F2');
    await page.getByRole('textbox').waitFor();
    expect(await overflow(page)).toBe(0);
  });

  test.each([{}, { height: 200 }])('with %j, it fits a parent that grows with its content', async (props) => {
    const page = await open('Rows', { ellipsis: true, box: { display: 'grid' }, ...props });
    expect(await isInBox(page, longRow(page))).toBe(true);
  });

  test.each([
    { direction: 'rtl' },
    { direction: 'rtl', searchTerm: 'r', searchMode: 'highlight' },
    { direction: 'ltr', data: 'hebrew' },
  ])('with %j, a title in the other direction shows its start, and stays by its icon', async (props) => {
    const page = await open('Rows', { ellipsis: true, ...props });
    const [short, long] = await page.locator('.rc-tree-title').evaluateAll((titles, direction) => {
      const side = direction === 'rtl' ? 'right' : 'left';
      return titles.map((title) => {
        const [box, range] = [title.getBoundingClientRect(), new Range()];
        range.selectNodeContents(title);
        const gap = Math.abs(range.getBoundingClientRect()[side] - box[side]);
        const text = document.createTreeWalker(title, NodeFilter.SHOW_TEXT).nextNode();
        range.setStart(text, 0);
        range.setEnd(text, 1);
        const { left, right } = range.getBoundingClientRect();
        return { gap, showsStart: left >= box.left - 1 && right <= box.right + 1 };
      });
    }, props.direction);
    expect([short.gap < 1, long.showsStart]).toEqual([true, true]);
  });

  test('a cut chain keeps a separator, and only its current name is heavier', async () => {
    const page = await open('Rows', { data: 'chain', ellipsis: true, compactFolders: true });
    expect((await page.locator('.rc-tree-name-separator').boundingBox()).width).toBeGreaterThan(8);
    await page.evaluate(() => setProps({ currentKey: 'src' }));
    const names = page.locator('.rc-tree-name > .rc-tree-title');
    expect(await names.evaluateAll((all) => all.map((each) => getComputedStyle(each).fontWeight))).toEqual([
      '600',
      '400',
    ]);
  });

  test('a deep row keeps room for its title', async () => {
    const page = await open('Rows', { data: 'deep', ellipsis: true, defaultExpandAll: true });
    const cut = await page.getByText('deepest').evaluate((each) => each.scrollWidth - each.clientWidth);
    expect([await overflow(page), cut]).toEqual([0, 0]);
  });

  test('turning it on ends the sideways scrolling', async () => {
    const page = await open('Rows', { height: 200 });
    await holder(page).evaluate((each) => (each.scrollLeft = 100));
    await frames(page);
    await page.evaluate(() => setProps({ ellipsis: true }));
    await expect.poll(() => overflow(page)).toBe(0);
  });

  test("the keyboard's row shows a cut title in full, until Escape, scrolling away or leaving", async () => {
    const page = await open('Rows', { ellipsis: true, height: 200, defaultExpandAll: true });
    await press(page, 'Tab', 'Tab');
    await frames(page);
    expect(await tooltips(page)).toEqual([]);
    for (const end of [
      () => press(page, 'Escape'),
      () => holder(page).evaluate((each) => (each.scrollTop = 500)),
      () => press(page, 'Tab'),
    ]) {
      await press(page, 'Home');
      await frames(page);
      await press(page, 'ArrowDown');
      await expect.poll(() => tooltips(page)).toEqual([expect.stringMatching(/^A-very.*\.txt$/)]);
      await end();
      await expect.poll(() => tooltips(page)).toEqual([]);
    }
  });

  test('so does the pointer, within the window', async () => {
    const page = await open('Rows', { ellipsis: true }, { viewport: { width: 300, height: 400 } });
    await page.getByText(/^A-very/).hover();
    const { x, width } = await page.getByRole('tooltip').boundingBox();
    expect([x >= 0, x + width <= 300]).toEqual([true, true]);
    await page.mouse.move(280, 390);
    await expect.poll(() => tooltips(page)).toEqual([]);
  });
});

describe('endRender', () => {
  test.each(LAYOUTS)('with %j, badges stay in view beside a title that scrolls', async (props) => {
    const page = await open('Rows', { ends: true, ...props });
    expect(await overflow(page)).toBeGreaterThan(100);
    for (const left of [0, props.direction ? -80 : 80]) {
      await holder(page).evaluate((each, to) => (each.scrollLeft = to), left);
      await frames(page);
      for (const badge of await page.getByText('M', { exact: true }).all())
        expect(await isInBox(page, badge)).toBe(true);
    }
  });

  test("an action shows for the pointer's row, and a click on it selects nothing", async () => {
    const page = await open('Rows', { ends: true, ellipsis: true });
    expect(await opacity(pin(page, 'short'))).toBe('0');
    await row(page, 'short').hover();
    expect([await opacity(pin(page, 'short')), await opacity(pin(page, 'long'))]).toEqual(['1', '0']);
    await pin(page, 'short').click();
    expect([await page.evaluate(() => log), await row(page, 'short').getAttribute('aria-selected')]).toEqual([
      ['pin short'],
      'false',
    ]);
  });

  test('the tree is one tab stop both ways, and the arrows reach an action', async () => {
    const page = await open('Rows', { ends: true, height: 200, stickyParents: true, defaultExpandAll: true });
    await holder(page).evaluate((each) => (each.scrollTop = 400));
    await frames(page);
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'End', 'ArrowRight', 'Enter', 'Tab']) {
      await press(page, key);
      stops.push(await focused(page));
    }
    expect(stops).toEqual(['before', 'Files', 'after', 'Files', 'Files', 'Pin file39', 'Pin file39', 'after']);
    expect(await page.evaluate(() => log)).toEqual(['pin file39']);
  });

  test('a screen with no hover shows the actions, and a tap works', async () => {
    const page = await open('Rows', { ends: true, ellipsis: true }, TOUCH);
    expect(await opacity(pin(page, 'long'))).toBe('1');
    await pin(page, 'long').tap();
    expect(await page.evaluate(() => log)).toEqual(['pin long']);
  });
});

test('a wrapped title breaks a long word and keeps clear of the next row, and a short row stays as tall', async () => {
  const page = await open('Rows', { height: 300, box: { '--rc-tree-white-space': 'normal' } });
  const room = await longRow(page).evaluate((each) => {
    const text = document.createRange();
    text.selectNodeContents(each.querySelector('.rc-tree-title'));
    return each.offsetHeight - text.getBoundingClientRect().height;
  });
  expect([await overflow(page), (await row(page, 'short').boundingBox()).height]).toEqual([0, 24]);
  expect(room).toBeGreaterThan(5);
});

describe('currentKey', () => {
  test.each([
    { height: 200, stickyParents: true, accordion: true, animate: true },
    { box: { maxHeight: 200, overflow: 'auto' } },
  ])('with %j, is scrolled to at the start and when it changes', async (props) => {
    const page = await open('Rows', { data: 'groups', currentKey: 'b50', ...props });
    const isShown = async (key) => (await row(page, key).count()) > 0 && isInBox(page, row(page, key));
    await expect.poll(() => isShown('b50')).toBe(true);
    await page.evaluate(() => setProps({ currentKey: 'c40' }));
    await expect.poll(() => isShown('c40')).toBe(true);
  });

  test('never scrolls the page, nor away from a saved position', async () => {
    const page = await open('Rows', { data: 'groups', currentKey: 'b50' });
    await page.evaluate(() => setProps({ currentKey: 'c59' }));
    await frames(page);
    expect([await row(page, 'c59').count(), await page.evaluate(() => scrollY)]).toEqual([1, 0]);

    const top = { key: 'a20', offset: 0 };
    const defaultState = { version: 1, expandedKeys: ['a'], selectedKeys: [], checkedKeys: [], top };
    const saved = await open('Rows', { data: 'groups', currentKey: 'c59', height: 200, defaultState });
    await frames(saved);
    expect(await isInBox(saved, row(saved, 'a20'))).toBe(true);
  });
});

test.each([{}, { animate: true, stickyParents: true }, { virtual: false }])(
  'with %j, an accordion keeps the row that opened in view',
  async (props) => {
    const start = { data: 'groups', accordion: true, height: 200, defaultExpandedKeys: ['a'] };
    const page = await open('Rows', { ...start, ...props });
    await holder(page).evaluate((each) => (each.scrollTop = 5000));
    await row(page, 'b').locator('.rc-tree-switcher').click();
    await row(page, 'b0').waitFor();
    await frames(page);
    expect(await isInBox(page, row(page, 'b'))).toBe(true);
  },
);

test('the space under the rows has its menu, and a click there deselects', async () => {
  const props = { menu: true, height: 'fill', box: { height: 300 }, ellipsis: true, selectionBehavior: 'replace' };
  const page = await open('Rows', props);
  const selected = () => page.getByRole('treeitem', { selected: true }).count();
  await row(page, 'short').click();
  await page.mouse.click(100, 250, { button: 'right' });
  await page.getByRole('menuitem', { name: 'New' }).waitFor();
  await press(page, 'Escape');
  expect(await selected()).toBe(1);
  await page.mouse.click(100, 250);
  expect(await selected()).toBe(0);
});

test('after a click under the rows, keys act on no row, and a new node goes to the top level', async () => {
  const page = await open('Rows', {
    menu: true,
    height: 'fill',
    box: { height: 300 },
    selectionBehavior: 'replace',
    editable: true,
  });
  await row(page, 'folder').click({ position: { x: 60, y: 10 } });
  await page.mouse.click(100, 250);
  await press(page, 'Delete', 'Insert');
  await page.getByRole('textbox').waitFor();
  expect(await page.getByRole('treeitem').evaluateAll((all) => all.map((each) => each.ariaLevel).join())).toBe(
    '1,1,1,1',
  );
});

test('selectStem keeps the extension of a title that is typed before the editing code has come', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const beforeShow = (page) => page.route(/editing-/, (route) => held.then(() => route.continue()));
  const page = await open('Rows', { editable: true, selectStem: true, ellipsis: true }, { beforeShow });
  await page.getByText(/^A-very/).click();
  await press(page, 'F2', 'x', 'Enter');
  expect(await row(page, 'x.txt').count()).toBe(0);
  release();
  await chunks(page);
  await row(page, 'x.txt').waitFor();
});
