// A new node stays behind the row that it was made after, while the rows around it change.
import { describe, expect, test } from 'vitest';
import { editor, server } from './edit.helpers.jsx';

/** Presses Insert on `a` while a move of its next sibling to the front waits. */
function besideLeaving() {
  const approver = server();
  const tree = editor('a,b,c', { beforeChange: approver.beforeChange });
  tree.call((api) => void api.move('b', null, 0));
  tree.go('a');
  tree.press('Insert');
  return [tree, approver];
}

describe('a new node whose next sibling is about to move', () => {
  test('follows its row if the move is saved while its title is typed', async () => {
    const [tree, { answer }] = besideLeaving();
    await answer(true);
    tree.enter('new');
    await answer(true);
    expect(tree.data()).toBe('b,a,new,c');
  });

  test('shows there while it is typed', async () => {
    const [tree, { answer }] = besideLeaving();
    await answer(true);
    const rows = [...tree.container.querySelectorAll('[role=treeitem]')];
    expect(rows.findIndex((row) => row.contains(tree.field()))).toBe(2);
  });

  test('shows there while it is saved', async () => {
    const [tree, { answer }] = besideLeaving();
    tree.enter('new');
    await answer(true);
    expect(tree.titles()).toEqual(['b', 'a', 'new', 'c']);
  });

  test('follows its row after its first title was refused', async () => {
    const [tree, { answer }] = besideLeaving();
    tree.enter('bad');
    await answer(true);
    await answer(false);
    tree.enter('new');
    await answer(true);
    expect(tree.data()).toBe('b,a,new,c');
  });
});

test('a new node follows its row if its next sibling is deleted and a row is added above', () => {
  const tree = editor('a,b,c');
  tree.go('a');
  tree.press('Insert');
  tree.call((api) => api.apply({ type: 'delete', keys: ['b'] }));
  tree.call((api) => api.apply({ type: 'insert', nodes: [{ key: 'x', title: 'x' }], parentKey: null, beforeKey: 'a' }));
  tree.enter('new');
  expect(tree.data()).toBe('x,a,new,c');
});

test('a new node follows a row that gets its key from the server meanwhile', async () => {
  const { beforeChange, answer } = server();
  const tree = editor('a,b,c', { beforeChange });
  tree.go('a');
  tree.press('Insert');
  tree.enter('one');
  tree.call((api) => void api.move('b', null, 0));
  tree.press('Insert');
  await answer((change) => ({ ...change, nodes: [{ ...change.nodes[0], key: 'id1' }] }));
  await answer(true);
  tree.enter('two');
  await answer(true);
  expect(tree.data()).toBe('b,a,one,two,c');
});
