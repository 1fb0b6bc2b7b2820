// Mounts a TreeSelect in a form, and reads it back.
import { act, fireEvent } from '@testing-library/react';
import { TreeSelect } from 'react-espalier/select';
import { vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

export const GARDEN = 'Fruit[Apple,Pear,Plum],Herbs[Basil,Mint],Notes';

function InForm({ fieldsetDisabled, ...props }) {
  return (
    <form>
      <fieldset disabled={fieldsetDisabled}>
        <TreeSelect {...props} />
      </fieldset>
    </form>
  );
}

export function mountSelect(props = {}) {
  const onChange = vi.fn();
  const data = props.loadChildren ? {} : { treeData: nodes(GARDEN) };
  const view = mount({ 'aria-label': 'Plant', name: 'plant', onChange, ...data, ...props }, InForm);
  const find = (selector) => view.container.querySelector(selector);
  const input = find('[role=combobox]');
  const key = (name, init) => fireEvent.keyDown(input, { key: name, ...init });
  return Object.assign(view, {
    onChange,
    input,
    form: find('form'),
    find,
    /** Says whether the select left the key to the browser. */
    key,
    keys: (...names) => names.forEach((name) => key(name)),
    open: () => fireEvent.click(input),
    isOpen: () => !!view.list(),
    blur: () => act(() => input.blur()),
    type: (value, init) => fireEvent.input(input, { target: { value }, ...init }),
    /** Each value that `onChange` gave. */
    values: () => onChange.mock.calls.map(([value]) => value),
    tags: () => Array.from(view.container.querySelectorAll('.rc-tree-select-tag'), (tag) => tag.textContent),
    sent: () => new FormData(find('form')).getAll('plant'),
    active: () => document.getElementById(input.getAttribute('aria-activedescendant'))?.textContent,
    button: (name) => view.queryByRole('button', { name }),
  });
}
