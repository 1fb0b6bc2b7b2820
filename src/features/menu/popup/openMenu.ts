import { setCursor } from '../../../core/cursor';
import { keptSelection } from '../../../core/selection';
import type { Store } from '../../../core/Store';
import { NONE } from '../../../model/index/TreeIndex';
import { nodeRowId } from '../../../model/rows/rowIds';

export interface Point {
  x: number;
  y: number;
}

/** Opens the menu for a node, at a point or else by its row. Says whether there is one. */
export function openMenu(store: Store, slot: number, point?: Point): boolean {
  const { state } = store;
  if (!state.props.contextMenu || state.props.disabled || slot === NONE) return false;
  const key = state.index.key(slot);
  const selection = keptSelection(state);
  const keys = selection.includes(slot) ? selection.map((each) => state.index.key(each)) : [key];
  setCursor(store, nodeRowId(key), point ? 'pointer' : 'keyboard');
  store.update({ menu: { key, keys, point } });
  return true;
}
