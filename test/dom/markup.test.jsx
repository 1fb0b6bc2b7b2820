// Renders the same trees here and in both versions of rc-tree, and holds docs/migration.md to what differs.
import { readFileSync } from 'node:fs';
import RcComponentTree from '@rc-component/tree';
import { fireEvent } from '@testing-library/react';
import RcTree from 'rc-tree';
import Tree from 'react-espalier';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

const MARKUP = readFileSync('docs/migration.md', 'utf8').split('\n## Markup\n')[1].split('\n## ')[0];

const treeData = nodes('a[b,c,d],e[f],g', { c: { disabled: true }, d: { title: <b>d</b> }, g: { title: undefined } });
const shared = { treeData, defaultExpandedKeys: ['a'], defaultSelectedKeys: ['b'] };
const TREES = {
  plain: shared,
  checkable: { ...shared, checkable: true, defaultCheckedKeys: ['b'], showLine: true },
  draggable: { ...shared, draggable: { icon: 'drag' }, multiple: true, height: 200, itemHeight: 20 },
  disabled: { ...shared, disabled: true, direction: 'rtl' },
};

beforeEach(() => {
  // @rc-component/tree needs this, and jsdom has none.
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      unobserve() {}
      disconnect() {}
    },
  );
  onTestFinished(() => vi.unstubAllGlobals());
});

/** The root, the elements from the list down to the rows, and each row with its parts. */
function elementsOf(Component, props) {
  const tree = mount(props, Component);
  const wrappers = [];
  for (let at = tree.rows()[0].parentElement; at !== tree.container; at = at.parentElement) wrappers.unshift(at);
  return [...wrappers, ...tree.rows().flatMap((row) => [row, ...row.querySelectorAll('*')])];
}

const shapeOf = (element, _, all) => {
  const classes = [...element.classList].filter((name) => name !== 'rc-tree-rtl' && name !== 'rc-tree-disabled');
  return [element.localName, all.indexOf(element.parentElement), classes.sort().join(' '), element.title];
};

describe.each([
  ['rc-tree', RcTree],
  ['@rc-component/tree', RcComponentTree],
])('beside %s', (_, Theirs) => {
  test.each(Object.keys(TREES))(
    'a %s tree has the same nesting and classes, and the page names what differs',
    (kind) => {
      const [theirs, ours] = [Theirs, Tree].map((Component) => elementsOf(Component, TREES[kind]));
      expect(ours.map(shapeOf)).toEqual(theirs.map(shapeOf));
      const differing = ours.flatMap((element, i) =>
        [...element.getAttributeNames(), ...theirs[i].getAttributeNames()].filter(
          (name) => name !== 'class' && element.getAttribute(name) !== theirs[i].getAttribute(name),
        ),
      );
      expect(differing).toContain('aria-level');
      expect([...new Set(differing)].filter((name) => !new RegExp(`\`${name}[\`=]`).test(MARKUP))).toEqual([]);
    },
  );
});

test("the pointer clears the keyboard's highlight only while focus is elsewhere", () => {
  const highlights = (prepare) => {
    const tree = mount({ treeData: nodes('a,b') });
    prepare(tree);
    tree.call((api) => api.onKeyDown({ key: 'ArrowDown', preventDefault() {} }));
    const count = () => tree.container.querySelectorAll('.rc-tree-treenode-active').length;
    const before = count();
    fireEvent.mouseMove(tree.row('b'));
    return [before, count()];
  };
  expect(highlights((tree) => tree.focus())).toEqual([1, 1]);
  expect(highlights(() => {})).toEqual([1, 0]);
});
