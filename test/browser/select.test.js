import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';
import { violationsInBothSchemes } from './stories.axe.js';

const open = scenes(new URL('./select.scenes.jsx', import.meta.url));
const input = (page) => page.getByRole('combobox');
const field = (page) => page.locator('.rc-tree-select-field');
const popup = (page) => page.locator('.rc-tree-select-popup');
const row = (page, name) => page.getByRole('treeitem', { name, exact: true });
const tags = (page) => page.locator('.rc-tree-select-tag').allTextContents();
const log = (page) => page.evaluate(() => window.log);
const boxOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());
const isFocused = (page) => input(page).evaluate((element) => element.matches(':focus'));
/** Is it what a click at its middle would hit? */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
  });

/** Where the popup is, seen from the field. */
async function placeOf(page) {
  const [from, to] = [await boxOf(field(page)), await boxOf(popup(page))];
  const gap =
    to.top > from.top ? { below: Math.round(to.top - from.bottom) } : { above: Math.round(from.top - to.bottom) };
  return { ...gap, shift: Math.round(to.left - from.left) || 0, wider: Math.round(to.width - from.width) || 0 };
}
const BELOW = { below: 4, shift: 0, wider: 0 };
const ABOVE = { above: 4, shift: 0, wider: 0 };

async function openPopup(...scene) {
  const page = await open(...scene);
  await page.locator('.rc-tree-select-arrow').click();
  await frames(page);
  return page;
}

describe('the popup', () => {
  test('opens at the chosen row, also far down, and the focus stays in the input', async () => {
    const page = await openPopup('Form', { size: 2000, defaultValue: 'File 1500.3' });
    await expect.poll(() => isInSight(row(page, 'File 1500.3'))).toBe(true);
    expect(await placeOf(page)).toEqual(BELOW);
    await row(page, 'Folder 1500').locator('.rc-tree-switcher').click();
    await popup(page).click({ position: { x: 12, y: 2 } });
    expect([await isFocused(page), await popup(page).count()]).toEqual([true, 1]);
    await page.mouse.click(700, 20);
    expect(await popup(page).count()).toBe(0);
  });

  test('flips where there is no room, and keeps its side as a search shortens it', async () => {
    const page = await openPopup('Form', { size: 50, frame: { marginTop: 380 } });
    await expect.poll(() => placeOf(page)).toEqual(ABOVE);
    await page.keyboard.type('File 7.7');
    await expect.poll(() => page.getByRole('treeitem').count()).toBe(2);
    await expect.poll(() => placeOf(page)).toEqual(ABOVE);
  });

  test('fits a small window, with the chosen row in sight', async () => {
    const props = { size: 50, defaultValue: 'File 30.9', frame: { width: 90, marginLeft: 130 } };
    const page = await openPopup('Form', props, { viewport: { width: 240, height: 280 } });
    await expect.poll(async () => (await boxOf(popup(page))).bottom).toBeLessThanOrEqual(272);
    const { left, right } = await boxOf(popup(page));
    expect([left >= 8, right <= 232]).toEqual([true, true]);
    await expect.poll(() => isInSight(row(page, 'File 30.9'))).toBe(true);
  });

  test('leaves a box that clips, follows its scrolling, and hides with the field', async () => {
    const page = await openPopup('Clipped', { defaultExpandAll: true });
    const scrollTo = (top) => page.evaluate((to) => (document.getElementById('box').scrollTop = to), top);
    expect(await isInSight(row(page, 'Notes'))).toBe(true);
    await scrollTo(50);
    await expect.poll(() => placeOf(page)).toEqual(BELOW);
    await scrollTo(160);
    await expect.poll(() => isInSight(row(page, 'Notes'))).toBe(false);
    await scrollTo(0);
    await expect.poll(() => isInSight(row(page, 'Notes'))).toBe(true);
  });

  test('is placed when it starts open, and from the right in right-to-left text', async () => {
    const page = await open('Form', { defaultOpen: true, direction: 'rtl', frame: { width: 120, marginLeft: 300 } });
    await expect.poll(async () => (await boxOf(popup(page))).right).toBe((await boxOf(field(page))).right);
    await row(page, 'Notes').click();
    expect([await input(page).inputValue(), await isFocused(page)]).toEqual(['Notes', true]);
  });

  test('moves down as tags wrap, and the rows keep their place', async () => {
    const page = await openPopup('Form', { size: 50, multiple: true });
    await page.keyboard.type('File 2');
    await row(page, 'File 2.0').hover();
    await page.mouse.wheel(0, 300);
    const scrolled = () => page.locator('.rc-tree-list-holder').evaluate((holder) => holder.scrollTop);
    await expect.poll(scrolled).toBe(300);
    for (const k of [1, 2, 3, 4]) {
      await row(page, `File 20.${k}`).click();
      // Playwright scrolls the list when it tries a click again, which it does if the popup is still moving.
      await expect.poll(() => placeOf(page)).toEqual(BELOW);
    }
    expect((await boxOf(field(page))).height).toBeGreaterThan(50);
    expect([await scrolled(), await input(page).inputValue()]).toEqual([300, 'File 2']);
  });

  test('in a modal dialog takes clicks, and Escape closes it before the dialog', async () => {
    const page = await openPopup('InDialog', { defaultExpandAll: true, multiple: true });
    await row(page, 'Notes').click();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Escape');
    expect([await tags(page), await popup(page).count(), await input(page).isVisible()]).toEqual([['Notes'], 0, true]);
    await page.keyboard.press('Escape');
    expect(await input(page).isVisible()).toBe(false);
  });

  test('works in a shadow root', async () => {
    const page = await openPopup('InShadowRoot', { mode: 'open' });
    await expect.poll(() => placeOf(page)).toEqual(BELOW);
    await row(page, 'Notes').click();
    await page.keyboard.press('Enter');
    expect(await log(page)).toEqual([['Notes']]);
    await page.getByText('Reset').click();
    // A shadow root's listeners see no `window.event`, so React renders their updates in a later task.
    await frames(page);
    expect(await input(page).inputValue()).toBe('');
  });

  test('takes clicks and Escape in a closed shadow root', async () => {
    const page = await open('InShadowRoot', { mode: 'closed', multiple: true });
    const find = async (selector) =>
      (await page.waitForFunction((it) => window.shadow?.querySelector(it), selector)).asElement();
    await (await find('[role=combobox]')).click();
    await (await find('[role=treeitem]')).click();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Enter');
    expect(await log(page)).toEqual([['Fruit']]);
  });

  test('on a phone it takes taps, and keeps clear of the keyboard', async () => {
    const phone = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };
    const page = await open('Form', { size: 50, checkable: true, frame: { marginTop: 240 } }, phone);
    await input(page).tap();
    await expect.poll(() => placeOf(page)).toEqual(BELOW);
    // A keyboard shortens the visual viewport, and leaves the page's layout as it is.
    await page.evaluate(() => {
      Object.defineProperty(visualViewport, 'height', { value: 400 });
      visualViewport.dispatchEvent(new Event('resize'));
    });
    await expect.poll(() => placeOf(page)).toEqual(ABOVE);
    await expect.poll(async () => (await boxOf(popup(page))).top).toBeGreaterThanOrEqual(8);
    await row(page, 'Folder 1').tap();
    expect([(await tags(page)).length, await isFocused(page)]).toEqual([11, true]);
  });
});

describe('the field', () => {
  test("'responsive' shows the tags that fit on one line, as the width changes", async () => {
    const props = { size: 30, checkable: true, defaultValue: ['Folder 1'], maxTagCount: 'responsive' };
    const page = await open('Form', props);
    for (const [width, count] of [
      [300, 2],
      [700, 7],
      [140, 1],
      [1600, 11],
    ]) {
      await page.evaluate((frame) => setProps({ frame }), { width });
      await expect.poll(() => page.locator('.rc-tree-select-item').count()).toBe(count);
      expect(await page.locator('.rc-tree-select-more').allTextContents()).toEqual(
        count < 11 ? [`+${11 - count}`] : [],
      );
      expect((await boxOf(field(page))).height).toBe(36);
    }
  });

  test('a remove button takes one tag, opens nothing, and gives the input the focus', async () => {
    const page = await open('Form', { multiple: true, defaultValue: ['Pear', 'Mint'] });
    await page.getByRole('button', { name: 'Remove Pear' }).click();
    expect([await tags(page), await popup(page).count(), await isFocused(page)]).toEqual([['Mint'], 0, true]);
  });

  test('keys, inserted text and a composition each replace the label', async () => {
    const page = await open('Form', { defaultValue: 'Notes' });
    const session = await page.context().newCDPSession(page);
    const compose = () => session.send('Input.imeSetComposition', { text: 'mi', selectionStart: 2, selectionEnd: 2 });
    await input(page).focus();
    for (const type of [() => page.keyboard.type('mi'), () => page.keyboard.insertText('mi'), compose]) {
      await page.keyboard.press('Escape');
      await page.keyboard.press('End');
      await type();
      expect(await input(page).inputValue()).toBe('mi');
    }
    expect(await row(page, 'Fruit').count()).toBe(1);
    await page.keyboard.insertText('mint');
    await page.keyboard.press('Enter');
    expect(await input(page).inputValue()).toBe('Mint');
  });

  test("required stops the form with the browser's message, also while a search is typed", async () => {
    const page = await open('Form', { required: true });
    const message = () => input(page).evaluate((element) => element.validationMessage);
    await page.getByText('Send').click();
    expect([await log(page), await isFocused(page)]).toEqual([[], true]);
    await page.keyboard.type('pear');
    expect(await message()).toBe('Please select an item in the list.');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    expect(await log(page)).toEqual([['Pear']]);
  });

  test('a value of thousands of keys is submitted whole', async () => {
    const defaultValue = Array.from({ length: 300 }, (_, i) => `Folder ${i}`);
    const page = await open('Form', { size: 300, checkable: true, checkStrategy: 'leaf', defaultValue });
    await page.getByText('Send').click();
    expect((await log(page))[0].length).toBe(3000);
  });
});

test.each([
  ['one value', { defaultValue: 'File 9.2', showPath: true, allowClear: true, required: true }],
  ['checks', { checkable: true, defaultValue: ['Folder 1', 'gone'], maxTagCount: 3, allowClear: true }],
  ['no search', { searchable: false, 'aria-invalid': true }],
])('axe finds nothing with %s: closed, open, searching, with no match, and disabled', async (_, props) => {
  const page = await open('Form', { size: 30, ...props });
  const steps = [
    () => {},
    () => page.getByText('Plant', { exact: true }).click(),
    () => page.keyboard.type('File 1'),
    () => page.keyboard.type('zz'),
    () => page.evaluate(() => setProps({ disabled: true })),
  ];
  for (const [i, step] of steps.entries()) {
    await step();
    await frames(page);
    expect(await violationsInBothSchemes(page), `step ${i}`).toEqual([]);
  }
});
