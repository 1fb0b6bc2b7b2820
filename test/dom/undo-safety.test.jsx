// Undo takes back the user's own edit, whole, and nothing else.
import { describe, expect, test } from 'vitest';
import { nodes } from '../support/tree.jsx';
import { editor, server, withLateStore } from './edit.helpers.jsx';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

describe('the delete of a lazy folder', () => {
  test.each([
    ['is unopened', []],
    ['has an unopened folder', ['a']],
  ])('that %s cannot be undone', async (_, open) => {
    const tree = await lazyEditor('a[b[c]],z', { defaultExpandedKeys: open });
    await tree.server.drain();
    await tree.run((api) => api.remove('a'));
    expect(await tree.run((api) => api.undo())).toBe(false);
    expect([tree.stored(), tree.errors[0].key]).toEqual(['z', open.length ? 'b' : 'a']);
    expect(tree.notice()).toContain('cannot be brought back whole');
  });

  test('that has pages left cannot be undone', async () => {
    const tree = await lazyEditor('a[b,c,d]', { defaultExpandedKeys: ['a'] }, 2);
    await tree.server.answer('a');
    await tree.run((api) => api.remove('a'));
    expect(await tree.run((api) => api.undo())).toBe(false);
  });

  test('under loadData cannot be undone', async () => {
    const tree = editor('a,b', { loadData: async () => {}, defaultExpandAll: false });
    await tree.run((api) => api.remove('a'));
    expect([await tree.run((api) => api.undo()), tree.errors[0].key]).toEqual([false, 'a']);
  });

  test('that is loaded can be undone', async () => {
    const tree = await lazyEditor('a[b[c]],z');
    await tree.loadAll();
    await tree.run((api) => (api.remove('a'), api.undo()));
    expect([tree.stored(), tree.data()]).toEqual(['a[b[c]],z', 'a[b[c]],z']);
  });

  test.each([{ restoresByKey: true }, {}])('can be undone if the server keeps the children: %j', async (props) => {
    const onTreeDataChange = props.restoresByKey && (() => {});
    const tree = await lazyEditor('a[b,c,d]', { ...props, onTreeDataChange, defaultExpandedKeys: ['a'] }, 2);
    await tree.server.answer('a');
    await tree.run((api) => (api.remove('a'), api.undo()));
    expect([await tree.loadAll(), tree.errors]).toEqual(['a[b,c,d]', []]);
  });

  test('that the user has just made can be undone, as can its making', async () => {
    const tree = await lazyEditor('a');
    tree.create(null, 'new');
    await tree.run((api) => (api.remove('n1'), api.undo(), api.undo(), api.redo()));
    expect([tree.stored(), tree.errors]).toEqual(['a,new', []]);
  });
});

describe('an undo is bound to its edit', () => {
  test.each([true, false])('and does nothing if that is refused (optimistic: %s)', async (optimistic) => {
    const { beforeChange, answer, asked } = server();
    const tree = editor('a,b,c', { beforeChange, optimistic });
    tree.call((api) => api.move('a', null));
    await answer(true);
    const [, undone] = tree.call((api) => [api.remove('b'), api.undo()]);
    await answer(false);
    expect([await undone, asked.length, tree.data()]).toEqual([false, 2, 'b,c,a']);
  });

  test('and so is a redo to its undo', async () => {
    const { beforeChange, answer, asked } = server();
    const tree = editor('a,b,c');
    await tree.run((api) => (api.remove('a'), api.remove('b'), api.undo()));
    tree.set({ beforeChange });
    tree.call((api) => (api.undo(), api.redo()));
    await answer(false);
    expect([asked.length, tree.data()]).toEqual([1, 'b,c']);
  });

  test('a second Delete of the same node is no edit of its own', async () => {
    const { beforeChange, answer } = server();
    const tree = editor('a,b', { beforeChange });
    tree.call((api) => (api.remove('a'), api.remove('a'), api.undo()));
    await answer(true);
    await answer(true);
    expect(tree.data()).toBe('a,b');
  });
});

describe("someone else's change", () => {
  const paste = (api) => (api.copy('b'), api.paste('q'));
  test.each([
    ['title', (tree) => tree.rename('a', 'Mine'), { type: 'rename', key: 'a', title: 'Theirs' }],
    ['parent', (tree) => tree.call((api) => api.move('a', 'q')), { type: 'move', keys: ['a'], parentKey: null }],
    [
      'order',
      (tree) => tree.call((api) => api.move('a', 'p')),
      { type: 'move', keys: ['a'], parentKey: 'p', index: 1 },
    ],
    ['new node', (tree) => tree.call(paste), { type: 'rename', key: 'n1', title: 'Theirs' }],
  ])('to the %s stays, and the undo is refused', async (_, edit, theirs) => {
    const tree = editor('p[a,b,c],q[]');
    edit(tree);
    tree.call((api) => api.apply(theirs));
    const before = tree.api.getTreeData();
    expect(await tree.run((api) => api.undo())).toBe(false);
    expect(tree.api.getTreeData()).toBe(before);
    expect([tree.errors[0].code, tree.notice()]).toEqual(['invalid-change', tree.errors[0].message]);
  });

  test('stays after a redo too, and when it comes as new treeData', async () => {
    const tree = withLateStore('a');
    tree.rename('a', 'Mine');
    tree.call((api) => api.undo());
    tree.set({ treeData: [{ key: 'a', title: 'Theirs' }] });
    expect([await tree.run((api) => api.redo()), tree.data()]).toEqual([false, 'Theirs']);
  });

  test('to another field, or to a neighbour, does not stand in the way', async () => {
    const tree = editor('a,b,c');
    tree.rename('a', 'Mine');
    await tree.run((api) => api.move('c', null, 1));
    tree.call((api) => api.apply({ type: 'update', key: 'a', patch: { size: 1 } }));
    tree.call((api) => api.apply({ type: 'move', keys: ['a'], parentKey: null }));
    await tree.run((api) => (api.undo(), api.undo()));
    expect([tree.errors, tree.api.getNode('a')]).toEqual([[], { ...nodes('a')[0], size: 1 }]);
  });

  test('in a new lazy folder is not deleted with it', async () => {
    const tree = await lazyEditor('a');
    tree.create(null, 'new');
    tree.push({ type: 'insert', nodes: [leaf('theirs')], parentKey: 'n1' });
    expect([await tree.run((api) => api.undo()), tree.stored()]).toEqual([false, 'a,new[theirs]']);
  });
});

test('during a server search, an undo puts a node back among all of its siblings', async () => {
  const tree = await lazyEditor('p[a,hit,b]', { searchMode: 'server' });
  await tree.loadAll();
  tree.set({ searchTerm: 'hit' });
  await tree.server.drain();
  await tree.run((api) => (api.remove('hit'), api.undo()));
  expect([tree.stored(), tree.data(), tree.titles()]).toEqual(['p[a,hit,b]', 'p[a,hit,b]', ['p', 'hit']]);
});

describe('what an undo brings back', () => {
  test('is shown, even in a folder that has been closed', async () => {
    const tree = editor('p[a,b]');
    await tree.run((api) => (api.remove('a'), api.collapse('p'), api.undo()));
    expect(tree.titles()).toEqual(['p', 'a', 'b']);
  });

  test('does not take the cursor from a user who has moved on', async () => {
    const { beforeChange, answer } = server();
    const tree = editor('a,b,c');
    tree.go('a');
    await tree.run((api) => api.remove('a'));
    tree.set({ beforeChange });
    tree.call((api) => api.undo());
    tree.press('ArrowDown');
    await answer(true);
    expect([tree.data(), tree.active()]).toEqual(['a,b,c', 'c']);
  });
});
