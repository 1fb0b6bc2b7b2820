// An edit that the server accepts while the app has emptied `treeData` to fetch it again.
import { act } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { nodes, outline, settle } from '../support/tree.jsx';
import { server, withLateStore } from './edit.helpers.jsx';

async function acceptedWhileEmpty(edit, props) {
  const saves = server();
  const tree = withLateStore('a,b', { beforeChange: saves.beforeChange });
  edit(tree);
  tree.set({ treeData: [], ...props });
  await saves.answer(true);
  const refetch = async (treeData) => (tree.set({ treeData, loading: false }), settle());
  return { tree, saves, refetch, told: () => tree.queue.map(outline) };
}

const rename = (tree) => tree.rename('a', 'A');

describe.each([{ loading: true }, { loading: false }, { optimistic: true }])('with %o', (props) => {
  test.each([
    ['a rename', rename, 'A,b,c'],
    ['a new node', (tree) => tree.create(null, 'N'), 'a,b,c,N'],
    ['a delete', (tree) => tree.call((api) => api.remove('a')), 'b,c'],
    ['a move', (tree) => tree.call((api) => api.move('b', { parentKey: null, beforeKey: 'a' })), 'b,a,c'],
  ])('%s is applied to the data that comes back', async (_, edit, expected) => {
    const { tree, refetch, told } = await acceptedWhileEmpty(edit, props);
    expect([tree.notice(), tree.errors, told()]).toEqual([undefined, [], []]);
    await refetch(nodes('a,b,c'));
    expect([tree.notice(), tree.errors, told()]).toEqual([undefined, [], [expected]]);
  });
});

test('data that comes back with the edit is left alone, and the edit can be undone', async () => {
  const { tree, saves, refetch, told } = await acceptedWhileEmpty(rename);
  await refetch(nodes('a,b', { a: { title: 'A' } }));
  expect([tree.notice(), told()]).toEqual([undefined, []]);
  tree.call((api) => api.undo());
  await saves.answer(true);
  expect(told()).toEqual(['a,b']);
});

test('the edits behind it wait too', async () => {
  const { tree, saves, refetch, told } = await acceptedWhileEmpty((tree) => (rename(tree), tree.rename('b', 'B')));
  await refetch(nodes('a,b'));
  await saves.answer(true);
  expect([tree.notice(), told()]).toEqual([undefined, ['A,b', 'A,B']]);
});

test.each([
  ['the target, while it is asked', 1, 1],
  ['the source, while the target is asked', 0, 1],
  ['the source, while it is asked', 0, 0],
])('a move between trees outlasts a refetch of %s', async (_, emptied, asked) => {
  const saves = server();
  const texts = ['a,b', 'x'];
  const trees = texts.map((text, i) =>
    withLateStore(text, { dragGroup: 'files', beforeChange: i === asked ? saves.beforeChange : undefined }),
  );
  trees[0].call((api) => api.cut('a'));
  trees[1].call((api) => void api.paste(null));
  await settle();
  trees[emptied].set({ treeData: [] });
  await saves.answer(true);
  trees[emptied].set({ treeData: nodes(texts[emptied]) });
  await settle();
  expect(trees.map((tree) => [tree.queue.map(outline), tree.errors])).toEqual([
    [['b'], []],
    [['x,a'], []],
  ]);
});

test.each([
  ['a,b', 'a,b,N'],
  ['', 'N'],
])('a node that is made under `loading` joins the data "%s"', async (text, expected) => {
  const tree = withLateStore('', { loading: true });
  tree.create(null, 'N');
  tree.set({ treeData: nodes(text), loading: false });
  await settle();
  expect(tree.queue.map(outline)).toEqual([expected]);
});

describe('data that stays empty', () => {
  test('gets a new node of the top level', async () => {
    const { tree, saves, told } = await acceptedWhileEmpty((tree) => tree.create(null, 'M'));
    tree.create(null, 'N');
    await settle();
    await saves.answer(true);
    expect(told()).toEqual(['M', 'M,N']);
  });

  test('holds up no new edit', async () => {
    const { tree, saves, told } = await acceptedWhileEmpty(rename);
    tree.create(null, 'N');
    await settle();
    await saves.answer(true);
    expect([tree.notice(), tree.errors, told()]).toEqual([undefined, [], ['N']]);
  });

  test.each([
    ['ten seconds', () => act(() => vi.advanceTimersByTimeAsync(10_000))],
    ['the removal of the tree', (tree) => tree.unmount()],
  ])('ends the edit as saved after %s', async (_, end) => {
    vi.useFakeTimers({ shouldAdvanceTime: true, advanceTimeDelta: 1 });
    onTestFinished(() => vi.useRealTimers());
    let saved;
    const { tree, told } = await acceptedWhileEmpty((tree) => (saved = tree.call((api) => api.move('b', null, 0))));
    await end(tree);
    expect([await saved, tree.errors, told()]).toEqual([true, [], []]);
  });
});

test('data that a pushed delete has emptied is no refetch, so an accepted edit does not wait', async () => {
  const app = server();
  const tree = withLateStore('a', { beforeChange: app.beforeChange });
  tree.call((api) => void (api.copy('a'), api.paste(null)));
  tree.call((api) => api.apply({ type: 'delete', keys: ['a'] }));
  tree.store();
  await app.answer(true);
  expect(tree.queue.at(-1)).toMatchObject([{ key: 'n1' }]);
});
