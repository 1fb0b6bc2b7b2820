// The server's changes come another way than its answers, and overtake them.
import { act } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

const push = (tree, change) => tree.call((api) => api.apply(structuredClone(change)));
const THEIRS = { type: 'rename', key: 'a', title: 'theirs' };

describe.each([
  ['that owns its data', (props) => editor('a,b,c', props)],
  ['that is lazy', (props) => lazyEditor('a,b,c', { ...props, onTreeDataChange() {} })],
])('a tree %s keeps a change that came between the echo and the answer of', (_, start) => {
  const moveToEnd = (tree) => tree.call((api) => void api.move('a', null));

  test.each([
    ['a rename', (tree) => tree.rename('a', 'mine'), THEIRS, 'theirs,b,c'],
    ['a new node', (tree) => tree.create(null, 'new'), { type: 'delete', keys: ['n1'] }, 'a,b,c'],
    ['a move', moveToEnd, { type: 'move', keys: ['a'], parentKey: null, beforeKey: 'c' }, 'b,a,c'],
    ['a move to the end', moveToEnd, { type: 'insert', nodes: [leaf('d')], parentKey: null }, 'b,c,a,d'],
    [
      'a delete',
      (tree) => tree.call((api) => void api.remove('a')),
      { type: 'insert', nodes: [leaf('a')], parentKey: null },
      'b,c,a',
    ],
  ])('%s', async (_, edit, change, after) => {
    const app = server();
    const tree = await start({ beforeChange: app.beforeChange });
    edit(tree);
    push(tree, app.asked[0]);
    push(tree, change);
    await app.answer(true);
    expect([tree.data(), tree.errors]).toEqual([after, []]);
  });

  test("a new node that has got the server's key", async () => {
    const app = server();
    const tree = await start({ beforeChange: app.beforeChange });
    tree.create(null, 'new');
    const stored = { ...app.asked[0], nodes: [{ key: 's1', title: 'new' }] };
    push(tree, stored);
    push(tree, { type: 'delete', keys: ['s1'] });
    await app.answer(stored);
    expect([tree.data(), tree.errors]).toEqual(['a,b,c', []]);
  });
});

describe('after the echo of a rename', () => {
  function echoed(props) {
    const app = server();
    const tree = editor('a,b', { beforeChange: app.beforeChange, ...props });
    tree.rename('a', 'mine');
    push(tree, app.asked[0]);
    return [tree, app];
  }

  test('a change to another node shows at once', () => {
    const [tree] = echoed();
    push(tree, { ...THEIRS, key: 'b' });
    expect(tree.data()).toBe('mine,theirs');
  });

  test('later changes keep their order behind one that waits', async () => {
    const [tree, app] = echoed();
    push(tree, { type: 'batch', changes: [THEIRS, { type: 'insert', nodes: nodes('x'), parentKey: null }] });
    push(tree, { type: 'rename', key: 'x', title: 'y' });
    await app.answer(true);
    expect([tree.data(), tree.errors]).toEqual(['theirs,b,y', []]);
  });

  test("an undo does not take back the other's title", async () => {
    const [tree, app] = echoed();
    push(tree, THEIRS);
    await app.answer(true);
    expect([await tree.run((api) => api.undo()), tree.data()]).toEqual([false, 'theirs,b']);
  });

  test('a failed answer lets the changes in too', async () => {
    const [tree, app] = echoed();
    push(tree, THEIRS);
    await app.fail(new Error('Timed out'));
    expect(tree.data()).toBe('theirs,b');
  });

  test('changes wait five seconds at most', async () => {
    const [tree] = echoed();
    await settle();
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    push(tree, THEIRS);
    act(() => vi.advanceTimersByTime(4999));
    expect(tree.data()).toBe('mine,b');
    act(() => vi.advanceTimersByTime(1));
    push(tree, { type: 'delete', keys: ['b'] });
    expect(tree.data()).toBe('theirs');
  });
});

test('the echo of a new node counts although a load has shown the node first', async () => {
  const app = server();
  const tree = await lazyEditor('a', { beforeChange: app.beforeChange, onTreeDataChange() {} });
  tree.create(null, 'new');
  const stored = { ...app.asked[0], nodes: [{ key: 's1', title: 'new' }] };
  tree.call((api) => void api.reload(null));
  await tree.server.answer('top', [leaf('a'), ...stored.nodes]);
  push(tree, stored);
  push(tree, { type: 'delete', keys: ['s1'] });
  await app.answer(stored);
  expect([tree.data(), tree.errors]).toEqual(['a', []]);
});

test("the echo of one paste is not taken for the next one's", async () => {
  const app = server();
  const tree = editor('a', { beforeChange: app.beforeChange });
  tree.call((api) => (api.copy('a'), void api.paste(null), void api.paste(null)));
  await app.answer(true);
  push(tree, app.asked[0]);
  push(tree, { type: 'insert', nodes: nodes('x'), parentKey: null });
  await app.answer(true);
  expect(tree.data()).toBe('a,a,x,a');
});

test.each([
  ['owns its data', () => editor('a,b,c')],
  ['is lazy', () => lazyEditor('a,b,c')],
])('a tree that %s skips the whole of a batch that has put nodes into a new one', async (_, start) => {
  const tree = await start();
  const insert = { type: 'insert', nodes: nodes('f[a,g[b]]'), parentKey: null };
  const batch = { type: 'batch', changes: [{ type: 'delete', keys: ['a', 'b'] }, insert] };
  push(tree, batch);
  push(tree, batch);
  expect([tree.data(), tree.errors]).toEqual(['c,f[a,g[b]]', []]);
});

test('a batch deletes a node after an insert of its folder that the data shows already', () => {
  const tree = editor('c,f[a,b]');
  const insert = { type: 'insert', nodes: nodes('f[a,b]'), parentKey: null };
  push(tree, { type: 'batch', changes: [insert, { type: 'delete', keys: ['a'] }] });
  expect([tree.data(), tree.errors]).toEqual(['c,f[b]', []]);
});
