import { expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';
import { SCENES, scroll } from './viewport.helpers.js';

const open = scenes(SCENES);

/** The elements between the tree and its rows for which some version of WebKit would deny them their roles. */
function refused() {
  const wrappers = document.querySelectorAll('[role=tree] :not([role=treeitem], [role=treeitem] *)');
  const allowed = (element) => element.matches('[role=group], [role=presentation]:has(> [role=treeitem])');
  return [...wrappers].filter((element) => !allowed(element)).map((element) => element.cloneNode().outerHTML);
}

test.each([true, false])('every wrapper has a role that WebKit allows in a tree, with virtual=%s', async (virtual) => {
  const props = { shape: [3, 40], height: 'fill', box: { height: 200 }, stickyParents: true, animate: true, virtual };
  const page = await open('List', props);
  await page.waitForSelector('[data-auto-sizer]', { state: 'attached' });
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => /motionBetween/.test(name)),
  );
  await scroll(page, 100);
  await page.waitForSelector('.rc-tree-sticky-row');
  expect(await page.evaluate(refused)).toEqual([]);

  await scroll(page, 0);
  await frames(page);
  await page.evaluate(async () => {
    document.querySelector('.rc-tree-switcher').click();
    await Promise.resolve();
    for (const animation of document.querySelector('.rc-tree-treenode-motion').getAnimations()) animation.pause();
  });
  expect(await page.evaluate(refused)).toEqual([]);

  await page.evaluate(() => window.setProps({ shape: [0] }));
  expect(await page.evaluate(refused)).toEqual([]);
});
