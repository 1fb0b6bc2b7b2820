// How the menu editor's tree maps to database rows.
import type { Change } from 'react-espalier';
import { applyChange, mapTree, type RowDiff, type RowNode, toMap, toRows } from 'react-espalier/data';

export interface MenuRow {
  id: string;
  parent_id: string | null;
  position: number;
  label: string;
}

export type MenuItem = RowNode<MenuRow>;

export const fieldNames = { key: 'id', title: 'label' };
export const columns = { parentId: 'parent_id', order: 'position', fractions: true, fieldNames } as const;

/**
 * Adds to a move or an insert the new parent and position of its rows. They are then one step, so the siblings are never
 * written, and an undo brings the old values back.
 */
export function withPlaces(change: Change<MenuItem>, items: MenuItem[]): Change<MenuItem> {
  const { cause } = change;
  if (cause === 'undo' || cause === 'redo' || (change.type !== 'move' && change.type !== 'insert')) return change;
  const placed = change.type === 'move' ? change.keys : change.nodes.map(({ id }) => id);
  const after = mapTree(
    applyChange(items, change, columns),
    (item) => (placed.includes(item.id) ? { ...item, position: NaN } : item),
    columns,
  );
  const byId = toMap(after, columns);
  const updates = toRows(after, columns)
    .filter(
      ({ id, parent_id, position }) => byId.get(id)?.position !== position || byId.get(id)?.parent_id !== parent_id,
    )
    .map(({ id, parent_id, position }) => ({
      type: 'update' as const,
      cause,
      key: id,
      patch: { parent_id, position },
    }));
  return { type: 'batch', cause, changes: [change, ...updates] };
}

/** One line for each row that saving would write. */
export function describeWrites(diff: RowDiff<MenuRow>, stored: MenuRow[], edited: MenuRow[]): string[] {
  function placeOf(row: MenuRow): string {
    const parent = edited.find(({ id }) => id === row.parent_id);
    const number = edited.filter(({ parent_id }) => parent_id === row.parent_id).indexOf(row) + 1;
    return `place ${number} ${parent ? `under “${parent.label}”` : 'at the top level'}`;
  }
  function changeOf(row: MenuRow): string {
    const old = stored.find(({ id }) => id === row.id)!;
    if (old.label === row.label) return `Move “${row.label}” to ${placeOf(row)}`;
    const moved = old.parent_id !== row.parent_id || old.position !== row.position;
    return `Rename “${old.label}” to “${row.label}”${moved ? `, and move it to ${placeOf(row)}` : ''}`;
  }
  return [
    ...diff.added.map((row) => `Add “${row.label}” in ${placeOf(row)}`),
    ...diff.changed.map(changeOf),
    ...diff.removed.map((row) => `Delete “${row.label}”`),
  ];
}
