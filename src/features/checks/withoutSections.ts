import type { Snapshot } from '../../core/state/Snapshot';
import { KeyList, KeySet } from '../../model/index/KeyList';
import { ROOT } from '../../model/index/TreeIndex';
import { statusRowOf } from '../../model/rows/rowIds';
import type { TestAnswers } from '../../model/rows/TestAnswers';
import type { Checks } from './Checks';

/**
 * Leaves the sections out of a report, since a check only passes through them. Under `'parent'` their children take
 * their place. A section stays if its key is all that stands for children which are not loaded, or if its parent's box
 * counts it and none of its children can be checked. The key of a disabled section stands for nothing.
 */
export function withoutSections(
  { data, index }: Pick<Snapshot, 'data' | 'index'>,
  shown: TestAnswers,
  checks: Checks,
  report: KeyList,
  topmost: boolean,
): KeyList {
  // A server's results hold only some of a section's children.
  const tree = data.results ? data.main.index : index;
  const sections = shown.in(tree);
  const stack = Array.from(report.in(tree).slots).reverse();
  const kept: number[] = [];
  const passesCheck = (inTree: number): boolean => {
    const slot = index.reserve(tree.key(inTree));
    return checks.isChecked(slot) && !(index.has(slot) && checks.isBarrier(index, slot));
  };
  for (let slot; (slot = stack.pop());) {
    if (sections.has(slot) && !passesCheck(slot)) continue;
    const page =
      sections.has(slot) && tree.hasKids(slot) && (data.main.pages.get(statusRowOf(tree, slot))?.status ?? 'done');
    if (page !== 'done' || (tree.parent(slot) !== ROOT && !tree.kids(slot).some(passesCheck))) kept.push(slot);
    else if (topmost)
      for (const kid of tree.kids(slot).slice().reverse())
        if (checks.isChecked(index.reserve(tree.key(kid)))) stack.push(kid);
  }
  return (topmost ? KeySet.of(tree.table, kept).list : new KeyList(tree.table, kept)).in(index);
}
