// The types that only rc-tree's utilities speak of.
import type { Component, DragEvent, ReactElement } from 'react';
import type { BasicDataNode, DataEntity, DataNode, Key, TreeNodeProps } from '../../types';

/** A key that TypeScript accepts as an index. */
export type SafeKey = Exclude<Key, bigint>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- antd passes maps of its own node types to these.
export type KeyEntities<T extends BasicDataNode = any> = Record<SafeKey, DataEntity<T>>;

export type GetKey<T> = (node: T, index?: number) => Key;

export type GetCheckDisabled<T> = (node: T) => boolean;

export type NodeElement = ReactElement<TreeNodeProps> & { type: { isTreeNode: boolean } };

export type NodeInstance<T extends BasicDataNode = DataNode> = Component<TreeNodeProps<T>>;

/** An entity of a `<TreeNode>` element. */
export interface Entity extends Pick<DataEntity, 'key' | 'index' | 'pos'> {
  node: NodeElement;
  parent?: Entity;
  children?: Entity[];
}

export type NodeDragEventHandler<T = DataNode, E = HTMLDivElement> = (
  event: DragEvent<E>,
  node: TreeNodeProps<T>,
  outsideTree?: boolean,
) => void;
