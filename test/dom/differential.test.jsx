// Random trees, props and clicks, played on rc-tree from npm and on ours. Rows and callbacks must agree at every step.
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import RcTree from 'rc-tree';
import { useState } from 'react';
import { expect, it } from 'vitest';
import Tree from 'react-espalier';
import { FIELD_NAMES, pick, picks, renamed, trees } from './differential.trees.js';

const RUNS = Number(process.env.RUNS ?? 80);
const SEED = Number(process.env.SEED ?? 1);

const FLAGS = [
  'multiple',
  'checkStrictly',
  'selectable',
  'showLine',
  'showIcon',
  'defaultExpandAll',
  'defaultExpandParent',
  'autoExpandParent',
];
const GESTURES = [
  ['click', 'switcher'],
  ['click', 'checkbox'],
  ['click', 'node-content-wrapper'],
  ['doubleClick', 'node-content-wrapper'],
  ['contextMenu', 'node-content-wrapper'],
  ['mouseEnter', 'node-content-wrapper'],
];

const cases = fc.record({
  tree: trees(),
  flags: fc.record(Object.fromEntries(FLAGS.map((flag) => [flag, fc.boolean()])), { requiredKeys: [] }),
  checkable: fc.constantFrom(true, true, false),
  expandAction: fc.constantFrom(false, 'click', 'doubleClick'),
  controlled: fc.boolean(),
  rename: fc.boolean(),
  lists: fc.tuple(picks, picks, picks),
  steps: fc.array(
    fc.record({
      row: fc.nat(50),
      gesture: fc.constantFrom(...GESTURES, ...GESTURES.slice(0, 3), 'new data'),
      ctrlKey: fc.boolean(),
    }),
    { minLength: 4, maxLength: 12 },
  ),
});

/**
 * A callback's argument as plain data. A click makes its row the active one here, and not in rc-tree, which also has no
 * `changedKeys`.
 */
function plain(value) {
  if (value?.nativeEvent && value.currentTarget !== undefined) return value.type;
  if (Array.isArray(value) || typeof value !== 'object' || value === null) return value;
  const { nativeEvent, event, node, active: _, changedKeys: _added, ...rest } = value;
  // After a checkbox click, rc-tree's other flags may be stale.
  const shown =
    event === 'check' ? { key: node.key, checked: node.checked, halfChecked: node.halfChecked } : plain(node);
  return { ...rest, node: shown, event: plain(event), nativeEvent: nativeEvent?.type };
}

function App({ Component, controlled, lists, log, ...props }) {
  const [state, setState] = useState(lists);
  const logged = (name, list) => ({
    [name](...values) {
      log.push([name, ...values.map(plain)]);
      if (list) setState((before) => ({ ...before, [list]: values[0] }));
    },
  });
  const keys = controlled
    ? { expandedKeys: state.expanded, selectedKeys: state.selected, checkedKeys: state.checked }
    : { defaultExpandedKeys: lists.expanded, defaultSelectedKeys: lists.selected, defaultCheckedKeys: lists.checked };
  return (
    <Component
      {...props}
      {...keys}
      {...logged('onExpand', 'expanded')}
      {...logged('onSelect', 'selected')}
      {...logged('onCheck', 'checked')}
      {...logged('onClick')}
      {...logged('onDoubleClick')}
      {...logged('onRightClick')}
      {...logged('onMouseEnter')}
    />
  );
}

/** The elements of a row with their classes, less those that only @rc-component/tree or our focus adds. */
const markupOf = (row) =>
  [row, ...row.querySelectorAll('*')].map((element) => {
    const classes = [...element.classList].filter((name) => !/-treenode-(active|unselectable)$/.test(name));
    return [element.localName, ...classes.sort(), element.children.length ? '' : element.textContent].join(' ');
  });

function play(Component, { tree, flags, lists, steps, rename, ...given }) {
  const [expanded, selected, checked] = lists.map((list) => pick(tree.keys, list));
  const log = [];
  let treeData = rename ? renamed(tree.treeData) : tree.treeData;
  const props = {
    ...flags,
    ...given,
    ...(rename && { fieldNames: FIELD_NAMES }),
    lists: { expanded, selected, checked },
  };
  const app = () => <App Component={Component} log={log} treeData={treeData} {...props} />;
  const { container, rerender } = render(app());
  const rows = () => [...container.querySelectorAll('[role=treeitem]')];
  log.push(rows().map(markupOf));
  steps.forEach(({ row, gesture, ctrlKey }, step) => {
    if (gesture === 'new data') {
      const { key, title, children } = rename ? FIELD_NAMES : { key: 'key', title: 'title', children: 'children' };
      const fresh = { [key]: `new${step}`, [title]: 'New' };
      const grown = (node) => ({ ...node, [children]: [fresh, ...(node[children] ?? [])] });
      treeData = treeData.map((node, index) => (index === row % treeData.length ? grown(node) : node)).reverse();
      rerender(app());
    } else {
      const part = rows()[row % rows().length].querySelector(`.rc-tree-${gesture[1]}`);
      if (part) act(() => void fireEvent[gesture[0]](part, { ctrlKey }));
    }
    log.push(rows().map(markupOf));
  });
  cleanup();
  return log;
}

it(
  'shows the same rows and makes the same calls as rc-tree',
  () => {
    const calls = new Set();
    const agrees = fc.property(cases, (given) => {
      const expected = play(RcTree, given);
      expect(play(Tree, given)).toEqual(expected);
      for (const [name] of expected) if (typeof name === 'string') calls.add(name);
    });
    fc.assert(agrees, { seed: SEED, numRuns: RUNS });
    expect(calls.size).toBe(7);
  },
  Math.max(120_000, RUNS * 1000),
);
