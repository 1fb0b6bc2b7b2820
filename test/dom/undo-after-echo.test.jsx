// The server shows the user's edit before it answers, and someone else has changed the node just before that.
import { applyChange } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { nodes } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';
import { lazyEditor } from './replaying.helpers.jsx';

const TEXT = 'p[a,b],q[],c';

const pushes = (tree, changes) => tree.call((api) => changes.forEach((change) => api.apply(change)));

function newData(tree, changes) {
  for (const change of changes)
    tree.set({ treeData: applyChange(tree.api.getTreeData(), { cause: 'edit', ...change }) });
}

describe.each([
  ['by ref.apply', (props) => editor(TEXT, props), pushes],
  [
    'as new treeData',
    (props) => {
      const onTreeDataChange = (treeData) => tree.set({ treeData });
      const tree = editor(undefined, { ...props, treeData: nodes(TEXT), onTreeDataChange });
      return tree;
    },
    newData,
  ],
])('if the echo comes %s, an undo keeps what another did before it', (_, start, deliver) => {
  test.each([
    [
      'a delete, a title',
      (tree) => tree.call((api) => api.remove('p')),
      { type: 'rename', key: 'a', title: 'theirs' },
      'p[theirs,b],q[],c',
    ],
    [
      'a delete, a new child',
      (tree) => tree.call((api) => api.remove('p')),
      { type: 'insert', nodes: nodes('theirs'), parentKey: 'p', index: 2 },
      'p[a,b,theirs],q[],c',
    ],
    [
      'a rename, a title',
      (tree) => tree.rename('c', 'mine'),
      { type: 'rename', key: 'c', title: 'theirs' },
      'p[a,b],q[],theirs',
    ],
    [
      'a move, a move',
      (tree) => tree.call((api) => api.move('c', 'q')),
      { type: 'move', keys: ['c'], parentKey: 'p', index: 0 },
      'p[c,a,b],q[]',
    ],
  ])('%s', async (_, edit, theirs, after) => {
    const app = server();
    const tree = start({ beforeChange: app.beforeChange });
    edit(tree);
    deliver(tree, [theirs, app.asked[0]]);
    await app.answer(true);
    tree.call((api) => api.undo());
    await app.answer(true);
    expect([tree.data(), tree.errors]).toEqual([after, []]);
  });
});

test('the undo of a delete is refused if the folder gained a node that is not loaded before the echo', async () => {
  const app = server();
  const tree = await lazyEditor('p[a],q[theirs]', { beforeChange: app.beforeChange });
  await tree.served((api) => api.expand('p'));
  tree.call((api) => api.remove('p'));
  tree.push({ type: 'move', keys: ['theirs'], parentKey: 'p' });
  tree.push(app.asked[0]);
  await app.answer(true);
  tree.call((api) => api.undo());
  expect([app.asked.length, tree.notice()]).toEqual([1, expect.stringContaining('cannot be brought back whole')]);
});

test('a folder that comes back by its key loads the rest of its children, though the echo lists only some', async () => {
  const app = server();
  const props = { beforeChange: app.beforeChange, restoresByKey: true, onTreeDataChange() {} };
  const tree = await lazyEditor('p[a,b,c]', props, 2);
  tree.call((api) => api.expand('p'));
  await tree.server.answer('p');
  tree.call((api) => api.remove('p'));
  await app.answer(true);
  tree.call((api) => api.undo());
  tree.call((api) => api.apply(app.asked[1]));
  await app.answer(true);
  expect(await tree.loadAll()).toBe('p[a,b,c]');
});

test.each([true, false])(
  'a page by count that came while a delete was saved skips no node (echo: %s)',
  async (echoes) => {
    const app = server();
    const tree = await lazyEditor('p[a,b,c,d]', { beforeChange: app.beforeChange, onTreeDataChange() {} }, 2);
    tree.call((api) => api.expand('p'));
    await tree.server.answer('p');
    tree.call((api) => api.remove('a'));
    tree.server.data = applyChange(tree.server.data, app.asked[0]);
    await tree.server.drain();
    if (echoes) tree.call((api) => api.apply(app.asked[0]));
    await app.answer(true);
    expect(await tree.loadAll()).toBe('p[b,c,d]');
  },
);
