import { expect, test, vi } from 'vitest';
import version1 from '../fixtures/state-v1.json';
import { mount, nodes } from '../support/tree.jsx';

const base = { treeData: nodes('a[b[c],d],e[f],g,h,i,j'), checkable: true };

test('a version 1 state opens whole, and is given back as it was', () => {
  const tree = mount({ ...base, height: 72, itemHeight: 24, defaultState: version1 });
  expect(tree.api.getState()).toEqual(version1);
  expect([tree.selected(), tree.checked(), tree.mixed()]).toEqual([['d'], ['b', 'c'], ['a']]);
  tree.focus();
  expect(tree.active()).toBe('c');
});

test('it beats other defaults, and controlled props beat it', () => {
  const tree = mount({ ...base, defaultState: version1, defaultExpandAll: true, selectedKeys: ['g'] });
  expect([tree.titles().includes('f'), tree.selected()]).toEqual([false, ['g']]);
});

test('it waits for late data, and nothing is reported over it meanwhile', () => {
  const onStateChange = vi.fn();
  const tree = mount({ ...base, treeData: [], loading: true, defaultState: version1, onStateChange });
  tree.set({ ...base, loading: false });
  expect([tree.checked(), onStateChange.mock.calls]).toEqual([['b', 'c'], []]);
});

test('each change is reported as JSON, and new data alone is none', () => {
  const onStateChange = vi.fn();
  const tree = mount({ ...base, defaultCheckedKeys: ['g'], onStateChange });
  tree.set({ treeData: nodes('a[b[c],d],g') });
  tree.toggle('a');
  expect(onStateChange).toHaveBeenCalledOnce();
  expect(JSON.parse(JSON.stringify(onStateChange.mock.lastCall[0]))).toMatchObject({
    version: 1,
    expandedKeys: ['a'],
    checkedKeys: ['g'],
    activeKey: 'a',
  });
});

test.each([
  [{ ...version1, version: 2 }, /version is 2/],
  [{ ...version1, checkedKeys: [{}] }, /checkedKeys/],
  [{ ...version1, top: { key: 'a' } }, /top/],
  ['{"version":1}', /a string/],
])('a damaged or newer state is ignored with one error %#', (defaultState, message) => {
  const onError = vi.fn();
  const tree = mount({ ...base, defaultState, defaultExpandedKeys: ['e'], onError });
  expect(tree.titles().join()).toBe('a,e,f,g,h,i,j');
  expect(onError.mock.calls).toMatchObject([[{ code: 'invalid-state', message: expect.stringMatching(message) }]]);
});
