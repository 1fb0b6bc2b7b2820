import { describe, expect, it } from 'vitest';
import { frames } from '../support/browser.js';
import { BOTTOM, dragScenes, MARKS, MIDDLE, TOP } from './drag.helpers.js';

const open = dragScenes();
/** Outside the 20 px in which Chromium scrolls by itself. */
const NEAR_EDGE = 0.88;
const LINE = '.rc-tree-drop-indicator';

describe('places', () => {
  it('drops before, after and inside, by the zone of the row', async () => {
    const page = await open('One', { data: 'a,b,c,d[e]', defaultExpandedKeys: [], dragExpandDelay: false });
    await page.drag('a', 'b', BOTTOM);
    await page.shows('b,a,c,d[e]');
    expect(await page.log()).toEqual([
      { tree: 'tree', type: 'move', cause: 'edit', keys: ['a'], parentKey: null, index: 1, beforeKey: 'c' },
    ]);
    await page.drag('c', 'b', TOP);
    await page.shows('c,b,a,d[e]');
    await page.drag('a', 'c', MIDDLE);
    await page.shows('c[a],b,d[e]');
    expect(await page.row('a').isVisible()).toBe(true);
  });

  it('asks for no frames while the pointer rests, yet follows the rows that move beneath it', async () => {
    const page = await open('One', { data: 'a[x],b,c,d,e,f,g,h', defaultExpandedKeys: [], dragExpandDelay: false });
    await page.grab('h');
    await page.over('d', MIDDLE);
    await frames(page, 3);
    const asked = await page.evaluate(async () => {
      const ask = requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => (count++, ask(callback));
      for (let i = 0; i < 5; i++) await new Promise(ask);
      return count;
    });
    expect(asked).toBe(0);
    await page.evaluate(() => window.trees.tree.api().expand('a'));
    await expect.poll(() => page.row('c').getAttribute('class')).toMatch(/drag-over/);
    await page.release();
  });

  it('ends cleanly when the row vanishes into a closed folder', async () => {
    const page = await open('One', { data: 'a[x],b,c', defaultExpandedKeys: [], dragExpandDelay: false });
    await page.drag('b', 'a');
    await page.shows('a[b,x],c');
    await expect.poll(page.ends).toBe(1);
    expect(await page.count(MARKS)).toBe(0);
    await page.drag('c', 'a', TOP);
    await page.shows('c,a[b,x]');
    await expect.poll(page.ends).toBe(2);
  });

  it.each([
    [5, 'p[q[r]],x,z'],
    [25, 'p[q[r],x],z'],
    [150, 'p[q[r,x]],z'],
  ])('takes the level at the end of a subtree from the pointer, at %i px', async (x, result) => {
    const page = await open('One', { data: 'p[q[r]],z,x' });
    await page.grab('x');
    await page.over('r', BOTTOM, x);
    const line = await page.locator(LINE).boundingBox();
    await page.release();
    await page.shows(result);
    const landed = await page.row('x').locator('.rc-tree-node-content-wrapper').boundingBox();
    expect([line.x, line.y + line.height]).toEqual([landed.x, landed.y]);
  });

  it('drops at the end from the empty space under the rows', async () => {
    const page = await open('One', { data: 'a,b[c]', height: 'fill' });
    await page.drag('a', '#tree', 0.8);
    await page.shows('b[c],a');
  });

  it('never puts a node into itself, and changes nothing just under it', async () => {
    const page = await open('One', { data: 'p[a,b],z' });
    await page.grab('p');
    await page.over('b', BOTTOM);
    expect(await page.count('.dragging')).toBe(1);
    expect(await page.count(LINE)).toBe(0);
    await page.release();
    await page.drag('z', 'z', BOTTOM);
    await expect.poll(page.ends).toBe(2);
    expect(await page.log()).toEqual([]);
  });

  it('moves the selection together, in order, under a preview with a count', async () => {
    const page = await open('One', { data: 'a,b[c],d,e', multiple: true, defaultSelectedKeys: ['d', 'c', 'a', 'b'] });
    await page.evaluate(() => {
      const { setDragImage } = DataTransfer.prototype;
      DataTransfer.prototype.setDragImage = function (element, ...rest) {
        window.picture = element.innerText;
        setDragImage.call(this, element, ...rest);
      };
    });
    await page.drag('d', 'e', BOTTOM);
    await page.shows('e,a,b[c],d');
    expect(await page.evaluate(() => window.picture)).toBe('d\n3');
  });

  it('copies with the modifier key', async () => {
    const page = await open('One', { data: 'a[x],b', extras: ['copies'] });
    await page.grab('a');
    await page.keyboard.down(process.platform === 'darwin' ? 'Alt' : 'Control');
    await page.over('b', BOTTOM);
    await page.release();
    await page.shows('a[x],b,a2[x2]');
  });

  it('drops into a parent, not between siblings, under sortBy', async () => {
    const page = await open('One', { data: 'f[m.,k.],z.,y.', extras: ['sorted'] });
    await page.grab('z');
    await page.over('k', BOTTOM);
    expect(await page.row('f').getAttribute('class')).toContain('drag-over');
    expect(await page.count(LINE)).toBe(0);
    await page.release();
    await page.shows('f[z,m,k],y');
    await page.drag('k', 'm', BOTTOM);
    await page.drag('m', 'y', TOP);
    await page.shows('f[z,k],y,m');
  });

  it('carries only the rows that a search keeps, and lands among hidden siblings', async () => {
    const props = { data: 'x1,a,x2,b,x3', multiple: true, defaultSelectedKeys: ['x3', 'b'], searchTerm: 'x' };
    const page = await open('One', props);
    await page.drag('x3', 'x2', TOP);
    await page.shows('x1,a,x3,x2,b');
  });

  it('draws the line across a custom layout', async () => {
    const page = await open('One', { data: 'a,b,c', extras: ['layout'] });
    await page.grab('a');
    await page.over('b', BOTTOM, 290);
    expect((await page.locator(LINE).boundingBox()).width).toBe(280);
    await page.release();
    await page.shows('b,a,c');
  });
});

describe('rules', () => {
  it.each([
    ['allowDrop', { data: 'a,locked', extras: ['notInLocked'] }, []],
    [
      'maxDepth, with the dragged subtree',
      { data: 'a[x],locked', maxDepth: 2 },
      ['The tree cannot be deeper than 2 levels.'],
    ],
  ])('shows the refusal of %s, and drops nothing', async (_, props, reasons) => {
    const page = await open('One', props);
    await page.grab('a');
    await page.over('locked');
    expect(await page.row('locked').getAttribute('class')).toContain('drop-refused');
    expect(await page.locator('.rc-tree-drop-reason').allInnerTexts()).toEqual(reasons);
    await page.release();
    await expect.poll(page.ends).toBe(1);
    expect(await page.log()).toEqual([]);
    expect(await page.count(MARKS)).toBe(0);
  });

  it('splits a row that cannot have children into halves', async () => {
    const page = await open('One', { data: 'a,b,c', extras: ['onlyFolders'] });
    await page.drag('a', 'b', 0.6);
    await page.shows('b,a,c');
  });

  it('drags by the handle only', async () => {
    const page = await open('One', { data: 'a,b,c', draggable: { handle: true } });
    await page.drag('c', 'a', TOP);
    await page.grab('a', 8);
    await page.over('b', BOTTOM);
    await page.release();
    await page.shows('b,a,c');
  });

  it('lets onDragStart call a drag off', async () => {
    const page = await open('One', { data: 'a,b,c', extras: ['vetoes'] });
    await page.drag('a', 'b', BOTTOM);
    await page.drag('c', 'b', TOP);
    await page.shows('a,c,b');
  });

  it('clears the line on leaving, and changes nothing on Escape', async () => {
    const page = await open('One', { data: 'a,b,c' });
    await page.grab('c');
    await page.over('a', TOP);
    expect(await page.count(LINE)).toBe(1);
    await page.over('a', -0.3);
    expect(await page.count(LINE)).toBe(0);
    await page.over('a', TOP);
    await page.keyboard.press('Escape');
    await page.release();
    await expect.poll(page.ends).toBe(1);
    expect(await page.count(MARKS)).toBe(0);
    expect(await page.log()).toEqual([]);
  });

  it('leaves a field in a title to the mouse', async () => {
    const page = await open('One', { data: 'a,b', extras: ['inputs'] });
    const { x, y } = await page.at('#tree input', MIDDLE, 3);
    await page.mouse.move(x, y);
    await page.mouse.down();
    expect(await page.row('a').getAttribute('draggable')).toBe('false');
    await page.mouse.move(x + 120, y, { steps: 4 });
    await page.release();
    expect(await page.locator('input').evaluate((input) => input.selectionEnd - input.selectionStart)).toBe(11);
    expect(await page.ends()).toBe(0);
    await page.grab('a', 8);
    await page.over('b', BOTTOM);
    await page.release();
    await page.shows('b,a');
  });
});

describe('resting and scrolling', () => {
  it('opens and loads the folder that the pointer rests on', async () => {
    const page = await open('One', { data: 'a.,f', defaultExpandedKeys: [], extras: ['lazy'] });
    await page.grab('a');
    await page.over('f');
    await page.row('f2').waitFor();
    await page.over('f1', BOTTOM);
    await page.release();
    await page.shows('f[f1,a,f2]');
  });

  it.each([false, true])(
    'scrolls while held at the edge, and drops a thousand rows away (own onDrop: %s)',
    async (own) => {
      const page = await open('One', { rows: 1100, height: 200, itemHeight: 24, own });
      await page.grab('r1');
      await page.over('#tree', NEAR_EDGE);
      await expect.poll(page.scrollTop).toBeGreaterThan(100);
      await page.evaluate(() => window.trees.tree.api().scrollTo({ index: 1080, align: 'top' }));
      await expect.poll(page.scrollTop).toBe(1100 * 24 - 200);
      await page.over('r1096', BOTTOM);
      await page.release();
      await expect.poll(page.ends).toBe(1);
      const expected = own ? { drop: 'r1', on: 'r1096', dropPosition: 1097 } : { keys: ['r1'], beforeKey: 'r1097' };
      expect(await page.log()).toMatchObject([expected]);
    },
  );

  it('stops scrolling on Escape', async () => {
    const page = await open('One', { rows: 5000, height: 200 });
    await page.grab('r1');
    await page.over('#tree', NEAR_EDGE);
    await expect.poll(page.scrollTop).toBeGreaterThan(100);
    await page.keyboard.press('Escape');
    await expect.poll(page.ends).toBe(1);
    await frames(page);
    const stopped = await page.scrollTop();
    await frames(page, 10);
    expect(await page.scrollTop()).toBe(stopped);
    expect(await page.log()).toEqual([]);
  });

  it('survives its own preview under sticky parents, and drops on and drags from a sticky row', async () => {
    const kids = Array.from({ length: 60 }, (_, i) => `k${i}.`);
    const page = await open('One', { data: `p[${kids}],z`, height: 240, stickyParents: true, extras: ['preview'] });
    await page.evaluate(() => window.trees.tree.api().scrollTo({ top: 240 }));
    await page.locator('[data-copy]').waitFor();
    await page.grab('k14');
    await page.over('k15');
    expect(await page.ends()).toBe(0);
    await page.over('[data-copy]', BOTTOM);
    await page.release();
    await expect.poll(page.log).toMatchObject([{ keys: ['k14'], parentKey: 'p', index: 0 }]);

    await page.evaluate(() => window.trees.tree.api().scrollTo({ top: 240 }));
    await frames(page);
    await page.grab('[data-copy]');
    await page.over('#tree');
    await page.evaluate(() => window.trees.tree.api().collapseAll());
    await page.over('z', BOTTOM);
    await page.release();
    await expect.poll(page.outline).toMatch(/^z,p\[k14,k0/);
    await expect.poll(page.ends).toBe(2);
  });
});

describe('an app with its own onDrop', () => {
  it('gets the level from the sideways travel, and keeps its data', async () => {
    const page = await open('One', { data: 'x[y],p[q]', own: true });
    await page.grab('x');
    await expect.poll(() => page.row('y').count()).toBe(0);
    await page.over('q', BOTTOM, 120);
    await page.release();
    await page.drag('x', 'q', BOTTOM, 200);
    await expect.poll(page.log).toEqual([
      { drop: 'x', on: 'p', dropPosition: 2, dropToGap: true },
      { drop: 'x', on: 'q', dropPosition: 0, dropToGap: false },
    ]);
    expect(await page.outline()).toBe('x[y],p[q]');
  });
});

describe('surroundings', () => {
  it.each([
    ['right to left', 'One', { direction: 'rtl' }, 270],
    ['a zoomed page', 'Styled', { around: { zoom: 1.5 } }, 45],
    ['a transformed dialog', 'Styled', { around: { transform: 'translate(40px, 60px) scale(0.6)' } }, 18],
    ['a shadow root', 'InShadow', {}, 30],
    ['an iframe', 'InFrame', {}, 30],
  ])('finds the zone and the level in %s', async (_, scene, props, x) => {
    const page = await open(scene, { data: 'p[q[r]],z,x', ...props });
    await page.drag('x', 'r', BOTTOM, x);
    await page.shows('p[q[r],x],z');
    await page.drag('z', 'q', TOP);
    await page.shows('p[z,q[r],x]');
    await expect.poll(page.ends).toBe(2);
  });
});
