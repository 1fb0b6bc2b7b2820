import type { Change, Key } from '../../data/types';
import type { Reported } from '../../features/editing/queue/stillAhead';
import type { Node, TreeIndex } from '../../model/index/TreeIndex';
import type { TreeMessages, TreeProps } from '../../types';

const DEFAULTS = {
  prefixCls: 'rc-tree',
  showIcon: true,
  selectable: true,
  defaultExpandParent: true,
  focusable: true,
  virtual: true,
  tabIndex: 0,
};

/** What deriving needs from the editing code. A snapshot holds edits only once that code is here. */
export interface EditSteps {
  applyChangeTo(index: TreeIndex, change: Change<Node>): TreeIndex;
  keysOf(change: Change<Node>, keyField: string): Key[];
  stillAhead(reported: readonly Reported[], index: TreeIndex): readonly Reported[];
}

/** The props with their defaults, what `UnstableContext` adds, and the editing code. */
export type Props = TreeProps<Node> &
  typeof DEFAULTS & { nodeDisabled?: (node: Node) => boolean; edits: { current?: EditSteps } };

export function withDefaults(given: TreeProps<Node>, nodeDisabled: unknown, edits: Props['edits']): Props {
  const props: Record<string, unknown> = { ...given, nodeDisabled, edits };
  for (const [name, value] of Object.entries(DEFAULTS)) if (props[name] === undefined) props[name] = value;
  return props as unknown as Props;
}

/** Does the tree change the data itself? */
export const appliesEdits = (props: Props): boolean =>
  !!(props.onTreeDataChange || props.loadChildren || (props.defaultTreeData && !props.treeData));

/** Does the app hold the data? */
export const isDataControlled = (props: Props): boolean =>
  !props.loadChildren && (props.treeData !== undefined || !props.defaultTreeData);

const some = (count: number, title: string): string => (count === 1 ? title : `${count} items`);

const ENGLISH: TreeMessages = {
  loading: 'Loading…',
  loadFailed: 'Could not load.',
  retry: 'Retry',
  loaded: (count, title) => `Loaded ${some(count, '1 item')}${title && ` in ${title}`}`,
  matches: (count) => (count === 1 ? '1 match' : `${count || 'No'} matches`),
  match: (position, count, title) => `${title}, match ${position} of ${count}`,
  titleLabel: 'Name',
  menuLabel: 'Actions',
  checkboxLabel: (title) => `Select ${title}`,
  renamed: (title) => `Renamed to ${title}`,
  added: (count, title) => `Added ${some(count, title)}`,
  deleted: (count, title) => `Deleted ${some(count, title)}`,
  moved: (count, title) => `Moved ${some(count, title)}`,
  cut: (count, title) => `Cut ${some(count, title)}`,
  copied: (count, title) => `Copied ${some(count, title)}`,
  changed: 'Changed',
  undone: 'Undone',
  redone: 'Redone',
  refused: 'The change was refused.',
  failed: (detail) => detail,
};

export const messageOf = <Name extends keyof TreeMessages>(props: Props, name: Name): NonNullable<TreeMessages[Name]> =>
  (props.messages?.[name] ?? ENGLISH[name]) as NonNullable<TreeMessages[Name]>;
