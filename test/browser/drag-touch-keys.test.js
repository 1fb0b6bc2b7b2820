import { describe, expect, it } from 'vitest';
import { chunks } from '../support/browser.js';
import { BOTTOM, dragScenes, MARKS, TOP } from './drag.helpers.js';
import { fingerOn, TOUCH } from './finger.helpers.js';

const open = dragScenes();

describe('touch', () => {
  async function openWithFinger(scene, props) {
    const page = await open(scene, props, TOUCH);
    return [page, await fingerOn(page)];
  }

  it('drags after a long press, under a preview', async () => {
    const [page, finger] = await openWithFinger('One', { data: 'a,b,c', extras: ['preview'] });
    await finger.hold('a');
    await finger.move('c', TOP);
    const [preview, point] = [await page.locator('#preview').boundingBox(), await page.at('c', TOP)];
    expect(Math.hypot(preview.x - point.x, preview.y - point.y)).toBeLessThan(60);
    await finger.lift();
    await page.shows('b,a,c');
    await expect.poll(page.ends).toBe(1);
    expect(await page.count(MARKS)).toBe(0);
  });

  it('scrolls on a swipe, and moves nothing', async () => {
    const [page, finger] = await openWithFinger('One', { rows: 200, height: 200 });
    await finger.swipeUp('r6');
    await expect.poll(page.scrollTop).toBeGreaterThan(50);
    expect([await page.log(), await page.ends()]).toEqual([[], 0]);
  });

  it('scrolls faster nearer the edge, and serves an app with its own onDrop', async () => {
    const [page, finger] = await openWithFinger('One', { rows: 3000, height: 240, own: true });
    const speed = () =>
      page.locator('.rc-tree-list-holder').evaluate(async (holder) => {
        const from = holder.scrollTop;
        for (let i = 0; i < 12; i++) await new Promise(requestAnimationFrame);
        return holder.scrollTop - from;
      });
    await finger.hold('r1');
    await finger.move('#tree', 0.86);
    const slow = await speed();
    await finger.move('#tree', 0.99);
    expect(await speed()).toBeGreaterThan(slow);
    expect(slow).toBeGreaterThan(0);
    await expect.poll(page.scrollTop).toBeGreaterThan(1000);
    // The finger rests, so it is the scrolling that carries the target along.
    const target = () => page.evaluate(() => Number(document.querySelector('.drop-target')?.dataset.row.slice(2)));
    await expect.poll(target).toBeGreaterThan(60);
    await finger.move('#tree', 0.5);
    const on = (await page.locator('.drop-target').getAttribute('data-row')).slice(1);
    await finger.lift();
    await expect.poll(page.log).toMatchObject([{ drop: 'r1', on }]);
  });

  it('carries a node to another tree, and drops nothing when the system takes the touch', async () => {
    const [page, finger] = await openWithFinger('Two', { left: { data: 'a,b' }, right: { data: 'c' } });
    await finger.hold('left b');
    await finger.move('right c', BOTTOM);
    await finger.send('touchCancel');
    await expect.poll(page.ends).toBe(1);
    await finger.hold('left a');
    await finger.move('right c', BOTTOM);
    await finger.lift();
    await page.shows('c,a', 'right');
    await page.shows('b', 'left');
  });
});

describe('keyboard', () => {
  async function pickUp(key, props) {
    const page = await open('One', props);
    await page.evaluate((first) => window.trees.tree.api().focus(first), key);
    await page.keyboard.press('Control+Shift+D');
    await chunks(page);
    const said = async () => (await page.locator('[aria-live]').textContent()).trim();
    const press = async (name) => (await page.keyboard.press(name), said());
    return [page, press, await said()];
  }

  it('announces each step, and drops at the chosen level', async () => {
    const [page, press, first] = await pickUp('x', { data: 'x,p[q[r]],z' });
    expect(first).toMatch(/^Picked up x\./);
    expect(await press('ArrowDown')).toBe('Inside p, level 2');
    expect(await press('ArrowDown')).toBe('Inside q, level 3');
    expect(await press('ArrowDown')).toBe('After r, level 3');
    expect(await press('ArrowRight')).toBe('Inside r, level 4');
    await press('ArrowLeft');
    expect(await press('ArrowLeft')).toBe('After q, level 2');
    expect(await press('Enter')).toBe('Moved x');
    await page.shows('p[q[r],x],z');
    expect(await page.count(MARKS)).toBe(0);
  });

  it('says that a place is too deep', async () => {
    const [, press] = await pickUp('a', { data: 'b,a[x]', maxDepth: 2 });
    expect(await press('ArrowRight')).toMatch(/Cannot drop here\. The tree cannot be deeper than 2 levels\.$/);
  });

  it('obeys the rules of the pointer, and cancels on Escape', async () => {
    const [page, press] = await pickUp('a', { data: 'locked,a', extras: ['notInLocked'] });
    expect(await press('ArrowRight')).toBe('Inside locked, level 2. Cannot drop here.');
    await press('Enter');
    expect(await page.count('.drop-refused')).toBe(1);
    expect(await press('ArrowUp')).toBe('Before locked, level 1');
    expect(await press('Escape')).toBe('Drag cancelled');
    expect([await page.log(), await page.count(MARKS), await page.ends()]).toEqual([[], 0, 1]);
  });

  it('scrolls to the place, and serves an app with its own onDrop', async () => {
    const [page, press] = await pickUp('r1', { rows: 2000, height: 200, own: true });
    await press('End');
    await expect.poll(() => page.row('r1999').getAttribute('class')).toContain('drag-over-gap-bottom');
    await press('Space');
    expect(await page.log()).toEqual([{ drop: 'r1', on: 'r1999', dropPosition: 2000, dropToGap: true }]);
  });

  it('mirrors Left and Right, opens a folder, and cancels when focus leaves', async () => {
    const [page, press] = await pickUp('a', { data: 'f[x],a', direction: 'rtl', defaultExpandedKeys: [] });
    expect(await press('ArrowLeft')).toBe('Inside f, level 2');
    await press('ArrowLeft');
    expect(await press('ArrowDown')).toBe('After x, level 2');
    await page.mouse.click(600, 400);
    expect([await page.log(), await page.count(MARKS), await page.ends()]).toEqual([[], 0, 1]);
  });
});
