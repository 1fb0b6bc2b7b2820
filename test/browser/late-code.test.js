// What the user does while a chunk is on its way, or after it has failed.
import { describe, expect, test } from 'vitest';
import { chunks, frames, scenes } from '../support/browser.js';

const open = scenes(new URL('./late-code.scenes.jsx', import.meta.url));

const row = (page, name) => page.getByRole('treeitem', { name, exact: true });
const outline = (page) => page.evaluate(() => window.outline());
const active = (page) => page.locator('[data-active]').allTextContents();
const field = (page) => page.locator('.rc-tree-input');
const hasFocus = (locator) => locator.evaluate((element) => document.activeElement === element);

/** A step is a key, `"text` to type, or `@title` to click. */
async function play(page, steps) {
  for (const step of steps.split(' ')) {
    if (step[0] === '"') await page.keyboard.type(step.slice(1));
    else if (step[0] === '@') await page.getByText(step.slice(1), { exact: true }).click();
    else await page.keyboard.press(step);
  }
}

/** Opens the scene with its editing chunk held back until `page.arrive()`. */
async function openLate(props) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const beforeShow = (page) => page.route(/\/editing-/, (route) => held.then(() => route.continue()));
  const page = await open('Files', props, { beforeShow });
  return Object.assign(page, { arrive: () => (release(), chunks(page)) });
}

/** Opens a scene in which a chunk cannot be fetched until `page.mend()`. */
async function openFailing(chunk, scene, props) {
  let down = true;
  function beforeShow(page) {
    // The browser logs each request that fails.
    page.on('console', () => (page.problems = page.problems.filter((problem) => !problem.includes('ERR_FAILED'))));
    return page.route(chunk, (route) => (down ? route.abort() : route.continue()));
  }
  const page = await open(scene, props, { beforeShow });
  await chunks(page);
  expect(await page.evaluate(() => log)).toContain('load-failed');
  return Object.assign(page, { mend: () => (down = false) });
}

describe('keys mean the same whenever the editing code comes', () => {
  const PLAYS = [
    ['@junk Delete @thesis', 'notes,thesis', 'thesis'],
    ['@junk F2 "the Enter', 'the,notes,thesis', 'the'],
    ['@junk F2 End Backspace "g Enter End', 'jung,notes,thesis', 'thesis'],
    ['@junk F2 "the Escape', 'junk,notes,thesis', 'junk'],
    ['@junk F2 "a @thesis', 'a,notes,thesis', 'thesis'],
    ['@junk F2 "a Enter ArrowDown F2 "b Enter ArrowDown Delete', 'a,b', 'b'],
    ['@junk Insert "x Enter Insert "y Enter', 'junk,x,y,notes,thesis', 'y'],
    ['@junk Insert "x Enter F2 End "y Enter', 'junk,xy,notes,thesis', 'xy'],
    ['@junk Insert "x Enter Delete', 'junk,notes,thesis', 'notes'],
    ['@junk Insert "x Enter @junk Delete', 'x,notes,thesis', 'x'],
    ['@junk Insert "x Escape Delete', 'notes,thesis', 'notes'],
    ['@junk Control+X @notes Control+V @thesis', 'notes,junk,thesis', 'thesis'],
    ['@junk Control+X Escape @notes Control+V', 'junk,notes,thesis', 'notes'],
    ['@junk Delete Control+Z @thesis Delete', 'junk,notes', 'notes'],
    ['@New "x Enter F2 "y Enter', 'junk,notes,thesis,y', 'y'],
  ];

  test.each(PLAYS)('%s', async (steps, data, cursor) => {
    for (const page of [await open('Files'), await openLate()]) {
      await play(page, steps);
      await page.arrive?.();
      await expect.poll(async () => [await outline(page), await active(page)]).toEqual([data, [cursor]]);
      expect(await hasFocus(page.getByRole('tree'))).toBe(true);
      expect(await page.getByRole('textbox').count()).toBe(1);
    }
  });
});

describe('while the editing code is late', () => {
  test('the field takes over the text and the caret', async () => {
    const page = await openLate();
    await play(page, '@junk F2 "ac ArrowLeft');
    await page.arrive();
    expect(await hasFocus(field(page))).toBe(true);
    await play(page, '"b Enter');
    expect(await outline(page)).toBe('abc,notes,thesis');
  });

  test('a title that is refused opens with its text and the reason', async () => {
    const page = await openLate({ validates: true });
    await play(page, '@junk F2 "a/b Enter');
    await page.arrive();
    expect([await field(page).inputValue(), await page.getByRole('alert').innerText()]).toEqual(['a/b', 'No slash.']);
  });

  test('focus that the user took elsewhere stays there', async () => {
    const page = await openLate();
    await play(page, '@junk F2 "a');
    await page.getByLabel('Other').click();
    await page.arrive();
    expect([await outline(page), await hasFocus(page.getByLabel('Other'))]).toEqual(['a,notes,thesis', true]);
  });

  test('a title whose node has gone renames no other, and the user is told', async () => {
    const page = await openLate();
    await play(page, '@junk F2 "a Enter');
    await page.evaluate(() => window.setKeys(['notes', 'thesis']));
    await row(page, 'junk').waitFor({ state: 'detached' });
    await page.arrive();
    expect(await outline(page)).toBe('notes,thesis');
    expect(await page.getByRole('alert').innerText()).toContain('was not saved');
  });

  test('the ref takes its targets and its place when it is called', async () => {
    const page = await openLate({ keys: ['a', 'b', 'c', 'd'] });
    await page.evaluate(() => {
      window.tree.move('d', null, 1);
      window.tree.select('c');
      window.tree.remove();
      window.tree.select('a');
      window.setKeys(['new', 'a', 'b', 'c', 'd']);
    });
    await row(page, 'new').waitFor();
    await page.arrive();
    expect(await outline(page)).toBe('new,a,d,b');
  });

  test('an index builds on the calls before it', async () => {
    const page = await openLate({ keys: ['a', 'b', 'c'], owned: true });
    await page.evaluate(() => void [window.tree.move('b', null, 0), window.tree.move('c', null, 0)]);
    await page.arrive();
    expect(await outline(page)).toBe('c,b,a');
  });

  test('a menu opens for its own row, and not once the user has gone on', async () => {
    const [stays, goes] = [await openLate({ menu: true }), await openLate({ menu: true })];
    await row(stays, 'notes').click({ button: 'right' });
    await play(goes, '@junk Shift+F10 @thesis');
    await Promise.all([stays.arrive(), goes.arrive()]);
    expect(await stays.getByRole('menuitem').allInnerTexts()).toEqual(['Delete notes']);
    expect(await goes.getByRole('menu').count()).toBe(0);
  });
});

describe("while the app's store has yet to show a new node", () => {
  async function created() {
    const page = await open('Files', { lateStore: true });
    await play(page, '@junk @New "x Enter');
    const store = async () => (await page.evaluate(() => window.store()), frames(page));
    return Object.assign(page, { store });
  }

  test('the cursor waits for it', async () => {
    const page = await created();
    expect(await active(page)).toEqual([]);
    await page.store();
    expect(await active(page)).toEqual(['x']);
  });

  test.each([
    ['F2 "y Enter', 'junk,notes,thesis,y'],
    ['Delete', 'junk,notes,thesis'],
    ['Space Enter Insert "y Enter', 'junk,notes,thesis,x,y'],
    ['ArrowUp Delete', 'junk,notes,x'],
  ])('%s acts from its row', async (steps, data) => {
    const page = await created();
    await play(page, steps);
    await page.store();
    await page.store();
    expect(await outline(page)).toBe(data);
  });
});

test("what is typed before the app's store has opened the folder reaches the field", async () => {
  const page = await open('Files', { expandedKeys: [] });
  await play(page, '@junk');
  await page.evaluate(() => window.tree.create('notes'));
  await frames(page);
  await play(page, '"th');
  await page.evaluate(() => setProps({ expandedKeys: ['notes'] }));
  await play(page, '"e Enter');
  expect(await outline(page)).toBe('junk,notes[the],thesis');
});

test('after a new title was left before the code came, Delete acts on the row that shows the cursor', async () => {
  const page = await openLate();
  await play(page, '@junk Insert "x');
  await page.getByRole('tree').focus();
  expect(await active(page)).toEqual(['junk']);
  await play(page, 'Delete');
  await page.arrive();
  await expect.poll(() => outline(page)).toBe('x,notes,thesis');
});

describe('a chunk that failed', () => {
  test('editing is fetched again by the next key', async () => {
    const page = await openFailing(/\/editing-/, 'Files');
    page.mend();
    await play(page, '@junk Delete');
    await expect.poll(() => outline(page)).toBe('notes,thesis');
  });

  test('comes under another address if its own keeps failing, as in a browser that remembers failures', async () => {
    const page = await openFailing(/\/editing-[^?]*$/, 'Files');
    expect(await page.evaluate(() => window.tree.remove('junk'))).toBe(true);
  });

  test('drops the edits that waited, but keeps a change from the server', async () => {
    const page = await openFailing(/\/editing-/, 'Files');
    const removed = await page.evaluate(() => {
      window.tree.apply({ type: 'rename', key: 'junk', title: 'theirs' });
      return window.tree.remove('notes');
    });
    expect(removed).toBe(false);
    page.mend();
    expect(await page.evaluate(() => window.tree.remove('thesis'))).toBe(true);
    await expect.poll(() => outline(page)).toBe('theirs,notes');
  });

  test('applies a change from the server at the next press, in a tree that only its ref edits', async () => {
    const page = await openFailing(/\/editing-/, 'Files', { owned: true, editable: false, onTreeDataChange: null });
    await page.evaluate(() => window.tree.apply({ type: 'delete', keys: ['junk'] }));
    await chunks(page);
    page.mend();
    await play(page, '@notes');
    await expect.poll(() => page.getByRole('treeitem').allInnerTexts()).toEqual(['notes', 'thesis']);
  });

  test('gives the keys back to the list after F2', async () => {
    const page = await openFailing(/\/editing-/, 'Files');
    await play(page, '@junk F2');
    await expect.poll(() => hasFocus(page.getByRole('tree'))).toBe(true);
  });

  test('loading is fetched again by Retry', async () => {
    const page = await openFailing(/\/loadingCode-/, 'Lazy');
    page.mend();
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect.poll(() => page.getByRole('treeitem').allInnerTexts()).toEqual(['loaded']);
  });

  test.each(['dragging', 'editing'])('dragging works after the next press, if %s failed', async (name) => {
    const page = await openFailing(new RegExp(`/${name}-`), 'Files', { draggable: true });
    page.mend();
    await play(page, '@junk');
    await expect.poll(async () => (await play(page, 'Control+Shift+D'), page.locator('.dragging').count())).toBe(1);
    await play(page, 'End Enter');
    await expect.poll(() => outline(page)).toBe('notes,thesis,junk');
  });
});

describe('focus', () => {
  test.each([false, true])('takes the cursor along after a click, with mousedown prevented: %s', async (prevents) => {
    const page = await open('Files');
    await page.getByRole('tree').focus();
    if (prevents) await page.evaluate(() => addEventListener('mousedown', (event) => event.preventDefault()));
    await play(page, '@junk');
    await row(page, 'thesis').focus();
    await play(page, 'Delete');
    expect(await outline(page)).toBe('junk,notes');
  });

  test('reaches the field after a click, End and F2, though no timer runs', async () => {
    const page = await open('Files', { count: 1000, height: 200 });
    await page.evaluate(() => void (window.setTimeout = () => 0));
    await play(page, '@f1 End F2 "last Enter');
    expect([(await outline(page)).endsWith('f998,last'), await hasFocus(page.getByRole('tree'))]).toEqual([true, true]);
  });

  test('stays in the tree when a pressed row is scrolled away or removed', async () => {
    const page = await open('Files', { count: 1000, height: 200 });
    await row(page, 'f1').hover();
    await page.mouse.down();
    await page.evaluate(() => window.tree.scrollTo({ key: 'f900' }));
    await row(page, 'f900').waitFor();
    expect(await hasFocus(row(page, 'f1'))).toBe(true);
    await page.evaluate(() => window.setKeys(['other']));
    await row(page, 'other').waitFor();
    expect(await hasFocus(page.getByRole('tree'))).toBe(true);
    await page.mouse.up();
  });
});
