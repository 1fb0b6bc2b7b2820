import { rootOf } from '../../../core/elements';
import { appliesEdits } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import type { ConnectedTree, GroupMember } from '../linked/Connection';
import { sourceRowAt } from './pointing';

/** A tree as react-dnd sees it. */
export class GroupLink implements ConnectedTree {
  member: GroupMember | undefined;

  constructor(readonly store: Store) {}

  root(): HTMLElement | undefined {
    return rootOf(this.store);
  }

  takesNodes(): boolean {
    return appliesEdits(this.store.props);
  }

  startsDragAt(target: EventTarget): boolean {
    return !!sourceRowAt(this.store, target);
  }
}
