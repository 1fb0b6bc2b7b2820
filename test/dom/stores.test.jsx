// Data and components as other libraries make them.
import { transformSync } from '@babel/core';
import { fireEvent, screen } from '@testing-library/react';
import { produce } from 'immer';
import { observable, runInAction, toJS } from 'mobx';
import * as React from 'react';
import * as compilerRuntime from 'react/compiler-runtime';
import Tree, { useTreeNode } from 'react-espalier';
import { expect, test, vi } from 'vitest';
import { mount, nodes, outline } from '../support/tree.jsx';

test("Immer's frozen data can be shown, replaced and edited", () => {
  const first = produce([], (draft) => void draft.push(...nodes('a[b],c')));
  const tree = mount({
    treeData: first,
    immutableData: true,
    defaultExpandAll: true,
    onTreeDataChange: (treeData) => tree.set({ treeData }),
  });
  tree.set({ treeData: produce(first, (draft) => void draft[0].children.push({ key: 'd', title: 'd' })) });
  tree.call((api) => api.move('c', 'a', 0));
  expect([tree.titles().join(), outline(first)]).toEqual(['a,c,b,d', 'a[b],c']);
});

test("MobX's data can be shown, changed in place and edited, and the tree does not write to it", () => {
  const store = observable(nodes('a[b],c'));
  const onTreeDataChange = vi.fn();
  const tree = mount({ treeData: store, defaultExpandAll: true, checkable: true, onTreeDataChange });
  runInAction(() => store[0].children.push({ key: 'd', title: 'd' }));
  tree.set({ treeData: store.slice() });
  tree.check('a');
  expect(tree.checked()).toEqual(['a', 'b', 'd']);
  tree.call((api) => api.apply({ type: 'rename', cause: 'edit', key: 'b', title: 'B' }));
  expect([outline(onTreeDataChange.mock.lastCall[0]), outline(toJS(store))]).toEqual(['a[B,d],c', 'a[b,d],c']);
});

test('an app built with the React Compiler sees every change', () => {
  const source = `
    function Title() {
      const { node, state } = useTreeNode();
      return h('b', null, node.title, state.checked ? '+' : '');
    }
    function App({ treeData }) {
      const [checkedKeys, setChecked] = useState([]);
      const [mark, setMark] = useState('');
      const titleRender = () => h('span', null, h(Title), mark);
      return h('div', null, h('button', { onClick: () => setMark('!') }),
        h(Tree, { treeData, checkedKeys, titleRender, onCheck: (keys) => setChecked(keys), checkable: true, defaultExpandAll: true }));
    }`;
  const { code } = transformSync(source, {
    filename: 'app.js',
    configFile: false,
    plugins: [['react-compiler', { compilationMode: 'all' }]],
  });
  expect(code).toContain('_c(');
  const scope = { h: React.createElement, useState: React.useState, _c: compilerRuntime.c, Tree, useTreeNode };
  const App = new Function(...Object.keys(scope), `${code.replace(/^import .*$/m, '')}; return App;`)(
    ...Object.values(scope),
  );
  const tree = mount({ treeData: nodes('a[b,c]') }, App);
  tree.check('b');
  fireEvent.click(screen.getByRole('button'));
  expect(tree.titles()).toEqual(['a!', 'b+!', 'c!']);
});
