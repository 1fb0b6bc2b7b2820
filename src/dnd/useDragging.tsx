import { type HTMLAttributes, type ReactNode, useEffect, useMemo } from 'react';
import type { Store } from '../controller/Store';
import { TreeError } from '../data/TreeError';
import type { Snapshot } from '../state/Snapshot';
import { dragHandlers } from './dragHandlers';
import { DragSession } from './DragSession';
import type { TreeDragView } from './dragView';

export interface Dragging {
  /** Handlers and attributes for the tree's root. */
  rootProps?: HTMLAttributes<HTMLDivElement>;
  /** Rendered in the root, after the list. */
  layer?: ReactNode;
}

/** Dragging from and dropping on a tree. All that a mouse does not need inside one tree is loaded on demand. */
export function useDragging(store: Store, { props, drag, rows }: Snapshot): Dragging {
  const takesVisitors = !!(props.onExternalDrop || props.dragGroup);
  const on = !!props.draggable || takesVisitors;
  const handlers = useMemo(() => (on ? dragHandlers(store) : undefined), [on, store]);

  useEffect(() => {
    if (!on) return undefined;
    let wanted = true;
    let detach: (() => void) | undefined;
    import('./lazy/attach').then(
      ({ attach }) => void (detach = wanted ? attach(store) : undefined),
      (cause: unknown) => {
        const message = 'The code for dragging by touch, by keyboard and between trees could not be loaded.';
        if (wanted) store.report(new TreeError('load-failed', message, undefined, cause));
      },
    );
    return () => {
      wanted = false;
      store.part(DragSession).cancel();
      detach?.();
    };
  }, [on, store]);

  if (!handlers) return {};
  const idle = takesVisitors && !rows.count ? 'empty' : undefined;
  const rootProps = { ...handlers, 'data-drop': (drag as TreeDragView | undefined)?.whole ?? idle };
  return { rootProps, layer: store.part(DragSession).extras?.layer };
}
