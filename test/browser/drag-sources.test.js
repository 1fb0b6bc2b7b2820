import { describe, expect, it } from 'vitest';
import { BOTTOM, dragScenes, hasRun, MARKS, MIDDLE, TOP } from './drag.helpers.js';

const openScene = dragScenes(new URL('./drag-sources.scenes.jsx', import.meta.url));
async function open(...scene) {
  const page = await openScene(...scene);
  await expect.poll(() => hasRun(page, 'reactDnd')).toBe(true);
  return page;
}
const CARD = { item: { name: 'card' }, itemType: 'card' };

describe.each([
  ['the HTML5 backend', false],
  ['a backend without drag events', true],
])("the app's react-dnd sources, with %s,", (_, pointer) => {
  it('land at a place, in a folder that opens under them, and hear of the drop', async () => {
    const page = await open('Sources', { pointer });
    await page.grab('#card');
    await page.over('a');
    await page.row('b').waitFor();
    await page.over('b', TOP);
    // The app's own drag layer goes on following the pointer.
    const { y } = await page.at('b', TOP);
    await expect.poll(async () => Math.abs((await page.locator('output').innerText()) - y)).toBeLessThan(1);
    await page.release();
    await page.shows('a[card,b],locked,c');
    await expect.poll(page.log).toEqual([CARD, { didDrop: true }]);
    expect(await page.count(MARKS)).toBe(0);
  });

  it('are refused by their type and by their place, and leave no mark outside the tree', async () => {
    const page = await open('Sources', { pointer });
    await page.drag('#note', 'c', BOTTOM);
    await page.drag('#card', 'locked', MIDDLE);
    await page.grab('#card');
    await page.over('c', TOP);
    await expect.poll(() => page.count(MARKS)).not.toBe(0);
    await page.over('#note');
    await expect.poll(() => page.count(MARKS)).toBe(0);
    await page.release();
    await expect.poll(page.log).toEqual(Array(3).fill({ didDrop: false }));
  });

  it('land in an empty tree', async () => {
    const page = await open('Sources', { pointer, empty: true });
    await page.drag('#card', '#tree');
    await page.shows('card');
  });
});

it("a target in a row comes first, and text and the tree's own nodes drop as before", async () => {
  const page = await open('Sources', { slot: true });
  await page.drag('#card', '#slot', TOP, 10);
  await expect.poll(page.log).toEqual(['slot', { didDrop: true }]);
  await page.drag('#link', 'a', TOP);
  await page.shows('text,a[b],locked,c');
  await page.drag('text', 'c', BOTTOM);
  await page.shows('a[b],locked,c,text');
  expect([(await page.log()).slice(2), await page.count(MARKS)]).toEqual([[{}], 0]);
});
