import type { MouseEvent } from 'react';
import type { AllowDrop, BasicDataNode, DataNode, Direction, FlattenNode, Key, TreeNodeProps } from '../../types';
import { getEntity } from './entities';
import { isLastChild } from './positions';
import type { KeyEntities } from './types';

/** -1 is before the target, 0 inside it and 1 after it. */
type Position = -1 | 0 | 1;

interface DropPlace {
  dropPosition: Position;
  dropLevelOffset: number;
  dropTargetKey: Key;
  dropTargetPos: string;
  dropContainerKey: Key;
  dragOverNodeKey: Key;
  dropAllowed: boolean;
}

/** Pixels of sideways travel that count for nothing. */
const SLACK = 12;

/** Where a drag over `event.target` would drop, for an app that keeps rc-tree's entities and rows itself. */
export function calcDropPosition<T extends BasicDataNode = DataNode>(
  event: MouseEvent,
  dragNode: TreeNodeProps<T>,
  hoveredNode: TreeNodeProps<T>,
  indent: number,
  start: { x: number; y: number },
  allowDrop: AllowDrop<T>,
  rows: FlattenNode<T>[],
  keyEntities: KeyEntities<T>,
  expandedKeys: Key[],
  direction: Direction,
): DropPlace {
  const box = (event.target as Element).getBoundingClientRect();
  const inUpperHalf = event.clientY < box.top + box.height / 2;
  const travel = (event.clientX - (start?.x || 0)) * (direction === 'rtl' ? -1 : 1);
  const levelsOut = (-travel - SLACK) / indent;

  const hoveredRow = rows.findIndex((row) => row.key === hoveredNode.eventKey);
  const over = getEntity(keyEntities, inUpperHalf ? rows[Math.max(hoveredRow - 1, 0)].key : hoveredNode.eventKey!);
  const isOpen = Boolean(over.children?.length) && expandedKeys.includes(over.key);
  let target = over;
  while (!isOpen && over.level - target.level < levelsOut && isLastChild(target)) target = target.parent!;

  const candidates: Position[] = isOpen ? [0] : levelsOut > -1.5 ? [1] : [0, 1];
  if (inUpperHalf && hoveredRow === 0) candidates.unshift(-1);
  const allowed = candidates.find((dropPosition) =>
    allowDrop({ dragNode: dragNode.data!, dropNode: target.node, dropPosition }),
  );
  return {
    dropPosition: allowed ?? 0,
    dropLevelOffset: over.level - target.level,
    dropTargetKey: target.key,
    dropTargetPos: target.pos,
    dropContainerKey: (allowed && target.parent ? target.parent.key : null) as Key,
    dragOverNodeKey: over.key,
    dropAllowed: allowed !== undefined,
  };
}
