import { describe, expect, test, vi } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { editor, MOD, server, withLateStore } from './edit.helpers.jsx';

describe('deleting', () => {
  test.each([
    ['b', 'c'],
    ['c', 'b'],
    ['only', 'q'],
    ['p', 'q'],
  ])('after %s goes, the cursor is on %s', (key, next) => {
    const tree = editor('p[a,b,c],q[only]');
    tree.go(key);
    tree.press('Delete');
    expect([tree.active(), tree.announced()]).toEqual([next, `Deleted ${key}`]);
    expect(document.activeElement).toBe(tree.list());
  });

  test('takes the selection as one change, without what is inside another or may not go', () => {
    const tree = editor('p[a],b,keep,c', {
      defaultSelectedKeys: ['b', 'a', 'keep', 'p'],
      editable: { delete: (node) => node.key !== 'keep' },
    });
    tree.go('b');
    tree.press('Delete');
    expect(tree.changes).toEqual([{ type: 'delete', cause: 'edit', keys: ['p', 'b'] }]);
    expect(tree.active()).toBe('keep');
  });

  test('spares selected nodes that the search hides', () => {
    const tree = editor('apple,fig', { defaultSelectedKeys: ['apple', 'fig'], searchTerm: 'app' });
    tree.focus();
    tree.press('Delete');
    expect(tree.data()).toBe('fig');
  });

  test('a second Delete while the first waits is no error', async () => {
    const { beforeChange, answer } = server();
    const tree = editor('a,b', { beforeChange });
    tree.go('a');
    tree.press('Delete');
    tree.press('Delete');
    await answer(true);
    expect([tree.data(), tree.errors]).toEqual(['b', []]);
  });
});

describe('moving', () => {
  test('the index counts the siblings that stay', async () => {
    const tree = editor('a,b,c');
    await tree.run((api) => api.move('a', { parentKey: null, beforeKey: 'c' }));
    expect(tree.changes).toEqual([
      { type: 'move', cause: 'edit', keys: ['a'], parentKey: null, index: 1, beforeKey: 'c' },
    ]);
    expect(tree.data()).toBe('b,a,c');
  });

  test.each(['p', 'b'])('a node does not go into itself (%s)', async (parent) => {
    const tree = editor('p[a,b]');
    expect(await tree.run((api) => api.move('p', parent))).toBe(false);
    expect([tree.data(), tree.notice()]).toEqual(['p[a,b]', '"p" cannot move into itself.']);
  });

  test('maxDepth counts the moved subtree', async () => {
    const tree = editor('p[a],q[b]', { maxDepth: 2 });
    expect(await tree.run((api) => api.move('p', 'q'))).toBe(false);
    expect(await tree.run((api) => api.move('a', 'q'))).toBe(true);
  });
});

describe('the clipboard', () => {
  const cutRows = (tree) => tree.rows().filter((row) => row.matches('.rc-tree-treenode-cut')).length;

  test('cut and paste is one move, and Escape takes a cut back', async () => {
    const tree = editor('p[a],b');
    tree.go('b');
    tree.press('x', MOD);
    expect(cutRows(tree)).toBe(1);
    tree.press('Escape');
    expect(cutRows(tree)).toBe(0);
    tree.press('x', MOD);
    tree.go('p');
    tree.press('v', MOD);
    tree.press('v', MOD);
    await settle();
    expect([tree.data(), tree.changes.length, cutRows(tree), tree.active()]).toEqual(['p[a,b]', 1, 0, 'b']);
  });

  test('a copy has new keys throughout, and lands beside its original', () => {
    const tree = editor('p[a],q');
    tree.go('p');
    tree.press('c', MOD);
    tree.press('v', MOD);
    expect(tree.data()).toBe('p[a],p[a],q');
    expect(tree.changes).toMatchObject([
      { type: 'insert', cause: 'copy', sourceKeys: ['p'], nodes: [{ key: 'n1', children: [{ key: 'n2' }] }] },
    ]);
  });

  test('a cut whose paste is refused can be pasted again', async () => {
    const { beforeChange, answer } = server();
    const tree = editor('p[a],q[c],b', { beforeChange });
    tree.call((api) => (api.cut('b'), api.paste('p')));
    await answer(false);
    expect(cutRows(tree)).toBe(1);
    tree.call((api) => api.paste('q'));
    await answer(true);
    expect([tree.data(), cutRows(tree)]).toEqual(['p[a],q[c,b]', 0]);
  });

  test('a cut that has lost a node pastes the rest', async () => {
    const tree = editor('p[x],a,b');
    await tree.run((api) => (api.cut(['a', 'b']), api.remove('a'), api.paste('p')));
    expect(tree.data()).toBe('p[x,b]');
  });

  test('a paste shows under a search, in sorted order', async () => {
    const tree = editor('box[pie,fig],apple', { sortBy: (a, b) => a.title.localeCompare(b.title) });
    tree.call((api) => api.cut('apple'));
    tree.set({ searchTerm: 'pie' });
    await tree.run((api) => api.paste('box'));
    expect(tree.titles()).toEqual(['box', 'apple', 'pie']);
  });

  test('a paste into a folder that was not loaded loses neither the node nor the children', async () => {
    const leaf = { isLeaf: true };
    const loadChildren = async () => nodes('a', { a: leaf });
    const tree = editor(nodes('p,b', { b: leaf }), { loadChildren, defaultExpandAll: false });
    await tree.run((api) => (api.cut('b'), api.paste('p')));
    await settle();
    expect(tree.titles()).toEqual(['p', 'a', 'b']);
  });

  describe('between trees', () => {
    function pair(props) {
      const trees = [editor('p[a],b', { dragGroup: 'files' }), editor('x', { dragGroup: 'files', ...props })];
      trees[0].call((api) => api.cut('p'));
      trees[1].call((api) => api.paste(null));
      return trees;
    }

    test('the source gives a node up only after the target has it', async () => {
      const { beforeChange, answer } = server();
      const [from, to] = pair({ beforeChange });
      await settle();
      expect(from.data()).toBe('p[a],b');
      await answer(true);
      expect([from.data(), to.data()]).toEqual(['b', 'x,p[a]']);
      expect([from.changes[0].cause, to.changes[0].cause]).toEqual(['transfer', 'transfer']);
    });

    test.each([
      ['refuses', { beforeChange: () => false }],
      ['is of another group', { dragGroup: 'other' }],
      ['has the key and no createNode', { defaultTreeData: nodes('a'), createNode: undefined }],
      ['fails to store it', { treeData: nodes('x'), onTreeDataChange: () => JSON.parse('') }],
    ])('the source keeps it if the target %s', async (_, props) => {
      const [from, to] = pair(props);
      await settle();
      expect([from.data(), to.api.getNode('p')]).toEqual(['p[a],b', undefined]);
    });

    test('the source keeps a folder that got a child while the target was asked', async () => {
      const { beforeChange, answer } = server();
      const [from] = pair({ beforeChange });
      from.create('p', 'late');
      await answer(true);
      expect(from.data()).toBe('p[a,late],b');
      expect(from.errors).toMatchObject([{ key: 'n1' }]);
    });
  });
});

describe('history', () => {
  test('the keys undo and redo, as ordinary changes, and a new edit ends the redo', () => {
    const beforeChange = vi.fn();
    const tree = editor('a,p[b],c', { beforeChange });
    tree.go('p');
    tree.press('Delete');
    tree.press('z', MOD);
    expect([tree.data(), tree.active()]).toEqual(['a,p[b],c', 'p']);
    tree.press('Z', { ...MOD, shiftKey: true });
    expect(tree.changes.slice(1)).toEqual([
      { type: 'insert', cause: 'undo', nodes: nodes('p[b]'), parentKey: null, index: 1, beforeKey: 'c' },
      { type: 'delete', cause: 'redo', keys: ['p'] },
    ]);
    expect(beforeChange.mock.calls.flat()).toEqual(tree.changes);
    tree.press('z', MOD);
    tree.rename('a', 'x');
    tree.press('y', MOD);
    expect(tree.data()).toBe('x,p[b],c');
  });

  test('holds the last 100 edits', async () => {
    const tree = editor('a');
    for (let i = 1; i <= 103; i++) tree.rename('a', `v${i}`);
    await tree.run(async (api) => {
      while (await api.undo());
    });
    expect(tree.data()).toBe('v3');
  });

  test.each([
    ['whose parent is gone', (api) => api.remove('a'), { type: 'delete', keys: ['p'] }, 'unknown-key'],
    [
      'whose key is taken',
      (api) => api.remove('a'),
      { type: 'insert', nodes: nodes('a'), parentKey: null, index: 0 },
      'duplicate-key',
    ],
    [
      'into its own child',
      (api) => api.move('a', null),
      { type: 'move', keys: ['p'], parentKey: 'a', index: 0 },
      'invalid-change',
    ],
    [
      'that would delete a newer node',
      (api) => (api.copy('a'), api.paste(null)),
      { type: 'insert', nodes: nodes('new'), parentKey: 'n1', index: 0 },
      'invalid-change',
    ],
  ])('an undo %s is refused, and blocks no earlier one', async (_, edit, theirs, code) => {
    const tree = editor('p[a],z');
    tree.rename('z', 'zed');
    await tree.run(edit);
    tree.call((api) => api.apply({ cause: 'edit', ...theirs }));
    const before = tree.api.getTreeData();
    expect(await tree.run((api) => api.undo())).toBe(false);
    expect(tree.api.getTreeData()).toBe(before);
    expect(tree.errors).toMatchObject([{ code }]);
    expect(tree.notice()).toBe(tree.errors[0].message);
    await tree.run((api) => api.undo());
    expect(tree.api.getNode('z').title).toBe('z');
  });

  test('an undo that the server failed can be tried again', async () => {
    const tree = editor('a,b');
    await tree.run((api) => api.remove('a'));
    tree.set({ beforeChange: () => Promise.reject(new Error('Offline')) });
    expect(await tree.run((api) => api.undo())).toBe(false);
    tree.set({ beforeChange: undefined });
    await tree.run((api) => api.undo());
    expect(tree.data()).toBe('a,b');
  });
});

describe('editable and keymap', () => {
  test('without editable the keys are left to the browser, and the ref still edits', async () => {
    const tree = editor('a,b', { editable: undefined });
    tree.go('a');
    expect([tree.press('F2'), tree.press('Delete'), tree.press('z', MOD)]).toEqual([true, true, true]);
    await tree.run((api) => api.remove('a'));
    expect(tree.data()).toBe('b');
  });

  test('a disabled node is not edited', async () => {
    const tree = editor(nodes('a,b', { a: { disabled: true } }));
    await tree.run((api) => (api.rename('a'), api.remove('a'), api.cut('b'), api.paste('a')));
    expect([tree.field(), tree.changes]).toEqual([null, []]);
  });

  test('keymap renames, frees and adds keys', () => {
    const duplicate = ({ keys, tree }) => (tree.copy(keys), tree.paste());
    const tree = editor('a', { keymap: { Enter: 'rename', Delete: null, 'Mod+D': duplicate } });
    tree.go('a');
    tree.press('Delete');
    tree.press('d', MOD);
    tree.press('Enter');
    tree.enter('copy');
    expect(tree.data()).toBe('a,copy');
  });
});

describe("the app's nodes", () => {
  test('fieldNames, number keys and classes are kept through every edit', async () => {
    class Item {
      constructor(id, name, items) {
        Object.assign(this, { id, name }, items && { items });
      }
    }
    const data = [new Item(0, 'p', [new Item(1, 'a')]), new Item(2, 'b')];
    const tree = editor(data, { fieldNames: { key: 'id', title: 'name', children: 'items' }, createNode: undefined });
    tree.rename('1', 'x');
    await tree.run((api) => (api.move('2', 0, 0), api.copy(0), api.paste(null)));
    const copy = new Item(expect.any(String), 'p', [
      new Item(expect.any(String), 'b'),
      new Item(expect.any(String), 'x'),
    ]);
    expect(tree.api.getTreeData()).toStrictEqual([new Item(0, 'p', [data[1], new Item(1, 'x')]), copy]);
    await tree.run((api) => (api.undo(), api.undo(), api.undo()));
    expect(tree.api.getTreeData()).toStrictEqual(data);
  });

  test('a node with no key is not edited, since its position may name another by then', async () => {
    const data = [{ key: 'a', title: 'a' }, { title: 'x' }, { title: 'y' }];
    const tree = editor(data);
    await tree.run((api) => (api.rename('0-1'), api.remove('0-1'), api.move('a', '0-1')));
    expect(tree.errors.map((error) => error.code)).toEqual(['invalid-key', 'invalid-key', 'invalid-key']);
    await tree.run((api) => (api.remove('a'), api.undo()));
    expect(tree.api.getTreeData()).toEqual(data);
  });
});

describe('checks', () => {
  const checkable = (keys, props) =>
    editor('top[p[a,b],q[c]]', { checkable: true, defaultCheckedKeys: keys, ...props });

  test('follow a move and a delete', async () => {
    const tree = checkable(['a']);
    await tree.run((api) => api.move('a', 'q'));
    expect([tree.checked(), tree.mixed()]).toEqual([['a'], ['top', 'q']]);
    await tree.run((api) => api.remove('c'));
    expect([tree.checked(), tree.mixed()]).toEqual([['q', 'a'], ['top']]);
  });

  test.each(['a', 'b'])('are as before when the optimistic delete of %s is taken back', async (key) => {
    const { beforeChange, answer } = server();
    const tree = checkable(['a'], { beforeChange, optimistic: true });
    tree.call((api) => api.remove(key));
    expect(tree.checked()).toEqual(key === 'a' ? [] : ['p', 'a']);
    await answer(false);
    expect([tree.checked(), tree.mixed()]).toEqual([['a'], ['top', 'p']]);
  });

  test.each([false, true])(
    'a node that is moved into a checked folder keeps its own (optimistic: %s)',
    async (optimistic) => {
      const { beforeChange, answer } = server();
      const onCheck = vi.fn();
      const tree = checkable(['a', 'q'], { beforeChange, optimistic, onCheck });
      tree.call((api) => api.move('p', 'q'));
      await answer(true);
      expect([tree.checked(), tree.mixed()]).toEqual([
        ['c', 'a'],
        ['top', 'q', 'p'],
      ]);
      expect(onCheck.mock.calls.map(([keys]) => keys.sort())).toEqual([['a', 'c']]);
    },
  );

  test('a moved node keeps its own under a store that answers late', () => {
    const tree = withLateStore('p[a],b', { checkable: true, defaultCheckedKeys: ['p'] }, structuredClone);
    tree.call((api) => api.move('b', 'p'));
    tree.store();
    expect([tree.checked(), tree.mixed()]).toEqual([['a'], ['p']]);
  });

  test.each(['a', 'b', 'p', 'c'])('are as before when the delete of %s is undone', async (key) => {
    const tree = checkable(['a']);
    await tree.run((api) => api.remove(key));
    await tree.run((api) => api.undo());
    expect([tree.checked(), tree.mixed()]).toEqual([['a'], ['top', 'p']]);
  });

  test('are as before when a new node is cancelled', () => {
    const tree = checkable(['p']);
    tree.call((api) => api.create('a'));
    tree.key('Escape');
    expect(tree.api.getCheckedKeys().sort()).toEqual(['a', 'b', 'p']);
  });
});
