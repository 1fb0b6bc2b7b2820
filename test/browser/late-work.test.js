import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';

const open = scenes(new URL('./late-work.scenes.jsx', import.meta.url));
const ROW = 24;
const HEIGHT = 240;

const offsetOf = (page, title) => page.evaluate((name) => window.offsetOf(name), title);
const scrollTop = (page) => page.evaluate(() => document.querySelector('.rc-tree-list-holder').scrollTop + scrollY);
async function answer(page) {
  await page.waitForFunction(() => window.waiting.length);
  await page.evaluate(() => window.answer());
  await frames(page, 3);
}

describe.each([
  ['a virtual list', { height: HEIGHT }, HEIGHT],
  ['a list of all rows', { height: HEIGHT, virtual: false }, HEIGHT],
  ['a virtual list on the page', { height: 'page' }, 600],
  ['a list of all rows on the page', {}, 600],
])('%s', (_, props, view) => {
  test.each([
    ['a reversed sortBy', { order: 'down' }, 1, 'n298'],
    ["the app's own reversed data", { order: 'down', own: true }, 1, 'n298'],
    ['an order in which the top row moves up', { order: 'evenFirst' }, 100, 'n200'],
  ])('keeps its offset under %s', async (_name, { order, own }, rows, title) => {
    const page = await open('Sorted', { ...props, own });
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, rows * ROW);
    await expect.poll(() => scrollTop(page)).toBe(rows * ROW);
    await frames(page);
    await page.evaluate((name) => window.setProps({ order: name }), order);
    await frames(page);
    expect([await scrollTop(page), await offsetOf(page, title)]).toEqual([rows * ROW, 0]);
  });

  async function atEnd() {
    const page = await open('Server', { ...props, folders: 3, size: 500, manual: true, defaultExpandedKeys: ['n0'] });
    await answer(page);
    await answer(page);
    await page.keyboard.press('Tab');
    await page.keyboard.press('End');
    await expect.poll(() => offsetOf(page, 'n2')).toBe(view - ROW);
    return page;
  }

  test('keeps the last row in view after End, while a page arrives above it', async () => {
    const page = await atEnd();
    await page.keyboard.press('Space');
    await answer(page);
    expect([await offsetOf(page, 'n2'), await offsetOf(page, 'n0.99')]).toEqual([view - ROW, view - 4 * ROW]);
    // The loading row is still in view, and must not call for the whole level.
    expect(await page.evaluate(() => window.log)).toEqual(['top 0', 'n0 0', 'n0 50']);
    await page.keyboard.press('ArrowUp');
    await answer(page);
    expect([await offsetOf(page, 'n1'), await offsetOf(page, 'n0.149')]).toEqual([view - ROW, view - 3 * ROW]);
  });

  test('holds the top row instead once the user has scrolled', async () => {
    const page = await atEnd();
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, -5);
    await expect.poll(() => offsetOf(page, 'n2')).toBe(view - ROW + 5);
    const before = await offsetOf(page, 'n0.49');
    await answer(page);
    expect(await offsetOf(page, 'n0.49')).toBe(before);
  });

  test('stays where the wheel took it during a reveal', async () => {
    const page = await open('Server', { ...props, folders: 50, size: 50, manual: true });
    await answer(page);
    await page.evaluate(() => void (window.found = window.tree.reveal(['n1', 'n1.49'])));
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, 5);
    await expect.poll(() => scrollTop(page)).toBe(5);
    await answer(page);
    expect([await page.evaluate(() => window.found), await scrollTop(page)]).toEqual([false, 5]);
  });
});

test.each([
  ['start', 0, -40, 'n0', 0],
  ['end', 300 * ROW, 40, 'n299', HEIGHT - ROW],
])('a bounce past the %s of the list is left to the browser', async (_, top, past, title, offset) => {
  const page = await open('Sorted', { height: HEIGHT });
  await page.evaluate((to) => window.scrollTree(to), top);
  await frames(page);
  // Safari reports such offsets, and any write ends its bounce.
  await page.evaluate((pixels) => {
    const holder = document.querySelector('.rc-tree-list-holder');
    const end = holder.scrollTop;
    const write = (to) => window.log.push(to);
    holder.scrollTo = write;
    for (const share of [0.5, 1, 0.5, 0]) {
      Object.defineProperty(holder, 'scrollTop', { get: () => end + pixels * share, set: write, configurable: true });
      holder.dispatchEvent(new Event('scroll'));
    }
  }, past);
  expect([await page.evaluate(() => window.log), await offsetOf(page, title)]).toEqual([[], offset]);
});
