// How the arrow keys walk through the drop spots. A stop is the gap under a row, or above the first for -1.
import { NONE, ROOT } from '../../../model/index/TreeIndex';
import { isStatusSlot } from '../../../model/rows/rowIds';
import type { Rows } from '../../../model/rows/Rows';
import {
  draggedAround,
  type DropRules,
  type DropSpot,
  parentAt,
  spotBelow,
  spotBeside,
  spotOn,
} from '../session/dropSpots';

/** The level that a node gets there. The top level is 1. */
export function levelOf({ index }: Rows, spot: DropSpot): number {
  return index.path(parentAt(index, spot)).length + 1;
}

/** The nearest row from `row` on, in the direction `way`, that is not being dragged. It may be past either end. */
export function skipDragged(rows: Rows, row: number, way: 1 | -1, rules: DropRules): number {
  let at = row;
  while (at >= 0 && at < rows.count) {
    const { slot } = rows.at(at);
    const top = draggedAround(rows.index, isStatusSlot(slot) ? rows.parentOf(slot) : slot, rules);
    if (top === NONE) break;
    const start = top === slot ? at : rows.indexOf(top);
    at = way > 0 ? rows.endOf(start) : start - 1;
  }
  return at;
}

/** The spots of a stop, from the deepest to the outermost. Dragged rows count as gone. */
export function spotsAt(rows: Rows, row: number, rules: DropRules): DropSpot[] {
  const { index } = rows;
  if (!rows.count) return [spotOn(ROOT, 0)];
  const { slot, depth } = rows.at(Math.max(0, row));
  if (row < 0) return [rules.sorted || isStatusSlot(slot) ? spotBeside(rows, slot) : spotOn(slot, -1)];
  const spots = slot > ROOT && rules.holds(slot) ? [spotOn(slot, 0)] : [];
  if (rules.sorted) return [...spots, spotBeside(rows, slot)];

  let level = spots.length ? depth + 2 : Infinity;
  for (const above of new Set([row, skipDragged(rows, row + 1, 1, rules) - 1])) {
    const { depth: deepest } = rows.at(above);
    for (let climb = 0; climb <= deepest; climb++) {
      const spot = spotBelow(rows, above, climb);
      const own = levelOf(rows, spot);
      if (own < level && draggedAround(index, spot.slot, rules) === NONE) {
        spots.push(spot);
        level = own;
      }
      if (spot.climbed < climb) break;
    }
  }
  return spots;
}
