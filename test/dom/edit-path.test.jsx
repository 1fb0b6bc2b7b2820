// The way of every edit: beforeChange, apply, onTreeDataChange.
import { describe, expect, test, vi } from 'vitest';
import { nodes, outline } from '../support/tree.jsx';
import { editor, server, withLateStore } from './edit.helpers.jsx';

const withId = (key) => (change) => ({ ...change, nodes: [{ ...change.nodes[0], key }] });

describe('beforeChange', () => {
  test('two quick edits are asked about one at a time, and both land in order', async () => {
    const { beforeChange, answer, asked } = server();
    const tree = editor('a,b,c', { beforeChange });
    tree.rename('a', 'x');
    tree.call((api) => api.move('a', null));
    expect([asked.length, tree.titles()]).toEqual([1, ['a', 'b', 'c']]);
    await answer();
    await answer();
    expect([tree.data(), tree.changes]).toEqual(['b,c,x', asked]);
  });

  test('its change is applied instead, and can be undone', () => {
    const beforeChange = ({ cause, key }) => (cause === 'edit' ? { type: 'rename', key, title: 'x.txt' } : true);
    const tree = editor('a', { beforeChange });
    tree.rename('a', 'x');
    expect(tree.changes).toEqual([{ type: 'rename', cause: 'edit', key: 'a', title: 'x.txt' }]);
    tree.call((api) => api.undo());
    expect(tree.data()).toBe('a');
  });

  test('an error shows its message and holds up no later edit', async () => {
    const { beforeChange, fail, answer } = server();
    const tree = editor('a,b', { beforeChange });
    tree.call((api) => (api.remove('a'), api.remove('b')));
    await fail(new Error('Locked'));
    await answer(true);
    expect([tree.data(), tree.notice()]).toEqual(['a', 'Locked']);
  });

  test('a move that waits lands by the right sibling in newer data', async () => {
    const { beforeChange, answer } = server();
    const tree = withLateStore('a,b,c', { beforeChange });
    tree.call((api) => api.move('a', null, 1));
    tree.set({ treeData: nodes('new,a,b,c') });
    await answer(true);
    expect(tree.queue.map(outline)).toEqual(['new,b,a,c']);
  });

  test('a move that waits does not name a node that is by then inside another of its nodes', async () => {
    const { beforeChange, answer, asked } = server();
    const tree = editor('a,b,c,d', { beforeChange });
    tree.call((api) => (api.move('a', 'b'), api.move(['c', 'a', 'b'], 'd')));
    await answer(true);
    await answer(true);
    expect([asked[1].keys, tree.data()]).toEqual([['c', 'b'], 'd[c,b[a]]']);
  });

  test('a change that new data already shows is not applied again, and can be undone', async () => {
    const { beforeChange, answer } = server();
    const tree = withLateStore('a', { beforeChange });
    tree.create(null, 'new');
    tree.set({ treeData: nodes('a,id') });
    await answer(withId('id'));
    expect([tree.queue, tree.errors, tree.titles()]).toEqual([[], [], ['a', 'id']]);
    tree.call((api) => api.undo());
    await answer(true);
    expect(tree.queue.map(outline)).toEqual(['a']);
  });
});

describe('optimistic', () => {
  test('a refusal takes back the edit and those that depend on it, and keeps the others', async () => {
    const { beforeChange, fail, answer } = server();
    const tree = editor('a,b', { beforeChange, optimistic: true });
    tree.call((api) => (api.copy('a'), api.paste(null), api.move('b', 'n1')));
    tree.create('n1', 'typed');
    tree.rename('a', 'x');
    expect(tree.titles()).toEqual(['x', 'a', 'b', 'typed']);
    await fail(new Error('Disk full'));
    await answer(true);
    expect([tree.titles(), tree.data()]).toEqual([['x', 'b'], 'x,b']);
    expect(tree.notice()).toMatch(/^Disk full\n.*The name "typed" was not saved/s);
  });

  test("queued edits, history and the row's state follow the server's key", async () => {
    const { beforeChange, answer, asked } = server();
    const tree = editor('a', { beforeChange, optimistic: true, checkable: true });
    tree.create(null, 'folder');
    tree.call((api) => (api.move('a', 'n1'), api.expand('n1'), api.select('n1'), api.check('n1'), api.rename('n1')));
    tree.type('half');
    await answer(withId(7));
    expect(asked[1]).toMatchObject({ type: 'move', parentKey: 7 });
    expect(tree.field().value).toBe('half');
    expect(document.activeElement).toBe(tree.field());
    await answer(true);
    tree.key('Enter');
    await answer(true);
    expect([tree.titles(), tree.selected(), tree.checked()]).toEqual([['half', 'a'], ['half'], ['half', 'a']]);
    tree.call((api) => (api.undo(), api.undo(), api.undo()));
    for (let i = 0; i < 3; i++) await answer(true);
    expect([tree.api.getTreeData(), tree.errors]).toEqual([nodes('a'), []]);
  });

  test('history follows a node that comes back under a new key', async () => {
    const tree = editor('a', { beforeChange: (change) => change.type !== 'insert' || withId('again')(change) });
    tree.rename('a', 'x');
    await tree.run((api) => (api.remove('a'), api.undo(), api.undo()));
    expect([tree.api.getTreeData(), tree.errors]).toEqual([[{ key: 'again', title: 'a' }], []]);
  });
});

describe('a store that answers late', () => {
  test.each([
    ['keeps the objects', undefined],
    ['clones', structuredClone],
    ['clones and stamps', (data) => data.map((node) => ({ ...node, savedAt: 1 }))],
  ])('and %s loses no edit', (_, copy) => {
    const tree = withLateStore('a,b,c,d', {}, copy);
    tree.rename('a', 'x');
    tree.call((api) => api.remove('b'));
    tree.store();
    tree.call((api) => api.move('c', null));
    tree.store();
    tree.rename('d', 'y');
    while (tree.queue.length) tree.store();
    expect(tree.titles()).toEqual(['x', 'y', 'c']);
  });

  test('data that shows none of the edits is the truth', () => {
    const tree = withLateStore('a,b,c');
    tree.call((api) => (api.remove('a'), api.remove('b')));
    tree.set({ treeData: nodes('a,b,c,d') });
    tree.call((api) => api.remove('c'));
    expect(outline(tree.queue.at(-1))).toBe('a,b,d');
  });
});

describe('an exception from onTreeDataChange', () => {
  const failingOnce = () =>
    vi.fn().mockImplementationOnce(() => {
      throw new Error('Quota');
    });

  test('refuses the edit if the app holds the data', () => {
    const onTreeDataChange = failingOnce();
    const tree = withLateStore('a,b', { onTreeDataChange });
    tree.rename('a', 'x');
    expect([tree.field().value, tree.fieldError()]).toEqual(['x', 'Quota']);
    tree.key('Escape');
    tree.call((api) => (api.undo(), api.remove('b')));
    expect(onTreeDataChange.mock.calls.map(([data]) => outline(data))).toEqual(['x,b', 'a']);
  });

  test('is reported if the tree holds the data, and the edit stands', async () => {
    const tree = editor('a,b', { onTreeDataChange: failingOnce() });
    expect(await tree.run((api) => api.remove('a'))).toBe(true);
    expect([tree.data(), tree.notice(), tree.errors[0].cause.message]).toEqual(['b', 'Quota', 'Quota']);
    await tree.run((api) => api.undo());
    expect(tree.data()).toBe('a,b');
  });
});

describe('ref.apply', () => {
  test('skips beforeChange and history, and an echo changes nothing', async () => {
    const beforeChange = vi.fn();
    const tree = editor('a', { beforeChange });
    const change = { type: 'insert', cause: 'edit', nodes: nodes('b'), parentKey: null, index: 0, beforeKey: 'a' };
    tree.call((api) => (api.apply(change), api.apply(change)));
    expect(await tree.run((api) => api.undo())).toBe(false);
    expect([tree.data(), tree.changes, beforeChange.mock.calls]).toEqual(['b,a', [change], []]);
  });

  test.each([
    [{ type: 'remove' }, 'no change of the type "remove"'],
    [{ type: 'batch' }, '"changes"'],
    [{ type: 'batch', changes: [{ type: 'delete', keys: ['a'] }, null] }, 'no change of the type undefined'],
    [{ type: 'delete', keys: 'a' }, '"keys"'],
    [{ type: 'move', keys: [null], parentKey: null, index: 0 }, '"keys"'],
    [{ type: 'move', keys: ['b'], parent: 'a', index: 0 }, '"parentKey"'],
    [{ type: 'move', keys: ['b'], parentKey: null, index: '0' }, '"index"'],
    [{ type: 'insert', nodes: ['c'], parentKey: null, index: 0 }, '"nodes"'],
    [{ type: 'rename', title: 'x' }, '"key"'],
    [{ type: 'rename', key: 'a', name: 'x' }, '"title"'],
    [{ type: 'update', key: 'a' }, '"patch"'],
  ])('refuses %j, as does the answer of beforeChange', (change, words) => {
    const tree = editor('a,b', { beforeChange: () => change });
    tree.call((api) => (api.apply(change), api.remove('b')));
    const error = { code: 'invalid-change', message: expect.stringContaining(words) };
    expect(tree.errors).toMatchObject([error, error]);
    expect(tree.data()).toBe('a,b');
  });
});

test('an optimistic tree does not show a move into a leaf while it waits for its turn', async () => {
  const { beforeChange } = server();
  const tree = editor(undefined, {
    defaultTreeData: nodes('a,b,c', { a: { isLeaf: true } }),
    optimistic: true,
    beforeChange,
  });
  tree.call((api) => (api.remove('c'), api.move('b', 'a')));
  expect(tree.api.getPath('b').map(({ key }) => key)).toEqual(['b']);
});
