// Builds trees and reads them back, for tests in jsdom.
import { act, fireEvent, render } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import Tree from 'react-espalier';

/** `nodes('a[b,c],d')` is a with children b and c, then d. A key is also its title. `extra` adds fields by key. */
export function nodes(text, extra = {}) {
  const stack = [[]];
  for (const token of text.match(/[[\]]|[^[\],]+/g) ?? []) {
    const level = stack.at(-1);
    const key = token.trim();
    if (token === '[') stack.push((level.at(-1).children = []));
    else if (token === ']') stack.pop();
    else if (key) level.push({ key, title: key, ...(Object.hasOwn(extra, key) && extra[key]) });
  }
  return stack[0];
}

/** The reverse of `nodes`, by title. */
export const outline = (data) =>
  data.map((node) => `${node.title}${node.children ? `[${outline(node.children)}]` : ''}`).join(',');

/** One root and `size` nodes in all, ten children to a parent, with keys `k0`, `k1`, … */
export function fanOut(size, make = (key, title) => ({ key, title })) {
  const all = Array.from({ length: size }, (_, i) => make(`k${i}`, `Node ${i}`));
  for (let i = 1; i < size; i++) (all[Math.floor((i - 1) / 10)].children ??= []).push(all[i]);
  return [all[0]];
}

/** Renders a tree in StrictMode. `set` merges new props in. Rows are named by their titles. */
export function mount(initial, Component = Tree) {
  const ref = createRef();
  let props = initial;
  const element = () => (
    <StrictMode>
      <Component ref={ref} {...props} />
    </StrictMode>
  );
  const view = render(element());
  const prefix = () => props.prefixCls ?? 'rc-tree';
  const rows = () => [...view.container.querySelectorAll('[role=treeitem]:not([aria-hidden])')];
  const titleOf = (row) => (row.querySelector(`.${prefix()}-title`) ?? row).textContent;
  const row = (title) => rows().find((each) => titleOf(each) === title);
  const part = (title, name) => row(title).querySelector(`.${prefix()}-${name}`);
  const list = () => view.container.querySelector('[role=tree]');
  const where = (selector) =>
    rows()
      .filter((each) => each.matches(selector))
      .map(titleOf);
  return {
    ...view,
    get api() {
      return ref.current;
    },
    rows,
    row,
    part,
    list,
    set(change) {
      props = { ...props, ...change };
      view.rerender(element());
    },
    titles: () => rows().map(titleOf),
    selected: () => where('[aria-selected=true]'),
    checked: () => where('[aria-checked=true]'),
    mixed: () => where('[aria-checked=mixed]'),
    active: () =>
      rows()
        .filter((each) => each.id === list().getAttribute('aria-activedescendant'))
        .map(titleOf)[0],
    announced: () => view.container.querySelector('[aria-live]').textContent.trim(),
    click: (title, init) => fireEvent.click(part(title, 'title'), init),
    toggle: (title) => fireEvent.click(part(title, 'switcher')),
    check: (title) => fireEvent.click(part(title, 'checkbox')),
    focus: () => act(() => list().focus()),
    /** Says whether the tree left the key to the browser. */
    press: (key, init) => fireEvent.keyDown(list(), { key, ...init }),
    /** Calls the ref inside `act`, and gives what the call returned. */
    call(use) {
      let result;
      act(() => void (result = use(ref.current)));
      return result;
    },
  };
}

/** Lets pending promises settle, and React render what they set. */
export const settle = () => act(() => new Promise((resolve) => setTimeout(resolve)));
