// rc-tree and react-espalier: trees.mjs swaps the two imports.
/* global FEATURES -- set by browser.mjs */
import { useState } from 'react';
import Tree from 'tree-under-test';
import 'tree-under-test-css';

const keepRef = (tree) => void (window.tree = tree);
const tallEverySeventh = ({ title }) => (title.endsWith('7') ? <div style={{ height: 40 }}>{title}</div> : title);
const EVERYTHING = {
  draggable: true,
  editable: true,
  stickyParents: true,
  searchTerm: '1',
  onTreeDataChange: () => {},
  titleRender: tallEverySeventh,
};

export function App(options) {
  const { input, expanded, parents, checked, checkable, controlled, draggable, immutable, term } = options;
  const [expandedKeys, setExpandedKeys] = useState(parents);
  const [checkedKeys, setCheckedKeys] = useState(checked);
  const inline = options.inline && {
    expandedKeys: [...expandedKeys],
    checkedKeys: [...checkedKeys],
    fieldNames: { key: 'key', title: 'title' },
    titleRender: (node) => <b>{node.title}</b>,
    onExpand: (keys) => setExpandedKeys(keys),
    onCheck: (_, { checkedNodes }) => setCheckedKeys(checkedNodes.map((node) => node.key)),
  };
  return (
    <Tree
      ref={keepRef}
      {...(options.owned ? { defaultTreeData: input, multiple: true } : { treeData: input })}
      {...(!options.whole && { height: 600, itemHeight: 24 })}
      showIcon={false}
      checkable={checkable}
      draggable={draggable}
      {...(controlled === 'expanded' ? { expandedKeys } : { defaultExpandAll: expanded })}
      {...(controlled === 'checked' ? { checkedKeys } : { defaultCheckedKeys: checked })}
      {...(immutable && { immutableData: true })}
      {...(FEATURES.includes('search') && { searchTerm: term })}
      onExpand={(keys) => (controlled === 'expanded' ? setExpandedKeys(keys) : (window.sink = keys.length))}
      onCheck={(keys) => (controlled === 'checked' ? setCheckedKeys(keys) : (window.sink = keys.length))}
      onSelect={(keys) => (window.sink = keys.length)}
      {...inline}
      {...(options.everything && EVERYTHING)}
    />
  );
}

export const rowSelector = '.rc-tree-treenode:not([aria-hidden=true])';
export const dropMarker = '.drop-target, .drag-over, .drag-over-gap-top, .drag-over-gap-bottom';
export const title = (row) => row.querySelector('.rc-tree-title')?.textContent;
export const label = (row) => row.querySelector('.rc-tree-node-content-wrapper');
export const switcher = (row) => row.querySelector('.rc-tree-switcher');
export const checkbox = (row) => row.querySelector('.rc-tree-checkbox');
export const checkState = (row) =>
  checkbox(row).matches('.rc-tree-checkbox-indeterminate')
    ? 'mixed'
    : checkbox(row).matches('.rc-tree-checkbox-checked');
export const isSelected = (row) => row.matches('.rc-tree-treenode-selected');
export const isActive = (row) => row.matches('.rc-tree-treenode-active');
export const isSearching = () => !!document.querySelector('[role=tree][aria-busy=true]');
export const focusTarget = () => document.querySelector('.rc-tree[tabindex="0"], .rc-tree [tabindex="0"]');
