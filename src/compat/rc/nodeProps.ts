import type { BasicDataNode, DataNode, EventDataNode, Key, TreeNodeProps } from '../../types';
import { getEntity } from './entities';
import type { KeyEntities } from './types';

const LISTED = ['expanded', 'selected', 'loaded', 'loading', 'checked', 'halfChecked'] as const;
const DROP_FLAGS = ['dragOverGapTop', 'dragOver', 'dragOverGapBottom'] as const;

type Listed = (typeof LISTED)[number];
type NodeState = Record<Listed | (typeof DROP_FLAGS)[number], boolean> & { eventKey: Key; pos: string };

/** The state of a tree, from which `getTreeNodeProps` reads one node's. */
export interface TreeNodeRequiredProps<T extends BasicDataNode = DataNode> extends Record<`${Listed}Keys`, Key[]> {
  dragOverNodeKey: Key | null;
  dropPosition: number | null;
  keyEntities: KeyEntities<T>;
}

export function getTreeNodeProps<T extends BasicDataNode = DataNode>(
  key: Key,
  tree: TreeNodeRequiredProps<T>,
): NodeState {
  const state = { eventKey: key, pos: getEntity(tree.keyEntities, key)?.pos ?? '' } as NodeState;
  for (const flag of LISTED) state[flag] = tree[`${flag}Keys`].includes(key);
  DROP_FLAGS.forEach((flag, index) => {
    state[flag] = tree.dragOverNodeKey === key && tree.dropPosition === index - 1;
  });
  return state;
}

/** The `node` that a callback gets, from a row's props. */
export function convertNodePropsToEventData<T extends BasicDataNode = DataNode>(
  props: TreeNodeProps<T>,
): EventDataNode<T> {
  const node: Record<string, unknown> = { ...props.data, key: props.eventKey };
  for (const name of [...LISTED, ...DROP_FLAGS, 'pos', 'active'] as const) node[name] = props[name];
  if (!('props' in node)) Object.defineProperty(node, 'props', { value: props });
  return node as unknown as EventDataNode<T>;
}

/** A boolean `isLeaf` decides. Otherwise a leaf has no children, and none left to load. */
export function isLeafNode(
  isLeaf: boolean | undefined,
  loadData: unknown,
  hasChildren: boolean,
  loaded: boolean,
): boolean {
  return isLeaf ?? (!hasChildren && (!loadData || loaded));
}
