import { messageOf } from '../../../core/state/messages';
import type { Store } from '../../../core/Store';
import type { Change, Key } from '../../../data/types';
import { sameKey } from '../../../model/index/KeyTable';
import type { Node } from '../../../model/index/TreeIndex';
import type { GivenKeys } from '../queue/GivenKeys';
import type { RefusalContext } from '../queue/Turns';
import type { Editing } from '../state';
import { hasPlace, tellUnsaved } from './unsaved';

/** Opens the field of a refused title. With `staysAway` it takes neither the cursor nor the focus. */
type Show = (editing: Editing, staysAway?: boolean) => void;

/** The titles that were refused. Only one field can be open, so they wait here for their turn. */
export class RefusedTitles {
  private readonly waiting: Editing[] = [];

  constructor(
    private readonly store: Store,
    private readonly show: Show,
  ) {}

  /** Takes a title that `beforeChange` has refused. `change` has the keys that the server has given since it was made. */
  add(text: string, error: string | undefined, change: Change<Node>, context: RefusalContext = {}): void {
    const { store } = this;
    const { afterKey, activeKey } = context;
    const draft = change.type === 'insert' ? change : undefined;
    const key = (draft ? draft.nodes[0][store.state.index.fields.key] : (change as { key: Key }).key) as Key;
    const editing = { key, text, draft, afterKey, error: error ?? messageOf(store.props, 'refused') };
    const isStillThere = !store.state.editing && (activeKey == null || sameKey(activeKey, key));
    if (isStillThere && hasPlace(store.state, editing)) return this.show(editing);
    this.waiting.push(editing);
    this.showNext();
    tellUnsaved(store, text, error);
  }

  /** Takes the title of a field that makes way for another. It is the first to come back. */
  setAside(editing: Editing): void {
    this.waiting.unshift(editing);
    tellUnsaved(this.store, editing.text, editing.error);
  }

  /** Gives up a node's title, if one waits. */
  take(key: Key): Editing | undefined {
    const at = this.waiting.findIndex((editing) => editing.key === key);
    return at < 0 ? undefined : this.waiting.splice(at, 1)[0];
  }

  rekey(given: GivenKeys): void {
    this.waiting.forEach((editing, at) => (this.waiting[at] = given.editing(editing)));
  }

  /** Reopens a title that has waited, if no field is open. The user has gone on, so it stays away from them. */
  showNext(): void {
    const { store, waiting } = this;
    while (waiting.length && !store.state.editing) {
      const editing = waiting.shift() as Editing;
      if (hasPlace(store.state, editing)) this.show(editing, true);
      tellUnsaved(store, editing.text, editing.error);
    }
  }
}
