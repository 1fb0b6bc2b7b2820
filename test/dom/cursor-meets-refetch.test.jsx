// A refetch empties the data while the user is on a row.
import { expect, test } from 'vitest';
import { nodes } from '../support/tree.jsx';
import { editor } from './edit.helpers.jsx';

function refetched(data) {
  const tree = editor(undefined, { treeData: nodes('a,b,c') });
  tree.focus();
  tree.click('b');
  tree.press('ArrowDown');
  tree.set({ treeData: [], loading: true });
  const named = tree.list().getAttribute('aria-activedescendant');
  expect(!named || !!document.getElementById(named)).toBe(true);
  tree.set({ treeData: nodes(data), loading: false });
  return tree;
}

test('Delete still acts on that row', () => {
  const tree = refetched('a,b,c');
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
