// What `<Tree>` accepts. It is wider than `TreeProps`, which apps also read from and so must stay as narrow as it is.
import type { FC, ReactElement, ReactNode, RefAttributes } from 'react';
import type { Key } from '../data/types';
import type { TreeProps } from './props';
import type { CheckInfo, DataNode, EventDataNode, ExpandInfo, SelectInfo, TreeNodeProps } from './rc';
import type { TreeRef } from './ref';

/**
 * The keys that a handler gets. `K` is what the handler asks for, such as `string`, and is `Key` for an inline one. The
 * handler is believed, unless the nodes' own `key` is known to be only strings or only numbers.
 */
type Reported<T, K> = Key extends K ? Key : T extends { key: string } | { key: number } ? T['key'] : K;

/**
 * The row props of a `T`. They are also those of a `DataNode`, which is what an `IconType` asks for, and only those if
 * the two contradict each other. `infer` keeps an icon from deciding what `T` is.
 */
type IconProps<T> = TreeNodeProps &
  ([T] extends [infer Own]
    ? DataNode extends Own
      ? unknown
      : [Own & DataNode] extends [never]
        ? unknown
        : TreeNodeProps<Own>
    : never);

type Widened = 'icon' | 'switcherIcon' | 'onExpand' | 'onSelect' | 'onCheck' | 'onLoad';

/** `TreeProps` and the ref, with icons that know the node type `T`, and handlers that may ask for keys of type `K`. */
export interface TreeElementProps<T = DataNode, K = Key, Strict extends boolean = boolean>
  extends Omit<TreeProps<T, Strict>, Widened>, RefAttributes<TreeRef<T>> {
  /** The icon: an element, or a function of the row's props. */
  icon?: ReactNode | ((props: IconProps<T>) => ReactNode);
  /** The switcher: an element, or a function of the row's props. `false` removes it. */
  switcherIcon?: ReactNode | ((props: IconProps<T>) => ReactNode);
  /** Nodes opened or closed. */
  onExpand?: (expandedKeys: Reported<T, K>[], info: ExpandInfo<T>) => void;
  /** The selection changed. */
  onSelect?: (selectedKeys: Reported<T, K>[], info: SelectInfo<T>) => void;
  /** The checks changed. */
  onCheck?: (
    checkedKeys: Strict extends true ? { checked: Reported<T, K>[]; halfChecked: Reported<T, K>[] } : Reported<T, K>[],
    info: CheckInfo<T>,
  ) => void;
  /** A `loadData` call finished, or an answer of `loadChildren` for a node has entered the tree. */
  onLoad?: (loadedKeys: Reported<T, K>[], info: { event: 'load'; node: EventDataNode<T> }) => void;
}

export interface TreeComponent {
  // `<Tree<Product>>` infers no further type arguments, so each value of `checkStrictly` has a signature, as do string keys.
  <T extends object = DataNode, K extends Key = Key>(props: TreeElementProps<T, K, false>): ReactElement;
  <T extends object = DataNode, K extends Key = Key>(
    props: TreeElementProps<T, K, true> & { checkStrictly: true },
  ): ReactElement;
  <T extends object = DataNode>(props: TreeElementProps<T, string, false>): ReactElement;
  <T extends object = DataNode, K extends Key = Key>(props: TreeElementProps<T, K, boolean>): ReactElement;
  // `ComponentProps<typeof Tree<Product>>` reads this one, and can so be given where `TreeProps` are wanted.
  <T extends object = DataNode>(props: TreeProps<T> & RefAttributes<TreeRef<T>>): ReactElement;
  // From four signatures on, TypeScript explains a mistake by the last one alone. So this one covers the others.
  // It needs two type arguments, so that `Tree<Product>` ends at the one above.
  <T extends object, K extends Key, Strict extends boolean = false>(
    props: TreeElementProps<T, K, Strict>,
  ): ReactElement;
  TreeNode: FC<Readonly<TreeNodeProps>> & { isTreeNode: number };
  displayName?: string;
}
