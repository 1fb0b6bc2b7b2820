import { isLeaf } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';

/** How much of a title its field starts with selected. A dot at the start begins no extension. */
export function selectedLength(state: Snapshot, slot: number, text: string): number {
  const dot = text.lastIndexOf('.');
  return state.props.selectStem && dot > 0 && state.index.has(slot) && isLeaf(state, slot) ? dot : text.length;
}
