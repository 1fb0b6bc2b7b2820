import type { Identifier } from 'dnd-core';
import { type ReactElement, useEffect, useState } from 'react';
import { DndProvider, useDrag, useDrop } from 'react-dnd';
import { appliesEdits } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import type { DraggedNodes } from '../session/draggedNodes';
import { rootOf, sourceRowAt } from '../session/pointing';
import { relayFrom, sharedManager } from './manager';
import { Preview } from './Preview';

/** The item in the shared manager. */
export interface TreeItem {
  readonly source: Store;
}

/** What a mounted layer offers to the code around it. */
export interface LayerHandle {
  /** Is a node of another tree in this group being dragged? */
  takesItem?: () => boolean;
  setPreview?: (dragged: DraggedNodes | undefined) => void;
  readonly preview: { current: HTMLDivElement | null };
  /** The tree has rendered. */
  readonly onRender: () => void;
}

interface LayerProps {
  store: Store;
  handle: LayerHandle;
}

const NO_GROUP = Symbol('no group');

/** One source and one target for the whole tree: hooks in each row would make scrolling dearer. */
function Connection({ store, handle }: LayerProps): null {
  const type: Identifier = store.props.dragGroup ?? NO_GROUP;
  const [sourceId, connectSource] = useDrag(
    () => ({ type, item: (): TreeItem => ({ source: store }), collect: (monitor) => monitor.getHandlerId() }),
    [type, store],
  );
  const [targetId, connectTarget] = useDrop(
    () => ({
      accept: type,
      canDrop: ({ source }: TreeItem) => type !== NO_GROUP && source !== store && appliesEdits(store.props),
      collect: (monitor) => monitor.getHandlerId(),
    }),
    [type, store],
  );
  useLayoutEffect(() => {
    const root = rootOf(store);
    if (!root) return undefined;
    connectSource(root);
    connectTarget(root);
    // The rows are what is draggable.
    root.removeAttribute('draggable');
    const takesItem = (): boolean => !!targetId && sharedManager().getMonitor().canDropOnTarget(targetId);
    handle.takesItem = takesItem;
    const stop = relayFrom(root, (event) =>
      event.type === 'dragstart' ? !!sourceRowAt(store, event.target as EventTarget) : takesItem(),
    );
    return () => {
      stop();
      handle.takesItem = undefined;
    };
  }, [store, handle, connectSource, connectTarget, sourceId, targetId]);
  return null;
}

/** A sibling of the list, so that its provider hides none of the app's from the components in a row. */
export function DragLayer({ store, handle }: LayerProps): ReactElement {
  const [dragged, setDragged] = useState<DraggedNodes>();
  useEffect(() => void (handle.setPreview = setDragged), [handle]);
  useLayoutEffect(() => handle.onRender());
  return (
    <>
      <DndProvider manager={sharedManager()}>
        <Connection store={store} handle={handle} />
      </DndProvider>
      {dragged && <Preview dragged={dragged} elementRef={handle.preview} />}
    </>
  );
}
