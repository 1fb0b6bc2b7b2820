// A move between trees and its undo, when the nodes have other keys in the two.
import { describe, expect, test } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';

test.each([
  ['a title', { type: 'rename', key: 'n2', title: 'theirs' }, ['f[theirs,b]', 'f']],
  ['a new child', { type: 'insert', nodes: nodes('theirs'), parentKey: 'n2' }, ['f[a[theirs],b]', 'f']],
  ['a move out of the folder', { type: 'move', keys: ['n3'], parentKey: null }, ['f[a]', 'f,b']],
])('an undo follows %s that comes while its delete is being saved', async (_, change, after) => {
  const [from, to] = ['f[a,b]', 'f'].map((text) => editor(text, { dragGroup: 'files' }));
  from.call((api) => api.cut('f'));
  await to.run((api) => api.paste(null));
  const app = server();
  to.set({ beforeChange: app.beforeChange });
  to.call((api) => api.undo());
  await settle();
  to.call((api) => api.apply(change));
  await app.answer(true);
  expect([from.data(), to.data(), app.asked.length, from.errors, to.errors]).toEqual([...after, 1, [], []]);
});

describe('a node that is put into a leaving folder', () => {
  async function startMove(source, target, keys) {
    const app = server();
    const from = editor(source, { dragGroup: 'files', beforeChange: app.beforeChange });
    const to = editor(target, { dragGroup: 'files' });
    from.call((api) => api.cut(keys));
    to.call((api) => void api.paste(null));
    await settle();
    return { from, to, app };
  }

  test('arrives as a copy if the target has its key, and an undo takes it back', async () => {
    const { from, to, app } = await startMove('f[a],g[b]', 'b', 'f');
    from.call((api) => api.apply({ type: 'move', keys: ['g'], parentKey: 'f' }));
    await app.answer(true);
    expect([from.data(), to.data(), from.errors, to.errors]).toEqual(['', 'b,f[a,g[b]]', [], []]);
    expect(to.api.getTreeData()[1].children[1]).toMatchObject({ key: 'n1', children: [{ key: 'n2' }] });
    from.set({ beforeChange: undefined });
    await to.run((api) => api.undo());
    expect([from.data(), to.data()]).toEqual(['f[a,g[b]]', 'b']);
  });

  test('keeps its key if only the node that it replaces has that', async () => {
    const { from, to, app } = await startMove('f[a],b', 'x', ['f', 'b']);
    from.call((api) => api.apply({ type: 'move', keys: ['b'], parentKey: 'f' }));
    await app.answer(true);
    expect(to.api.getTreeData()).toEqual(nodes('x,f[a,b]'));
  });

  test('follows a later change under its own key, although it first arrived as a copy', async () => {
    const { from, to, app } = await startMove('f[a],b', 'f', ['f', 'b']);
    const target = server();
    to.set({ beforeChange: target.beforeChange });
    from.call((api) => api.apply({ type: 'move', keys: ['b'], parentKey: 'f' }));
    await app.answer(true);
    from.call((api) => api.apply({ type: 'rename', key: 'b', title: 'theirs' }));
    while (target.waiting.length) await target.answer(true);
    expect([from.data(), to.data(), from.errors, to.errors]).toEqual(['', 'f,f[a,theirs]', [], []]);
  });
});

describe.each([
  ['the same keys', 'x', 'x,a', 'a'],
  ['other keys', 'a', 'a,a', 'n1'],
])('a move with %s that is taken back after the source has lost one of its nodes', (_, target, after, key) => {
  test.each([
    ['with its folder', 'p', 'b[theirs]'],
    ['alone', 'a', 'p[],b[theirs]'],
  ])('%s leaves that one in the target, and puts the others back', async (_, deleted, source) => {
    const [app, targetApp] = [server(), server()];
    const from = editor('p[a],b[c]', { dragGroup: 'files', beforeChange: app.beforeChange });
    const to = editor(target, { dragGroup: 'files', beforeChange: targetApp.beforeChange });
    from.call((api) => api.cut(['a', 'b']));
    to.call((api) => void api.paste(null));
    await targetApp.answer(true);
    from.call((api) => api.apply({ type: 'rename', key: 'c', title: 'theirs' }));
    await app.answer(true);
    from.call((api) => api.apply({ type: 'delete', keys: [deleted] }));
    await targetApp.answer(false);
    expect(app.asked.at(-1)).toMatchObject({ type: 'insert', parentKey: null, nodes: [{ key: 'b' }] });
    await app.answer(true);
    await targetApp.answer(true);
    expect([from.data(), to.data(), to.api.canUndo()]).toEqual([source, after, false]);
    expect(to.errors).toMatchObject([{ key, message: expect.stringContaining('has arrived'), nodes: [{ key: 'a' }] }]);
  });
});
