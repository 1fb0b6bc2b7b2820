import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mount, outline } from '../support/tree.jsx';
import { BOTTOM, dragCodeLoaded, grab, INDENT, MIDDLE, TOP, withLayout } from './drag.helpers.js';

withLayout();

/** Node `i` hangs under an earlier node, or at the top. */
function build(parents) {
  const top = { children: [] };
  const all = [top];
  parents.forEach((pick, i) => {
    all.push({ key: `k${i}`, title: `k${i}` });
    (all[pick % (i + 1)].children ??= []).push(all.at(-1));
  });
  return top.children;
}

const flat = (data, depth = 0) =>
  data.flatMap((node) => [{ key: node.key, depth }, ...flat(node.children ?? [], depth + 1)]);

/**
 * What the indicator promises, worked out from what the user sees: the moved subtrees appear at the line, at the depth
 * at which it is drawn, and every other node keeps its order and depth.
 */
function promised(tree, carried) {
  const before = flat(tree.api.getTreeData());
  const line = tree.container.querySelector('.rc-tree-drop-indicator');
  const row = line?.closest('[role=treeitem]');
  if (!row) return before;
  const endOf = (at) => before.findIndex(({ depth }, i) => i > at && depth <= before[at].depth) >>> 0;
  const at = before.findIndex(({ key }) => key === row.textContent);
  const indent = Number(/-?\d+(?=px)/.exec(line.getAttribute('style').match(/--_drop-start,[^)]+/)[0])[0]);
  const depth = before[at].depth + indent / INDENT;
  expect(Number(line.style.getPropertyValue('--_depth'))).toBe(depth);
  const gap = row.matches('.drag-over-gap-top') ? at : row.matches('.drag-over') ? at + 1 : endOf(at);

  const moved = [];
  const gone = new Set();
  before.forEach((top, i) => {
    if (!carried.includes(top.key) || gone.has(top)) return;
    for (const node of before.slice(i, endOf(i))) {
      gone.add(node);
      moved.push({ key: node.key, depth: node.depth - top.depth + depth });
    }
  });
  const staying = (list) => list.filter((node) => !gone.has(node));
  return [...staying(before.slice(0, gap)), ...moved, ...staying(before.slice(gap))];
}

const move = fc.record({
  from: fc.nat(50),
  also: fc.array(fc.nat(50), { maxLength: 3 }),
  toggle: fc.option(fc.nat(50), { freq: 2 }),
  to: fc.nat(50),
  y: fc.constantFrom(TOP, MIDDLE, BOTTOM, BOTTOM),
  x: fc.integer({ min: 0, max: 5 * INDENT }),
  keys: fc.option(fc.array(fc.constantFrom('Up', 'Down', 'Down', 'Left', 'Right'), { maxLength: 5 }), { freq: 2 }),
});

it('lands where the indicator said, and loses or doubles no node, over any sequence of moves', async () => {
  let changes = 0;
  const parents = fc.array(fc.nat(50), { minLength: 3, maxLength: 10 });
  await fc.assert(
    fc.asyncProperty(parents, fc.array(move, { minLength: 1, maxLength: 6 }), async (shape, moves) => {
      const defaultTreeData = build(shape);
      const original = outline(defaultTreeData);
      const onTreeDataChange = () => changes++;
      const tree = mount({
        defaultTreeData,
        defaultExpandAll: true,
        multiple: true,
        draggable: true,
        onTreeDataChange,
      });
      try {
        await dragCodeLoaded();
        const title = (pick) => tree.titles()[pick % tree.titles().length];
        for (const { from, also, toggle, to, y, x, keys } of moves) {
          if (toggle !== null) tree.toggle(title(toggle));
          const carried = [from, ...also].map(title);
          tree.set({ selectedKeys: carried });
          let drag;
          if (keys) {
            tree.call((api) => api.focus(carried[0]));
            tree.press('D', { ctrlKey: true, shiftKey: true });
            for (const key of keys) tree.press(`Arrow${key}`);
          } else {
            drag = grab(tree, carried[0]).over(title(to), y, x);
          }
          const expected = promised(tree, carried);
          if (keys) tree.press('Enter');
          else drag.drop();
          expect(flat(tree.api.getTreeData())).toEqual(expected);
          expect(new Set(expected.map(({ key }) => key)).size).toBe(shape.length);
        }
        expect(outline(defaultTreeData)).toBe(original);
      } finally {
        tree.unmount();
      }
    }),
    { seed: 7, numRuns: 30 },
  );
  expect(changes).toBeGreaterThan(40);
}, 180_000);
