// The drop spots that the arrow keys reach. A gap is named by the row above it, or by -1 above the first row.
import { NONE, ROOT } from '../../../model/index/TreeIndex';
import type { Rows } from '../../../model/rows/Rows';
import {
  draggedAncestor,
  type DropRules,
  type DropSpot,
  levelOf,
  spotAtRow,
  spotBelow,
  spotBeside,
  spotOn,
} from '../session/dropSpots';

/** The nearest row from `row` on, in the direction `way`, that is not being dragged. It may be past either end. */
export function skipDragged(rows: Rows, row: number, way: 1 | -1, rules: DropRules): number {
  let at = row;
  while (at >= 0 && at < rows.count) {
    const { slot } = rows.at(at);
    const top = draggedAncestor(
      rows.index,
      rows.kindOf(slot) === 'node' ? rows.firstOf(slot) : rows.parentOf(slot),
      rules,
    );
    if (top === NONE) break;
    const start = top === slot ? at : rows.indexOf(top);
    // A chain whose first names stay behind can take the drop.
    at = way > 0 ? rows.endOf(start) : start - Number(rows.firstOf(top) === top);
  }
  return at;
}

/** The spots in a gap, from the deepest to the outermost. Dragged rows count as gone. */
export function spotsAt(rows: Rows, row: number, rules: DropRules): DropSpot[] {
  const { index } = rows;
  if (!rows.count) return [spotOn(ROOT, 0)];
  const { slot } = rows.at(Math.max(0, row));
  const isNode = rows.kindOf(slot) === 'node';
  if (row < 0) return [rules.sorted || !isNode ? spotBeside(rows, slot) : spotAtRow(rows, slot, -1)];
  const spots = (isNode ? rows.chainOf(slot) : [])
    .filter((name) => rules.canHaveChildren(name) && draggedAncestor(index, name, rules) === NONE)
    .map((name) => spotOn(name, 0))
    .reverse();
  if (rules.sorted) return [...spots, spotBeside(rows, slot)];

  let level = spots.length ? levelOf(rows, spots[spots.length - 1]) : Infinity;
  for (const above of new Set([row, skipDragged(rows, row + 1, 1, rules) - 1])) {
    const { depth: deepest } = rows.at(above);
    for (let outwards = 0; outwards <= deepest; outwards++) {
      const spot = spotBelow(rows, above, outwards);
      const own = levelOf(rows, spot);
      if (own < level && draggedAncestor(index, spot.slot, rules) === NONE) {
        spots.push(spot);
        level = own;
      }
      if (spot.levelsUp < outwards) break;
    }
  }
  return spots;
}
