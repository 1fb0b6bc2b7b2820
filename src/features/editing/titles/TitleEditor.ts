import { focusList, moveCursor } from '../../../core/cursor';
import { hasFocus } from '../../../core/elements';
import { openAncestors } from '../../../core/expansion';
import { Scroller } from '../../../core/Scroller';
import { isAwaited } from '../../../core/state/deriveCursor';
import { nearestPlace, rowOfKey } from '../../../core/state/places';
import { textAt } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { withField } from '../../../data/nodes';
import type { Change, Key } from '../../../data/types';
import { keyOfParent } from '../../../model/changes/place';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { nodeRowId } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { TitleContext } from '../../../types';
import { keepingVisible } from '../../search/changeSearch';
import type { EarlyTitle, Ending } from '../EarlyTitle';
import { FocusGuard } from '../FocusGuard';
import { dismissNotice } from '../notice';
import { EditQueue } from '../queue/EditQueue';
import { type GivenKeys, KeyHolders } from '../queue/GivenKeys';
import { selectedLength } from '../selectedLength';
import type { Editing } from '../state';
import { holdTyping } from './holdTyping';
import { RefusedTitles } from './RefusedTitles';
import { TypedText } from './TypedText';
import { hasPlace, isOutsideResults, isRefetching, tellUnsaved } from './unsaved';

function familyOf(index: TreeIndex, slot: number): TitleContext<Node> {
  const parent = index.parent(slot);
  const siblings = index.kids(parent).filter((kid) => kid !== slot);
  return { parent: index.nodes.get(parent) ?? null, siblings: siblings.map((kid) => index.node(kid)) };
}

/** Opens and ends the title that is being typed, and keeps it with its row while the data changes. */
export class TitleEditor {
  /** Counts openings, since one node's field can close and open again between two renders. */
  turn = 0;
  /** The field is to take the focus from anywhere, or to get it back if it is lost. */
  focus: 'take' | 'keep' | undefined;

  private readonly store: Store;
  private readonly typed = new TypedText();
  /** The title that is being opened was finished while it waited, and the user is on another row by now. */
  private staysAway = false;
  /** Enter was pressed while a refetch or a late store kept the node away. */
  private commitsOnReturn = false;
  /** The text that `beforeChange` refused, if that is why the field is open. */
  private refused: string | undefined;
  private readonly refusedTitles: RefusedTitles;
  /** Counts the openings that the user has asked for. */
  private requests = 0;
  /** Where the cursor goes back to if a new node is cancelled. */
  private origin: RowId | null = null;
  /** The field has been on the page since its row was last revealed. */
  private shown = false;
  private parentKey: Key | null | undefined;

  constructor(store: Store) {
    this.store = store;
    this.refusedTitles = new RefusedTitles(
      store,
      (editing, staysAway) => this.show(editing, true, staysAway),
      (editing) => this.join(editing),
    );
    store.part(KeyHolders).all.add(this);
  }

  /** A field is open, and has the focus or is to get it. */
  get wantsFocus(): boolean {
    return !!(this.store.state.editing && this.focus);
  }

  open(editing: Editing, refused = false): void {
    this.requests++;
    this.show(editing, refused);
  }

  private show(given: Editing, refused: boolean, staysAway = this.staysAway): void {
    const { store } = this;
    const { cursor, focused } = store.state;
    // An input drops line breaks, which must not count as typing.
    const editing = { ...given, text: given.text.replace(/[\r\n]+/g, ' ') };
    const { key, text } = editing;
    this.typed.reset(text, selectedLength(store.state, store.state.index.find(key), text));
    if (!refused) store.part(FocusGuard).start();
    this.turn++;
    this.commitsOnReturn = false;
    this.refused = refused ? text : undefined;
    this.origin = cursor;
    // A refusal may come when the user is busy elsewhere on the page.
    this.focus = refused ? (focused && !staysAway ? 'keep' : undefined) : 'take';
    store.update({ editing, ...keepingVisible(store.state, [key]) });
    if (staysAway) this.findRow(key);
    else this.reveal(key);
  }

  /** The new node whose title is being typed again was refused. The text and the caret stay as they are. */
  private join(editing: Editing): void {
    this.refused = editing.text;
    this.store.update({ editing });
    if (this.focus) this.reveal(editing.key);
  }

  /** Opens a node's title, with its refused text if one waits. */
  rename(key: Key, text: string): void {
    const refused = this.refusedTitles.take(key);
    if (!refused) return this.open({ key, text });
    dismissNotice(this.store);
    this.open(refused, true);
    this.resume();
  }

  /** Runs `start`, which opens a title, and carries on with what the user has typed for that title meanwhile. */
  openWith(early: EarlyTitle, hasMovedOn: boolean, start: () => void): void {
    const { store, requests } = this;
    const { input, ending, typed } = early;
    if (ending === 'cancel') return;
    this.staysAway = hasMovedOn;
    try {
      start();
    } finally {
      this.staysAway = false;
      if (this.requests === requests) early.remove();
    }
    const { editing } = store.state;
    if (!editing || this.requests === requests) return void (typed && tellUnsaved(store, input.value));
    if (!typed && input.value !== editing.text) this.typed.writeTo(input);
    this.typed.early = early;
    if (ending) {
      this.focus = store.state.focused && !hasMovedOn ? 'keep' : undefined;
      this.finish(ending);
    } else early.onEnd = (how) => this.finish(how);
    // A new node that was left without a name is gone, and the cursor is back where it was.
    if (!editing.draft || input.value.trim() || !ending) early.key = editing.key;
  }

  rekey(given: GivenKeys): void {
    this.origin &&= given.row(this.origin);
    this.refusedTitles.rekey(given);
  }

  isAttached(field: HTMLInputElement | null): boolean {
    return this.typed.field === field;
  }

  /** Hands the text to a field. Gives the function that takes it back. */
  attach(field: HTMLInputElement): () => void {
    const detach = this.typed.attach(field);
    this.follow();
    return detach;
  }

  /**
   * Leaves the open field and runs `start`, which may open another. A refused title keeps the user who is still in its
   * field. Otherwise it steps aside, or what they type next would replace it and rename its node.
   */
  makeWayFor(start: () => void): void {
    const { store } = this;
    this.leave();
    const { editing } = store.state;
    if (editing) {
      const { input } = this.typed;
      if (input && hasFocus(input)) return this.resume();
      this.refusedTitles.setAside({ ...editing, text: this.typed.value });
      store.update({ editing: undefined });
      if (this.focus) focusList(store);
    }
    try {
      start();
    } finally {
      this.refusedTitles.showNext();
    }
  }

  /** Brings the user back to the open field. */
  resume(): void {
    this.store.part(FocusGuard).start();
    this.focus = 'take';
    this.reveal(this.store.state.editing!.key);
  }

  /** A field whose row is hidden cannot lose the focus, so a press on the list leaves it. A refused title waits there. */
  leaveHidden(): void {
    if (this.typed.field) return;
    const { editing } = this.store.state;
    if (this.typed.value !== this.refused && !editing?.error && !(editing && this.waitsForSearch(editing))) {
      this.leave();
      if (this.store.state.editing) this.resume();
      return;
    }
    this.typed.endEarly();
    this.focus = undefined;
  }

  /** A title that `validateTitle` refuses keeps the field open. */
  finish(how: Ending, text = this.typed.value): void {
    const { store } = this;
    const { state } = store;
    const { editing, index, props } = state;
    if (!editing) return;
    store.part(FocusGuard).dispose();
    this.typed.endEarly();
    const { key, draft } = editing;
    const slot = nearestPlace(state, index.find(key));
    const title = text.trim();
    if (how !== 'cancel' && slot === NONE) return this.finishUnseen(editing, how);
    // An untouched field must not write its old text over a title that has changed since.
    const unchanged =
      how === 'cancel' || (!draft && (this.isUntouched(editing, text) || title === textAt(state, slot)));
    if (!unchanged && (title || how === 'commit')) {
      // A refused title is sent again only by Enter, and not by leaving the field.
      if (how === 'leave' && text === this.refused) return;
      const error = props.validateTitle?.(title, index.node(slot), familyOf(index, slot));
      if (error) return store.update({ editing: { ...editing, error } });
    }
    if (unchanged || !title) {
      store.update({ editing: undefined });
      if (draft && this.origin && state.cursor === rowOfKey(state, key) && how !== 'leave')
        moveCursor(store, this.origin);
    } else {
      const change: Change<Node> = draft
        ? { ...draft, nodes: [withField(draft.nodes[0], index.fields.title, title)] }
        : { type: 'rename', cause: 'edit', key, title };
      this.refusedTitles.take(key);
      void store.part(EditQueue).submit(change, {
        shown: !!draft,
        afterKey: editing.afterKey,
        patch: { editing: undefined },
        onRefused: (...refusal) => (this.refusedTitles.add(title, ...refusal), true),
      });
    }
    this.refusedTitles.showNext();
  }

  /** Runs after each commit while a title is open, since new data may have moved or removed its row. */
  follow(): void {
    const { store } = this;
    const { field } = this.typed;
    const { editing, index, rows } = store.state;
    const list = store.list.current;
    if (!editing || !list) return;
    const slot = nearestPlace(store.state, index.find(editing.key));
    const { activeElement, body } = list.ownerDocument;
    const isFocusLost = !activeElement || activeElement === body;
    if (slot === NONE) {
      if (isRefetching(store.state) || isAwaited(store.state, nodeRowId(editing.key))) {
        if (this.focus && isFocusLost && !this.typed.early && !this.commitsOnReturn) this.typeUnseen(list);
        return;
      }
      if (hasPlace(store.state, editing)) return;
      if (this.focus && isFocusLost) focusList(store);
      const wasTyping = this.focus;
      if (this.waitsForSearch(editing)) {
        this.typed.endEarly();
        this.focus = undefined;
        this.commitsOnReturn = false;
      } else this.abandon(editing);
      if (wasTyping && hasFocus(list)) holdTyping(list);
      return;
    }
    if (this.commitsOnReturn) {
      this.commitsOnReturn = false;
      if (hasFocus(list)) this.reveal(editing.key);
      return this.finish('commit');
    }
    if (keyOfParent(index, index.parent(slot)) !== this.parentKey) this.reveal(editing.key, !!this.focus);
    const active = (list.getRootNode() as Document).activeElement;
    if (!field) {
      if (rows.indexOf(slot) >= 0) return;
      // The app has closed the row's folder, or its search hides the row. The field stays only if its text is typed or refused.
      if (this.focus && isFocusLost) focusList(store);
      if (this.shown && this.isUntouched(editing) && !editing.error) this.finish('leave');
      // The app's store has yet to open the folder, and the user is already typing.
      else if (!this.shown && !this.typed.early && this.focus === 'take' && hasFocus(list)) this.typeUnseen(list);
      return;
    }
    this.shown ||= rows.indexOf(slot) >= 0;
    if (this.focus === 'take' || (this.focus && (isFocusLost || active === list))) {
      this.focus = 'keep';
      field.focus({ preventScroll: true });
      if (!hasFocus(field)) store.part(FocusGuard).keeps(field);
    } else if (!hasFocus(field)) {
      // The user is busy in another control, and a later click on a row must not bring them here.
      this.focus = undefined;
    }
  }

  /** Ends a title whose node the data lacks. One that the app's store has yet to show is saved when it does. */
  private finishUnseen(editing: Editing, how: Ending): void {
    if (isAwaited(this.store.state, nodeRowId(editing.key))) {
      this.commitsOnReturn ||= how === 'commit';
      this.focus = undefined;
    } else if (!this.waitsForSearch(editing)) this.abandon(editing);
  }

  /** Takes what the user types while the field is not on the page. */
  private typeUnseen(list: HTMLElement): void {
    const { store } = this;
    this.typed.startEarly(store, list).onEnd = (how) => {
      const { editing, index } = store.state;
      if (how === 'cancel' || !editing || index.find(editing.key) !== NONE) return this.finish(how);
      this.typed.endEarly();
      if (how === 'commit') this.commitsOnReturn = true;
      else this.focus = undefined;
    };
  }

  private leave(): void {
    const { store } = this;
    const hadFocus = this.wantsFocus;
    dismissNotice(store);
    this.finish('leave');
    if (hadFocus && !this.wantsFocus) focusList(store);
  }

  /** A refused title that a server's search hides is kept until its row is back. */
  private waitsForSearch(editing: Editing): boolean {
    return (this.refused !== undefined || !!editing.error) && isOutsideResults(this.store.state, editing);
  }

  private isUntouched(editing: Editing, text = this.typed.value): boolean {
    return this.refused === undefined && text === editing.text;
  }

  /** Notes where a title's row is, so that `follow` can tell when it moves. */
  private findRow(key: Key): number {
    const { state } = this.store;
    const slot = nearestPlace(state, state.index.find(key));
    this.shown = false;
    this.parentKey = slot === NONE ? undefined : keyOfParent(state.index, state.index.parent(slot));
    return slot;
  }

  /** Opens the way to a title's row. With `goesThere`, the cursor and the view follow. */
  private reveal(key: Key, goesThere = true): void {
    const { store } = this;
    const slot = this.findRow(key);
    const id = rowOfKey(store.state, key);
    if (slot !== NONE) openAncestors(store, slot);
    if (!goesThere) return;
    moveCursor(store, id);
    store.part(Scroller).scrollTo({ id });
  }

  /** Closes the field of a node that is gone. */
  private abandon(editing: Editing): void {
    this.typed.endEarly();
    this.store.update({ editing: undefined });
    if (this.typed.value.trim() && !this.isUntouched(editing)) tellUnsaved(this.store, this.typed.value);
    this.refusedTitles.showNext();
  }
}
