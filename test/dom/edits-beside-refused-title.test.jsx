// A refused title stays open while the user goes on with other rows.
import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { settle } from '../support/tree.jsx';
import { editor, MOD, server } from './edit.helpers.jsx';

async function leftOpen(props) {
  const tree = editor('a,b,f[c]', { validateTitle: (title) => title === 'bad' && 'No.', ...props });
  tree.rename('a', 'bad');
  tree.focus();
  tree.click('b');
  await settle();
  return tree;
}

test.each([
  ['at once', {}],
  ['before it is saved', { optimistic: true, beforeChange: () => new Promise(() => {}) }],
])('a pasted node becomes the active row %s', async (_, props) => {
  const tree = await leftOpen({ createNode: () => ({ key: 'copy', title: 'copy' }), ...props });
  tree.press('c', MOD);
  tree.click('f');
  tree.press('v', MOD);
  await settle();
  expect([tree.active(), tree.field().value]).toEqual(['copy', 'bad']);
});

test('an undo takes the cursor to its node', async () => {
  const tree = await leftOpen();
  tree.press('Delete');
  tree.press('z', MOD);
  await settle();
  expect([tree.active(), tree.field().value]).toEqual(['b', 'bad']);
});

test('the tree takes the focus of a control whose row goes', async () => {
  const saving = server();
  const tree = editor('a,b', {
    beforeChange: saving.beforeChange,
    endRender: ({ node }) => <button>{node.key}!</button>,
  });
  tree.rename('a', 'refused');
  act(() => tree.getByText('b!').focus());
  await saving.answer(false);
  expect([tree.field().value, document.activeElement.textContent]).toEqual(['refused', 'b!']);
  tree.call((api) => api.apply({ type: 'delete', keys: ['b'] }));
  expect(document.activeElement).toBe(tree.list());
});
