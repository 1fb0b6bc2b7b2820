import { act, fireEvent } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as locales from 'react-espalier/locales';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, nodes } from '../support/tree.jsx';
import { GARDEN, mountSelect } from './select.helpers.jsx';

describe('one value', () => {
  test('a click picks a node, closes the popup and shows the label', () => {
    const onOpenChange = vi.fn();
    const select = mountSelect({ placeholder: 'Choose', onOpenChange });
    expect([select.isOpen(), select.input.placeholder]).toEqual([false, 'Choose']);
    select.open();
    select.toggle('Fruit');
    select.click('Pear');
    expect(select.onChange.mock.calls).toEqual([['Pear', [{ key: 'Pear', title: 'Pear' }]]]);
    expect([select.isOpen(), select.input.value, select.sent()]).toEqual([false, 'Pear', ['Pear']]);
    expect(onOpenChange.mock.calls).toEqual([[true], [false]]);
    expect(document.activeElement).toBe(select.input);
  });

  test('opening shows the chosen node, and picking it again changes nothing', () => {
    const select = mountSelect({ defaultValue: 'Mint' });
    select.open();
    expect([select.active(), select.selected()]).toEqual(['Mint', ['Mint']]);
    select.click('Mint');
    select.keys('ArrowDown', 'Enter');
    expect([select.isOpen(), select.input.value, select.values()]).toEqual([false, 'Mint', []]);
  });

  test('a controlled value stays until the app changes it, and `undefined` after it is empty', () => {
    const select = mountSelect();
    select.keys('ArrowDown', 'Enter');
    select.set({ value: 'Notes' });
    select.keys('ArrowDown', 'Home', 'Enter');
    expect([select.values(), select.input.value]).toEqual([['Fruit', 'Fruit'], 'Notes']);
    select.set({ value: undefined });
    expect([select.input.value, select.sent()]).toEqual(['', ['']]);
  });

  test('0 is a key, and an empty string is no value', () => {
    const select = mountSelect({ treeData: [{ key: 0, title: 'Zero' }], value: '', required: true });
    expect(select.input.validity.valid).toBe(false);
    select.keys('ArrowDown', 'Enter');
    select.set({ value: 0 });
    expect([select.values(), select.input.value, select.input.validity.valid]).toEqual([[0], 'Zero', true]);
  });

  test.each([
    [{ value: { value: 'Pear', label: 'Pear' } }, /must hold keys/],
    [{ multiple: true, defaultValue: [{ key: 'Pear' }] }, /must hold keys/],
    [{ value: ['Pear', 'Mint'] }, /needs multiple or checkable/],
  ])('a value of the wrong shape is reported once: %j', (props, message) => {
    const onError = vi.fn();
    mountSelect({ ...props, onError }).open();
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([expect.stringMatching(message)]);
  });

  test('a key shows until its node comes, and its label stays when the node goes', () => {
    const select = mountSelect({ treeData: [], defaultValue: 7 });
    expect([select.input.value, select.sent()]).toEqual(['7', ['7']]);
    select.set({ treeData: [{ key: 7, title: 'Seven' }] });
    expect(select.input.value).toBe('Seven');
    select.set({ treeData: [] });
    expect([select.input.value, select.values()]).toEqual(['Seven', []]);
  });

  test('a default value shows while the data is loading, and gets the cursor when it comes', () => {
    const select = mountSelect({ treeData: undefined, loading: true, defaultValue: 'Mint' });
    select.open();
    expect(select.sent()).toEqual(['Mint']);
    select.set({ treeData: nodes(GARDEN), loading: false });
    expect(select.active()).toBe('Mint');
  });

  test('showPath, fieldNames and textOf make the label', () => {
    const treeData = [{ id: 1, name: 'a', items: [{ id: 2, name: '<b>' }] }];
    const fieldNames = { key: 'id', title: 'name', children: 'items' };
    const select = mountSelect({ treeData, fieldNames, value: 2, showPath: true });
    expect(select.input.value).toBe('a / <b>');
    select.set({ textOf: (node) => node.name.toUpperCase() });
    expect(select.input.value).toBe('A / <B>');
  });

  test.each([
    ['leavesOnly', { leavesOnly: true }],
    ['its own selectable', { treeData: nodes(GARDEN, { Fruit: { selectable: false } }) }],
    ['being disabled', { isDisabled: (node) => node.key === 'Fruit' }],
  ])('a parent that cannot be picked for %s opens instead', (_, props) => {
    const select = mountSelect(props);
    select.open();
    select.click('Fruit');
    expect(select.titles()).toContain('Apple');
    select.key('Enter');
    expect([select.titles(), select.values()]).toEqual([['Fruit', 'Herbs', 'Notes'], []]);
  });

  test('allowClear empties it by button, Backspace or Delete', () => {
    const select = mountSelect({ value: 'Pear' });
    select.keys('Backspace', 'Delete');
    expect([select.button('Clear'), select.values()]).toEqual([null, []]);
    select.set({ allowClear: true });
    fireEvent.click(select.button('Clear'));
    select.keys('Backspace', 'Delete');
    expect(select.onChange.mock.calls).toEqual(Array(3).fill([null, []]));
    expect([select.isOpen(), select.announced()]).toEqual([false, 'Cleared']);
  });
});

describe('several values', () => {
  test('picks add and remove, and the popup stays', () => {
    const select = mountSelect({ multiple: true, defaultExpandAll: true });
    select.open();
    for (const title of ['Pear', 'Herbs', 'Mint', 'Pear']) select.click(title);
    expect(select.values().at(-1)).toEqual(['Herbs', 'Mint']);
    expect([select.tags(), select.sent(), select.isOpen()]).toEqual([['Herbs', 'Mint'], ['Herbs', 'Mint'], true]);
    select.key('ArrowDown');
    expect(select.active()).toBe('Plum');
  });

  test.each([
    ['all', ['Herbs', 'Basil', 'Mint']],
    ['parent', ['Herbs']],
    ['leaf', ['Basil', 'Mint']],
  ])('checks cascade, and are listed as %s', (checkStrategy, keys) => {
    const select = mountSelect({ checkable: true, checkStrategy });
    select.open();
    select.click('Herbs');
    const [[value, chosen]] = select.onChange.mock.calls;
    expect([value, chosen.map(({ key }) => key), select.tags(), select.sent()]).toEqual(Array(4).fill(keys));
    select.set({ value: ['Basil', 'Mint'] });
    expect(select.tags().sort()).toEqual(keys.toSorted());
  });

  test('checkStrictly gives a plain array', () => {
    const select = mountSelect({ checkable: true, checkStrictly: true });
    select.keys('ArrowDown', ' ');
    expect([select.values(), select.tags()]).toEqual([[['Fruit']], ['Fruit']]);
  });

  describe.each([{ multiple: true }, { checkable: true, checkStrategy: 'leaf' }])('with %o', (mode) => {
    test('a tag goes by its button or by Backspace, and that is announced', () => {
      const select = mountSelect({ ...mode, defaultValue: ['Apple', 'Mint', 'Notes'] });
      fireEvent.click(select.button('Remove Mint'));
      expect([select.announced(), select.isOpen()]).toEqual(['Removed Mint', false]);
      select.key('Backspace');
      select.key('Backspace', { repeat: true });
      expect(select.values()).toEqual([['Apple', 'Notes'], ['Apple']]);
    });

    test('keys that are not in the data are kept, and can be removed', () => {
      const select = mountSelect({ ...mode, defaultValue: ['gone', 'lost'] });
      select.keys('ArrowDown', 'End', 'Enter');
      expect(select.onChange.mock.calls).toEqual([[['gone', 'lost', 'Notes'], [{ key: 'Notes', title: 'Notes' }]]]);
      fireEvent.click(select.button('Remove gone'));
      expect(select.sent()).toEqual(['lost', 'Notes']);
    });

    test('a disabled node stays through Backspace and Clear', () => {
      const treeData = nodes(GARDEN, { Notes: { disabled: true } });
      const select = mountSelect({ ...mode, treeData, allowClear: true, defaultValue: ['Apple', 'Mint', 'Notes'] });
      expect(select.button('Remove Notes')).toBe(null);
      select.key('Backspace');
      fireEvent.click(select.button('Clear'));
      expect([select.values(), select.button('Clear')]).toEqual([[['Apple', 'Notes'], ['Notes']], null]);
    });

    test('an app that changes the array it was given changes nothing', () => {
      const select = mountSelect({ ...mode, onChange: (value) => value.fill('other') });
      select.keys('ArrowUp', 'Enter');
      expect(select.sent()).toEqual(['Notes']);
    });
  });

  test('a key whose node has no checkbox can still be removed', () => {
    const treeData = nodes(GARDEN, { Notes: { checkable: false } });
    const select = mountSelect({ checkable: true, treeData, defaultValue: ['Apple', 'Notes'] });
    select.key('Backspace');
    expect(select.values()).toEqual([['Apple']]);
  });

  test('maxChecked refuses a pick by key', () => {
    const select = mountSelect({ checkable: true, checkStrategy: 'parent', maxChecked: 1 });
    select.keys('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    expect(select.values()).toEqual([['Fruit']]);
  });

  test('tagRender draws the tags, and maxTagCount counts the rest', () => {
    const tagRender = ({ value, node, label, remove }) => (
      <button type="button" onClick={remove}>{`${value}|${node?.title}|${label}`}</button>
    );
    const defaultValue = ['Pear', 'gone', 'Mint', 'Notes'];
    const select = mountSelect({ multiple: true, defaultValue, maxTagCount: 2, showPath: true, tagRender });
    expect([select.tags(), !!select.button('gone|undefined|gone')]).toEqual([['+2'], true]);
    fireEvent.click(select.button('Pear|Pear|Fruit / Pear'));
    expect([select.tags(), select.isOpen()]).toEqual([['+1'], false]);
    select.set({ maxTagCount: 0 });
    expect(select.tags()).toEqual(['+3']);
  });

  test('a value of 100,000 keys reads only the titles that show', () => {
    const textOf = vi.fn((node) => node.title);
    const select = mountSelect({ treeData: fanOut(100_000), checkable: true, defaultValue: ['k0'], textOf });
    expect([select.tags().length, select.tags().at(-1)]).toEqual([21, '+99980']);
    expect(new Set(textOf.mock.calls.flat()).size).toBe(20);
    expect(select.container.querySelectorAll('*').length).toBeLessThan(120);
  });

  test('opening again keeps what the user has closed', () => {
    const select = mountSelect({ multiple: true, defaultValue: ['Pear'] });
    select.open();
    expect(select.active()).toBe('Pear');
    select.toggle('Fruit');
    select.toggle('Herbs');
    select.keys('Escape', 'ArrowDown');
    expect([select.titles(), select.active()]).toEqual([['Fruit', 'Herbs', 'Basil', 'Mint', 'Notes'], 'Herbs']);
  });
});

describe('the combobox', () => {
  test('names its tree and its active row only while it is open', () => {
    const select = mountSelect({ id: 'plant', 'aria-describedby': 'hint', 'data-field': 'x' });
    const read = (name) => select.input.getAttribute(`aria-${name}`);
    const states = () => ['expanded', 'controls', 'activedescendant'].map(read);
    expect([states(), read('haspopup'), read('describedby')]).toEqual([['false', null, null], 'tree', 'hint']);
    select.key('ArrowDown');
    expect(states()).toEqual(['true', select.getByRole('tree', { name: 'Plant' }).id, select.row('Fruit').id]);
    for (const once of ['#plant', '[data-field]', '[aria-live]', '[aria-describedby]'])
      expect(select.container.querySelectorAll(once).length, once).toBe(1);
    expect(select.key('Escape')).toBe(false);
    expect([states(), select.key('Escape'), select.key('Enter')]).toEqual([['false', null, null], true, true]);
  });

  test('is described by its values', () => {
    const select = mountSelect({ multiple: true, value: ['Pear', 'Mint'] });
    expect(select.getByRole('combobox', { description: '2 selected, Pear, Mint' })).toBe(select.input);
  });

  test('the arrows walk the tree, and Alt opens and closes without a move', () => {
    const select = mountSelect();
    select.key('ArrowDown', { altKey: true });
    expect([select.isOpen(), select.active()]).toEqual([true, undefined]);
    const visited = ['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'End', 'ArrowDown'].map((name) => {
      select.key(name);
      return select.active();
    });
    expect(visited).toEqual(['Fruit', 'Fruit', 'Apple', 'Fruit', 'Notes', 'Fruit']);
    select.key('ArrowUp', { altKey: true });
    expect([select.isOpen(), select.values()]).toEqual([false, []]);
  });

  test('Tab leaves it closed and unchanged, with one onFocus and one onBlur', async () => {
    const [onFocus, onBlur] = [vi.fn(), vi.fn()];
    const select = mountSelect({ onFocus, onBlur, multiple: true, allowClear: true, defaultValue: ['Pear'] });
    await userEvent.tab();
    await userEvent.keyboard('{ArrowDown}p');
    await userEvent.tab();
    expect([select.isOpen(), select.input.value, document.activeElement]).toEqual([false, '', document.body]);
    expect([onFocus.mock.calls.length, onBlur.mock.calls.length, select.values()]).toEqual([1, 1, []]);
  });

  test("a screen reader's focus on a row moves the cursor there, and returns to the input", () => {
    const onBlur = vi.fn();
    const select = mountSelect({ onBlur });
    select.open();
    act(() => select.row('Herbs').focus());
    expect([select.active(), document.activeElement, onBlur.mock.calls]).toEqual(['Herbs', select.input, []]);
  });

  test('onKeyDown can keep a key from it', () => {
    const select = mountSelect({ onKeyDown: (event) => event.preventDefault() });
    select.key('ArrowDown');
    expect(select.isOpen()).toBe(false);
  });

  test('a controlled popup only asks, and closing it from outside ends the search', () => {
    const onOpenChange = vi.fn();
    const select = mountSelect({ open: true, onOpenChange });
    fireEvent.pointerDown(document.body);
    select.type('pe');
    expect([select.isOpen(), onOpenChange.mock.calls]).toEqual([true, [[false]]]);
    select.set({ open: false });
    expect([select.isOpen(), select.input.value, onOpenChange.mock.calls.length]).toEqual([false, '', 1]);
  });

  test('the ref focuses the input, and has the methods of the tree while closed', () => {
    const select = mountSelect({ checkable: true, checkStrategy: 'parent' });
    const { focus, blur, check, getPath } = select.api;
    act(() => {
      focus();
      check('Basil');
      check('Mint');
    });
    expect([document.activeElement, select.tags(), getPath('Mint').length]).toEqual([select.input, ['Herbs'], 2]);
    select.open();
    act(blur);
    expect(select.isOpen()).toBe(false);
  });

  test.each(Object.entries(locales))('is named, described and announced in %s', (_, messages) => {
    const value = ['Apple', 'Pear', 'Mint'];
    const props = { multiple: true, allowClear: true, maxTagCount: 1, 'aria-label': undefined };
    const select = mountSelect({ ...props, messages, value });
    select.getByRole('combobox', { description: [messages.selectCount(3), ...value].join(', ') });
    expect(select.tags()).toEqual(['Apple', messages.selectMore(2)]);
    fireEvent.click(select.button(messages.selectRemove('Apple')));
    expect(select.announced()).toBe(messages.selectRemoved('Apple'));
    fireEvent.click(select.button(messages.selectClear));
    expect(select.announced()).toBe(messages.selectCleared);
    select.type('zz');
    expect([select.list().getAttribute('aria-label'), select.announced()]).toEqual([
      messages.selectOptions,
      messages.matches(0),
    ]);
  });

  test('prefixCls and messages reach every part', () => {
    const messages = { selectRemove: (title) => `${title} weg`, selectEmpty: 'Leer' };
    const select = mountSelect({ prefixCls: 'my', messages, treeData: [], multiple: true, value: ['a'], open: true });
    expect(select.container.innerHTML).not.toContain('rc-tree');
    expect([!!select.button('a weg'), select.find('.my-select-popup').textContent]).toEqual([true, 'Leer']);
  });
});
