import { expect } from 'vitest';

export const SCENES = new URL('./viewport.scenes.jsx', import.meta.url);

export const row = (page, key) => page.evaluate((name) => window.row(name), key);
export const seen = (page) => page.evaluate(() => window.seen());
export const stuck = (page) => page.evaluate(() => window.stuck());
export const mountedCount = (page) => page.evaluate(() => window.mounted().length);
export const setProps = (page, change) => page.evaluate((props) => window.setProps(props), change);
export const holderValue = (page, name) => page.evaluate((property) => window.holder()[property], name);

/** Calls a ref method, and waits for the frame that would show the result. */
export const call = (page, method, ...args) =>
  page.evaluate(
    async ([name, values]) => {
      window.tree[name](...values);
      await window.frame();
    },
    [method, args],
  );

/** Scrolls the holder as its scrollbar would. */
export const scroll = (page, top) =>
  page.evaluate(async (offset) => {
    window.holder().scrollTop = offset;
    await window.frame();
  }, top);

export async function expectEdge(page, key, edge, pixels) {
  expect((await row(page, key))?.[edge], `${edge} of ${key}`).toBeCloseTo(pixels, 0);
}

/** The rows in view follow each other with no gap, and reach from the top edge to `height`. */
export async function expectFilled(page, height) {
  const rows = await seen(page);
  expect(rows[0].top).toBeLessThan(0.5);
  expect(rows.at(-1).bottom).toBeGreaterThan(height - 0.5);
  rows.slice(1).forEach(({ top }, n) => expect(top).toBeCloseTo(rows[n].bottom, 0));
}
