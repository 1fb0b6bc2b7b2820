import { workingIndex } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import { ROOT } from '../../../model/index/TreeIndex';
import { ownerOf, rowIdOf } from '../../../model/rows/rowIds';

/** The row under which the cursor's node will be once the app's store shows it; -1 at the top. */
export function rowAboveAwaited({ data, rows, cursor }: Snapshot): number {
  const index = workingIndex(data);
  for (let slot = ownerOf(index, cursor); slot > ROOT; slot = index.parent(slot)) {
    const parent = index.parent(slot);
    const kids = index.kids(parent);
    const rowOf = (each: number): number => rows.indexOfId(rowIdOf(index, each));
    const above = kids.slice(0, kids.indexOf(slot)).findLast((kid) => rowOf(kid) >= 0);
    if (above) return rows.endOf(rowOf(above)) - 1;
    if (parent !== ROOT && rowOf(parent) >= 0) return rowOf(parent);
  }
  return -1;
}
