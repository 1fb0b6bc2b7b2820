import { waitFor } from '@testing-library/react';
import { TreeError } from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, mount, nodes } from '../support/tree.jsx';

const faults = (onError) => onError.mock.calls.map(([error]) => [error.code, error.key]);

test.each(['__proto__', 'constructor', 0, '', -1.5, '"]'])('%j is a key like any other', (key) => {
  const onCheck = vi.fn();
  const tree = mount({ treeData: [{ key, title: 'odd', children: nodes('kid') }], checkable: true, onCheck });
  tree.toggle('odd');
  tree.check('kid');
  tree.click('odd');
  expect([onCheck.mock.calls[0][0], tree.selected(), tree.active()]).toEqual([['kid', key], ['odd'], 'odd']);
});

test('a number finds a key that is a string, and the other way round', () => {
  const treeData = [{ key: '1', title: 'one', children: [{ key: 2, title: 'two' }] }];
  expect(mount({ treeData, expandedKeys: [1], selectedKeys: ['2', null] }).selected()).toEqual(['two']);
});

test('a key that is used twice is reported once, and leaves no dead row', () => {
  const onError = vi.fn();
  const tree = mount({ treeData: nodes('red[x],blue[x]'), defaultExpandAll: true, onError });
  const first = tree.titles();
  for (let i = 0; i < 10; i++) tree.toggle('red');
  tree.set({ treeData: nodes('red[x],blue[x]') });
  expect([tree.titles(), faults(onError)]).toEqual([first, [['duplicate-key', 'x']]]);
  expect(onError.mock.calls[0][0]).toBeInstanceOf(TreeError);
  expect(onError.mock.calls[0][0].message).toMatch(/"x" under "blue"/);
});

test('a repeat that nobody can see is found while the page is idle', async () => {
  const onError = vi.fn();
  const treeData = fanOut(20_000);
  treeData[0].children[0].children[0].children[0].children[0].children.push({ key: 'k5' });
  mount({ treeData, onError });
  expect(onError).not.toHaveBeenCalled();
  await waitFor(() => expect(faults(onError)).toEqual([['duplicate-key', 'k5']]), { timeout: 20_000 });
});

test('a bad leaf far down an open tree is found while the page is idle, and its row is given back', async () => {
  const onError = vi.fn();
  const treeData = fanOut(20_000);
  treeData[0].children[9].children[9].children[9].children.push('text');
  const tree = mount({ treeData, onError, defaultExpandAll: true, height: 240, itemHeight: 24 });
  const sizer = tree.container.querySelector('.rc-tree-list-holder > div');
  expect(sizer.style.height).toBe(`${20_001 * 24}px`);
  await waitFor(() => expect(sizer.style.height).toBe(`${20_000 * 24}px`), { timeout: 20_000 });
  expect(faults(onError)).toEqual([['invalid-node', 'k1110']]);
});

test.each([
  ['with keys', {}, 'a'],
  ['without keys', { a: { key: undefined }, b: { key: undefined } }, '0-0-0'],
])('a cycle %s is reported once, and the rest shows', (_, extra, key) => {
  const onError = vi.fn();
  const treeData = nodes('a[b[]],z', extra);
  treeData[0].children[0].children.push(treeData[0]);
  expect(mount({ treeData, defaultExpandAll: true, onError }).titles()).toEqual(['a', 'b', 'z']);
  expect(faults(onError)).toEqual([['cycle', key]]);
});

test('holes, nulls and null children are passed over, and a node without a key is named by its position', () => {
  const onSelect = vi.fn();
  const treeData = [null, { key: 'a', title: 'a', children: null }, false];
  treeData[4] = { title: 'keyless' };
  const tree = mount({ treeData, onSelect });
  tree.click('keyless');
  expect([tree.titles(), onSelect.mock.calls[0][0]]).toEqual([['a', 'keyless'], ['0-4']]);
});

test.each([
  [[{ key: 'a', children: {} }], 'invalid-node', /children under "a".*not an array/],
  [['text'], 'invalid-node', /Entry 0 at the top level.*a string/],
  [[{ key: {} }], 'invalid-key', /"key" is not a string or a number/],
  [{ key: 'a' }, 'invalid-node', /top level.*not an array/],
  [[{ key: 'a', children: new Array(20_000_000) }], 'limit', /under "a".*at most 10000000 nodes/],
])('data that cannot be shown is named %#', (treeData, code, message) => {
  const onError = vi.fn();
  mount({ treeData, defaultExpandAll: true, onError });
  expect(onError.mock.calls).toMatchObject([[{ code, message: expect.stringMatching(message) }]]);
});

test('frozen data and class instances work', () => {
  class Folder {
    #kids;
    constructor(key, kids) {
      this.key = key;
      this.#kids = Object.freeze(kids);
      Object.freeze(this);
    }
    get title() {
      return this.key;
    }
    get children() {
      return this.#kids;
    }
  }
  const tree = mount({ treeData: Object.freeze([new Folder('a', [new Folder('b')])]), checkable: true });
  tree.toggle('a');
  tree.check('a');
  expect(tree.checked()).toEqual(['a', 'b']);
});

describe('at size', () => {
  const view = { height: 120, itemHeight: 24, defaultExpandAll: true, checkable: true };

  test('a chain 100,000 deep can be checked from its end, and replaced', () => {
    const chain = () => {
      let top = { key: 'end', title: 'end' };
      for (let i = 1; i < 100_000; i++) top = { key: i, title: `n${i}`, children: [top] };
      return [top];
    };
    const tree = mount({ ...view, treeData: chain() });
    tree.focus();
    tree.press('End');
    tree.press(' ');
    tree.set({ treeData: chain() });
    expect([tree.row('end').getAttribute('aria-level'), tree.api.getCheckedKeys().length]).toEqual(['100000', 100_000]);
    expect(tree.part('end', 'indent').children).toHaveLength(101);
  });

  test('the last of a million siblings can be reached', () => {
    const children = Array.from({ length: 1e6 }, (_, key) => ({ key, title: 'kid' }));
    const tree = mount({ ...view, treeData: [{ key: 'top', title: 'top', children }] });
    tree.focus();
    tree.press('End');
    expect(tree.rows().at(-1).getAttribute('aria-posinset')).toBe('1000000');
  });
});
