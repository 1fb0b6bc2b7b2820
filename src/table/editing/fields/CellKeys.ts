import { focusList, setCursor, setCursorColumn } from '../../../core/cursor';
import { Scroller } from '../../../core/Scroller';
import { activeId } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { isApple } from '../../../dom/isApple';
import { editingChunk } from '../../../features/editing/chunk';
import type { GivenKeys } from '../../../features/editing/queue/GivenKeys';
import { isTyping, type Press } from '../../../input/keymap';
import { fold } from '../../../model/fold';
import { slotOfRow } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { type Column, valueOf } from '../../columns/Column';
import { ShownColumns } from '../../columns/ShownColumns';
import { choicesOf } from '../../values/cellText';
import { revealColumn } from '../../view/sideways';
import { canEditCell } from '../canEditCell';
import { CellDrafts, type Draft } from './CellDrafts';
import { takesText } from './editors';
import { StrayField } from './StrayField';

/** Tab looks for a cell to edit in this many rows. */
const MAX_ROWS_SKIPPED = 1000;

export interface CellPlace {
  readonly row: RowId;
  readonly columnId: number;
}

/** The keys of a spreadsheet: those that open a cell's field, and where Enter and Tab go from it. */
export class CellKeys {
  /** Set while the user tabs from cell to cell. Enter then goes to the next row under the cell that this began in. */
  private tabbing: { readonly firstColumnId: number; readonly at: CellPlace } | undefined;

  constructor(private readonly store: Store) {}

  /** A key on a cell whose field is closed. Says whether it was used. */
  onKey(name: string, press: Press, column: Column | undefined): boolean {
    const { store } = this;
    const { state } = store;
    const row = activeId(state);
    const slot = slotOfRow(state.index, row);
    const isTabbing = this.tabbing?.at.row === row && this.tabbing.at.columnId === column?.id;
    const types = isTyping(press, isApple()) && name !== 'Space';
    if (store.part(StrayField).onKey(name, types || name === 'Space' ? press.key : undefined)) return true;
    if (!isTabbing || name === 'Escape') this.tabbing = undefined;
    if (!row || !column || (!types && (press.ctrlKey || press.metaKey || press.altKey))) return false;
    if (isTabbing && name === 'Escape') return true;
    if (isTabbing && name === 'Tab')
      return this.tab(this.cellBeside({ row, columnId: column.id }, press.shiftKey ? -1 : 1), column.id);
    // In this column Delete empties a cell, so it must not take a whole row where it cannot.
    if (!canEditCell(state, slot, column)) return name === 'Delete' && !!column.editor && column.id > 0;

    const drafts = store.part(CellDrafts);
    const opens = name === 'Enter' || name === 'F2';
    if (opens || types || /^(Delete|Backspace|Dead|Process)$/.test(name)) this.reveal(row, column);
    if (column.editor === 'checkbox') {
      if (opens || name === 'Space') this.toggle(row, column);
      return opens || name === 'Space' || name === 'Delete';
    }
    if (name === 'Delete') drafts.commit(drafts.open(row, column, { input: takesText(column) ? '' : null }));
    else if (takesText(column) && (types || name === 'Backspace'))
      drafts.open(row, column, { input: types ? press.key : '' });
    else if (opens || types) {
      const choice = types && choicesOf(column)?.find(({ label }) => fold(label).startsWith(fold(name)));
      drafts.open(row, column, choice ? { input: choice.value } : undefined);
    } else {
      // An accent or an input method needs its key itself, so the field only opens in time for it.
      if (takesText(column) && (name === 'Dead' || name === 'Process')) drafts.open(row, column);
      return false;
    }
    return true;
  }

  /** Opens a cell's field for the pointer, or turns its checkbox. */
  onPointer(row: RowId, column: Column): void {
    if (this.store.state.rows.indexOfId(row) < 0) return;
    if (column.editor === 'checkbox') return this.toggle(row, column);
    this.reveal(row, column);
    this.store.part(CellDrafts).open(row, column);
  }

  /** The cell may be scrolled away, or be seen only as a sticky parent's copy. */
  private reveal(row: RowId, column: Column): void {
    this.store.part(Scroller).scrollTo({ id: row });
    revealColumn(this.store, column.id);
  }

  private toggle(row: RowId, column: Column): void {
    const { index } = this.store.state;
    const drafts = this.store.part(CellDrafts);
    const saving = drafts.at(row, column)?.saving;
    const value: unknown = saving ? saving.value : valueOf(column, index.node(slotOfRow(index, row)));
    drafts.commit(drafts.open(row, column, { input: !value }));
  }

  /** Enter, Tab, Up or Down in a field. A `way` of -1 goes back. */
  commitAndGo(draft: Draft, { id }: Column, key: 'Enter' | 'Tab' | 'Arrow', way: number): void {
    const { store, tabbing } = this;
    const { rows } = store.state;
    const from = { row: draft.row, columnId: id };
    const firstColumnId =
      key !== 'Arrow' && tabbing?.at.row === draft.row && tabbing.at.columnId === id ? tabbing.firstColumnId : id;
    // The next cell is the one that the user sees there now, wherever the new value sorts this row.
    const beside = key === 'Tab' ? this.cellBeside(from, way) : undefined;
    const below = rows.itemFrom(rows.indexOfId(draft.row) + way, way);
    if (!store.part(CellDrafts).commit(draft)) return;
    focusList(store);
    this.tabbing = undefined;
    if (key === 'Tab') this.tab(beside, firstColumnId);
    else this.goTo(below && rows.kindOf(below.slot) === 'node' ? { row: below.id, columnId: firstColumnId } : from);
  }

  /** Tab in the field of a title, which is the cell of the tree's column. Says whether there is a cell to go to. */
  tabFromTitle(field: HTMLElement, way: number): boolean {
    const { store } = this;
    const { cursor, editing } = store.state;
    const to = cursor ? this.cellBeside({ row: cursor, columnId: 0 }, way) : undefined;
    if (!to) return false;
    // Leaving the field saves the title, unless it is refused.
    focusList(store);
    if (editing && store.state.editing?.key === editing.key) field.focus();
    else if (store.state.rows.indexOfId(to.row) >= 0) this.tab(to, to.columnId);
    return true;
  }

  private tab(to: CellPlace | undefined, firstColumnId: number): boolean {
    this.tabbing = to && { firstColumnId: this.tabbing?.firstColumnId ?? firstColumnId, at: to };
    editingChunk.code?.holdsKeys(this.store, this);
    if (to) this.goTo(to);
    return !!to;
  }

  rekey(given: GivenKeys): void {
    const { tabbing } = this;
    if (tabbing) this.tabbing = { ...tabbing, at: { ...tabbing.at, row: given.row(tabbing.at.row) } };
  }

  goTo({ row, columnId }: CellPlace): void {
    setCursor(this.store, row, 'keyboard');
    setCursorColumn(this.store, columnId);
  }

  /** The next cell that can be edited, in this row or in those that follow. */
  private cellBeside({ row, columnId }: CellPlace, way: number): CellPlace | undefined {
    const { state } = this.store;
    const { rows } = state;
    const all = [...this.store.part(ShownColumns).columns];
    if (way < 0) all.reverse();
    let columns = all.slice(all.findIndex(({ id }) => id === columnId) + 1);
    for (let at = rows.indexOfId(row), left = MAX_ROWS_SKIPPED; at >= 0 && at < rows.count && left--; at += way) {
      const { id, slot } = rows.at(at);
      const column = columns.find((each) => canEditCell(state, slot, each));
      if (column) return { row: id, columnId: column.id };
      columns = all;
    }
    return undefined;
  }
}
