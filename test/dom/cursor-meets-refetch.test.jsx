// A refetch empties the data while the user is on a row.
import { describe, expect, test } from 'vitest';
import { nodes } from '../support/tree.jsx';
import { Controlled, editor, MOD } from './edit.helpers.jsx';

function refetched(data, loading = true) {
  const tree = editor(undefined, { treeData: nodes('a,b,c') });
  tree.focus();
  tree.click('b');
  tree.press('ArrowDown');
  tree.set({ treeData: [], loading });
  const named = tree.list().getAttribute('aria-activedescendant');
  expect(!named || !!document.getElementById(named)).toBe(true);
  tree.set({ treeData: nodes(data), loading: false });
  return tree;
}

test.each([true, false])('Delete still acts on that row (loading: %s)', (loading) => {
  const tree = refetched('a,b,c', loading);
  tree.press('Delete');
  expect(tree.changes).toMatchObject([{ type: 'delete', keys: ['c'] }]);
});

test('if the row does not come back, Delete acts on no other, and an arrow goes to the selected row', () => {
  const tree = refetched('a,b');
  tree.press('Delete');
  expect(tree.changes).toEqual([]);
  tree.press('ArrowDown');
  expect(tree.active()).toBe('b');
});

describe.each([
  ['the tree', undefined],
  ['the app', Controlled],
])('data of %s that the user has emptied', (_, Component) => {
  function emptied() {
    const active = [];
    const tree = editor('a', { onActiveChange: (key) => active.push(key) }, Component);
    tree.focus();
    tree.press('c', MOD);
    tree.press('Delete');
    return [tree, active];
  }

  test('has no active row', () => {
    const [tree, active] = emptied();
    expect([active, tree.api.getState().activeKey]).toEqual([['a', null], null]);
  });

  test('takes a paste', () => {
    const [tree] = emptied();
    tree.press('v', MOD);
    expect([tree.data(), tree.active(), tree.errors]).toEqual(['a', 'a', []]);
  });
});
