// Which code each kind of drag fetches, and what happens to a drag that begins before its code has come.
import { describe, expect, it } from 'vitest';
import { chunks, frames } from '../support/browser.js';
import { BOTTOM, dragScenes, hasRun, MARKS, TOP } from './drag.helpers.js';
import { fingerOn, TOUCH } from './finger.helpers.js';

const open = dragScenes();

const fetched = async (page) =>
  (await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name)))
    .flatMap((name) => name.match(/\/(editing|dragging|gestures|reactDnd)-/)?.[1] ?? [])
    .sort();

/** Opens a scene with one chunk held back until `page.arrive()` or `page.fail()`. */
async function openLate(chunk, scene, props, options) {
  const waiting = [];
  let holds = true;
  const beforeShow = (page) =>
    page.route(new RegExp(`/${chunk}-`), (route) => (holds ? void waiting.push(route) : route.continue()));
  const page = await open(scene, props, { ...options, beforeShow });
  const answer = (method) => async () => {
    await expect.poll(() => waiting.length).toBe(1);
    holds = false;
    await waiting[0][method]();
    await chunks(page);
    page.problems = page.problems.filter((problem) => !problem.includes('ERR_FAILED'));
  };
  return Object.assign(page, { arrive: answer('continue'), fail: answer('abort') });
}

async function press(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key === 'pickUp' ? 'Control+Shift+D' : key);
}
const focus = (page, key) => page.evaluate((first) => window.trees.tree.api().focus(first), key);
const active = (page) => page.locator('[data-active]').allTextContents();

describe('a drag with the mouse', () => {
  it.each([
    ['leaves the move to the app', { own: true }, ['dragging']],
    ['takes drops from the page', { own: true, extras: ['outside'] }, ['dragging']],
    ['applies the move', {}, ['dragging', 'editing']],
    ['is in a group', { own: true, dragGroup: 'files' }, ['dragging', 'reactDnd']],
  ])('fetches only what is needed by a tree that %s', async (_, props, names) => {
    const page = await open('One', { data: 'a,b', ...props });
    await page.drag('a', 'b', BOTTOM);
    await expect.poll(page.log).toMatchObject([props.own ? { drop: 'a', on: 'b' } : { type: 'move' }]);
    await chunks(page);
    expect(await fetched(page)).toEqual(names);
  });

  it('works inside a tree of a group before react-dnd has come, and between trees after', async () => {
    const page = await openLate('reactDnd', 'Two', { left: { data: 'a,b' }, right: { data: 'c' } });
    await page.drag('left a', 'left b', BOTTOM);
    await page.shows('b,a', 'left');
    await page.arrive();
    await page.drag('left a', 'right c', BOTTOM);
    await page.shows('c,a', 'right');
  });
});

describe('a drop before the editing code has come', () => {
  it('is made afterwards, in order, on the nodes that were dragged', async () => {
    const page = await openLate('editing', 'One', { data: 'a,b,c,d' });
    await page.evaluate(() => void window.trees.tree.api().remove('a'));
    await page.drag('b', 'd', BOTTOM);
    await page.drag('c', 'b');
    await expect.poll(page.ends).toBe(2);
    expect([await page.outline(), await page.count(MARKS)]).toEqual(['a,b,c,d', 0]);
    await page.arrive();
    await page.shows('d,b[c]');
  });

  it('is reported if an earlier edit has removed its target', async () => {
    const page = await openLate('editing', 'One', { data: 'a,b,c' });
    await page.evaluate(() => void window.trees.tree.api().remove('b'));
    await page.drag('a', 'b', BOTTOM);
    await page.arrive();
    await expect.poll(page.log).toMatchObject([{ type: 'delete' }, { error: 'unknown-key' }]);
    expect(await page.outline()).toBe('a,c');
  });

  it('leaves the cursor where the user has put it since', async () => {
    const page = await openLate('editing', 'One', { data: 'a,b,c', editable: true });
    await page.drag('a', 'c', BOTTOM);
    await page.getByText('b', { exact: true }).click();
    await page.arrive();
    await page.shows('b,c,a');
    await press(page, 'Delete');
    await page.shows('c,a');
  });

  it('moves a node between trees', async () => {
    const page = await openLate('editing', 'Two', { left: { data: 'a,b' }, right: { data: 'c' } });
    await expect.poll(() => hasRun(page, 'reactDnd')).toBe(true);
    await page.drag('left a', 'right c', TOP);
    await page.arrive();
    await page.shows('a,c', 'right');
    await page.shows('b', 'left');
  });

  it('is reported and not made if the code cannot be fetched', async () => {
    const page = await openLate('editing', 'One', { data: 'a,b' });
    await page.drag('a', 'b', BOTTOM);
    await page.fail();
    expect(await page.log()).toContainEqual({ error: 'load-failed' });
    await page.drag('b', 'a');
    await page.shows('a[b]');
  });
});

describe('keys before their code has come', () => {
  async function afterKeys(keys, props) {
    const page = await openLate('gestures', 'One', { data: 'a,b,c', editable: true, ...props });
    await focus(page, 'a');
    await press(page, keys);
    return page;
  }

  it('begin a drag that goes on afterwards, and edit nothing', async () => {
    const page = await afterKeys('pickUp ArrowDown Delete');
    await page.arrive();
    expect((await page.locator('[aria-live]').textContent()).trim()).toBe('After b, level 1');
    await press(page, 'ArrowDown Enter');
    await page.shows('b,c,a');
  });

  it('make a whole move', async () => {
    const page = await afterKeys('pickUp ArrowDown Enter');
    await page.arrive();
    await page.shows('b,a,c');
    expect([await page.ends(), await page.count(MARKS)]).toEqual([1, 0]);
  });

  it.each([
    ['Escape', 'pickUp ArrowDown Escape', () => {}],
    ['a click elsewhere', 'pickUp ArrowDown', (page) => page.mouse.click(600, 400)],
  ])('move nothing after %s', async (_, keys, then) => {
    const page = await afterKeys(keys);
    await then(page);
    await page.arrive();
    expect([await page.log(), await page.count(MARKS)]).toEqual([[], 0]);
  });

  it('move nothing if the rows that they counted have changed', async () => {
    const page = await afterKeys('pickUp ArrowDown Enter');
    await page.evaluate(() => window.trees.tree.api().remove('b'));
    await page.arrive();
    expect([await page.outline(), await page.count(MARKS)]).toEqual(['a,c', 0]);
  });

  it('go back to the tree if the code cannot be fetched, and drag once it can', async () => {
    const page = await afterKeys('pickUp');
    await page.fail();
    expect(await page.log()).toEqual([{ error: 'load-failed' }]);
    await press(page, 'ArrowDown');
    expect(await active(page)).toEqual(['b']);
    await press(page, 'pickUp ArrowDown Enter');
    await page.shows('a,c,b');
  });
});

describe('a finger before its code has come', () => {
  async function openWithFinger() {
    const page = await openLate('gestures', 'One', { rows: 50, height: 200, own: true }, TOUCH);
    return [page, await fingerOn(page)];
  }

  it('is rare on a phone, which fetches the code before any touch', async () => {
    const page = await open('One', { data: 'a,b', own: true }, TOUCH);
    expect(await fetched(page)).toEqual(['dragging', 'gestures']);
  });

  it('fetches the code on a computer that also has a mouse', async () => {
    const page = await open('One', { data: 'a,b', own: true });
    const finger = await fingerOn(page);
    expect(await fetched(page)).toEqual(['dragging']);
    await finger.hold('a');
    await finger.move('b', BOTTOM);
    await finger.lift();
    await expect.poll(page.log).toMatchObject([{ drop: 'a', on: 'b' }]);
  });

  it('holds its row once the code is here', async () => {
    const [page, finger] = await openWithFinger();
    await finger.press('r1');
    await page.arrive();
    await page.locator('[data-held]').waitFor();
    await finger.move('r3', BOTTOM);
    await finger.lift();
    await expect.poll(page.log).toMatchObject([{ drop: 'r1', on: 'r3' }]);
  });

  it('scrolls nothing after a long press, and drags from where it has got to', async () => {
    const [page, finger] = await openWithFinger();
    await finger.pressLong('r6');
    await finger.move('r3', BOTTOM, 150, { x: 0, y: -20 });
    expect(await page.scrollTop()).toBe(0);
    await page.arrive();
    await expect.poll(() => page.row('r3').getAttribute('class')).toContain('drag-over');
    await finger.lift();
    await expect.poll(page.log).toMatchObject([{ drop: 'r6', on: 'r3' }]);
  });

  it('drags nothing if it has lifted by then', async () => {
    const [page, finger] = await openWithFinger();
    await finger.pressLong('r1');
    await finger.move('r3', BOTTOM);
    await finger.lift();
    await page.arrive();
    await frames(page);
    expect([await page.log(), await page.count(`${MARKS}, [data-held]`)]).toEqual([[], 0]);
  });

  it('scrolls on a swipe', async () => {
    const [page, finger] = await openWithFinger();
    await finger.swipeUp('r6');
    await expect.poll(page.scrollTop).toBeGreaterThan(50);
    await page.arrive();
    expect([await page.log(), await page.count(`${MARKS}, [data-held]`)]).toEqual([[], 0]);
  });
});
