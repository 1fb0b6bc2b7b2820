// Changes that have waited for an answer are in the data before anything else is decided.
import { describe, expect, test } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { editor, server, withLateStore } from './edit.helpers.jsx';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

const push = (tree, change) => tree.call((api) => api.apply(structuredClone(change)));

describe.each([
  ['that owns its data', (props) => editor('a,b', props)],
  ['that is lazy', (props) => lazyEditor('a,b', { ...props, onTreeDataChange() {} })],
])('in a tree %s, an undo that is next in the queue is not sent if it would take back', (_, start) => {
  test.each([
    ['a title', (tree) => tree.rename('a', 'mine'), { type: 'rename', key: 'a', title: 'theirs' }, 'theirs,b'],
    [
      'a new child',
      (tree) => tree.create(null, 'new'),
      { type: 'insert', nodes: [leaf('theirs')], parentKey: 'n1' },
      'a,b,new[theirs]',
    ],
  ])('%s that has waited', async (_, edit, change, after) => {
    const app = server();
    const tree = await start({ beforeChange: app.beforeChange });
    edit(tree);
    tree.call((api) => void api.undo());
    push(tree, app.asked[0]);
    push(tree, change);
    await app.answer(true);
    expect([app.asked.length, tree.data(), tree.errors.length]).toEqual([1, after, 1]);
  });
});

test('an undo that has crossed a title does not send that again over a later one', async () => {
  const app = server();
  const tree = editor('a');
  tree.rename('a', 'mine');
  tree.set({ beforeChange: app.beforeChange });
  tree.call((api) => void api.undo());
  push(tree, { type: 'rename', key: 'a', title: 'first' });
  push(tree, app.asked[0]);
  push(tree, { type: 'rename', key: 'a', title: 'second' });
  while (app.waiting.length) await app.answer(true);
  expect([app.asked.map(({ title }) => title), tree.data()]).toEqual([['a', 'second'], 'second']);
});

describe('a change that has waited in the target of a move', () => {
  function echoed(sourceProps) {
    const app = server();
    const from = editor('f[a],g', { dragGroup: 'files', ...sourceProps });
    const to = editor('x', { dragGroup: 'files', beforeChange: app.beforeChange });
    from.call((api) => api.cut('f'));
    to.call((api) => void api.paste(null));
    push(to, app.asked[0]);
    return { from, to, app };
  }

  test("is not overwritten by the source's older one", async () => {
    const { from, to, app } = echoed();
    push(from, { type: 'rename', key: 'a', title: 'older' });
    push(to, { type: 'rename', key: 'a', title: 'newer' });
    while (app.waiting.length) await app.answer(true);
    expect([app.asked.length, from.data(), to.data()]).toEqual([1, 'g', 'x,f[newer]']);
  });

  test('is not deleted when the source refuses at once', async () => {
    const { from, to, app } = echoed({ beforeChange: () => false });
    push(to, { type: 'insert', nodes: nodes('theirs'), parentKey: 'f' });
    await app.answer(true);
    expect([app.asked.length, from.data(), to.data()]).toEqual([1, 'f[a],g', 'x,f[a,theirs]']);
  });
});

test('the app hears of a waiting change when the tree is removed, and of nothing later', async () => {
  const app = server();
  const heard = [];
  const tree = editor('a,b', { beforeChange: app.beforeChange, onTreeDataChange: (_, { type }) => heard.push(type) });
  tree.rename('a', 'mine');
  push(tree, app.asked[0]);
  push(tree, { type: 'delete', keys: ['b'] });
  tree.unmount();
  await settle();
  expect(heard).toEqual(['rename', 'delete']);
  await app.answer(true);
  expect(heard).toEqual(['rename', 'delete']);
});

describe('changes that wait when the app empties its data for a refetch', () => {
  function emptied() {
    const app = server();
    const tree = withLateStore('a,b', { beforeChange: app.beforeChange });
    tree.rename('a', 'mine');
    push(tree, app.asked[0]);
    push(tree, { type: 'rename', key: 'a', title: 'theirs' });
    push(tree, { type: 'insert', nodes: nodes('x'), parentKey: null });
    tree.queue.length = 0;
    tree.set({ treeData: [], loading: true });
    return [tree, app];
  }

  test.each([true, false])('go into the data that comes back, after the answer %s', async (verdict) => {
    const [tree, app] = emptied();
    await app.answer(verdict);
    expect(tree.queue).toEqual([]);
    tree.set({ treeData: [{ key: 'a', title: 'theirs' }, ...nodes('b')], loading: false });
    await settle();
    while (tree.queue.length) tree.store();
    expect([tree.data(), tree.errors]).toEqual(['theirs,b,x', []]);
  });

  test('are not handed over as the whole data when the tree is removed', async () => {
    const [tree] = emptied();
    tree.unmount();
    await settle();
    expect([tree.queue, tree.errors]).toEqual([[], []]);
  });
});
