// What a cell of the body or the footer shows.
import type { ReactNode } from 'react';
import type { RowScope } from '../../components/RowContext';
import { focusList, setCursor, setCursorColumn } from '../../core/cursor';
import type { Props } from '../../core/state/props';
import type { Store } from '../../core/Store';
import { ROOT } from '../../model/index/TreeIndex';
import { rowIdOf } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import { type Column, valueOf } from '../columns/Column';
import { canEditCell } from '../editing/canEditCell';
import { cellsChunk } from '../editing/chunk';
import type { CellView } from '../Values';
import { cellText } from './cellText';
import { totalsAt, type ValueState } from './deriveValues';
import { isEmpty } from './kinds';
import { cellMessage } from './messages';

/** This many of the rendered slots are remembered, as part of the sample that new column functions are tried on. */
const MAX_RENDERED = 64;

/** A total that lacks some rows shows a mark, and says so in words. */
function withPartialMark(content: ReactNode, text: string, props: Props): CellView {
  const words = cellMessage(props, 'cellPartial')(text).trim();
  return {
    content: (
      <>
        <span
          className={`${props.prefixCls}-cell-partial`}
          role="img"
          aria-label={cellMessage(props, 'cellPartial')('').trim()}
        />{' '}
        {content}
      </>
    ),
    props: { title: words, 'data-total': 'partial' },
  };
}

/** The grand total, with no content in a column that has none. `format` gets a node without fields. */
export function footerView(values: ValueState, column: Column, props: Props): CellView {
  const totals = values.totals.get(column.key);
  if (!totals) return { content: null };
  const text = cellText(column, totals.valueAt(ROOT), {}, true, values.base.notation);
  return totals.isPartial(ROOT) ? withPartialMark(text, text, props) : { content: text, props: { 'data-total': '' } };
}

/** Opens a cell's field for the pointer, or turns its checkbox. */
function editCell(store: Store, row: RowId, column: Column): void {
  setCursor(store, row, 'pointer');
  setCursorColumn(store, column.id);
  void cellsChunk.use(store, ({ CellKeys }) => store.part(CellKeys).onPointer(row, column));
}

export function bodyView(values: ValueState, column: Column, scope: RowScope, copy: boolean, props: Props): CellView {
  const {
    tree: { store },
    snapshot,
    slot,
    state,
  } = scope;
  const { rendered, notation } = values.inputs;
  if (rendered.add(slot).size > MAX_RENDERED) rendered.delete(rendered.values().next().value as number);
  const node = snapshot.index.node(slot);
  const totals = totalsAt(values, column, slot);
  const row = rowIdOf(snapshot.index, slot);
  const { code } = cellsChunk;
  const draft = code && column.editor && !copy ? store.part(code.CellDrafts).at(row, column) : undefined;
  if (code && draft && !draft.saving) return { content: <code.CellField {...{ store, draft, column, node }} /> };

  const value: unknown = draft?.saving ? draft.saving.value : totals ? totals.valueAt(slot) : valueOf(column, node);
  const textOf = (): string => cellText(column, value, node, !!totals, notation);
  // The row's own snapshot may be older than the rules for editing and the totals.
  const editable =
    !!column.editor && !!props.editable && canEditCell({ ...snapshot, props, rowRules: values }, slot, column);
  let content: ReactNode;
  if (column.render) content = column.render({ node, value, state });
  else if (column.editor !== 'checkbox' || column.format || totals) content = textOf();
  else if (editable || !isEmpty(value)) {
    content = (
      <input
        type="checkbox"
        className={`${props.prefixCls}-cell-checkbox`}
        aria-label={column.label}
        tabIndex={-1}
        checked={!!value}
        disabled={!editable}
        onMouseDown={(event) => event.preventDefault()}
        onChange={() => {
          editCell(store, row, column);
          focusList(store);
        }}
      />
    );
  }

  if (totals?.isPartial(slot)) return withPartialMark(content, textOf(), props);
  if (!editable)
    return { content, props: { 'data-total': totals && '', 'aria-readonly': !!props.editable || undefined } };
  return {
    content,
    props: {
      'aria-readonly': false,
      'aria-busy': !!draft || undefined,
      onDoubleClick({ target }) {
        if (!(target as Element).closest('input,button,a')) editCell(store, row, column);
      },
    },
  };
}
