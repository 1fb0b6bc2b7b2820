// @pierre/trees: a file tree drawn by Preact in a shadow root. Its input is a sorted list of paths,
// its model is mutable, and it has no keys, checkboxes or controlled state.
import { useLayoutEffect, useState } from 'react';
import { preparePresortedFileTreeInput } from '@pierre/trees';
import { FileTree, useFileTree } from '@pierre/trees/react';

export function prepare(data, all) {
  const prefixes = new Map();
  const paths = [];
  for (const node of all) {
    const path = (prefixes.get(node) ?? '') + node.title;
    prefixes.delete(node);
    if (node.children) for (const child of node.children) prefixes.set(child, `${path}/`);
    else paths.push(path);
  }
  const flat = JSON.parse(JSON.stringify(paths)); // flat strings, as if from a server
  return { paths: flat, firstLeaf: flat[0] };
}

export const retitle = (input, title) => ({
  ...input,
  from: input.firstLeaf,
  firstLeaf: input.firstLeaf.replace(/[^/]*$/, title),
});

export function App({ input, expanded, term }) {
  const [preparedInput] = useState(() => preparePresortedFileTreeInput(input.paths));
  const { model } = useFileTree({
    preparedInput,
    initialExpansion: expanded ? 'open' : 'closed',
    flattenEmptyDirectories: false,
    fileTreeSearchMode: 'hide-non-matches',
    itemHeight: 24,
    onSelectionChange: (paths) => (window.sink = paths.length),
  });
  useLayoutEffect(() => void (input.from && model.move(input.from, input.firstLeaf)), [model, input]);
  useLayoutEffect(() => void (term !== model.getSearchValue() && model.setSearch(term || null)), [model, term]);
  return <FileTree model={model} style={{ height: 600 }} />;
}

export const shadow = () => document.querySelector('file-tree-container')?.shadowRoot;
export const rowSelector = '[role=treeitem]:not([data-item-parked])';
export const title = (row) => row.getAttribute('aria-label');
export const label = (row) => row;
export const switcher = (row) => row;
export const isSelected = (row) => row.matches('[aria-selected=true]');
export const isActive = (row) => row.tabIndex === 0;
export const focusTarget = () => shadow().querySelector('[role=treeitem][tabindex="0"]');
