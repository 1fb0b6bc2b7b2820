// Each prop is held against a tree without it, on random data and clicks.
import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mount } from '../support/tree.jsx';

const RUNS = { seed: 1, numRuns: Number(process.env.RUNS ?? 40) };

/** Each entry is a node, under an earlier one or at the top. */
const entries = fc.array(fc.record({ parent: fc.nat(20), letter: fc.constantFrom('x', 'y', 'y') }), {
  minLength: 3,
  maxLength: 10,
  size: 'max',
});
const some = (maxLength) => fc.uniqueArray(fc.nat(9), { maxLength });
const modes = fc.record({
  checkStrategy: fc.constantFrom('all', 'parent', 'parent', 'leaf'),
  checkStrictly: fc.constantFrom(false, false, false, false, true),
  leavesOnly: fc.constantFrom(false, false, false, false, true),
  searchTerm: fc.constantFrom('', 'x'),
  isSection: fc.constantFrom(undefined, undefined, undefined, ({ key }) => key % 3 === 0),
  checkable: fc.constant(true),
  defaultExpandAll: fc.constant(true),
});

function build(list, disabled = []) {
  const top = { children: [] };
  const all = [];
  list.forEach(({ parent, letter }, key) => {
    all.push({ key, title: `${letter}${key}`, disabled: disabled.includes(key) });
    ((all[(parent % (key + 1)) - 1] ?? top).children ??= []).push(all[key]);
  });
  return top.children;
}

const withBox = (tree) => tree.titles().filter((title) => tree.part(title, 'checkbox'));
const keysOf = (report) => report.checked ?? report;

test('a box is disabled exactly if its click would report too many keys', () => {
  const agrees = (list, mode, disabled, checkedKeys, maxChecked) => {
    cleanup();
    const props = { ...mode, treeData: build(list), checkedKeys, isDisabled: ({ key }) => disabled.includes(key) };
    let free, limited;
    const freeTree = mount({ ...props, onCheck: (keys) => (free = keysOf(keys)), name: 'key' });
    const tree = mount({ ...props, onCheck: (keys) => (limited = keysOf(keys)), maxChecked });
    const count = freeTree.container.querySelectorAll('input').length;
    for (const title of withBox(tree)) {
      free = limited = undefined;
      freeTree.check(title);
      if (!free) continue;
      const tooMany = free.length > Math.max(maxChecked, count);
      expect(tree.part(title, 'checkbox').hasAttribute('aria-disabled'), title).toBe(tooMany);
      tree.check(title);
      expect(limited, title).toEqual(tooMany ? undefined : free);
    }
  };
  const inData = (list, mode, disabled, keys, max) =>
    agrees(
      list,
      mode,
      disabled,
      keys.filter((key) => key < list.length),
      max,
    );
  fc.assert(fc.property(entries, modes, some(2), some(4), fc.nat(5), inData), RUNS);
}, 60_000);

test('isDisabled does what disabled on the node does, while its answers change', () => {
  const steps = fc.array(fc.oneof(fc.nat(9), fc.nat(9), some(4)), { minLength: 3, maxLength: 8 });
  const agrees = (list, mode, first, defaultCheckedKeys, actions) => {
    cleanup();
    const logs = [[], []];
    const [byNode, byProp] = [
      (disabled) => ({ treeData: build(list, disabled) }),
      (disabled) => ({ isDisabled: ({ key }) => disabled.includes(key) }),
    ];
    const props = (i) => ({ ...mode, defaultCheckedKeys, onCheck: (keys) => logs[i].push(keys) });
    const expected = mount({ ...props(0), ...byNode(first) });
    const tree = mount({ ...props(1), treeData: build(list), ...byProp(first) });
    for (const action of actions) {
      const titles = withBox(tree);
      if (Array.isArray(action)) {
        expected.set(byNode(action));
        tree.set(byProp(action));
      } else if (titles.length) for (const each of [expected, tree]) each.check(titles[action % titles.length]);
      expect([tree.checked(), tree.mixed(), logs[1]]).toEqual([expected.checked(), expected.mixed(), logs[0]]);
    }
  };
  fc.assert(fc.property(entries, modes, some(3), some(3), steps, agrees), RUNS);
}, 60_000);
