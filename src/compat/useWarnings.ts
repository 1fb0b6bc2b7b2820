import { useEffect, useRef } from 'react';
import type { Node } from '../model/index/TreeIndex';
import type { TreeProps } from '../types/props';
import { readChildren } from './jsxChildren';

declare const process: { env: { NODE_ENV?: string } };

function useDevelopmentWarnings({ treeData, children, checkable, checkedKeys }: TreeProps<Node>): void {
  const given = useRef(new Set<string>());
  useEffect(() => {
    const warn = (message: string): void => {
      if (!given.current.has(message)) console.error(`react-espalier: ${message}`);
      given.current.add(message);
    };
    if (!treeData) readChildren(children, () => warn('A child that is not a TreeNode is left out of the tree.'));
    if (checkable && checkedKeys && typeof checkedKeys !== 'object')
      warn('`checkedKeys` must be an array or { checked, halfChecked }, so nothing is checked.');
  }, [treeData, children, checkable, checkedKeys]);
}

/** Warns of mistakes in the props, once for each tree. A production build leaves this out. */
export const useWarnings: (props: TreeProps<Node>) => void =
  process.env.NODE_ENV === 'production' ? () => {} : useDevelopmentWarnings;
