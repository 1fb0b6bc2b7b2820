import { nameOrRowAt, rootOf } from '../../../core/elements';
import type { Store } from '../../../core/Store';
import type { HostedTree } from '../linked/takeFromHost';
import type { ExternalItem } from './draggedNodes';
import { DragSession } from './DragSession';
import { GroupLink } from './GroupLink';
import { refusesOtherTree } from './outside';
import { ownsDragAt, type Point } from './pointing';
import { newDataTransfer, scriptedDragEvent } from './scriptedEvents';

/** A tree as the app's own react-dnd sees it. */
export class HostLink implements HostedTree {
  isTarget = false;
  private readonly session: DragSession;

  constructor(private readonly store: Store) {
    this.session = store.part(DragSession);
  }

  rootForDrag(): HTMLElement | undefined {
    const { store } = this;
    const follows = this.session.dragged || store.part(GroupLink).member?.incomingSource();
    return follows || refusesOtherTree(store) ? undefined : rootOf(store);
  }

  hover(payload: ExternalItem, under: EventTarget | null, at: Point, event: Event | undefined): void {
    const { store, session } = this;
    if (!under || !ownsDragAt(store, under)) return session.leave();
    session.entered = under;
    session.followPointer(payload, nameOrRowAt(store, under), at, false, event);
    session.observer?.hovered({ ...at, payload, copy: false });
  }

  allowsDrop(): boolean {
    return this.session.target?.verdict === 'allowed';
  }

  drop(root: HTMLElement, event: Event | undefined): void {
    this.session.drop(scriptedDragEvent('drop', root, event, event ? undefined : newDataTransfer()));
  }

  leave(): void {
    this.session.leave();
  }
}
