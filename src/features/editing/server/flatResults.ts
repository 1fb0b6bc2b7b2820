// A server's search may give its results as a flat list. A result at the top may then really lie somewhere deeper.
import type { Data } from '../../../core/state/data';
import { stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { childWithKey } from '../../../model/changes/place';
import type { Plan } from '../../../model/changes/plan';
import { NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { statusRowId } from '../../../model/rows/rowIds';

const isAtTop = (index: TreeIndex, key: Key): boolean => childWithKey(index, ROOT, key) !== NONE;

/** Does a plan see this node at the top of the results, although the loaded tree shows that it lies deeper? */
function liesDeeper({ main, results }: Data, { before }: Plan, key: Key): boolean {
  const isTopWhole = (main.pages.get(statusRowId(null))?.status ?? 'done') === 'done';
  return before === results?.index && isTopWhole && isAtTop(before, key) && !isAtTop(main.index, key);
}

/** A node that a plan takes from such a place, and so could not put back. */
export const withUnknownParent = (data: Data, plan: Plan): Key | undefined =>
  stepsOf(plan.change)
    .flatMap((step) => ('keys' in step ? step.keys : []))
    .find((key) => liesDeeper(data, plan, key));

/** Throws if a plan puts nodes in front of such a result, since the server has no such place. */
export function checkPlaceAmongResults(data: Data, plan: Plan): void {
  for (const step of data.results ? stepsOf(plan.change) : []) {
    const key = 'parentKey' in step ? step.beforeKey : undefined;
    if (key != null && liesDeeper(data, plan, key))
      throw new TreeError('invalid-change', `Nothing can be put beside ${quote(key)}: its parent is not known.`, key);
  }
}
