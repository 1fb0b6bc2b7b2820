// Scenarios that follow what apps do, for the trees with rc-tree's API. See scenarios.js for their form.
import { retitleFirstLeaf } from './data.js';
import { arrow, mount, rerender, scroll, select } from './scenarios.js';
import { shapes } from './shapes.js';

const leafOf = (t) => t.top.find((each) => !each.children);

/** Toggles the first parent under the root, or else the root. */
const toggle = (open) => (t) => {
  const parent = t.top.slice(1, 20).find((each) => each.children) ?? t.top[0];
  const target = t.tree.switcher(t.row(parent.title));
  return { act: () => t.click(target), done: () => !!t.row(parent.children[0].title) === open };
};

const check = (on) => (t) => {
  const { title } = leafOf(t);
  const target = t.tree.checkbox(t.row(title));
  return { act: () => t.click(target), done: () => t.tree.checkState(t.row(title)) === on };
};

/** A step in the first frame after the mount. */
const atOnce = (step) => async (t) => {
  t.render();
  await t.until(() => t.row('Node 0'));
  return step(t);
};

const openRoot = (t) => ({ act: () => t.click(t.tree.switcher(t.row('Node 0'))), done: () => !!t.row('Node 1') });

/** A call on the ref, and the title that the second row has after it. */
const call = (run, title) => (t) => ({ act: () => void run(window.tree), done: () => t.titleAt(30) === title });

function selectAll(t) {
  const done = () => t.tree.isSelected(t.row('Node 11'));
  const cleanUp = () => (window.tree.deselect(), t.until(() => !done()));
  return { act: () => window.tree.selectAll(), done, cleanUp };
}

function updates(t, round) {
  const repeat = 1000;
  const titleAt = (i) => `v${round}.${i}`;
  let input = t.input();
  function act() {
    for (let i = 1; i <= repeat; i++) t.render({ input: (input = retitleFirstLeaf(input, titleAt(i))) });
  }
  return { act, done: () => !!t.row(titleAt(repeat)), repeat };
}

const open = { expanded: true, checkable: true };
const clicks = { collapse: toggle(false), expand: toggle(true), check: check(true), uncheck: check(false) };
const both = ['rcApi'];
const ours = ['edits'];
const small = { ...open, size: 200, whole: true };

export const apps = {
  ...Object.fromEntries(
    Object.keys(shapes).flatMap((shape) => [
      [`mount-${shape}`, { fixture: { ...open, shape }, needs: both, fresh: true, steps: { '': mount(20) } }],
      [shape, { fixture: { ...open, shape }, needs: both, steps: clicks }],
    ]),
  ),
  inline: { fixture: { ...open, halfChecked: true, inline: true }, needs: both, steps: { ...clicks, rerender } },
  everything: { fixture: { ...open, everything: true }, needs: ours, steps: { ...clicks, select, arrow } },
  'everything-scroll': { fixture: { ...open, everything: true }, needs: ours, steps: { '': scroll } },
  'first-click': { fixture: {}, needs: both, fresh: true, steps: { '': atOnce(openRoot) } },
  'first-click-open': {
    fixture: open,
    needs: both,
    fresh: true,
    steps: { collapse: atOnce(toggle(false)), check: atOnce(check(true)) },
  },
  commands: {
    fixture: { expanded: true, owned: true },
    needs: ours,
    steps: {
      collapseAll: call((tree) => tree.collapseAll(), undefined),
      expandAll: call((tree) => tree.expandAll(), 'Node 1'),
      selectAll,
      // Node 1 holds about a ninth of the tree.
      move: call((tree) => tree.move('k1', 'k2'), 'Node 2'),
      undo: call((tree) => tree.undo(), 'Node 1'),
      rename: call((tree) => tree.apply({ type: 'rename', cause: 'edit', key: 'k1', title: 'New' }), 'New'),
      'rename back': call(
        (tree) => tree.apply({ type: 'rename', cause: 'edit', key: 'k1', title: 'Node 1' }),
        'Node 1',
      ),
    },
  },
  updates: { fixture: { expanded: true, immutable: true }, needs: ours, steps: { 'each of 1,000': updates } },
  'mount-small': { fixture: small, needs: both, fresh: true, steps: { '': mount(199) } },
  small: { fixture: small, needs: both, steps: { ...clicks, select } },
};
