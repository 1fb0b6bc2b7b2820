import { editedIndex } from '../../../core/state/data';
import { isAwaited } from '../../../core/state/deriveCursor';
import { messageOf } from '../../../core/state/messages';
import { appliesEdits } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { sameValue } from '../../../data/sameValue';
import type { Change } from '../../../data/types';
import { editingChunk } from '../../../features/editing/chunk';
import type { GivenKeys } from '../../../features/editing/queue/GivenKeys';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { slotOfRow } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { type Column, valueOf } from '../../columns/Column';
import { valuesOf } from '../../values/deriveValues';
import { isEmpty, plainText } from '../../values/kinds';
import { fieldMessage } from '../../values/fieldMessage';
import { canEditCell } from '../canEditCell';
import { inputFor, readInput } from './editors';

/** A cell's new content, from when its field opens until the data has it or the user gives it up. */
export interface Draft {
  row: RowId;
  readonly columnKey: string;
  /** The column's editor when the field opened. One that is written inline would mount anew at each render. */
  readonly editor: Column['editor'];
  /** What the editor holds. A keystroke changes it and renders nothing. */
  input: unknown;
  /** What it held at first. */
  readonly start: unknown;
  /** The user has changed it, if only back to what it held at first. */
  touched?: boolean;
  error?: string;
  /** Set while the edit waits for its turn or for `beforeChange`. The field is closed then. */
  saving?: { readonly value: unknown };
  /** `beforeChange` has refused this very input. */
  refused?: boolean;
  /** It was entered before the app's store had its row, and is saved when that comes. */
  commitsOnReturn?: boolean;
  /** The field is to take the focus, with its text selected or the caret after it. */
  focus?: 'select' | 'end';
}

/**
 * The cells that are being edited. They are kept here and not in their fields, so nothing is lost when a row leaves the
 * page. There may be several: a value that is refused stays in its cell while the user goes on elsewhere.
 */
export class CellDrafts {
  /** A new array after each change that shows. */
  drafts: readonly Draft[] = [];

  constructor(private readonly store: Store) {}

  at(row: RowId | null, { key }: Column): Draft | undefined {
    return this.drafts.find((draft) => draft.row === row && draft.columnKey === key);
  }

  /** Opens a cell's field, or goes back to it. `typed` replaces what it holds. */
  open(row: RowId, column: Column, typed?: { input: unknown }): Draft {
    const { state } = this.store;
    const old = this.at(row, column);
    const value: unknown = old?.saving
      ? old.saving.value
      : valueOf(column, state.index.node(slotOfRow(state.index, row)));
    const start = inputFor(column, value, valuesOf(state).base.notation);
    const draft: Draft =
      old && !old.saving && !typed
        ? old
        : { row, columnKey: column.key, editor: column.editor, start, input: start, touched: !!typed, ...typed };
    draft.focus = typed ? 'end' : 'select';
    this.show([...this.drafts.filter((each) => each !== old), draft]);
    return draft;
  }

  setInput(draft: Draft, input: unknown): void {
    const { error } = draft;
    Object.assign(draft, { input, error: undefined, refused: false, touched: true });
    if (error) this.show();
  }

  close(draft: Draft): void {
    if (this.drafts.includes(draft)) this.show(this.drafts.filter((each) => each !== draft));
  }

  /** Saves a draft, and says whether its field has closed. One that was refused is sent again only on purpose. */
  commit(draft: Draft, onPurpose = true): boolean {
    if (draft.saving || !this.drafts.includes(draft)) return true;
    if (draft.refused && !onPurpose) return false;
    const { state } = this.store;
    draft.commitsOnReturn = isAwaited(state, draft.row);
    if (draft.commitsOnReturn) return true;
    const { index, props } = state;
    const slot = slotOfRow(index, draft.row);
    const column = this.columnOf(draft);
    const { notation } = valuesOf(state).base;
    // The cell may be about to show another value: an edit is waiting, or the app has yet to store it.
    const isSettled = !state.pending.length && !state.data.reported.length;
    const isAsItWas = (): boolean =>
      !column ||
      slot === NONE ||
      (isSettled && sameValue(inputFor(column, valueOf(column, index.node(slot)), notation), draft.start));
    // An untouched field must not write its old value over one that has changed since. One that is typed again must.
    if (this.isUntouched(draft) && (!draft.touched || isAsItWas())) this.close(draft);
    else if (!column || !canEditCell(state, slot, column)) this.abandon(draft);
    else {
      const node = index.node(slot);
      const { value, error } = readInput(column, draft.input, { index, slot }, notation, props);
      const old: unknown = valueOf(column, node);
      draft.error = error ?? (column.validate?.(value, node) || undefined);
      const isSame = isSettled && (isEmpty(value) ? isEmpty(old) : sameValue(value, old));
      if (draft.error) this.show();
      else if (isSame) this.close(draft);
      else {
        const patch = { [column.field]: value };
        this.save(draft, value, { type: 'update', cause: 'edit', key: index.key(slot), patch }, !onPurpose);
      }
    }
    return !draft.error;
  }

  /** Saves a draft whose field is not on the page, and so cannot show why it is refused. */
  commitUnseen(draft: Draft): void {
    if (!draft.refused && !this.commit(draft)) this.tellUnsaved(draft, draft.error);
  }

  rekey(given: GivenKeys): void {
    for (const draft of this.drafts) draft.row = given.row(draft.row);
    if (this.drafts.length) this.show();
  }

  /** Runs after each commit, since new data may have removed a draft's row. */
  follow(): void {
    const { rows } = this.store.state;
    editingChunk.code?.holdsKeys(this.store, this);
    for (const draft of this.drafts) {
      if (draft.commitsOnReturn) this.commit(draft);
      if (draft.saving || !this.drafts.includes(draft) || (this.columnOf(draft) && rows.indexOfId(draft.row) >= 0))
        continue;
      if (this.isUntouched(draft)) this.close(draft);
      else if (!this.columnOf(draft) || this.isGone(draft)) this.abandon(draft);
    }
  }

  private columnOf({ columnKey }: Draft): Column | undefined {
    return valuesOf(this.store.state).inputs.columns.find(({ key, editor }) => editor && key === columnKey);
  }

  /** A row is not gone if the data is empty for a refetch, if a server's search hides it, or if the app's store has yet to show it. */
  private isGone({ row }: Draft): boolean {
    const { index, data, props } = this.store.state;
    if (props.loading || !index.roots.length) return false;
    return slotOfRow(index, row) === NONE && slotOfRow(editedIndex(data), row) === NONE;
  }

  private isUntouched({ input, start, refused }: Draft): boolean {
    return !refused && sameValue(input, start);
  }

  /** `wasLeft`: the user has left the field, as by a click that has yet to move the cursor. */
  private save(draft: Draft, value: unknown, change: Change<Node>, wasLeft: boolean): void {
    const { store } = this;
    const onRefused = (message = messageOf(store.props, 'refused')): boolean => {
      const { cursor, cursorColumn, focused } = store.state;
      // The field takes no focus from another cell, where the user may be about to type.
      const isThere = !wasLeft && focused && cursor === draft.row && cursorColumn === this.columnOf(draft)?.id;
      Object.assign(draft, { saving: undefined, error: message, refused: true, focus: isThere ? 'end' : undefined });
      if (!isThere || !this.drafts.includes(draft)) this.tellUnsaved(draft, message);
      if (this.isGone(draft) && !isThere) this.close(draft);
      else this.show();
      return true;
    };
    const settle = (applied?: boolean): void => {
      if (!draft.saving) return;
      if (applied || (editingChunk.code && appliesEdits(store.props))) this.close(draft);
      else onRefused();
    };
    draft.saving = { value };
    const done = editingChunk.use(store, (code) => code.submit(store, change, { onRefused }));
    void Promise.resolve(done).then(settle);
    if (editingChunk.code && !store.state.pending.length) settle();
    else this.show();
  }

  private abandon(draft: Draft): void {
    this.close(draft);
    draft.error = undefined;
    this.tellUnsaved(draft);
  }

  private tellUnsaved({ input }: Draft, reason = ''): void {
    const { store } = this;
    const text = `${fieldMessage(store.props, 'cellNotSaved')(plainText(input))} ${reason}`.trim();
    editingChunk.code?.showNotice(store, text);
  }

  private show(drafts = [...this.drafts]): void {
    this.drafts = drafts;
    this.store.update({});
  }
}
