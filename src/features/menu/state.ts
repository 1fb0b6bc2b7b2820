import type { Key } from '../../data/types';

/** An open context menu, at a point in the window or else by its row. */
export interface Menu {
  /** `null` for the menu of the background. */
  readonly key: Key | null;
  /** The nodes that it acts on. */
  readonly keys: Key[];
  readonly point?: { x: number; y: number };
}

export interface MenuState {
  readonly menu?: Menu;
}
