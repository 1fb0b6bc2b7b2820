import { type ReactElement, useEffect } from 'react';
import type { Props } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { DragSession } from './DragSession';
import { GroupLink } from './GroupLink';
import { Preview } from './Preview';
import { needsReactDnd, reactDndChunk } from './reactDndChunk';

/** What dragging renders beside the list. */
export function DragLayer({ store, props }: { store: Store; props: Props }): ReactElement {
  const wanted = needsReactDnd(props);
  // The chunk's arrival renders nothing, or an app's tests would be warned of an update outside `act`.
  useEffect(() => (wanted ? reactDndChunk.whenHere(store, () => {}) : undefined), [store, wanted]);
  useLayoutEffect(() => store.part(DragSession).observer?.rendered());
  const Connection = reactDndChunk.code?.Connection;
  return (
    <>
      {props.dragGroup && Connection ? <Connection tree={store.part(GroupLink)} group={props.dragGroup} /> : null}
      <Preview store={store} />
    </>
  );
}
