import type { DragDropManager } from 'dnd-core';
import { type ReactElement, useEffect } from 'react';
import type { Props } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { DragSession } from './DragSession';
import { GroupLink } from './GroupLink';
import { HostLink } from './HostLink';
import { Preview } from './Preview';
import { needsReactDnd, reactDndChunk } from './reactDndChunk';

/** Fetches react-dnd, and lets the tree take the sources of the app's manager. Returns the function that stops it. */
function linkToHost(store: Store, manager: object | undefined): () => void {
  let stop: (() => void) | undefined;
  const stopWaiting = reactDndChunk.whenHere(store, (code) => {
    stop = manager && code.takeFromHost(store.part(HostLink), manager as DragDropManager);
  });
  return () => {
    stopWaiting();
    stop?.();
  };
}

/** What dragging renders beside the list. */
export function DragLayer({ store, props }: { store: Store; props: Props }): ReactElement {
  const wanted = needsReactDnd(props);
  const manager = props.onExternalDrop && props.dndManager;
  // The chunk's arrival renders nothing, or an app's tests would be warned of an update outside `act`.
  useEffect(() => (wanted ? linkToHost(store, manager) : undefined), [store, wanted, manager]);
  useLayoutEffect(() => store.part(DragSession).observer?.rendered());
  const Connection = reactDndChunk.code?.Connection;
  return (
    <>
      {props.dragGroup && Connection ? <Connection tree={store.part(GroupLink)} group={props.dragGroup} /> : null}
      <Preview store={store} />
    </>
  );
}
