import { setCursor } from '../../../core/cursor';
import { keptSelection } from '../../../core/selection';
import type { Store } from '../../../core/Store';
import { NONE, ROOT } from '../../../model/index/TreeIndex';
import { rowIdOf } from '../../../model/rows/rowIds';

export interface Point {
  x: number;
  y: number;
}

/** Opens the menu of a node, or with `ROOT` of the background, at a point or else by its row. Says whether there is one. */
export function openMenu(store: Store, slot: number, point?: Point): boolean {
  const { state } = store;
  const { contextMenu, backgroundMenu, disabled } = state.props;
  if (!(slot === ROOT ? backgroundMenu : contextMenu) || disabled || slot === NONE || state.rows.isSection(slot))
    return false;
  if (slot === ROOT) {
    store.update({ menu: { key: null, keys: [], point } });
    return true;
  }
  const key = state.index.key(slot);
  const cursor = rowIdOf(state.index, slot);
  const selection = keptSelection({ ...state, cursor });
  const keys = selection.includes(slot) ? selection.map((each) => state.index.key(each)) : [key];
  setCursor(store, cursor, point ? 'pointer' : 'keyboard');
  store.update({ menu: { key, keys, point } });
  return true;
}
