// What a user does with a tree, with the real pointer and keys.
import { describe, expect, test } from 'vitest';
import { active, checked, row, selected, title, titles } from './support/rows.js';
import { stage } from './support/stage.js';

const START = 'Fruit[Apple,Pear,Plum],Herbs[Basil,Mint],Notes';
const HOLDER = '.rc-tree-list-holder';

const holds = (page, outline) => expect.poll(() => page.evaluate(() => window.outline())).toBe(outline);
const hasFocus = (page, selector) =>
  expect.poll(() => page.evaluate((it) => document.activeElement.matches(it), selector)).toBe(true);
const count = (page, selector) => page.evaluate((it) => document.querySelectorAll(it).length, selector);

/** The titles of the rows that are wholly in the list's view, from the top. */
const inView = (page) =>
  page.evaluate((holder) => {
    const view = document.querySelector(holder).getBoundingClientRect();
    return [...document.querySelectorAll('[role=treeitem]')]
      .map((each) => ({ text: each.textContent, box: each.getBoundingClientRect() }))
      .filter(({ box }) => box.top >= view.top - 1 && box.bottom <= view.bottom + 1)
      .sort((a, b) => a.box.top - b.box.top)
      .map(({ text }) => text);
  }, HOLDER);

describe.each(['Firefox', 'WebKit'])('%s', (browser) => {
  const open = stage(browser, new URL('./tree.scenes.jsx', import.meta.url));

  async function openEditor(props) {
    const page = await open('Editor', props);
    await page.hasChunks('editing', 'dragging');
    return page;
  }

  test('a click selects, Ctrl adds a row, and Shift takes a range', async () => {
    const page = await open('Garden', { multiple: true, selectionBehavior: 'replace' });
    await page.click(title('Apple'));
    await expect.poll(() => selected(page)).toEqual(['Apple']);
    await page.click(title('Notes'), { holding: 'ctrl' });
    await expect.poll(() => selected(page)).toEqual(['Apple', 'Notes']);
    await page.click(title('Pear'));
    await page.click(title('Herbs'), { holding: 'shift' });
    await expect.poll(() => selected(page)).toEqual(['Pear', 'Plum', 'Herbs']);
  });

  test('Tab enters the tree, the arrows move, open and close, and letters jump', async () => {
    const page = await open('Garden');
    await page.click('input');
    await page.press('Tab');
    await expect.poll(() => active(page)).toBe('Fruit');
    await page.press('Left', 'Down', 'Right', 'Right', 'Down');
    await expect.poll(() => active(page)).toBe('Mint');
    expect(await titles(page)).toEqual(['Fruit', 'Herbs', 'Basil', 'Mint', 'Notes']);
    await page.press('n');
    await expect.poll(() => active(page)).toBe('Notes');
    await page.press('shift+Tab');
    await hasFocus(page, 'input');
  });

  test('a click and Space check rows, and the parent follows', async () => {
    const page = await open('Garden', { checkable: true });
    await page.click(row('Apple', 'checkbox'));
    await expect.poll(() => checked(page)).toEqual(['Apple']);
    expect(await checked(page, 'mixed')).toEqual(['Fruit']);
    await page.press('Down', 'space', 'Down', 'space');
    await expect.poll(() => checked(page)).toEqual(['Fruit', 'Apple', 'Pear', 'Plum']);
  });

  test('F2 renames, Escape keeps the old title, and Ctrl+Z undoes', async () => {
    const page = await openEditor();
    await page.click(title('Pear'));
    await page.press('F2');
    await page.type('Quince');
    await page.press('Return');
    await holds(page, START.replace('Pear', 'Quince'));
    await page.press('Down', 'F2');
    await page.type('Sloe');
    await hasFocus(page, '.rc-tree-input');
    await page.press('Escape');
    await hasFocus(page, '[role=tree]');
    await holds(page, START.replace('Pear', 'Quince'));
    await page.press('ctrl+z');
    await holds(page, START);
  });

  test('cut and paste move a node', async () => {
    const page = await openEditor();
    await page.click(title('Apple'));
    await page.press('ctrl+x');
    await page.click(title('Herbs'));
    await page.press('ctrl+v');
    await holds(page, 'Fruit[Pear,Plum],Herbs[Basil,Mint,Apple],Notes');
  });

  test('a right click opens the menu for its row, and an item acts on that row', async () => {
    const page = await openEditor();
    await page.click(title('Apple'));
    await page.click(title('Plum'), { button: 'right' });
    await expect.poll(() => titles(page, '.rc-tree-treenode-menu-target')).toEqual(['Plum']);
    await page.click({ text: 'Delete', within: '[role=menuitem]' });
    await holds(page, START.replace(',Plum', ''));
    await hasFocus(page, '[role=tree]');
  });

  test.each(['Menu', 'shift+F10'])('%s opens the menu, whose Rename focuses the field', async (key) => {
    const page = await openEditor();
    await page.click(title('Notes'));
    await page.press(key);
    await hasFocus(page, '[role=menuitem]');
    await page.press('Return');
    await hasFocus(page, '.rc-tree-input');
    await page.type('Diary');
    await page.press('Return');
    await holds(page, START.replace('Notes', 'Diary'));
  });

  test('a drag puts a node between two rows, and another puts one into a folder', async () => {
    const page = await openEditor();
    await page.grab(title('Notes'));
    await page.dragOver(row('Pear'), { y: 0.15 });
    await expect.poll(() => count(page, '.rc-tree-drop-indicator')).toBe(1);
    await page.drop();
    await holds(page, 'Fruit[Apple,Notes,Pear,Plum],Herbs[Basil,Mint]');
    await page.grab(title('Apple'));
    await page.dragOver(row('Herbs'));
    await page.drop();
    await holds(page, 'Fruit[Notes,Pear,Plum],Herbs[Apple,Basil,Mint]');
    await expect.poll(() => count(page, '.dragging, .rc-tree-drop-indicator, [popover]')).toBe(0);
  });

  test('Ctrl, pressed in the middle of a drag, copies', async () => {
    const page = await openEditor();
    await page.grab(title('Notes'));
    await page.dragOver(row('Plum'), { y: 0.15 });
    await page.hold('ctrl');
    await page.dragOver(row('Pear'), { y: 0.15 });
    await page.drop();
    await page.letGo('ctrl');
    await holds(page, START.replace('Pear', 'Notes,Pear'));
  });

  test('the picture that follows the pointer in a drag is not blank', async () => {
    const page = await openEditor({ frame: { height: 500 } });
    const darkPixels = () => page.greysAtPointer(100).filter((grey) => grey < 150).length;
    const emptyPlace = ['#host', { x: 0.7, y: 0.6 }];
    await page.hover(...emptyPlace);
    expect(darkPixels()).toBe(0);
    await page.grab(title('Notes'));
    await page.dragOver(...emptyPlace);
    await expect.poll(darkPixels).toBeGreaterThan(50);
    await page.drop();
    await holds(page, START);
  });

  test('a search shows the matches with their parents, and clearing it brings the tree back', async () => {
    const page = await open('Garden');
    await page.click('input');
    await page.type('min');
    await expect.poll(() => titles(page)).toEqual(['Herbs', 'Mint']);
    expect(await page.evaluate(() => document.querySelector('mark').textContent)).toBe('Min');
    await page.press('ctrl+a', 'BackSpace');
    await expect.poll(() => titles(page)).toEqual(['Fruit', 'Apple', 'Pear', 'Plum', 'Herbs', 'Notes']);
  });

  test('a million rows reach their end, scroll by the wheel, take a click and are searched', async () => {
    const page = await open('Large', { folders: 1000, checkable: true });
    await page.click(title('Item 0.1'));
    await page.press('End');
    await expect.poll(async () => (await inView(page)).at(-1)).toBe('Item 999.998');
    expect(await count(page, '[role=treeitem]')).toBeLessThan(100);
    await page.click(row('Item 999.995', 'checkbox'));
    await expect.poll(() => checked(page)).toEqual(['Item 999.995']);

    await page.wheel(HOLDER, -5);
    await expect.poll(async () => (await inView(page)).at(-1)).toMatch(/^Item 999\.9[0-8]\d$/);
    const items = (await inView(page)).map((text) => Number(text.split('.')[1]));
    expect(items.length).toBeGreaterThan(10);
    expect(items).toEqual(items.map((_, i) => items[0] + i));

    await page.click('input');
    await page.type('512.345');
    await expect.poll(() => inView(page)).toEqual(['Folder 512', 'Item 512.345']);
  });
});
