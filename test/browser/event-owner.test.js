// A key or a click belongs to the tree, to something inside a row, or to the page.
import { describe, expect, test } from 'vitest';
import { chunks, frames, scenes } from '../support/browser.js';

const open = scenes(new URL('./event-owner.scenes.jsx', import.meta.url));

const row = (page, key) => page.locator(`[aria-label=Files] [data-row="n${key}"]`).first();
const title = (page, key) => row(page, key).locator('.rc-tree-title').first();
const field = (page) => page.locator('.rc-tree-input');
const takeLog = (page) => page.evaluate(() => log.splice(0));
const active = (page) => page.evaluate(() => window.tree.state.activeKey);
const marked = (page) => page.evaluate(() => String(getSelection()));
const hasFocus = (locator) => locator.evaluate((element) => document.activeElement === element);
const list = (page) => page.getByRole('tree', { name: 'Files' });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

describe('an Escape that the tree uses ends there', () => {
  const state = (page) => page.evaluate(() => [document.querySelector('dialog').open, window.heard]);

  test.each([
    ['a rename', ['F2'], '.rc-tree-input'],
    ['a new node', ['Insert'], '.rc-tree-input'],
    ['a cut', ['Control+X'], '.rc-tree-treenode-cut'],
    ['a drag by keys', ['Control+Shift+D'], '.dragging'],
    ['the menu', ['Shift+F10'], '.rc-tree-menu'],
    ['a menu with a field', ['Shift+F10'], '.rc-tree-menu', 'field'],
  ])('it cancels %s, and the next one closes the dialog', async (_, keys, shown, menu = 'buttons') => {
    const page = await open('InDialog', { draggable: true, menu });
    await title(page, 'notes').click();
    await press(page, ...keys);
    await page.locator(shown).waitFor();
    await press(page, 'Escape');
    await page.locator(shown).waitFor({ state: 'detached' });
    expect([await state(page), await hasFocus(list(page))]).toEqual([[true, 0], true]);
    await press(page, 'Escape');
    await expect.poll(() => state(page)).toEqual([false, 3]);
  });

  test('onKeyDown still hears it', async () => {
    const page = await open('InDialog');
    await title(page, 'notes').click();
    await press(page, 'Control+X', 'Escape');
    expect(await page.evaluate(() => window.lastKey)).toEqual(['Escape', 'tree']);
  });

  test('also before the editing code has come', async () => {
    const page = await open('InDialog', {}, { beforeShow: (early) => early.route(/\/editing-/, () => {}) });
    await title(page, 'notes').click();
    await press(page, 'F2', 'Escape');
    expect([await state(page), await hasFocus(list(page))]).toEqual([[true, 0], true]);
  });
});

test.each([
  ['menu', ['F8']],
  ['group', ['n', 'ArrowUp', 'F8', 'F2', 'x']],
])('of the keys pressed in the tree, a %s around it hears %j', async (role, heard) => {
  const page = await open('Wrapped', { role });
  await list(page).focus();
  await press(page, 'n', 'ArrowUp', 'F8', 'F2', 'x');
  expect(await takeLog(page)).toEqual(heard);
});

describe('what is inside a row', () => {
  test.each(['modal', 'dialog', 'popover', 'role', 'fixed', 'portal', 'tree'])(
    'a panel keeps its clicks and keys: %s',
    async (panel) => {
      const page = await open('Files', { panel, expandAction: 'click', menu: 'buttons', activates: true });
      await row(page, 'docs').getByText('More').click();
      await page.getByText('Details').dblclick();
      await press(page, 'Delete', 'F2', 'Space', 'End');
      await page.getByText('Details').click({ button: 'right' });
      expect([await takeLog(page), await page.locator('.rc-tree-input, .rc-tree-menu').count()]).toEqual([[], 0]);
      expect([null, 'docs']).toContain(await active(page));
    },
  );

  test.each([false, true])('a button, a switch and a label keep their clicks (custom layout: %s)', async (custom) => {
    const page = await open('Files', { title: 'controls', expandAction: 'click', ...(custom && { custom }) });
    for (const name of ['Pin', 'Done', 'Star']) await row(page, 'docs').getByText(name).click();
    await press(page, 'Delete', 'Space');
    expect(await takeLog(page)).toEqual(['star', 'star']);
  });

  test('a plain button hands the arrows back', async () => {
    const page = await open('Files', { title: 'controls' });
    await row(page, 'docs').getByText('Star').click();
    await press(page, 'ArrowDown');
    expect([await active(page), await hasFocus(list(page))]).toEqual(['notes', true]);
  });

  test('a button that is the title selects its row', async () => {
    const page = await open('Files', { title: 'button' });
    await page.getByRole('button', { name: 'notes' }).click();
    expect(await takeLog(page)).toEqual(['select notes']);
  });
});

describe('a link in a title', () => {
  const follows = async (page) => (await takeLog(page)).filter((entry) => entry.startsWith('follow'));

  test('leaves the arrows to the tree after a click, and Enter follows it', async () => {
    const page = await open('Files', { title: 'link' });
    await page.getByRole('link', { name: 'docs' }).click();
    await press(page, 'Enter', 'ArrowDown', 'Enter');
    expect(await follows(page)).toEqual(['follow #docs', 'follow #docs', 'follow #notes']);
    await page.getByRole('link', { name: 'docs' }).click();
    await press(page, 'F2');
    expect(await hasFocus(field(page))).toBe(true);
  });

  test('is not followed by Enter if it stands beside the title', async () => {
    const page = await open('Files', { title: 'sideLink' });
    await list(page).press('Enter');
    expect(await takeLog(page)).toEqual(['expand docs']);
  });

  test.each([{ title: 'link' }, { links: true }])('opens in a new tab on Mod+Enter: %j', async (props) => {
    const page = await open('Files', { ...props, editable: false });
    const opened = page.context().waitForEvent('page');
    await list(page).press('Control+Enter');
    const tab = await opened;
    await tab.waitForURL(/#docs$/);
    expect([await tab.evaluate(() => window.opener), page.url().includes('#')]).toEqual([null, false]);
    await tab.close();
  });

  test('gives way to creating on Mod+Enter', async () => {
    const page = await open('Files', { links: true });
    await list(page).press('Control+Enter');
    expect([await field(page).count(), page.context().pages().length]).toEqual([1, 1]);
  });
});

describe("a field that the app's menu opens", () => {
  async function renameByMenu(props, options) {
    const page = await open('WithMenu', props, options);
    await page.getByText('Actions').click();
    await page.getByRole('menuitem').click();
    await frames(page);
    await page.evaluate(() => window.closeMenu());
    await page.getByRole('menu').waitFor({ state: 'detached' });
    return page;
  }

  test.each([
    { restores: true },
    { restores: true, traps: true },
    { restores: true, slow: true },
    { restores: true, traps: true, slow: true },
    { traps: true, slow: true },
  ])('has the focus once the menu has closed: %j', async (props) => {
    const page = await renameByMenu(props);
    await expect.poll(() => hasFocus(field(page))).toBe(true);
    await page.keyboard.type('new\n');
    expect([await takeLog(page), await title(page, 'notes').innerText()]).toEqual([['rename'], 'new']);
  });

  test('takes the typing before the editing code has come', async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const beforeShow = (page) => page.route(/\/editing-/, (route) => held.then(() => route.continue()));
    const page = await renameByMenu({ restores: true, traps: true }, { beforeShow });
    await page.keyboard.type('new\n');
    release();
    await chunks(page);
    expect(await title(page, 'notes').innerText()).toBe('new');
  });

  test.each(['a click', 'Tab'])('is still left by %s', async (way) => {
    const page = await renameByMenu({});
    await page.keyboard.type('new');
    await (way === 'Tab' ? press(page, 'Tab') : page.getByLabel('Other').click());
    await frames(page);
    expect([await takeLog(page), await hasFocus(page.getByLabel('Other'))]).toEqual([['rename'], true]);
  });
});

describe('in a form', () => {
  async function useEverything(page) {
    await row(page, 'notes').locator('.rc-tree-checkbox').click({ force: true });
    await title(page, 'notes').click({ force: true });
    await press(page, 'Delete');
    return takeLog(page);
  }

  test('a disabled fieldset disables the tree for as long as it is disabled', async () => {
    const page = await open('InForm', { off: true, checkable: true, menu: 'buttons' });
    expect(await useEverything(page)).toEqual([]);
    await title(page, 'notes').click({ button: 'right', force: true });
    expect(await page.locator('.rc-tree-menu').count()).toBe(0);
    expect(await list(page).evaluate((tree) => [tree.ariaDisabled, tree.tabIndex])).toEqual(['true', -1]);
    await page.locator('fieldset').evaluate((fieldset) => void (fieldset.disabled = false));
    await page.locator('.rc-tree:not(.rc-tree-disabled)').waitFor();
    expect((await useEverything(page)).slice(0, 3)).toEqual(['check notes', 'select notes', 'delete']);
  });

  test("a tree in that fieldset's legend stays enabled", async () => {
    const page = await open('InForm', { off: true, inLegend: true, checkable: true });
    expect(await useEverything(page)).toContain('check notes');
  });

  test('the menu does not submit it', async () => {
    const page = await open('InForm', { menu: 'buttons' });
    await list(page).press('Shift+F10');
    await press(page, 'Enter');
    await page.getByRole('menuitem').click();
    await press(page, 'Escape');
    await page.evaluate(() => setProps({ menu: 'field' }));
    await press(page, 'Shift+F10');
    await page.getByLabel('Tag').press('Enter');
    expect(await takeLog(page)).toEqual(['item', 'item']);
  });
});

describe('marked text', () => {
  test('a Shift-click selects a range and marks nothing', async () => {
    const page = await open('Files', { multiple: true, selectionBehavior: 'replace' });
    await title(page, 'docs').click();
    await page.getByLabel('Other').click();
    await page.getByText('Words on the page').click();
    await title(page, 'łódź').click({ modifiers: ['Shift'] });
    expect([(await takeLog(page)).at(-1), await marked(page)]).toEqual(['select docs,notes,łódź', '']);
    expect(await hasFocus(list(page))).toBe(true);
  });

  test('a double click marks a word only if it does nothing else', async () => {
    const page = await open('Files', { activates: true });
    await title(page, 'notes').dblclick();
    expect(await marked(page)).toBe('');
    await page.evaluate(() => setProps({ activates: undefined }));
    await title(page, 'docs').dblclick();
    expect(await marked(page)).toContain('docs');
  });

  test('Mod+C copies it, and copies the node again once the user has gone on', async () => {
    const page = await open('Files');
    await title(page, 'notes').dblclick();
    await press(page, 'Control+C', 'ArrowDown', 'Control+V');
    expect(await takeLog(page)).not.toContain('insert');
    await press(page, 'Control+C', 'Control+V');
    expect(await takeLog(page)).toContain('insert');
    await page.getByLabel('Other').fill('');
    await press(page, 'Control+V');
    expect((await page.getByLabel('Other').inputValue()).trim()).toBe('notes');
  });

  test('old marks elsewhere do not keep Mod+C from a row that was clicked since', async () => {
    const page = await open('Files', { draggable: true });
    await page.getByText('Words on the page').dblclick({ position: { x: 10, y: 5 } });
    await title(page, 'notes').click();
    await press(page, 'Control+C', 'Control+V');
    expect(await takeLog(page)).toContain('insert');
  });

  test('nor do the marks in a field that the user has left', async () => {
    const page = await open('Files');
    await page.getByLabel('Other').selectText();
    await press(page, 'Shift+Tab', 'Control+C', 'Control+V');
    expect(await takeLog(page)).toContain('insert');
  });
});

describe('a click on the row itself', () => {
  const byReader = (page, key) => row(page, key).evaluate((element) => element.click());

  test("a screen reader's acts as one on the title", async () => {
    const page = await open('Files', { expandAction: 'click' });
    await byReader(page, 'docs');
    await page.evaluate(() => setProps({ checkable: true, selectable: false, expandAction: false }));
    await byReader(page, 'notes');
    expect(await takeLog(page)).toEqual(['expand docs', 'select docs', 'check notes']);
  });

  test("a touch screen reader's opens a parent and checks a leaf", async () => {
    const page = await open('Files', { checkable: true }, { hasTouch: true, isMobile: true });
    await byReader(page, 'docs');
    await byReader(page, 'guide');
    expect(await takeLog(page)).toEqual(['expand docs', 'select docs', 'check guide,docs']);
    await row(page, 'notes').tap({ position: { x: 380, y: 10 } });
    await title(page, 'docs').tap();
    expect(await takeLog(page)).toEqual(['select ']);
  });

  test.each([
    [false, []],
    [true, ['select guide', 'select ', 'select guide']],
  ])("a pointer's beside the title, with blockNode=%s", async (blockNode, expected) => {
    const page = await open('Files', { blockNode, defaultExpandAll: true });
    const { x, y, width } = await row(page, 'guide').boundingBox();
    const noop = await row(page, 'guide').locator('.rc-tree-switcher').boundingBox();
    for (const left of [x + 6, noop.x + 6, x + width - 6]) await page.mouse.click(left, y + 10);
    expect(await takeLog(page)).toEqual(expected);
    await row(page, 'docs').locator('.rc-tree-switcher').click();
    expect(await takeLog(page)).toEqual(['expand ']);
  });
});

describe('type-ahead', () => {
  const send = (page, ...presses) =>
    list(page).evaluate((tree, all) => {
      for (const init of all) tree.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, ...init }));
    }, presses);

  test.each([
    ['Option', [{ key: 'ł', code: 'KeyL', altKey: true }], 'łódź'],
    ['AltGr', [{ key: 'ł', code: 'KeyL', altKey: true, ctrlKey: true }], 'łódź'],
    ['a dead key in mid-word', [{ key: 'n' }, { key: 'Alt' }, { key: 'Dead' }, { key: 'ł', altKey: true }], 'notes'],
    ['Alt as a shortcut', [{ key: 'n', altKey: true }], 'docs'],
  ])('with %s', async (_, presses, expected) => {
    const page = await open('Files');
    await list(page).focus();
    await send(page, ...presses);
    expect(await active(page)).toBe(expected);
  });
});

test("the root has each class once, and the list is its rows' offset parent without any stylesheet", async () => {
  const page = await open('Files', { prefixCls: 'ant-tree', blockNode: true, className: 'ant-tree-block-node' });
  expect(await list(page).evaluate((tree) => [tree.parentElement.className, getComputedStyle(tree).position])).toEqual([
    'ant-tree ant-tree-block-node',
    'relative',
  ]);
});

test('a title field in a shadow root lets the dialog around it move the focus', async () => {
  const page = await open('InShadowRoot');
  await title(page, 'notes').click();
  await press(page, 'F2');
  await field(page).waitFor();
  const outside = page.getByLabel('Outside');
  await outside.focus();
  await frames(page);
  expect([await hasFocus(outside), await field(page).count()]).toEqual([true, 0]);
});
