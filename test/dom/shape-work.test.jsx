// Sections and compact folders must not make a toggle or a render cost more as the tree grows.
import { expect, test, vi } from 'vitest';
import { Bytes, Ints, Refs } from '../../src/model/index/Column';
import { mount } from '../support/tree.jsx';

/** Sections that each hold ten chains of two folders, over ten files: 121 nodes to a section. */
const project = (sections) =>
  Array.from({ length: sections }, (_, s) => ({
    key: `s${s}`,
    title: `s${s}`,
    section: true,
    children: Array.from({ length: 10 }, (_, c) => {
      const files = Array.from({ length: 10 }, (_, f) => ({ key: `f${s}.${c}.${f}`, title: 'file' }));
      return { key: `a${s}.${c}`, title: 'a', children: [{ key: `b${s}.${c}`, title: 'b', children: files }] };
    }),
  }));

/** How often the model reads a column during an action. */
function reads(action) {
  let count = 0;
  const kinds = [Bytes, Ints, Refs].map(({ prototype }) => [prototype, prototype.get]);
  for (const [prototype, get] of kinds) {
    prototype.get = function (slot) {
      count++;
      return get.call(this, slot);
    };
  }
  try {
    action();
  } finally {
    for (const [prototype, get] of kinds) prototype.get = get;
  }
  return count;
}

function measure(sections) {
  const asked = vi.fn();
  const inline = () => ({ isSection: (node) => (asked(), !!node.section) });
  const tree = mount({
    treeData: project(sections),
    height: 240,
    itemHeight: 24,
    // Any toggle costs the open keys, which it reports, so both trees have the same.
    defaultExpandedKeys: ['b0.0', 'b0.1'],
    compactFolders: true,
    ...inline(),
  });
  const work = (action) => (asked.mockClear(), { reads: reads(action), asked: asked.mock.calls.length });
  const toggle = work(() => tree.toggle('a / b'));
  expect(tree.titles().slice(0, 3)).toEqual(['s0', 'a / b', 'a / b']);
  const render = work(() => tree.set(inline()));
  tree.unmount();
  return { toggle, render };
}

test('a toggle and a render with an inline isSection cost no more in a tree of twice the size', () => {
  const [small, large] = [measure(520), measure(1030)];
  // The rows that come into view are asked about.
  expect(large.toggle.asked).toBeLessThan(20);
  expect(large.render.asked).toBeLessThanOrEqual(1000);
  expect(large.toggle.reads).toBeLessThan(small.toggle.reads * 1.05);
  expect(large.render.reads).toBeLessThan(small.render.reads * 1.05);
});
