// A closure that outlives its render holds all that the render's other closures read, and so the data of that time.
import { expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';

// React's development build keeps the props of past renders for its own tools.
const open = scenes(new URL('./memory.scenes.jsx', import.meta.url), {
  define: { 'process.env.NODE_ENV': '"production"' },
});

async function refresh(page, times) {
  for (let i = 0; i < times; i++) {
    await page.evaluate(() => window.refresh());
    await frames(page);
  }
}

/** What hangs on a removed element can take more than one collection. */
async function versionsAlive(page) {
  await page.requestGC();
  return page.evaluate(() => window.versions.flatMap((nodes, i) => (nodes.some((node) => node.deref()) ? [i] : [])));
}

const everything = {
  callbacks: true,
  checkable: true,
  name: 'picked',
  draggable: true,
  editable: true,
  animate: true,
  stickyParents: true,
};

test.each([
  ['no height', {}],
  ['a height', { height: 200 }],
  ['a search', { height: 200, searchTerm: '1' }],
  ['every feature', { ...everything, height: 'fill' }],
  ['every feature, and every row rendered', { ...everything, height: 200, virtual: false }],
])('a tree with %s lets go of the data that it no longer shows', async (_, props) => {
  const page = await open('Refreshed', props);
  await refresh(page, 2);
  await page.locator('.rc-tree-title').nth(1).click();
  await page.keyboard.press('ArrowDown');
  if (props.checkable) await page.getByRole('checkbox').nth(1).click();
  await page.locator('.rc-tree-switcher').first().click();
  await refresh(page, 4);
  // React keeps the render before the last, and with it the snapshot that this one was derived from.
  await expect.poll(async () => (await versionsAlive(page))[0]).toBeGreaterThanOrEqual(3);

  await page.evaluate(
    () => void (window.root.unmount(), delete window.refresh, delete window.setProps, delete window.root),
  );
  await frames(page);
  await expect.poll(() => versionsAlive(page)).toEqual([]);
});

test.each([
  ['plain titles', {}],
  ['useTreeNode', { hasOwnTitles: true }],
])('rows with %s that a feed has changed at different times keep no old versions', async (_, props) => {
  const page = await open('Fed', props);
  await page.evaluate(() => Array.from({ length: 12 }, (_, key) => window.push(key)));
  expect(await page.getByText('second').count()).toBe(12);
  await expect.poll(async () => (await versionsAlive(page))[0]).toBeGreaterThanOrEqual(9);
});
