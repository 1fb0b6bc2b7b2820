import type { HTMLAttributes, ReactNode } from 'react';
import type { Store } from '../controller/Store';
import type { Snapshot } from '../state/Snapshot';

export interface Dragging {
  /** Handlers for the tree's root. */
  rootProps?: HTMLAttributes<HTMLDivElement>;
  /** Rendered in the root, after the list. */
  layer?: ReactNode;
}

export function useDragging(_store: Store, _state: Snapshot): Dragging {
  return {};
}
