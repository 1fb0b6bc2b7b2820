import type { Node } from '../model/index/TreeIndex';
import type { Rows } from '../model/rows/Rows';
import type { EventDataNode, NodeFlags, TreeNodeProps } from '../types';
import { defineAccessor } from './lazyFields';
import { titleOf } from './title';

/** For each level from the top down to a slot, whether it is the first or the last sibling shown. */
export function edgesOf(rows: Rows, slot: number): { isStart: boolean[]; isEnd: boolean[] } {
  const path = rows.pathTo(slot);
  const isAt = (edge: number): boolean[] => path.map((at) => rows.kids(rows.parentOf(at)).at(edge) === at);
  return { isStart: isAt(0), isEnd: isAt(-1) };
}

/** What rc-tree's rows get as props, and so what icon functions are given. */
export function rowPropsOf(rows: Rows, slot: number, flags: NodeFlags): TreeNodeProps {
  const { index } = rows;
  const data = index.node(slot);
  const own: Record<string, unknown> = { ...data };
  delete own.key;
  delete own.children;
  const title = titleOf(data, index.fields);
  return {
    ...own,
    ...flags,
    ...edgesOf(rows, slot),
    eventKey: index.key(slot),
    title,
    data,
    pos: index.pos(slot),
  } as never;
}

/** The `node` of a callback. */
export function eventNodeOf(rows: Rows, slot: number, flags: NodeFlags): EventDataNode<Node> {
  const index = rows.index;
  const node = { ...index.node(slot), ...flags, key: index.key(slot), pos: index.pos(slot) };
  if (!('props' in node)) defineAccessor(node, 'props', { get: () => rowPropsOf(rows, slot, flags) });
  return node;
}
