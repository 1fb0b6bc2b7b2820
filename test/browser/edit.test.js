import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';

const open = scenes(new URL('./edit.scenes.jsx', import.meta.url));

const row = (page, key) => page.locator(`[role=treeitem][data-row$="${key}"]:not([data-copy])`);
const field = (page) => page.locator('.rc-tree-input');
const menu = (page) => page.locator('.rc-tree-menu');
const log = (page) => page.evaluate(() => window.log);
const hasFocus = (locator) => locator.evaluate((element) => element.getRootNode().activeElement === element);
const named = (...keys) => keys.map((key) => ({ key, title: key }));

async function startRename(page, key, text) {
  await row(page, key).click();
  await page.keyboard.press('F2');
  await page.keyboard.type(text);
}

/** Is all of it in the window, with nothing over or clipping its corners? */
const isWhole = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    element.style.pointerEvents = 'auto';
    return [left + 6, right - 6].every((x) =>
      [top + 6, bottom - 6].every((y) => element.contains(element.getRootNode().elementFromPoint(x, y))),
    );
  });

async function violations(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  const { violations: found } = await page.evaluate(() => window.axe.run('.rc-tree', { resultTypes: ['violations'] }));
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe('the title field', () => {
  test.each(['Editor', 'InShadow', 'InDialog'])('%s: edits by keyboard alone', async (scene) => {
    const page = await open(scene, { count: 2 });
    await page.getByRole('tree').focus();
    for (const step of ['F2', '"Q3 Plan', 'Enter', 'Insert', '"x', 'Escape', 'Insert', '"New', 'Enter'].concat([
      'Control+c',
      'Control+v',
      'End',
      'Delete',
      'Control+z',
    ])) {
      await (step[0] === '"' ? page.keyboard.type(step.slice(1)) : page.keyboard.press(step));
    }
    expect(await page.getByRole('treeitem').allInnerTexts()).toEqual(['Q3 Plan', 'New', 'New', 'File 1']);
    expect(await hasFocus(page.getByRole('tree'))).toBe(true);
  });

  test.each([16, 24, 44])('leaves a row of %i pixels as high as it was', async (height) => {
    const page = await open('Editor', { frame: { '--rc-tree-row-height': `${height}px` } });
    const before = await row(page, 'f1').boundingBox();
    await startRename(page, 'f1', '/');
    await page.keyboard.press('Enter');
    expect(await row(page, 'f1').boundingBox()).toEqual(before);
  });

  test('the Enter of an input method commits nothing', async () => {
    const page = await open('Editor');
    const input = await page.context().newCDPSession(page);
    await startRename(page, 'f1', '');
    await input.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    await input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await input.send('Input.insertText', { text: '日本' });
    expect(await log(page)).toEqual([]);
    await page.keyboard.press('Enter');
    expect(await log(page)).toMatchObject([{ title: '日本' }]);
  });

  test('in a draggable tree the mouse selects its text', async () => {
    const page = await open('Editor', { draggable: true });
    await startRename(page, 'f1', 'budget for the year');
    const { x, y } = await field(page).boundingBox();
    await page.mouse.move(x + 4, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 50, y + 10, { steps: 5 });
    await page.mouse.up();
    expect(await field(page).evaluate((input) => input.value.slice(input.selectionStart, input.selectionEnd))).toMatch(
      /^budget/,
    );
    expect(await log(page)).toEqual([]);
  });

  test.each([{ custom: true }, { answer: 'fail' }])('with %j, focus stays where the user clicked', async (props) => {
    const page = await open('Editor', props);
    await startRename(page, 'f1', 'x');
    await page.click('#other');
    await frames(page);
    expect(await hasFocus(page.locator('#other'))).toBe(true);
    expect([(await log(page)).length, await field(page).count()]).toEqual(props.answer ? [0, 1] : [1, 0]);
  });

  test.each([
    ['moves the renamed row', (page) => startRename(page, 'f0', 'zzz'), 1],
    ['removes an empty draft', (page) => page.evaluate(() => window.tree.create(null, 0)), 0],
  ])('a click on another row selects that row, though leaving %s', async (_, start, changes) => {
    const page = await open('Editor', { sorted: true });
    await start(page);
    await field(page).waitFor();
    await row(page, 'f2').click({ delay: 50 });
    expect(await page.locator('[aria-selected=true]').allInnerTexts()).toEqual(['File 2']);
    expect([(await log(page)).length, await field(page).count()]).toEqual([changes, 0]);
  });

  test.each(['Editor', 'InShadow'])('%s: typing goes on through data that moves and removes the row', async (scene) => {
    const page = await open(scene, { data: named('a', 'b', 'c'), height: 200 });
    await startRename(page, 'a', '15');
    await page.keyboard.press('ArrowLeft');
    const refreshes = [[named('b', 'c', 'a')], [[], named('a', 'b')], [named('new', 'a', 'b')]];
    for (const [i, versions] of refreshes.entries()) {
      for (const data of versions) await page.evaluate((next) => window.setProps({ data: next }), data);
      await field(page).waitFor();
      await page.keyboard.type(`${i + 2}`);
    }
    await page.keyboard.press('Enter');
    expect(await log(page)).toMatchObject([{ key: 'a', title: '12345' }]);
  });

  test('survives scrolling away, and comes back when the user types', async () => {
    const page = await open('Editor', { count: 5000, height: 200 });
    await startRename(page, 'f1', 'ab');
    await page.locator('.rc-tree-list-holder').evaluate((holder) => (holder.scrollTop = 50_000));
    await expect.poll(() => row(page, 'f2').count()).toBe(0);
    await page.keyboard.type('c');
    await row(page, 'f2').waitFor();
    await page.keyboard.press('Enter');
    expect(await log(page)).toMatchObject([{ title: 'abc' }]);
  });

  test.each(['Editor', 'InDialog'])('%s: the message on the last row is not clipped', async (scene) => {
    const page = await open(scene, { height: 120 });
    await startRename(page, 'f4', 'a/b');
    await page.keyboard.press('Enter');
    expect(await isWhole(page.getByRole('alert'))).toBe(true);
    expect(await violations(page)).toEqual([]);
  });

  test('has nothing in front of it that a page in another encoding would show', async () => {
    const page = await open('Editor');
    await startRename(page, 'f1', 'a');
    const before = await page.locator('.rc-tree-editor').evaluate((span) => getComputedStyle(span, '::before').content);
    expect(before).toMatch(/^[ -~]*$/);
  });

  test('keeps the height of a row whose text is tall', async () => {
    const page = await open('Editor', { styles: { item: { lineHeight: '50px' } } });
    const { height } = await row(page, 'f1').boundingBox();
    await startRename(page, 'f1', 'a');
    expect(height).toBeGreaterThanOrEqual(50);
    expect((await row(page, 'f1').boundingBox()).height).toBe(height);
  });

  test('the message of a field that the user has left covers no other row', async () => {
    const page = await open('Editor', { height: 200 });
    const { y, width, height } = await row(page, 'f1').boundingBox();
    await startRename(page, 'f1', 'a/b');
    await page.keyboard.press('Enter');
    await row(page, 'f4').click();
    const box = await page.getByRole('alert').boundingBox();
    expect([box.y >= y, box.y + box.height <= y + height]).toEqual([true, true]);
    expect(await row(page, 'f1').boundingBox()).toMatchObject({ width, height });
    await field(page).click();
    expect(await isWhole(page.getByRole('alert'))).toBe(true);
    expect((await page.getByRole('alert').boundingBox()).y).toBeGreaterThan(y + height / 2);
  });
});

describe('the context menu', () => {
  test.each([
    ['Editor', { count: 50, height: 570, frame: { width: 770 } }],
    ['Editor', { count: 50, height: 570, frame: { width: 770 }, direction: 'rtl' }],
    ['Editor', { count: 50, height: 270, frame: { width: 360, zoom: 2, margin: 10 } }],
    ['InDialog', { count: 50, height: 120 }],
    ['InShadow', { count: 50, height: 120 }],
  ])('%s %j: opens whole, with a corner at the pointer', async (scene, props) => {
    const page = await open(scene, props);
    const list = await page.getByRole('tree').boundingBox();
    const [x, y] = [list.x + list.width - 40, list.y + list.height - 10];
    await page.mouse.click(x, y, { button: 'right' });
    const box = await menu(page).boundingBox();
    expect(await isWhole(menu(page))).toBe(true);
    expect(Math.min(Math.abs(box.x - x), Math.abs(box.x + box.width - x))).toBeLessThan(2);
    expect(Math.min(Math.abs(box.y - y), Math.abs(box.y + box.height - y))).toBeLessThan(2);
    await page.keyboard.press('Escape');
    expect([await menu(page).count(), await hasFocus(page.getByRole('tree'))]).toEqual([0, true]);
  });

  test.each(['Shift+F10', 'ContextMenu'])('%s opens it by a row that was scrolled away', async (key) => {
    const page = await open('Editor', { count: 5000, height: 200 });
    await row(page, 'f1').click();
    await page.locator('.rc-tree-list-holder').evaluate((holder) => (holder.scrollTop = 50_000));
    await expect.poll(() => row(page, 'f2').count()).toBe(0);
    await page.keyboard.press(key);
    await frames(page, 4);
    const [box, under] = [await menu(page).boundingBox(), await row(page, 'f1').boundingBox()];
    expect(Math.abs(box.y - under.y - under.height)).toBeLessThan(6);
    await page.keyboard.press('Enter');
    await page.keyboard.type('x');
    await page.keyboard.press('Enter');
    expect(await log(page)).toMatchObject([{ key: 'f1', title: 'x' }]);
  });

  test.each(['Editor', 'InShadow'])('%s: closes on a scroll and on a click outside', async (scene) => {
    const page = await open(scene, { count: 50, height: 200 });
    await row(page, 'f3').click({ button: 'right' });
    await page.mouse.move(30, 30);
    await page.mouse.wheel(0, 30);
    await menu(page).waitFor({ state: 'detached' });
    await row(page, 'f3').click({ button: 'right' });
    await page.click('#other', { position: { x: 5, y: 5 } });
    expect([await menu(page).count(), await hasFocus(page.locator('#other'))]).toEqual([0, true]);
  });

  test('a right click on another row commits the field and opens the menu', async () => {
    const page = await open('Editor');
    await startRename(page, 'f1', 'x');
    await row(page, 'f3').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    expect(await log(page)).toMatchObject([{ title: 'x' }, { keys: ['f3'] }]);
  });

  test('passes axe whatever is in it', async () => {
    const page = await open('Editor');
    const roles = [];
    for (const content of ['buttons', 'list', 'own', 'form', 'text']) {
      await page.evaluate((name) => window.setProps({ menu: name }), content);
      await row(page, 'f4').click({ button: 'right' });
      roles.push(await menu(page).getAttribute('role'));
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press('Escape');
    }
    expect(roles).toEqual(['menu', 'menu', 'dialog', 'dialog', 'dialog']);
  });

  test.each([false, true])('with draggable=%s, a long press opens it', async (draggable) => {
    const page = await open('Editor', { draggable }, { hasTouch: true, isMobile: true });
    const input = await page.context().newCDPSession(page);
    const { x, y } = await row(page, 'f2').boundingBox();
    await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 60, y: y + 10 }] });
    // The page's timers fire in order, so the press has counted as long by then.
    await frames(page);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1100)));
    await expect.poll(() => menu(page).count()).toBe(draggable ? 0 : 1);
    await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await page.getByRole('menuitem', { name: 'Delete' }).tap();
    await expect.poll(() => log(page)).toMatchObject([{ type: 'delete', keys: ['f2'] }]);
  });
});
