import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import Tree from 'react-espalier';
import { TreeSelect } from 'react-espalier/select';
import { TreeTable } from 'react-espalier/table';
import { expect, test, vi } from 'vitest';

const pear = { key: 'pear', title: 'Pear', count: 2 };
const plum = { key: 'plum', title: 'Plum', count: 5 };
const nut = { key: 'nut', title: 'Nut', count: 1 };
const food = [{ key: 'fruit', title: 'Fruit', children: [pear, plum] }, nut];

test('opens a folder and checks a child', async () => {
  const onCheck = vi.fn();
  render(<Tree aria-label="Food" treeData={food} checkable onCheck={onCheck} />);
  await userEvent.click(screen.getByText('Fruit'));
  await userEvent.keyboard('{ArrowRight}');
  await userEvent.click(screen.getByRole('checkbox', { name: 'Select Pear' }));
  expect(onCheck).toHaveBeenLastCalledWith(['pear'], expect.anything());
  expect(screen.getByRole('treeitem', { name: 'Pear', checked: true })).toBeTruthy();
});

test('renames a node that a server has sent', async () => {
  render(<Tree aria-label="Food" loadChildren={async () => [{ ...pear, isLeaf: true }]} editable />);
  await userEvent.click(await screen.findByText('Pear'));
  await userEvent.keyboard('{F2}Quince{Enter}');
  expect(await screen.findByRole('treeitem', { name: 'Quince' })).toBeTruthy();
});

test('picks a value', async () => {
  const onChange = vi.fn();
  render(<TreeSelect aria-label="Food" treeData={food} onChange={onChange} />);
  await userEvent.type(screen.getByRole('combobox', { name: 'Food' }), 'plum{Enter}');
  expect(onChange).toHaveBeenLastCalledWith('plum', expect.anything());
});

test('reads a total', () => {
  render(<TreeTable treeData={food} columns={[{ key: 'title' }, { key: 'count', total: 'sum' }]} />);
  const cells = within(screen.getByRole('row', { name: /Fruit/ })).getAllByRole('gridcell');
  expect(cells.map((cell) => cell.textContent)).toEqual(['Fruit', '7']);
});
