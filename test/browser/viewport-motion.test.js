import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';
import { SCENES, call, expectEdge, mountedCount, row, seen } from './viewport.helpers.js';

const open = scenes(SCENES);
const css = '.fold { overflow: hidden; transition: height 0.2s linear, opacity 0.1s linear !important }';
const block = (page) => page.locator('.rc-tree-treenode-motion');

async function openAnimated(scene, props, options) {
  const page = await open(scene, { height: 300, defaultExpandAll: false, ...props }, options);
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => /motionBetween/.test(name)),
  );
  await frames(page, 3);
  return page;
}

/** Clicks a switcher, and stops the animation halfway, however slow the machine. */
const toggleHalfway = (page, key) =>
  page.evaluate(async (name) => {
    document.querySelector(`[data-name="${name}"]`).closest('[data-row]').querySelector('.rc-tree-switcher').click();
    await Promise.resolve();
    for (const animation of document.querySelector('.rc-tree-treenode-motion')?.getAnimations() ?? []) {
      animation.pause();
      animation.currentTime = 60;
    }
  }, key);

async function finish(page) {
  await block(page).evaluate((element) => element.getAnimations().forEach((animation) => animation.play()));
  await expect.poll(() => block(page).count()).toBe(0);
}

describe.each([
  ['animate', { animate: true }],
  ['animate, unvirtualized', { animate: true, height: undefined }],
  ['motion', { fold: true, css }],
])('%s', (_, props) => {
  test('the rows below slide as a parent opens and closes', async () => {
    const page = await openAnimated('List', { ...props, shape: [3, 4] });
    for (const end of [144, 48]) {
      await toggleHalfway(page, '1');
      const { top } = await row(page, '2');
      expect(top).toBeGreaterThan(49);
      expect(top).toBeLessThan(143);
      expect((await page.locator('#box').boundingBox()).height).toBeCloseTo(top + 24, 0);
      await finish(page);
      await expectEdge(page, '2', 'top', end);
    }
  });

  test('a click on a leaf freezes nothing, and rapid toggles end with rows that match the switcher', async () => {
    const page = await openAnimated('Controlled', { ...props, shape: [1, 1], expandAction: 'click' });
    await page.locator('[data-name="0.0"]').click();
    for (let n = 0; n < 5; n++) await page.mouse.click(10, 12);
    await expect.poll(() => block(page).count()).toBe(0);
    expect((await seen(page)).map(({ key }) => key)).toEqual(['0']);
    expect(await page.locator('.rc-tree-switcher_close').count()).toBe(1);
  });
});

test('a hundred thousand children animate with a screenful of rows', async () => {
  const page = await openAnimated('List', { animate: true, shape: [2, 100_000] });
  for (const second of ['0.0', '1']) {
    await toggleHalfway(page, '0');
    expect(await block(page).locator('[data-row]').count()).toBe(12);
    expect(await mountedCount(page)).toBeLessThan(40);
    await finish(page);
    await expectEdge(page, second, 'top', 24);
  }
});

test("motion gives the block rc-motion's class names, and leaving rows are only a picture", async () => {
  const page = await openAnimated('List', { fold: true, css, shape: [3, 4] });
  await toggleHalfway(page, '1');
  expect(await block(page).getAttribute('class')).toBe('rc-tree-treenode-motion fold-appear fold-appear-active fold');
  await finish(page);
  await toggleHalfway(page, '1');
  expect(await block(page).getAttribute('class')).toBe('rc-tree-treenode-motion fold-leave fold-leave-active fold');
  expect(await page.getByRole('treeitem').count()).toBe(3);
});

test('a motion whose styles are missing ends at once', async () => {
  const page = await openAnimated('List', { fold: true, shape: [3, 4] });
  await call(page, 'expand', '1');
  expect(await block(page).count()).toBe(0);
  await expectEdge(page, '2', 'top', 144);
});

test.each([true, false])('scrollTo lands during an animation (virtual: %s)', async (virtual) => {
  const page = await openAnimated('List', { animate: true, virtual, shape: [3, 200] });
  await toggleHalfway(page, '1');
  await call(page, 'scrollTo', { key: '1.150', align: 'top' });
  await expectEdge(page, '1.150', 'top', 0);
});

test('with reduced motion, opening and smooth scrolling happen at once', async () => {
  const page = await openAnimated('List', { animate: true, shape: [3, 200] }, { reducedMotion: 'reduce' });
  await toggleHalfway(page, '1');
  expect(await block(page).count()).toBe(0);
  await call(page, 'scrollTo', { key: '1.150', align: 'top', behavior: 'smooth' });
  await expectEdge(page, '1.150', 'top', 0);
});
