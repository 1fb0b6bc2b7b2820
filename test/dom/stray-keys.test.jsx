// A key never edits a row that the user is not looking at.
import { fireEvent } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { mount, nodes, outline, settle } from '../support/tree.jsx';
import { grab, withLayout } from './drag.helpers.js';

describe('keys for a field whose node was deleted from elsewhere', () => {
  test.each([
    ['an arrow', (tree) => tree.press('ArrowDown'), 'a,b'],
    ['a click', (tree) => tree.click('a'), 'b,c'],
    ['Escape', (tree) => (tree.press('Escape'), fireEvent.keyUp(tree.list(), { key: 'Escape' })), 'a,c'],
  ])('do nothing until %s', async (_, goOn, left) => {
    const tree = mount({ defaultTreeData: nodes('a,notes,b,c'), editable: true });
    tree.focus();
    tree.click('notes');
    tree.press('F2');
    await settle();
    fireEvent.change(document.activeElement, { target: { value: 'Mine' } });
    tree.call((api) => api.apply({ type: 'delete', keys: ['notes'] }));
    await settle();
    for (const key of ['c', 'ArrowLeft', 'Home', 'Delete', 'Backspace', 'Enter']) tree.press(key);
    await settle();
    expect([outline(tree.api.getTreeData()), tree.active()]).toEqual(['a,b,c', 'b']);
    goOn(tree);
    tree.press('Delete');
    await settle();
    expect(outline(tree.api.getTreeData())).toBe(left);
  });
});

describe('a drag', () => {
  withLayout();

  test('takes the cursor to its row, also if it is given up', async () => {
    const tree = mount({ defaultTreeData: nodes('inbox[a],b'), editable: true, draggable: true });
    tree.focus();
    tree.toggle('inbox');
    grab(tree, 'b').end();
    tree.press('Delete');
    await settle();
    expect(outline(tree.api.getTreeData())).toBe('inbox[a]');
  });
});
