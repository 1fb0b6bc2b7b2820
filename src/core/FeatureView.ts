import type { HTMLAttributes, MouseEvent, ReactNode } from 'react';

/** What a feature adds to the tree's markup. None of it may show in the first render, which a server also makes. */
export interface FeatureView {
  rootProps?: HTMLAttributes<HTMLDivElement>;
  /** It may hold only pointer and touch handlers, as the tree has its own mouse and key handlers on the list. */
  listProps?: HTMLAttributes<HTMLDivElement>;
  /** Runs after the app's `onContextMenu`. */
  onContextMenu?(event: MouseEvent<HTMLDivElement>): void;
  /** Rendered in the root, after the list. */
  layer?: ReactNode;
}
