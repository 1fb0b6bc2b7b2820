import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { BOTTOM, dragScenes, hasDragCode, MARKS, MIDDLE, TOP } from './drag.helpers.js';

const open = dragScenes();

async function dropFile(page, { x, y }, beforeDrop) {
  const cdp = await page.context().newCDPSession(page);
  const data = { items: [], files: [fileURLToPath(new URL('../../LICENSE', import.meta.url))], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    if (type === 'drop') await beforeDrop?.();
    await cdp.send('Input.dispatchDragEvent', { type, x, y, data });
  }
}

describe('between trees', () => {
  it('moves a subtree, into an empty tree too, and back', async () => {
    const page = await open('Two', { left: { data: 'a[x],b' }, right: { data: '' } });
    await page.drag('left a', '#right');
    await page.shows('a[x]', 'right');
    await page.shows('b', 'left');
    expect(await page.log()).toMatchObject([
      { tree: 'right', type: 'insert', cause: 'transfer' },
      { tree: 'left', type: 'delete', cause: 'transfer', keys: ['a'] },
    ]);
    await page.drag('right a', 'left b', BOTTOM);
    await page.shows('b,a[x]', 'left');
    await expect.poll(page.ends).toBe(2);
    expect(await page.count(MARKS)).toBe(0);
  });

  it.each([
    ['at once', {}],
    ['optimistically', { optimistic: true, extras: ['asks'] }],
  ])('takes the focus along to a tree that shows the drop %s', async (_, props) => {
    const page = await open('Two', { left: { data: 'a,b' }, right: { data: 'c', ...props } });
    await page.drag('left a', 'right c', BOTTOM);
    await expect.poll(page.ends).toBe(1);
    await page.keyboard.press('ArrowUp');
    expect(await page.locator('#right :focus').getAttribute('aria-activedescendant', { timeout: 1000 })).toBe(
      await page.row('right c').getAttribute('id'),
    );
  });

  it('gives a node up only once the target has accepted it', async () => {
    const page = await open('Two', { left: { data: 'a,b' }, right: { data: 'c', extras: ['asks'] } });
    await page.drag('left a', 'right c', TOP);
    await expect.poll(page.ends).toBe(1);
    await page.evaluate(() => window.answer(false));
    await page.drag('left b', 'right c', TOP);
    await expect.poll(page.ends).toBe(2);
    expect(await page.outline('left')).toBe('a,b');
    await page.evaluate(() => window.answer(true));
    await page.shows('b,c', 'right');
    await page.shows('a', 'left');
  });

  it('keeps the node with dragOut="copy", and refuses its key a second time', async () => {
    const page = await open('Two', { left: { data: 'a', dragOut: 'copy' }, right: { data: 'c', draggable: false } });
    await page.drag('left a', 'right c', BOTTOM);
    await page.shows('c,a', 'right');
    await page.drag('left a', 'right c', TOP);
    await expect.poll(page.log).toMatchObject([{ cause: 'copy' }, { error: 'duplicate-key' }]);
    expect([await page.outline('left'), await page.outline('right')]).toEqual(['a', 'c,a']);
  });

  it('lets createNode settle a collision', async () => {
    const page = await open('Two', { left: { data: 'a,b' }, right: { data: 'a', extras: ['copies'] } });
    await page.drag('left a', 'right a', BOTTOM);
    await page.shows('a,a2', 'right');
    await page.shows('b', 'left');
  });

  it('takes files again after the source of a drag has left its group', async () => {
    const page = await open('Two', { left: { data: 'a' }, right: { data: 'c', extras: ['outside'] } });
    await page.grab('left a');
    await page.evaluate(() => setProps({ left: { dragGroup: undefined } }));
    await page.release();
    await expect.poll(page.ends).toBe(1);
    await dropFile(page, await page.at('right c'));
    await expect.poll(page.log).toMatchObject([{ outside: 'LICENSE' }]);
  });

  it('takes nothing from another group', async () => {
    const page = await open('Two', { left: { data: 'a' }, right: { data: 'c', dragGroup: 'x', extras: ['outside'] } });
    await page.drag('left a', 'right c', TOP);
    await expect.poll(page.ends).toBe(1);
    expect(await page.log()).toEqual([]);
  });
});

describe('from and to the page', () => {
  it('takes the node of a tree with no group only through acceptDrop', async () => {
    const left = { data: 'a', dragGroup: null, extras: ['exports'] };
    const page = await open('Two', { left, right: { data: 'c', dragGroup: null, extras: ['outside'] } });
    await page.drag('left a', 'right c');
    await expect.poll(page.ends).toBe(1);
    expect(await page.log()).toEqual([]);
    await page.evaluate(() => setProps({ right: { dragGroup: null, extras: ['outside'], acceptDrop: () => true } }));
    await page.drag('left a', 'right c');
    await expect.poll(page.log).toMatchObject([{ outside: 'a', parentKey: 'c' }]);
  });

  it('takes a file where acceptDrop allows it', async () => {
    const page = await open('One', { data: 'docs[a.],src', extras: ['outside', 'onlyFilesInDocs'] });
    await dropFile(page, await page.at('src'), () => page.locator('.drop-refused').waitFor());
    await expect.poll(() => page.count(MARKS)).toBe(0);
    await dropFile(page, await page.at('a', BOTTOM));
    await expect.poll(page.log).toEqual([{ outside: 'LICENSE', parentKey: 'docs', index: 1, beforeKey: null }]);
    expect(await page.count(MARKS)).toBe(0);
  });

  it("takes the page's own draggables, and gives a node to its drop zone", async () => {
    const page = await open('NativeHost', { data: 'a,b', extras: ['outside', 'exports'] });
    await page.drag('#card', 'b', TOP);
    await page.drag('a', '#zone');
    await expect.poll(page.log).toEqual([
      { outside: 'ace', parentKey: null, index: 1, beforeKey: 'b' },
      { zone: 'a', types: ['text/plain'] },
    ]);
    expect(await page.outline()).toBe('a,b');
  });

  it("leaves the page's drags, text and file inputs alone", async () => {
    const page = await open('NativeHost', { data: 'a,b' });
    await page.drag('a', 'b', BOTTOM);
    await page.grab('#card');
    await page.over('a');
    expect(await page.count(MARKS)).toBe(0);
    await page.over('#zone');
    await page.release();
    await dropFile(page, await page.at('#zone'));
    await expect.poll(page.log).toMatchObject([{ type: 'move' }, { zone: 'ace' }, { zone: 'LICENSE' }]);

    await dropFile(page, await page.at('#file', MIDDLE, 20));
    await expect.poll(() => page.locator('#file').evaluate((input) => input.files[0]?.name)).toBe('LICENSE');

    await page.locator('#words').selectText();
    await page.over('#words', MIDDLE, 20);
    await page.mouse.down();
    // Chromium drags a selection only after the button has been down for a moment.
    await page.waitForTimeout(250);
    await page.over('#words', MIDDLE, 40);
    await page.over('#field', MIDDLE, 20);
    await page.release();
    await expect.poll(() => page.locator('#field').inputValue()).toBe('some words');
  });

  it("works inside the page's DndProvider, also after a remount, and leaves it idle", async () => {
    const page = await open('DndHost', { left: { data: 'a,b', extras: ['exports', 'outside'] }, right: { data: 'c' } });
    await page.evaluate(() => setProps({ round: 1 }));
    await page.drag('left a', 'right c', TOP);
    await page.shows('a,c', 'right');
    expect(await page.count('.rc-tree[draggable]')).toBe(0);
    await expect.poll(() => page.locator('#bin').getAttribute('data-busy')).toBe('false');
    await dropFile(page, await page.at('left b'));
    await expect.poll(() => page.locator('#bin').getAttribute('data-busy')).toBe('false');
    await page.drag('#card', '#bin');
    await expect.poll(page.log).toMatchObject([{}, {}, { outside: 'LICENSE' }, { bin: ['card'] }]);
  });

  it("reaches the page's react-dnd targets through dndManager", async () => {
    const page = await open('DndHost', { linked: true, left: { data: 'a,b' }, right: { data: 'c' } });
    await page.drag('left a', '#bin');
    await expect.poll(page.log).toEqual([{ bin: ['a'] }]);
    await page.drag('left a', 'left b', BOTTOM);
    await page.shows('b,a', 'left');
    await expect.poll(() => page.locator('#bin').getAttribute('data-busy')).toBe('false');
  });

  it('loads no drag code until the tree is draggable', async () => {
    const page = await open('One', { data: 'a,b', draggable: false });
    expect(await hasDragCode(page)).toBe(false);
    await page.evaluate(() => setProps({ draggable: true }));
    await expect.poll(() => hasDragCode(page)).toBe(true);
  });
});
