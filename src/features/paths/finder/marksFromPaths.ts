import { isBarrier, ROOT } from '../../../model/index/TreeIndex';
import type { MarksFromPaths } from '../state';
import type { PathNode } from './Places';

/**
 * Passes checks along paths, given parents first. The index that is shown may have edits that are not confirmed, so its
 * parents count where it has a node. Those of a server's search results do not, since results may be flat.
 */
export function marksFromPaths(traced: readonly PathNode[], isServerSearch: boolean): MarksFromPaths {
  const placed = traced.filter(({ standing }) => standing === 'placed');
  return (checks, index) => {
    const slots = new Map(placed.map((each) => [each, index.reserve(each.node[index.fields.key] as string)]));
    /** For each node, the parent with which it shares checks. */
    const parents = new Map<number, number>();
    const stops = ({ node }: PathNode, slot: number): boolean =>
      index.has(slot) ? checks.isBarrier(index, slot) : isBarrier(node) || !!checks.rules.disabled?.test(node);
    const implied = new Set<number>();
    for (const [each, slot] of slots) {
      const above = each.parent && slots.get(each.parent);
      if (!above || stops(each, slot) || stops(each.parent as PathNode, above)) continue;
      parents.set(slot, above);
      if (!checks.rules.leavesOnly && (checks.isChecked(above) || implied.has(above))) implied.add(slot);
    }
    const parentOf = (slot: number): number | undefined => {
      if (isServerSearch || !index.has(slot)) return parents.get(slot);
      const parent = index.parent(slot);
      return parent === ROOT || checks.isBarrier(index, slot) || checks.isBarrier(index, parent) ? undefined : parent;
    };
    const holding = new Set<number>();
    const queue = [...slots.values()].filter((slot) => checks.isChecked(slot));
    for (const slot of queue) {
      const parent = parentOf(slot);
      if (!parent || holding.has(parent)) continue;
      // All places of a key have the same mark, and each passes it up.
      for (const place of index.has(parent) ? index.places(parent) : [parent]) {
        holding.add(place);
        queue.push(place);
      }
    }
    return { holding, implied };
  };
}
