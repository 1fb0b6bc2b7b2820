import { isDisabled } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Column } from '../columns/Column';
import type { TableProps } from '../types';
import { valuesOf } from '../values/deriveValues';

/** The tree's column is edited by renaming, and a total is not edited at all. */
export function canEditCell(state: Snapshot, slot: number, column: Column): boolean {
  const { index, rows, props } = state;
  const editable = props.editable as TableProps<object>['editable'];
  if (!editable || !column.editor || !column.id || !index.has(slot) || rows.isSection(slot)) return false;
  if (isDisabled(state, slot) || (column.total && valuesOf(state).base.scope.isParent(slot))) return false;
  const rule = editable === true || (editable.update ?? true);
  return typeof rule === 'function' ? rule(index.node(slot)) : rule;
}
