import type { DragEvent, ReactNode } from 'react';
import type { Change, Key, Place } from '../../data/types';
import type { DataNode, Direction, EventDataNode } from '../../types/rc';

export type DraggableFn<T = DataNode> = (node: T) => boolean;

export interface DraggableConfig<T = DataNode> {
  /** The handle that each row shows. */
  icon?: ReactNode;
  nodeDraggable?: DraggableFn<T>;
  /** Rows drag by their handle only. */
  handle?: boolean;
}

export interface AllowDropOptions<T = DataNode> {
  dragNode: T;
  dropNode: T;
  /** Before, inside or after `dropNode`. */
  dropPosition: -1 | 0 | 1;
}

export type AllowDrop<T = DataNode> = (options: AllowDropOptions<T>) => boolean;

export interface DropIndicatorProps {
  dropPosition: -1 | 0 | 1;
  dropLevelOffset: number;
  indent: number;
  prefixCls: string;
  direction: Direction;
}

export interface NodeDragEventParams<T = DataNode, E = HTMLDivElement> {
  event: DragEvent<E>;
  node: EventDataNode<T>;
}

export interface DropInfo<T = DataNode> extends NodeDragEventParams<T> {
  dragNode: EventDataNode<T>;
  dragNodesKeys: Key[];
  /** -1, 0 or 1, plus the target's index among its siblings. */
  dropPosition: number;
  dropToGap: boolean;
  /** The topmost of the dragged nodes, in order. */
  dragNodes: T[];
  /** The drop, as plain data for `applyChange` or a server. */
  change: Change<T>;
}

/** What a drag by keyboard announces. */
export interface DragMessages {
  /** `title` is that of the first node. */
  dragStarted: (count: number, title: string) => string;
  /** Before, inside or after the node with that title, which is empty for the top level. `level` starts at 1. */
  dragPlace: (position: -1 | 0 | 1, title: string, level: number) => string;
  /** `place` is the result of `dragPlace`. */
  dragRefused: (place: string) => string;
  /** When the tree makes the move, `moved` follows. */
  dropped: (title: string) => string;
  /** The drag ended without a drop. */
  dragCancelled: string;
}

export interface DragProps<T> {
  /** `true`, a test of the node, or settings. @default false */
  draggable?: boolean | DraggableFn<T> | DraggableConfig<T>;
  /** May a node land there? @default any place */
  allowDrop?: AllowDrop<T>;
  /** Draws the place where the node will land. @default a line */
  dropIndicatorRender?: (props: DropIndicatorProps) => ReactNode;
  /** Milliseconds of rest before a folder opens, or `false` for never. @default 800 */
  dragExpandDelay?: number | false;
  /** Trees with the same group exchange nodes, by dragging and by the clipboard. */
  dragGroup?: string;
  /** What happens here when another tree takes a node. @default 'move' */
  dragOut?: 'move' | 'copy';
  /** The picture under the pointer. @default the title, with a count */
  dragPreviewRender?: (nodes: T[]) => ReactNode;
  /** May something from outside land under this parent? `itemType` is set for a source in `dndManager`. */
  acceptDrop?: (options: { types: readonly string[]; parentKey: Key | null; itemType?: string | symbol }) => boolean;
  /** Files, text or other types were dropped from outside. `item` and `itemType` are set for a source in `dndManager`. */
  onExternalDrop?: (drop: { dataTransfer: DataTransfer; item?: unknown; itemType?: string | symbol } & Place) => void;
  /** The app's own react-dnd manager, so that its targets take the tree's nodes and its sources reach `onExternalDrop`. */
  dndManager?: object;
  /** A drag began. */
  onDragStart?: (info: NodeDragEventParams<T>) => void;
  /** The pointer entered a row that takes the drop. */
  onDragEnter?: (info: NodeDragEventParams<T> & { expandedKeys: Key[] }) => void;
  /** The pointer moved over a row. */
  onDragOver?: (info: NodeDragEventParams<T>) => void;
  /** The pointer left a row. */
  onDragLeave?: (info: NodeDragEventParams<T>) => void;
  /** The drag ended, with or without a drop. */
  onDragEnd?: (info: NodeDragEventParams<T>) => void;
  /** A node was dropped. When the tree applies edits, this only informs. */
  onDrop?: (info: DropInfo<T>) => void;
}
