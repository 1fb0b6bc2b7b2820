// A command that waits for the app's store to show its row is not overtaken by later ones.
import { act } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { settle } from '../support/tree.jsx';
import { MOD, withLateStore } from './edit.helpers.jsx';

/** Leaves the cursor on `b`, which an undo has brought back and the store has yet to show. */
async function awaitingRow() {
  const tree = withLateStore('a,b,c');
  await tree.run((api) => api.move('c', null, 0));
  await tree.run((api) => api.remove('b'));
  while (tree.queue.length) tree.store();
  await tree.run((api) => api.undo());
  async function result() {
    for (await settle(); tree.queue.length; await settle()) tree.store();
    return tree.data();
  }
  return Object.assign(tree, { result });
}

test('an undo takes back the Delete before it, and not an older edit', async () => {
  const tree = await awaitingRow();
  tree.press('Delete');
  tree.press('z', MOD);
  expect(await tree.result()).toBe('c,a,b');
});

test('a paste takes the cut before it', async () => {
  const tree = await awaitingRow();
  tree.press('x', MOD);
  tree.call((api) => void api.paste('a'));
  expect(await tree.result()).toBe('c,a[b]');
});

test('a later delete is the first to be undone', async () => {
  const tree = await awaitingRow();
  tree.press('Delete');
  tree.call((api) => void api.remove('a'));
  await tree.result();
  await tree.run((api) => api.undo());
  expect(await tree.result()).toBe('c,a');
});

test('a change from the server does not wait', async () => {
  const tree = await awaitingRow();
  tree.press('Delete');
  tree.call((api) => api.apply({ type: 'delete', keys: ['missing', 'a'] }));
  expect(tree.queue.at(-1).map(({ key }) => key)).toEqual(['c', 'b']);
});

test.each(['Delete', 'F2'])('a store that never shows the row does not block edits for good: %s', async (key) => {
  const tree = await awaitingRow();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  tree.queue.length = 0;
  tree.press(key);
  let removed;
  tree.call((api) => void api.remove('a').then((result) => (removed = result)));
  await act(() => vi.advanceTimersByTimeAsync(10_000));
  expect([removed, tree.queue, tree.errors.map(({ code }) => code)]).toEqual([false, [], ['change-failed']]);
  expect(tree.notice()).toContain('not made');
  tree.call((api) => void api.remove('a'));
  expect(tree.queue.at(-1).map(({ key }) => key)).toEqual(['c', 'b']);
});
