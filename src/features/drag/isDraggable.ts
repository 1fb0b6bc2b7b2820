import type { Node } from '../../model/index/TreeIndex';
import type { TreeProps } from '../../types';

/** Does a node pass `draggable`? A disabled one that does still takes drops. */
export function isDraggable({ draggable }: Pick<TreeProps<Node>, 'draggable'>, node: Node): boolean {
  const test = typeof draggable === 'object' ? draggable?.nodeDraggable : draggable;
  return !!draggable && (typeof test !== 'function' || test(node));
}
