import { expect, test } from 'vitest';
import { fanOut, mount } from '../support/tree.jsx';

test('a height of 0 renders every row with no limit, as rc-tree does', () => {
  const tree = mount({ treeData: fanOut(100), defaultExpandAll: true, height: 0 });
  const { style } = tree.container.querySelector('.rc-tree-list-holder');
  expect([tree.rows().length, style.maxHeight, style.overflow]).toEqual([100, '', '']);
  tree.set({ height: 240 });
  expect(tree.rows().length).toBeLessThan(20);
});

test('a height of 0 mounts only a screenful of a large tree', () => {
  const { length } = mount({ treeData: fanOut(100_000), defaultExpandAll: true, height: 0 }).rows();
  expect(length).toBeGreaterThan(30);
  expect(length).toBeLessThan(50);
});

test('so does a height below 0, such as an unmeasured one less a header', () => {
  const { length } = mount({ treeData: fanOut(20_000), defaultExpandAll: true, height: -40 }).rows();
  expect(length).toBeGreaterThan(30);
  expect(length).toBeLessThan(50);
});
