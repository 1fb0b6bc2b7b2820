import { act, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Table } from '../support/engine.jsx';
import { mount, nodes, settle } from '../support/tree.jsx';

function table(props) {
  const view = mount(props, Table);
  const grid = view.getByRole('treegrid');
  return {
    ...view,
    grid,
    press: (key) => fireEvent.keyDown(grid, { key }),
    activeElement: () => document.getElementById(grid.getAttribute('aria-activedescendant')),
  };
}

test('a treegrid has none of the roles of a tree, and its rows keep their states and handlers', async () => {
  const view = table({
    loadChildren: (parent) => (parent ? Promise.reject(new Error('No')) : nodes('a,b')),
    onError() {},
  });
  await settle();
  fireEvent.click(view.getByText('size of a'));
  view.press('ArrowRight');
  await settle();
  const states = (row) => ['level', 'expanded', 'selected'].map((name) => row.getAttribute(`aria-${name}`));
  expect(view.getAllByRole('row').map(states)).toEqual([
    ['1', 'true', 'true'],
    ['2', null, null],
    ['1', 'false', 'false'],
  ]);
  expect(view.container.querySelector('[role=tree],[role=treeitem],[role=group]:not([aria-hidden])')).toBe(null);
});

test('the cursor keeps its column from row to row, and can go back to the whole row', () => {
  const view = table({ treeData: nodes('a,b') });
  const marked = () => [...view.container.querySelectorAll('[data-active-cell]')];
  act(() => view.grid.focus());
  expect(view.activeElement().role).toBe('row');
  for (const [key, text] of [
    ['1', 'size of a'],
    ['ArrowDown', 'size of b'],
    ['0', 'b'],
  ]) {
    view.press(key);
    expect(view.activeElement().textContent).toBe(text);
    expect(marked()).toEqual([view.activeElement()]);
  }
  view.press('9');
  expect([view.activeElement().role, marked()]).toEqual(['row', []]);
});

test('a status row has no cells, so the cursor names the row there', () => {
  const view = table({ treeData: [], loading: true });
  act(() => view.grid.focus());
  view.press('1');
  expect(view.activeElement().textContent).toContain('Loading');
});

test('a field in the header keeps its focus and its keys', () => {
  const view = table({ treeData: nodes('a,b'), header: 30 });
  const field = view.getByLabelText('Field at the top');
  act(() => field.focus());
  expect(document.activeElement).toBe(field);
  for (const key of ['b', 'End', ' ']) expect(fireEvent.keyDown(field, { key })).toBe(true);
  expect(view.activeElement()).toBe(null);
});
