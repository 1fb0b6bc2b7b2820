import type { Key } from '../../data/types';

/** An open context menu, at a point in the window or else by its row. */
export interface Menu {
  readonly key: Key;
  /** The nodes that it acts on. */
  readonly keys: Key[];
  readonly point?: { x: number; y: number };
}

export interface MenuState {
  readonly menu?: Menu;
}
