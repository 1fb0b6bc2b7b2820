import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useActionState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { TreeSelect } from 'react-espalier/select';
import { Controller, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { GARDEN, mountSelect } from './select.helpers.jsx';

const treeData = nodes(GARDEN);

test('a label names the input and the tree', async () => {
  render(
    <>
      <label htmlFor="plant">Plant</label>
      <TreeSelect id="plant" treeData={treeData} />
    </>,
  );
  await userEvent.click(screen.getByText('Plant'));
  expect(document.activeElement).toBe(screen.getByRole('combobox', { name: 'Plant' }));
  screen.getByRole('tree', { name: 'Plant' });
});

test('a label around it neither removes a tag nor closes the popup after a pick', async () => {
  const onChange = vi.fn();
  render(
    <label>
      <b>Plants</b>
      <TreeSelect multiple defaultValue={['Fruit']} treeData={treeData} onChange={onChange} />
    </label>,
  );
  await userEvent.click(screen.getByText('Plants'));
  await userEvent.click(screen.getByText('Notes'));
  expect(onChange.mock.calls.map(([value]) => value)).toEqual([['Fruit', 'Notes']]);
  screen.getByRole('tree', { name: 'Plants' });
});

test.each([{}, { searchable: false }, { multiple: true }])('required goes by the value, with %o', (props) => {
  const select = mountSelect({ ...props, required: true });
  expect(select.input.validity.valueMissing).toBe(true);
  select.type('Fruit');
  expect(select.form.checkValidity()).toBe(false);
  select.keys('Escape', 'ArrowDown', 'Enter');
  select.open();
  expect([select.form.checkValidity(), select.input.getAttribute('aria-required')]).toEqual([true, 'true']);
});

test.each([
  [{ defaultValue: 'Pear' }, ['Pear']],
  [{}, ['']],
  [{ checkable: true, defaultValue: ['Pear'] }, ['Pear']],
])('a reset goes back to the default, with %o', (props, sent) => {
  const select = mountSelect(props);
  act(() => select.form.reset());
  expect(select.values()).toEqual([]);
  select.keys('ArrowDown', 'End', 'Enter');
  expect(select.sent()).toContain('Notes');
  act(() => select.form.reset());
  expect([select.sent(), select.isOpen(), select.values().length]).toEqual([sent, false, 2]);
});

test('a reset leaves a controlled value, and a prevented one any', async () => {
  const select = mountSelect({ value: 'Pear' });
  act(() => select.form.reset());
  expect([select.input.value, select.values()]).toEqual(['Pear', []]);
  select.set({ value: undefined });
  select.keys('ArrowUp', 'Enter');
  select.form.addEventListener('reset', (event) => event.preventDefault());
  act(() => select.form.reset());
  await settle();
  expect(select.sent()).toEqual(['Notes']);
});

test('`form` ties it to a form elsewhere', () => {
  render(
    <>
      <TreeSelect form="order" name="plant" required treeData={treeData} />
      <form id="order" />
    </>,
  );
  const form = document.forms.order;
  for (const key of ['ArrowDown', 'Enter']) fireEvent.keyDown(screen.getByRole('combobox'), { key });
  expect([new FormData(form).get('plant'), form.checkValidity()]).toEqual(['Fruit', true]);
  act(() => form.reset());
  expect([new FormData(form).get('plant'), form.checkValidity()]).toEqual(['', false]);
});

test.each([
  ['disabled', []],
  ['fieldsetDisabled', []],
  ['readOnly', ['Pear']],
])('%s closes it, and nothing can be changed', async (prop, sent) => {
  const select = mountSelect({ multiple: true, allowClear: true, defaultValue: ['Pear'], defaultOpen: true });
  select.set({ [prop]: true });
  await settle();
  fireEvent.click(select.find('.rc-tree-select-field'));
  select.keys('ArrowDown', 'Backspace', 'Delete');
  expect([select.isOpen(), select.queryAllByRole('button'), select.values()]).toEqual([false, [], []]);
  expect(select.sent()).toEqual(sent);
  select.set({ [prop]: false });
  await settle();
  expect([select.isOpen(), select.sent()]).toEqual([false, ['Pear']]);
});

test.each([
  ['goes back to its default', () => undefined, ''],
  ['shows what the action gave back', (value) => value, 'Fruit'],
])('after an action it %s', async (_, answer, shown) => {
  const sent = [];
  function Form() {
    const [saved, action] = useActionState(async (__, data) => {
      sent.push(data.get('plant'));
      return answer(data.get('plant'));
    });
    return (
      <form action={action}>
        <TreeSelect name="plant" defaultValue={saved} treeData={treeData} />
        <button>Send</button>
      </form>
    );
  }
  render(<Form />);
  await userEvent.tab();
  await userEvent.keyboard('{ArrowDown}{Enter}{Enter}');
  await settle();
  expect([sent, screen.getByRole('combobox').value]).toEqual([['Fruit'], shown]);
});

test('react-hook-form validates it, focuses it, reads it and resets it', async () => {
  const onSubmit = vi.fn();
  let form;
  function Form() {
    const methods = useForm({ defaultValues: { plants: [] } });
    return (
      <form ref={() => void (form = methods)} onSubmit={methods.handleSubmit((values) => onSubmit(values))}>
        <Controller
          name="plants"
          control={methods.control}
          rules={{ required: true }}
          render={({ field }) => <TreeSelect {...field} multiple treeData={treeData} />}
        />
        <button>Send</button>
      </form>
    );
  }
  render(<Form />);
  await userEvent.click(screen.getByText('Send'));
  await waitFor(() => expect(document.activeElement).toBe(screen.getByRole('combobox')));
  await userEvent.keyboard('mint{Enter}');
  act(() => form.setFocus('plants', { shouldSelect: true }));
  await settle();
  await userEvent.click(screen.getByText('Send'));
  expect(onSubmit.mock.calls).toEqual([[{ plants: ['Mint'] }]]);
  act(() => form.reset());
  expect(screen.queryByText('Mint')).toBe(null);
});

test.each([
  [{ defaultValue: 'Mint', showPath: true }, ['Mint'], 'Herbs / Mint'],
  [
    { checkable: true, value: ['Basil', 'Mint'], checkStrategy: 'parent', maxTagCount: 'responsive' },
    ['Herbs'],
    'Herbs',
  ],
  [{ multiple: true, defaultValue: ['Pear'], defaultOpen: true }, ['Pear'], 'Pear'],
])("a server's markup has the value, and hydrates: %o", async (props, sent, text) => {
  const page = <TreeSelect name="plant" treeData={treeData} {...props} />;
  const form = document.body.appendChild(document.createElement('form'));
  form.innerHTML = renderToString(page);
  const read = () => [new FormData(form).getAll('plant'), form.querySelector('.rc-tree-select-values').textContent];
  const first = read();
  const root = await act(() => hydrateRoot(form, page));
  const hydrated = read();
  act(() => root.unmount());
  form.remove();
  expect([first, hydrated]).toEqual(Array(2).fill([sent, text]));
});
