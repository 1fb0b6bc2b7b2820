// What the docs promise of edits, limits and renders.
import { act, fireEvent, render } from '@testing-library/react';
import { createRef, startTransition, Suspense, useState } from 'react';
import Tree from 'react-espalier';
import { applyChange } from 'react-espalier/data';
import { expect, test, vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';
import { editor, MOD, withLateStore } from './edit.helpers.jsx';

test('an exception from createNode refuses a paste or a new node', async () => {
  const createNode = () => JSON.parse('');
  const tree = editor('a', { createNode });
  expect(await tree.run((api) => (api.copy('a'), api.paste(null)))).toBe(false);
  tree.call((api) => api.create(null));
  expect(tree.errors).toMatchObject(Array(2).fill({ code: 'change-failed', cause: expect.any(SyntaxError) }));
  expect([tree.data(), tree.notice()]).toEqual(['a', tree.errors[0].message]);
});

test.each([
  ['node', { defaultTreeData: nodes('a,b,c', { a: { disabled: true } }) }],
  ['tree', { disabled: true }],
])('the ref does not move what a disabled %s holds', async (_, props) => {
  const tree = editor('a,b,c', props);
  expect(await tree.run((api) => api.move(['b', 'a'], null))).toBe(false);
  expect([tree.data(), tree.errors[0].code]).toEqual(['a,b,c', 'invalid-change']);
});

test.each([
  [{ type: 'update', key: 'p', patch: { children: 'oops' } }, 'invalid-node'],
  [{ type: 'update', key: 'p', patch: { children: ['oops'] } }, 'invalid-node'],
  [{ type: 'update', key: 'p', patch: { children: nodes('b') } }, 'duplicate-key'],
  [{ type: 'update', key: 'p', patch: { children: nodes('p') } }, 'duplicate-key'],
  [{ type: 'update', key: 'p', patch: { key: {} } }, 'invalid-key'],
  [{ type: 'insert', nodes: [{ key: 'n', children: 'oops' }], parentKey: null, index: 0 }, 'invalid-node'],
  [{ type: 'insert', nodes: [{ key: 'n', children: [{ key: {} }] }], parentKey: null, index: 0 }, 'invalid-key'],
])('%j is refused by the tree and by applyChange', (change, code) => {
  const tree = editor('p[a],b');
  tree.call((api) => api.apply(change));
  expect([tree.data(), tree.errors.map((error) => error.code)]).toEqual(['p[a],b', [code]]);
  expect(() => applyChange(nodes('p[a],b'), change)).toThrow(expect.objectContaining({ code }));
});

test('a patch may give a node its own descendants anew', () => {
  const tree = editor('p[a[b]]');
  tree.call((api) => api.apply({ type: 'update', key: 'p', patch: { children: nodes('b,a') } }));
  expect([tree.data(), tree.errors]).toEqual(['p[b,a]', []]);
});

test('the node limit holds for new data', () => {
  const onError = vi.fn();
  const tree = mount({ treeData: nodes('p[a]'), defaultExpandAll: true, onError });
  tree.set({ treeData: [{ key: 'p', title: 'p', children: Object.assign(new Array(10_000_001), nodes('a')) }] });
  expect([tree.titles(), onError.mock.calls]).toMatchObject([['p'], [[{ code: 'limit', key: 'p' }]]]);
});

test('Mod+A reports a node that it changed', () => {
  const onCheck = vi.fn();
  const tree = mount({ treeData: nodes('a,b'), checkable: true, defaultCheckedKeys: ['a'], onCheck });
  tree.focus();
  tree.press('a', MOD);
  expect(onCheck.mock.lastCall[1].node).toMatchObject({ key: 'b', checked: false });
});

test('a render that suspends leaves the keys as the shown data spells them', async () => {
  const ref = createRef();
  const never = new Promise(() => {});
  const Waits = () => {
    throw never;
  };
  const [numbers, strings] = [[{ key: 1, title: 'one' }], [{ key: '1', title: 'one' }]];
  function App() {
    const [data, setData] = useState(numbers);
    return (
      <Suspense>
        <button onClick={() => startTransition(() => setData(strings))} />
        <Tree ref={ref} treeData={data} defaultSelectedKeys={[1]} />
        {data === strings && <Waits />}
      </Suspense>
    );
  }
  const view = render(<App />);
  await act(async () => fireEvent.click(view.getByRole('button')));
  expect(ref.current.getState().selectedKeys).toEqual([1]);
});

test('new data that spells a key otherwise is reported in its spelling', () => {
  const tree = mount({ treeData: [{ key: 1 }], defaultSelectedKeys: [1, 2], multiple: true });
  tree.set({ treeData: [{ key: '1' }, { key: '2' }] });
  expect(tree.api.getState().selectedKeys).toEqual(['1', '2']);
});

test('an index counts the moves that a late store has yet to show', () => {
  const tree = withLateStore('a,b,c');
  tree.call((api) => (api.move('b', null, 0), api.move('c', null, 0)));
  expect(tree.data()).toBe('c,b,a');
});

test('a drop into a closed folder opens it', () => {
  const tree = editor('p[a],b', { defaultExpandAll: false, draggable: true });
  tree.row('p').getBoundingClientRect = () => ({ top: -12, height: 24 });
  fireEvent.dragStart(tree.row('b'));
  for (const type of ['dragenter', 'dragover', 'drop'])
    fireEvent(tree.row('p'), new MouseEvent(type, { bubbles: true, cancelable: true }));
  expect(tree.titles()).toEqual(['p', 'b', 'a']);
});
