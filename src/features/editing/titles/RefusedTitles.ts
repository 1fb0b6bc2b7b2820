import { messageOf } from '../../../core/state/messages';
import type { Store } from '../../../core/Store';
import type { Change, Key } from '../../../data/types';
import { sameKey } from '../../../model/index/KeyTable';
import type { Node } from '../../../model/index/TreeIndex';
import type { GivenKeys } from '../queue/GivenKeys';
import { type RefusalContext, Turns } from '../queue/Turns';
import type { Editing } from '../state';
import { hasPlace, isOutsideResults, isRefetching, tellUnsaved } from './unsaved';

/** Opens the field of a refused title. With `staysAway` it takes neither the cursor nor the focus. */
type Show = (editing: Editing, staysAway?: boolean) => void;

/** The last title for a node among the edits that wait. */
function newerTitle(store: Store, key: Key): string | undefined {
  const titles = store
    .part(Turns)
    .jobs.flatMap(({ change }) => (change?.type === 'rename' && sameKey(change.key, key) ? change.title : []));
  return titles.at(-1);
}

/** The titles that were refused. Only one field can be open, so they wait here for their turn. */
export class RefusedTitles {
  private readonly waiting: Editing[] = [];

  constructor(
    private readonly store: Store,
    private readonly show: Show,
    /** Makes the open field that of its refused new node. */
    private readonly join: (editing: Editing) => void,
  ) {}

  /**
   * Takes a title that `beforeChange` has refused. `change` has the keys that the server has given since it was made.
   * A node has one title at most here, which is the newest.
   */
  add(refused: string, error: string | undefined, change: Change<Node>, context: RefusalContext = {}): void {
    const { store } = this;
    const { afterKey, activeKey } = context;
    const draft = change.type === 'insert' ? change : undefined;
    const key = (draft ? draft.nodes[0][store.state.index.fields.key] : (change as { key: Key }).key) as Key;
    const newer = newerTitle(store, key);
    if (!draft && newer !== undefined) return tellUnsaved(store, refused, error);
    // The rename of a new node that was refused. The node's field has this text already.
    if (!draft && [store.state.editing, ...this.waiting].some((each) => each?.draft && sameKey(each.key, key))) return;
    this.take(key);
    const text = newer ?? refused;
    const editing = { key, text, draft, afterKey, error: error ?? messageOf(store.props, 'refused') };
    if (draft && sameKey(store.state.editing?.key ?? null, key)) return this.join(editing);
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
    const at = this.waiting.findIndex((editing) => sameKey(editing.key, key));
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
      const { state } = store;
      if (hasPlace(state, editing) || isOutsideResults(state, editing) || isRefetching(state)) this.show(editing, true);
      tellUnsaved(store, editing.text, editing.error);
    }
  }
}
