import { act, fireEvent } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { holdChunks } from '../support/monkey/chunks.js';
import { nodes, outline, settle } from '../support/tree.jsx';
import { Controlled, editor, server, withLateStore } from './edit.helpers.jsx';

const rename = (key, title) => ({ type: 'rename', cause: 'edit', key, title });
const held = (text, props) => editor(undefined, { treeData: nodes(text), ...props });

describe.each([
  ['the tree', undefined],
  ['the app', Controlled],
])('with data that %s holds', (_, Component) => {
  test('F2 selects the title, and Enter sends one rename and gives the focus back', () => {
    const tree = editor('a,budget', {}, Component);
    tree.go('budget');
    tree.press('F2');
    expect(document.activeElement).toBe(tree.field());
    expect(tree.field()).toMatchObject({ value: 'budget', selectionStart: 0, selectionEnd: 6 });
    tree.key('Shift');
    tree.key('Q', { shiftKey: true });
    tree.enter(' Q3 Plan ');
    expect(tree.changes).toEqual([rename('budget', 'Q3 Plan')]);
    expect(tree.titles()).toEqual(['a', 'Q3 Plan']);
    expect(document.activeElement).toBe(tree.list());
    expect(tree.announced()).toBe('Renamed to Q3 Plan');
  });

  test('a new node is sent once, with its title', () => {
    const tree = editor('docs[a],b', { defaultExpandAll: false }, Component);
    tree.go('docs');
    tree.press('Insert');
    expect(document.activeElement).toBe(tree.field());
    expect(tree.changes).toEqual([]);
    tree.enter('new');
    expect(tree.changes).toEqual([
      {
        type: 'insert',
        cause: 'edit',
        nodes: [{ key: 'n1', title: 'new' }],
        parentKey: 'docs',
        index: 1,
        beforeKey: null,
      },
    ]);
    expect(tree.titles()).toEqual(['docs', 'a', 'new', 'b']);
    expect(tree.active()).toBe('new');
  });
});

describe('renaming', () => {
  test('leaving commits, and Escape cancels', () => {
    const tree = editor('a,b');
    tree.call((api) => api.rename('a'));
    tree.type('left');
    act(() => tree.field().blur());
    tree.call((api) => api.rename('b'));
    tree.type('escaped');
    tree.key('Escape');
    expect(tree.changes).toEqual([rename('a', 'left')]);
    expect(tree.field()).toBeNull();
  });

  test.each(['a', '', '  '])('the text %j changes nothing', (text) => {
    const tree = editor('a');
    tree.rename('a', text);
    expect([tree.changes, tree.field()]).toEqual([[], null]);
  });

  test.each([{ isComposing: true }, { keyCode: 229 }])('a key with %j belongs to the input method', (init) => {
    const tree = editor('a');
    tree.call((api) => api.rename('a'));
    tree.type('にほ');
    tree.key('Enter', init);
    tree.key('Escape', init);
    expect([tree.changes, tree.field().value]).toEqual([[], 'にほ']);
  });

  test('validateTitle keeps the field open with its message, until the text changes', () => {
    const validateTitle = vi.fn((title) => title.includes('/') && 'No slashes');
    const tree = editor('a,b', { validateTitle });
    tree.rename('a', 'x/y');
    expect(validateTitle).toHaveBeenCalledWith('x/y', { key: 'a', title: 'a' }, { parent: null, siblings: nodes('b') });
    expect(document.getElementById(tree.field().getAttribute('aria-describedby')).textContent).toBe('No slashes');
    tree.call((api) => api.rename('b'));
    expect(tree.field().value).toBe('x/y');
    tree.type('xy');
    expect(tree.fieldError()).toBeUndefined();
    tree.key('Enter');
    expect(tree.data()).toBe('xy,b');
  });

  test('a value that a script set with no event is committed', () => {
    const tree = editor('a');
    tree.call((api) => api.rename('a'));
    tree.field().value = 'set';
    tree.set({ className: 'again' });
    tree.key('Enter');
    expect(tree.data()).toBe('set');
  });

  test('starting another rename commits the first', () => {
    const tree = editor('a,b');
    tree.call((api) => api.rename('a'));
    tree.type('x');
    tree.call((api) => api.rename('b'));
    expect([tree.data(), tree.field().value]).toEqual(['x,b', 'b']);
    expect(document.activeElement).toBe(tree.field());
  });

  test('the field stays open while the window has no focus', () => {
    const tree = editor('a');
    tree.call((api) => api.rename('a'));
    tree.type('half');
    vi.spyOn(document, 'hasFocus').mockReturnValue(false);
    fireEvent.blur(tree.field());
    expect([tree.changes, tree.field().value]).toEqual([[], 'half']);
  });

  test('an inline rowRender keeps the same field through new data, and ends the edit once', () => {
    const layout = () => ({ rowRender: ({ parts, state }) => <b data-editing={state.editing}>{parts.title}</b> });
    const tree = held('a,b', layout());
    tree.call((api) => api.rename('b'));
    tree.type('half');
    const field = tree.field();
    tree.set({ treeData: nodes('new,a,b'), ...layout() });
    expect(tree.container.querySelector('[data-editing=true] input')).toBe(field);
    expect(document.activeElement).toBe(field);
    act(() => field.blur());
    expect(tree.changes).toEqual([rename('b', 'half')]);
  });

  test('the draft, the caret and the focus survive a refresh that passes through empty data', () => {
    const tree = held('p[a,b]');
    tree.call((api) => api.rename('b'));
    tree.type('half');
    tree.field().setSelectionRange(2, 2);
    tree.set({ treeData: [] });
    tree.set({ treeData: nodes('p[a,b]') });
    expect(tree.field()).toMatchObject({ value: 'half', selectionStart: 2, selectionEnd: 2 });
    expect(document.activeElement).toBe(tree.field());
    expect(tree.changes).toEqual([]);
  });

  test('the field follows a node that new data moves into a closed folder', () => {
    const tree = held('p[x],b', { defaultExpandAll: false });
    tree.call((api) => api.rename('b'));
    tree.type('half');
    tree.set({ treeData: nodes('p[x,b]') });
    expect(tree.field().value).toBe('half');
    expect(document.activeElement).toBe(tree.field());
  });

  test('the draft waits while the app keeps its folder closed', () => {
    const tree = editor('p[a]');
    tree.call((api) => api.rename('a'));
    tree.type('half');
    tree.call((api) => api.collapse('p'));
    expect(document.activeElement).toBe(tree.list());
    tree.call((api) => api.expand('p'));
    expect([document.activeElement, tree.field().value]).toEqual([tree.field(), 'half']);
  });

  test('if the node is deleted elsewhere, the notice holds what was typed', () => {
    const tree = held('a,b');
    tree.call((api) => api.rename('b'));
    tree.type('half');
    tree.set({ treeData: nodes('a') });
    expect(tree.notice()).toBe('The name "half" was not saved.');
    expect(document.activeElement).toBe(tree.list());
    tree.press('Escape');
    expect(tree.notice()).toBeUndefined();
  });

  test('a field that was not typed in does not write its old text over a newer title', () => {
    const tree = held('a');
    tree.call((api) => api.rename('a'));
    tree.set({ treeData: [{ key: 'a', title: 'theirs' }] });
    act(() => tree.field().blur());
    expect([tree.changes, tree.titles()]).toEqual([[], ['theirs']]);
  });

  test('undo brings back a title that was not text', () => {
    const data = [{ key: 'a', title: <b>bold</b> }];
    const tree = editor(data);
    tree.rename('a', 'plain');
    tree.call((api) => api.undo());
    expect(tree.api.getNode('a').title).toBe(data[0].title);
  });
});

describe('a refused title', () => {
  test('reopens with its draft and the message, and only Enter asks again', async () => {
    const { beforeChange, fail, answer, asked } = server();
    const tree = editor('a', { beforeChange });
    tree.rename('a', 'taken');
    expect(tree.row('a').getAttribute('aria-busy')).toBe('true');
    await fail(new Error('That name is taken'));
    expect([tree.field().value, tree.fieldError()]).toEqual(['taken', 'That name is taken']);
    expect(document.activeElement).toBe(tree.field());
    expect(tree.errors).toMatchObject([{ code: 'change-failed', key: 'a' }]);
    act(() => tree.field().blur());
    expect(asked).toHaveLength(1);
    tree.key('Enter');
    await answer(true);
    expect(tree.data()).toBe('taken');
  });

  test('reopens when beforeChange says no at once', () => {
    const tree = editor('a', { beforeChange: () => false });
    tree.create('a', 'new');
    expect([tree.data(), tree.field().value, tree.fieldError()]).toEqual(['a', 'new', 'The change was refused.']);
    expect(document.activeElement).toBe(tree.field());
  });

  test('leaves the focus with a user who has gone elsewhere', async () => {
    const { beforeChange, answer } = server();
    const tree = editor('a', { beforeChange });
    const other = tree.container.appendChild(document.createElement('input'));
    tree.rename('a', 'x');
    act(() => other.focus());
    await answer(false);
    expect(tree.field().value).toBe('x');
    expect(document.activeElement).toBe(other);
  });

  test.each(['rename', 'create'])('from a %s waits for the field that is open', async (action) => {
    const { beforeChange, fail } = server();
    const tree = editor('a,b', { beforeChange });
    tree[action]('a', 'first');
    tree.call((api) => api.rename('b'));
    tree.type('second');
    await fail(new Error('No.'));
    expect([tree.field().value, tree.notice()]).toEqual(['second', 'The name "first" was not saved. No.']);
    tree.key('Enter');
    expect([tree.field().value, tree.fieldError()]).toEqual(['first', 'No.']);
    // The user has gone on, and their next keys are meant for that row.
    expect([document.activeElement, tree.active()]).toEqual([tree.list(), 'b']);
    expect(tree.notice()).toBe('The name "first" was not saved. No.');
  });
});

describe('creating', () => {
  test.each([
    ['Escape', (tree) => (tree.type('x'), tree.key('Escape'))],
    ['leaving it empty', (tree) => act(() => tree.field().blur())],
  ])('%s leaves nothing behind', (_, cancel) => {
    const data = nodes('a,b');
    const tree = editor(data, { validateTitle: (title) => !title && 'Required' });
    tree.call((api) => api.create('a'));
    cancel(tree);
    expect(tree.api.getTreeData()).toBe(data);
    expect([tree.titles(), tree.changes]).toEqual([['a', 'b'], []]);
  });

  test('a draft with no text goes when its folder is closed', () => {
    const tree = editor('p[a]');
    tree.call((api) => api.create('p'));
    tree.call((api) => api.collapse('p'));
    expect(tree.api.getNode('n1')).toBeUndefined();
  });

  test('cancelling takes the cursor back', () => {
    const tree = editor('p[a,b]');
    tree.go('p');
    tree.press('Insert');
    tree.key('Escape');
    expect(tree.active()).toBe('p');
  });

  test('works in an empty tree, with a random key by default', () => {
    const tree = editor([], { createNode: undefined });
    tree.focus();
    tree.press('Insert');
    tree.enter('one');
    tree.press('Insert');
    tree.enter('two');
    expect(tree.data()).toBe('one,two');
  });

  test('with a store that answers late, the cursor finds the new node', () => {
    const tree = withLateStore('docs[a],b', { defaultExpandAll: false });
    tree.go('b');
    tree.create('docs', 'new');
    expect(tree.queue.map(outline)).toEqual(['docs[a,new],b']);
    tree.store();
    expect(tree.active()).toBe('new');
  });

  test('where selection follows the cursor, Delete then acts on the new node and not on its folder', () => {
    const tree = editor('p[a]', { selectionBehavior: 'replace' });
    tree.focus();
    tree.click('p');
    tree.press('Insert');
    tree.enter('new');
    tree.press('Delete');
    expect(tree.data()).toBe('p[a]');
  });

  test('under sortBy the node takes its sorted place, and the data keeps its order', () => {
    const tree = editor('z,a', { sortBy: (x, y) => x.title.localeCompare(y.title) });
    tree.create(null, 'm');
    expect([tree.titles(), tree.data(), tree.active()]).toEqual([['a', 'm', 'z'], 'z,a,m', 'm']);
  });

  test('under a search, a new or renamed node stays in view though it does not match', () => {
    const tree = editor('p[apple,fig],q', { searchTerm: 'app' });
    tree.create('p', 'new');
    tree.rename('apple', 'pear');
    expect(tree.titles()).toEqual(['p', 'pear', 'new']);
  });

  test('a folder that was not loaded gets the new node and its own children', async () => {
    const loadChildren = async () => nodes('a', { a: { isLeaf: true } });
    const tree = editor('p', { loadChildren, defaultExpandAll: false });
    tree.call((api) => api.create('p', undefined, { isLeaf: true }));
    await settle();
    tree.enter('new');
    await settle();
    expect(tree.titles()).toEqual(['p', 'a', 'new']);
  });

  test('under loadData, a folder that was not loaded is asked for', async () => {
    const loadData = vi.fn(async () => {});
    const tree = held('p', { loadData, defaultExpandAll: false });
    tree.call((api) => api.create('p'));
    await settle();
    expect(loadData.mock.calls.map(([node]) => node.key)).toEqual(['p']);
  });

  test('obeys maxDepth and canHaveChildren', () => {
    const tree = editor('p[a],file', { maxDepth: 2, canHaveChildren: (node) => node.key !== 'file' });
    tree.call((api) => api.create('a'));
    expect([tree.field(), tree.notice()]).toEqual([null, 'The tree cannot be deeper than 2 levels.']);
    tree.call((api) => api.create('file'));
    expect(tree.errors.map(({ code, key }) => [code, key])).toEqual([
      ['limit', 'a'],
      ['invalid-change', 'file'],
    ]);
  });
});

test('leaving a title that waits for the editing code leaves the tree', async () => {
  const chunks = await holdChunks();
  onTestFinished(chunks.restore);
  chunks.reset(true);
  const onBlur = vi.fn();
  const [tree, other] = [editor('a,b', { onBlur }), editor('x')];
  tree.go('a');
  tree.press('F2');
  other.focus();
  expect([onBlur.mock.calls.length, tree.active(), tree.container.querySelector('input')]).toEqual([
    1,
    undefined,
    null,
  ]);
});

test('a refused title that opened while the user was in a control of a row does not take a later click', async () => {
  const app = server();
  const tree = editor('a,b', { beforeChange: app.beforeChange, endRender: () => <input aria-label="Note" /> });
  tree.rename('a', 'new');
  act(() => tree.row('b').querySelector('input').focus());
  await app.answer(false);
  tree.focus();
  tree.click('b');
  expect([tree.active(), document.activeElement]).toEqual(['b', tree.list()]);
});
