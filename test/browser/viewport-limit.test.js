import { describe, expect, test } from 'vitest';
import { scenes } from '../support/browser.js';
import { SCENES, call, expectEdge, expectFilled, row, scroll, seen } from './viewport.helpers.js';

// 40 million pixels each, which is past the browser's limit at every scale. Playwright's own
// `deviceScaleFactor` would hide the lower limits of scaled screens.
describe.each([
  [1, 1_000_000, 40],
  [2, 200_000, 200],
  [3, 200_000, 200],
])('at device scale %i, %i rows of %i px', (scale, count, size) => {
  const open = scenes(SCENES, { args: [`--force-device-scale-factor=${scale}`, '--window-size=800,800'] });
  const props = { height: 500, shape: [count], css: `.rc-tree { --rc-tree-row-height: ${size}px }` };
  const last = `${count - 1}`;
  const middle = `${count / 2}`;

  test('every row can be reached by scrollbar, scrollTo, wheel and keyboard', async () => {
    const page = await open('List', props, { viewport: null });
    expect(await page.evaluate(() => devicePixelRatio)).toBe(scale);
    await scroll(page, 1e9);
    await expectEdge(page, last, 'bottom', 500);
    await scroll(page, await page.evaluate(() => (window.holder().scrollHeight - 500) / 2));
    expect(Math.abs((await seen(page))[0].key - middle)).toBeLessThan(20);

    await call(page, 'scrollTo', { key: middle, align: 'top' });
    await expectEdge(page, middle, 'top', 0);
    await expectFilled(page, 500);
    expect(await page.evaluate(() => window.drift(120, 8))).toBeLessThan(1);
    expect(await page.evaluate(() => window.drift(-120, 8))).toBeLessThan(1);
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, -100);
    await expect.poll(async () => (await row(page, middle)).top).toBeCloseTo(100, 0);

    // At rest the scrollbar is put right, and the rows do not move.
    const position = await page.evaluate(async () => {
      const before = (window.holder().scrollTop -= 200);
      while (window.holder().scrollTop === before) await window.frame();
      return window.holder().scrollTop - before;
    });
    expect(position).toBeGreaterThan(100);
    await expectEdge(page, middle, 'top', 300);

    await page.getByRole('tree').focus();
    await page.keyboard.press('End');
    await expectEdge(page, last, 'bottom', 500);
    for (let n = 0; n < 14; n++) await page.keyboard.press('ArrowUp');
    await expectEdge(page, `${count - 15}`, 'top', 0);
    await page.keyboard.press('Home');
    await expectEdge(page, '0', 'top', 0);
  });

  if (scale === 2) {
    test('a long run of wheel steps reaches the first row with no jump', async () => {
      const page = await open('List', props, { viewport: null });
      await call(page, 'scrollTo', { key: '150', align: 'top' });
      const tops = await page.evaluate(async () => {
        const offsets = [];
        for (let n = 0; n < 30; n++) {
          window.holder().scrollTop -= 1000;
          await window.frame();
          offsets.push(Math.round(window.seen()[0].key * 200 - window.seen()[0].top));
        }
        return offsets;
      });
      expect(tops).toEqual(Array.from({ length: 30 }, (_, n) => 29_000 - n * 1000));
    });

    test('the page reaches the last row too', async () => {
      const page = await open('List', { ...props, height: 'page' }, { viewport: null });
      await page.evaluate(() => (window.scrollTo(0, 1e9), window.frame()));
      await expectEdge(page, last, 'bottom', await page.evaluate(() => innerHeight));
      await call(page, 'scrollTo', { key: middle, align: 'top' });
      await expectEdge(page, middle, 'top', 0);
      expect(await page.evaluate(() => window.drift(120, 8, document.documentElement))).toBeLessThan(1);
    });
  }
});
