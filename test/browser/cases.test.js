// Situations that apps run into, where layout matters.
import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';

const open = scenes(new URL('./cases.scenes.jsx', import.meta.url));

const row = (page, key) => page.locator(`[data-row="n${key}"]:not([data-copy])`);
const log = (page) => page.evaluate(() => window.log);

async function drag(page, from, to, y) {
  const [a, b] = [await row(page, from).boundingBox(), await row(page, to).boundingBox()];
  await page.mouse.move(a.x + 110, a.y + a.height / 2);
  await page.mouse.down();
  await page.mouse.move(a.x + 120, a.y + a.height / 2, { steps: 2 });
  await page.mouse.move(b.x + 110, b.y + b.height * y, { steps: 3 });
  await page.locator('.rc-tree-drop-indicator').waitFor({ state: 'attached' });
}

async function expectInside(inner, outer) {
  const a = await inner.boundingBox();
  expect(Math.min(a.x - outer.x, a.y - outer.y)).toBeGreaterThan(-1);
  expect(Math.max(a.x + a.width - outer.x - outer.width, a.y + a.height - outer.y - outer.height)).toBeLessThan(1);
}

test.each([
  ['in a shadow root', 'InShadow', {}, {}, 24],
  ['at 200% zoom', 'Explorer', {}, { viewport: { width: 320, height: 300 }, deviceScaleFactor: 2 }, 24],
  ['with touch-sized rows', 'Explorer', { rootStyle: { '--rc-tree-row-height': '44px' } }, {}, 44],
])('opening, the arrows, renaming, dragging and the menu work %s', async (_, scene, props, options, height) => {
  const page = await open(scene, props, options);
  await expect.poll(async () => (await row(page, 'docs').boundingBox()).height).toBe(height);
  const switcher = row(page, 'docs').locator('.rc-tree-switcher');
  expect((await switcher.boundingBox()).height).toBe(height);
  await switcher.click();
  await row(page, 'f0').waitFor();
  for (const key of ['ArrowDown', 'F2']) await page.keyboard.press(key);
  await page.locator('.rc-tree-input').waitFor();
  await page.keyboard.type('Plan');
  await page.keyboard.press('Enter');
  await expect.poll(() => log(page)).toMatchObject([{ type: 'rename', key: 'f0', title: 'Plan' }]);

  await drag(page, 'f0', 'f2', 0.9);
  await page.mouse.up();
  await expect.poll(async () => (await log(page))[1]).toMatchObject({ keys: ['f0'], parentKey: 'docs', index: 2 });

  await page.keyboard.press('End');
  await page.keyboard.press('Shift+F10');
  await expectInside(row(page, 'f199'), await page.locator('.rc-tree-list-holder').boundingBox());
  await expectInside(page.locator('.rc-tree-menu'), { x: 0, y: 0, ...page.viewportSize() });
});

describe('unmounting leaves no timer, observer or listener', () => {
  const toggle = (page) => row(page, 'docs').locator('.rc-tree-switcher').click();
  test.each([
    [
      'in an animation',
      { animate: true },
      async (page) => {
        await page.evaluate(() => window.holdAnimations());
        await toggle(page);
        await page.locator('.rc-tree-treenode-motion').waitFor({ state: 'attached' });
      },
    ],
    [
      'in a smooth scroll of the page',
      { height: 'page', defaultExpandAll: true },
      (page) => page.evaluate(() => window.tree.scrollTo({ key: 'f199', behavior: 'smooth' })),
    ],
    [
      'in a drag that scrolls at the edge',
      { defaultExpandAll: true },
      async (page) => {
        await drag(page, 'f0', 'f8', 0.9);
        await expect.poll(() => page.evaluate(() => window.tree.getState().top.key)).not.toBe('docs');
      },
    ],
  ])('%s', async (_, props, start) => {
    const page = await open('Watched', props);
    await page.evaluate(() => window.setProps({ shown: true }));
    await page.waitForLoadState('networkidle');
    await start(page);
    expect(await page.evaluate(() => window.leftovers())).not.toEqual([]);
    await page.evaluate(() => window.setProps({ shown: false }));
    await frames(page);
    expect(await page.evaluate(() => window.leftovers())).toEqual([]);
  });
});
