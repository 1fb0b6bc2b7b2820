import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, mount, nodes } from '../support/tree.jsx';

const data = nodes('a[b[c],d],e[f],g');

function focused(props) {
  const tree = mount({ treeData: data, ...props });
  tree.focus();
  /** Presses each key, and gives the active row after each. */
  tree.visit = (keys, init) =>
    keys
      .split(' ')
      .map((key) => (tree.press(key, init), tree.active()))
      .join(' ');
  return tree;
}

describe('moving', () => {
  test('the arrows, Home and End stop at the ends', () => {
    expect(focused().visit('ArrowUp ArrowDown ArrowDown ArrowDown Home End')).toBe('a e g g a g');
  });

  test('Right opens and then enters; Left goes to the parent and then closes', () => {
    const tree = focused();
    expect(tree.visit('ArrowRight ArrowRight ArrowRight ArrowRight ArrowRight ArrowLeft ArrowLeft ArrowLeft')).toBe(
      'a b b c c b b a',
    );
    expect(tree.titles().join()).toBe('a,b,d,e,g');
  });

  test('right to left, Left opens and enters, and Right goes back and closes', () => {
    const tree = focused({ direction: 'rtl' });
    expect(tree.visit('ArrowLeft ArrowLeft ArrowRight ArrowRight')).toBe('a b a a');
    expect(tree.titles().join()).toBe('a,e,g');
  });

  test('the asterisk opens all siblings', () => {
    const tree = focused();
    tree.press('*', { shiftKey: true });
    expect(tree.titles().join()).toBe('a,b,d,e,f,g');
  });

  test('keys that the tree does not use are left to the browser', () => {
    const tree = focused();
    expect([
      tree.press('Tab'),
      tree.press('ArrowLeft', { altKey: true }),
      tree.press('c', { ctrlKey: true }),
      tree.press('Escape'),
    ]).toEqual([true, true, true, true]);
    expect(tree.press('ArrowDown')).toBe(false);
  });

  test('through the ref the arrows wrap, by key or by code, without focus', () => {
    const onActiveChange = vi.fn();
    const tree = mount({ treeData: data, focusable: false, onActiveChange });
    for (const event of [{ which: 38 }, { key: 'ArrowDown' }, { which: 38 }])
      tree.call(({ onKeyDown }) => onKeyDown(event));
    fireEvent.mouseMove(tree.row('a'));
    expect(onActiveChange.mock.calls.flat()).toEqual(['g', 'a', 'g', null]);
  });

  test('a controlled activeKey moves only through the prop', () => {
    const onActiveChange = vi.fn();
    const tree = focused({ activeKey: 'e', onActiveChange });
    expect(tree.visit('ArrowDown')).toBe('e');
    tree.set({ activeKey: 'g' });
    expect([tree.active(), onActiveChange.mock.calls]).toEqual(['g', [['g']]]);
  });
});

describe('type-ahead', () => {
  const treeData = nodes('apple,Éclair,egg nog,egg roll,fig');

  test('ignores case and accents, takes spaces, and steps on a repeated letter', () => {
    vi.useFakeTimers();
    const tree = focused({ treeData });
    expect(tree.visit('e e e e')).toBe('Éclair egg nog egg roll Éclair');
    vi.advanceTimersByTime(1000);
    for (const key of 'egg r') tree.press(key);
    expect([tree.active(), tree.selected()]).toEqual(['egg roll', []]);
    tree.press(' ');
    expect(tree.selected()).toEqual(['egg roll']);
  });

  test('reads textOf, and the strings in an element', () => {
    const titled = [
      { key: 1, title: 'one' },
      { key: 2, title: <b>two {2}</b>, alias: 'x' },
    ];
    expect(focused({ treeData: titled }).visit('t')).toBe('two 2');
    expect(focused({ treeData: titled, textOf: (node) => node.alias }).visit('x')).toBe('two 2');
  });

  test('goes a long way in several tasks', () => {
    vi.useFakeTimers();
    const textOf = vi.fn((node) => node.title);
    const tree = focused({
      treeData: [...fanOut(35_000), { key: 'z', title: 'Zed' }],
      defaultExpandAll: true,
      height: 100,
      textOf,
    });
    tree.press('z');
    expect(textOf.mock.calls.length).toBeLessThanOrEqual(10_000);
    act(() => vi.runAllTimers());
    expect(tree.active()).toBe('Zed');
  });

  test('can be turned off', () => {
    expect(focused({ treeData, keymap: { typeahead: null } }).visit('f')).toBe('apple');
  });
});

describe('choosing', () => {
  test('Space checks in a checkable tree and selects in others; Enter toggles a parent and never turns a leaf off', () => {
    const checks = focused({ checkable: true });
    checks.press(' ');
    expect([checks.checked(), checks.selected()]).toEqual([['a'], []]);
    const tree = focused();
    tree.visit('Enter End Enter Enter');
    expect([tree.titles().join(), tree.selected()]).toEqual(['a,b,d,e,g', ['g']]);
  });

  test('with several, Shift and an arrow toggles, Ctrl+Shift+End takes the rest, and Ctrl+A takes all', () => {
    const tree = focused({ multiple: true, treeData: nodes('a,b,c,d') });
    tree.press('ArrowDown', { shiftKey: true });
    expect(tree.selected()).toEqual(['b']);
    tree.press('End', { shiftKey: true, ctrlKey: true });
    expect(tree.selected()).toEqual(['b', 'c', 'd']);
    tree.press('a', { ctrlKey: true });
    expect(tree.selected()).toHaveLength(4);
  });

  test("with 'replace' the selection follows the arrows, unless Ctrl is held", () => {
    const tree = focused({ multiple: true, selectionBehavior: 'replace', treeData: nodes('a,b,c,d') });
    tree.press('ArrowDown');
    tree.press('ArrowDown', { shiftKey: true });
    tree.press('ArrowDown', { ctrlKey: true });
    expect([tree.selected(), tree.active()]).toEqual([['b', 'c'], 'd']);
    tree.press(' ', { ctrlKey: true });
    expect(tree.selected()).toEqual(['b', 'c', 'd']);
  });
});

describe('focus', () => {
  test('enters on the first selected row, and comes back to where it left', async () => {
    const [onFocus, onBlur] = [vi.fn(), vi.fn()];
    const tree = mount({ treeData: data, multiple: true, defaultSelectedKeys: ['g', 'e'], onFocus, onBlur });
    await userEvent.tab();
    expect(tree.active()).toBe('e');
    await userEvent.keyboard('{ArrowDown}{Tab}');
    expect([tree.active(), document.activeElement]).toEqual([undefined, document.body]);
    await userEvent.tab();
    expect([tree.active(), onFocus.mock.calls.length, onBlur.mock.calls.length]).toEqual(['g', 2, 1]);
  });

  test('enters on a live row after its own was removed, and goes to a neighbour if that happens under it', async () => {
    const tree = mount({ treeData: nodes('a,b,c,d') });
    await userEvent.keyboard('{Tab}{ArrowDown}{Tab}');
    tree.set({ treeData: nodes('a,c,d') });
    await userEvent.tab();
    expect(tree.active()).toBe('c');
    tree.set({ treeData: nodes('a,d') });
    expect(tree.active()).toBe('d');
    await userEvent.keyboard('{ArrowUp}');
    expect(tree.active()).toBe('a');
  });

  test('goes to the parent that closes over it', () => {
    const tree = focused({ defaultExpandAll: true });
    tree.visit('ArrowDown ArrowDown');
    tree.call((api) => api.collapse('a'));
    expect(tree.active()).toBe('a');
  });

  test.each([
    ['in a title', (field) => field],
    ['in a portal', (field) => createPortal(field, document.body)],
  ])('keys typed in a field %s belong to it', async (_, place) => {
    const titleRender = ({ key }) => (key === 'form' ? place(<input />) : key);
    const tree = mount({ treeData: nodes('form,plum'), checkable: true, titleRender });
    await userEvent.type(screen.getByRole('textbox'), 'pear jam{ArrowDown}');
    expect([document.activeElement.value, tree.selected(), tree.checked()]).toEqual(['pear jam', [], []]);
    expect(tree.active()).not.toBe('plum');
  });

  test('that a screen reader puts on a row makes it the active one', () => {
    const tree = mount({ treeData: data });
    act(() => tree.row('e').focus());
    expect([tree.active(), document.activeElement]).toEqual(['e', tree.list()]);
  });

  test('a disabled tree takes none', async () => {
    mount({ treeData: data, disabled: true });
    await userEvent.tab();
    expect(document.activeElement).toBe(document.body);
  });
});

describe('for screen readers', () => {
  test('the active row has its title as its name, with its level and position', () => {
    const treeData = [
      {
        key: 'top',
        title: 'Top',
        children: [
          { key: 'n-1', title: 'One' },
          { key: 'n-47', title: 'Invoices' },
        ],
      },
    ];
    const tree = focused({ treeData, defaultExpandAll: true, checkable: true });
    tree.press('End');
    const row = screen.getByRole('treeitem', { name: 'Invoices' });
    expect(tree.list().getAttribute('aria-activedescendant')).toBe(row.id);
    expect(['level', 'posinset', 'setsize', 'expanded'].map((name) => row.getAttribute(`aria-${name}`))).toEqual([
      '2',
      '2',
      '2',
      null,
    ]);
    expect(tree.announced()).toBe('');
  });

  test('rows say selected without checkboxes, and checked or mixed with them', () => {
    const tree = mount({
      treeData: nodes('a[b,c]'),
      defaultExpandAll: true,
      defaultSelectedKeys: ['b'],
      defaultCheckedKeys: ['b'],
    });
    const values = (name) => tree.rows().map((row) => row.getAttribute(name));
    expect([values('aria-selected'), values('aria-checked')]).toEqual([
      ['false', 'true', 'false'],
      [null, null, null],
    ]);
    tree.set({ checkable: true });
    expect(values('aria-checked')).toEqual(['mixed', 'true', 'false']);
  });
});
