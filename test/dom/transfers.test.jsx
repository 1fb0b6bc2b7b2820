// Nothing is lost between two trees.
import { describe, expect, test } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';
import { names } from './loading.server.js';
import { lazyEditor } from './replaying.helpers.jsx';

const LINKED = { dragGroup: 'files' };
const pair = (source, target, text = 'folder[old],report') => [
  editor(text, { ...LINKED, ...source }),
  editor('x', { ...LINKED, ...target }),
];
function send(from, to, keys) {
  from.call((api) => api.cut(keys));
  return to.call((api) => api.paste(null));
}
const both = (trees) => trees.map((tree) => tree.data());

describe('the undo of a transfer', () => {
  test.each([
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ])('in tree %i, and its redo in tree %i, do both halves', async (undoer, redoer) => {
    const trees = pair();
    await send(...trees, 'folder');
    expect(await trees[undoer].run((api) => api.undo())).toBe(true);
    expect(both(trees)).toEqual(['folder[old],report', 'x']);
    expect(trees.map((tree) => [tree.api.canUndo(), tree.api.canRedo()])).toEqual([
      [false, true],
      [false, true],
    ]);
    expect(await trees[redoer].run((api) => api.redo())).toBe(true);
    expect(both(trees)).toEqual(['report', 'x,folder[old]']);
  });

  test('puts scattered nodes back where they were, with their checks', async () => {
    const trees = pair({ checkable: true, defaultCheckedKeys: ['a'] }, {}, 'p[a,b],q,r[c]');
    await send(...trees, ['a', 'q', 'c']);
    await trees[1].run((api) => api.undo());
    expect([...both(trees), trees[0].checked()]).toEqual(['p[a,b],q,r[c]', 'x', ['a']]);
  });

  test('brings back the original of a node that got another key', async () => {
    const trees = pair({}, { defaultTreeData: nodes('report') });
    await send(...trees, 'report');
    await trees[0].run((api) => api.undo());
    expect(trees.map((tree) => tree.api.getTreeData())).toEqual([nodes('folder[old],report'), nodes('report')]);
  });

  test.each([0, 1])('does neither half if tree %i refuses, and can be tried again', async (refuser) => {
    const trees = pair();
    await send(...trees, 'report');
    trees[refuser].set({ beforeChange: () => false });
    expect(await trees[0].run((api) => api.undo())).toBe(false);
    expect(both(trees)).toEqual(['folder[old]', 'x,report']);
    trees[refuser].set({ beforeChange: undefined });
    expect(await trees[0].run((api) => api.undo())).toBe(true);
    expect(both(trees)).toEqual(['folder[old],report', 'x']);
  });

  test("waits for the user's later edits to the node to be undone in the other tree", async () => {
    const [from, to] = pair();
    await send(from, to, 'report');
    to.rename('report', 'draft');
    expect(await from.run((api) => api.undo())).toBe(false);
    expect(from.notice()).toContain('"report"');
    await to.run((api) => api.undo());
    await from.run((api) => api.undo());
    expect(both([from, to])).toEqual(['folder[old],report', 'x']);
  });

  test('is refused if the other tree is gone', async () => {
    const [from, to] = pair();
    await send(from, to, 'report');
    from.unmount();
    expect(await to.run((api) => api.undo())).toBe(false);
    expect([to.data(), to.errors.length, to.api.canUndo()]).toEqual(['x,report', 1, false]);
  });

  test('that is asked for between the two halves follows them', async () => {
    const { beforeChange, answer } = server();
    const trees = pair({ beforeChange });
    send(...trees, 'report');
    trees[1].call((api) => api.undo());
    await answer(true);
    await answer(true);
    expect(both(trees)).toEqual(['folder[old],report', 'x']);
  });
});

describe('the source gives up only what the target got', () => {
  test('after an earlier move into the folder', async () => {
    const { beforeChange, answer } = server();
    const trees = pair({ beforeChange });
    trees[0].call((api) => api.move('report', 'folder'));
    send(...trees, 'folder');
    await answer(true);
    await answer(true);
    expect(both(trees)).toEqual(['', 'x,folder[old,report]']);
  });

  const pushes = [
    [{ type: 'move', keys: ['report'], parentKey: 'folder', index: 0 }, '', 'x,folder[report,old]'],
    [{ type: 'insert', nodes: nodes('new[deep]'), parentKey: 'old' }, 'report', 'x,folder[old[new[deep]]]'],
    [{ type: 'rename', key: 'old', title: 'older' }, 'report', 'x,folder[older]'],
    [{ type: 'move', keys: ['old'], parentKey: null }, 'report,old', 'x,folder[]'],
  ];
  describe.each([0, 1])('while tree %i is asked', (slow) => {
    test.each(pushes)('%j goes along', async (change, source, target) => {
      const { beforeChange, answer } = server();
      const trees = pair(
        ...[{}, {}].with(slow, {
          beforeChange: (given) => ((given.sourceKeys || !slow) && beforeChange(given)) || true,
        }),
      );
      send(...trees, 'folder');
      trees[0].call((api) => api.apply(change));
      await answer(true);
      expect(both(trees)).toEqual([source, target]);
    });
  });

  test('a field that changes meanwhile goes along, and so does its undo', async () => {
    const { beforeChange, answer } = server();
    const [from, to] = pair({ beforeChange });
    send(from, to, 'folder');
    from.call((api) => api.apply({ type: 'update', key: 'old', patch: { size: 7 } }));
    await answer(true);
    expect(to.api.getNode('old').size).toBe(7);
    to.call((api) => api.undo());
    await answer(true);
    expect([from.api.getNode('old').size, to.data()]).toEqual([7, 'x']);
  });

  test("if the target will not catch up, the source's server gets the folder again", async () => {
    const { beforeChange, answer, asked } = server();
    const trees = pair({ beforeChange }, { beforeChange: ({ type }) => type !== 'update' });
    send(...trees, 'folder');
    trees[0].call((api) => api.apply({ type: 'rename', key: 'old', title: 'older' }));
    await answer(true);
    await answer(true);
    expect(asked[1]).toMatchObject({ type: 'insert', nodes: [{ children: [{ title: 'older' }] }] });
    expect(both(trees)).toEqual(['folder[older],report', 'x']);
  });

  test.each([false, true])('if the source refuses, the target gives it back (optimistic: %s)', async (optimistic) => {
    const { beforeChange, fail } = server();
    const trees = pair({ beforeChange, optimistic }, { optimistic });
    const done = send(...trees, 'folder');
    await fail(new Error('Locked'));
    expect([await done, ...both(trees), trees[1].notice()]).toEqual([false, 'folder[old],report', 'x', 'Locked']);
    expect(trees.map((tree) => tree.api.canUndo())).toEqual([false, false]);
  });

  test('if the target refuses that too, the error says that it is in both', async () => {
    const trees = pair({ beforeChange: () => false }, { beforeChange: ({ type }) => type === 'insert' });
    await send(...trees, 'report');
    expect(both(trees)).toEqual(['folder[old],report', 'x,report']);
    expect(trees[1].errors).toMatchObject([{ key: 'report', message: expect.stringContaining('both trees') }]);
  });

  test('the source keeps it if the target unmounts meanwhile', async () => {
    const { beforeChange, answer } = server();
    const [from, to] = pair({}, { beforeChange });
    send(from, to, 'report');
    to.unmount();
    await answer(true);
    expect(from.data()).toBe('folder[old],report');
  });

  test('two transfers in opposite directions both end', async () => {
    const { beforeChange, answer } = server();
    const [from, to] = pair({ beforeChange }, { beforeChange });
    send(from, to, 'report');
    send(to, from, 'x');
    for (let i = 0; i < 4; i++) await answer(true);
    expect(both([from, to])).toEqual(['folder[old],x', 'report']);
  });
});

describe('a lazy folder', () => {
  async function start(text, size) {
    const from = await lazyEditor(text, LINKED, size);
    return [from, editor('x', LINKED)];
  }

  test.each([false, true])(
    'is loaded whole before it goes, and comes back whole (optimistic: %s)',
    async (optimistic) => {
      const [from, to] = await start('a[b[c,d,e],f,g],z', 2);
      from.set({ optimistic });
      send(from, to, 'a');
      await from.server.drain();
      expect([from.stored(), to.data()]).toEqual(['z', 'x,a[b[c,d,e],f,g]']);
      await to.run((api) => api.undo());
      expect([from.stored(), to.data()]).toEqual(['a[b[c,d,e],f,g],z', 'x']);
    },
  );

  test('is loaded whole for a copy too', async () => {
    const [from, to] = await start('a[b[c]]');
    from.call((api) => api.copy('a'));
    to.call((api) => api.paste(null));
    await from.server.drain();
    expect([from.stored(), to.data()]).toEqual(['a[b[c]]', 'x,a[b[c]]']);
  });

  test('stays if it cannot be loaded', async () => {
    const [from, to] = await start('a[b]');
    const done = send(from, to, 'a');
    await from.server.answer('a', new Error('down'));
    expect([await done, from.stored(), to.data()]).toEqual([false, 'a[b]', 'x']);
    expect(to.notice()).toContain('could not be loaded');
  });

  test('stays if it would take too many requests', async () => {
    const [from, to] = await start(`a[${names('f', 1000, '[]')}]`);
    send(from, to, 'a');
    await from.server.drain();
    expect([to.data(), to.errors[0].code, from.server.calls.length]).toEqual(['x', 'limit', 2]);
  });

  test('stays under loadData until it is loaded', async () => {
    const trees = pair({ loadData: async () => {}, defaultExpandAll: false }, {}, 'a');
    send(...trees, 'a');
    await settle();
    expect([...both(trees), trees[1].errors[0].key]).toEqual(['a', 'x', 'a']);
  });

  test("stays if only a server's results show it", async () => {
    const [from, to] = await start('a[b[hit,other]]');
    from.set({ searchMode: 'server', searchTerm: 'hit' });
    await from.server.drain();
    send(from, to, 'b');
    await from.server.drain();
    expect([from.stored(), to.data(), to.errors[0].key]).toEqual(['a[b[hit,other]]', 'x', 'b']);
  });
});
