import type { Snapshot } from '../../../core/state/Snapshot';
import { sameValue } from '../../../data/sameValue';
import { stepsOf } from '../../../data/steps';
import { NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { resultOf } from '../../totals/Subtotal';
import type { Totals } from '../../totals/Totals';
import { isEmpty } from '../kinds';

/**
 * Call it if an edit, and not a load, has changed these slots. The server's totals above it do not have it yet.
 * `hidden` is the loaded tree, if a server's results are shown in its place.
 */
export function followEdit(
  totals: Totals,
  before: Totals,
  changed: ReadonlySet<number>,
  hidden: TreeIndex | undefined,
): void {
  const { scope, narrowed } = totals.base;
  const { index } = scope;
  const depthOf = (slot: number): number => index.path(slot).length;
  const { column } = totals.reader;
  const stayed = [...changed].filter((slot) => slot > ROOT && index.has(slot) && before.base.scope.index.has(slot));
  const same = stayed.filter((slot) => sameValue(totals.ownAt(slot), before.ownAt(slot)));
  if (same.length === stayed.length && index.shape === before.base.scope.index.shape) return;
  if (hidden) return totals.doubt(hidden);
  // A level that is whole now counts too, since a new sort may leave only its first page.
  const parents = same.filter((slot) => scope.isParent(slot) || before.base.scope.isParent(slot));
  for (const slot of parents.sort((a, b) => depthOf(b) - depthOf(a))) {
    const own = totals.ownAt(slot);
    if (isEmpty(own)) continue;
    const [old, now] = [before, totals].map((each) => each.subtotal(slot).loadedPart ?? each.subtotal(slot));
    let amount = NaN;
    if (!narrowed && old.gaps === now.gaps) {
      if (column.total === 'sum') amount = Number(resultOf(column, now) ?? 0) - Number(resultOf(column, old) ?? 0);
      else if (sameValue(old.value, now.value) && old.count === now.count) amount = 0;
    }
    totals.corrections.set(String(index.key(slot)), { own, amount: amount + totals.correctionAt(slot, own) });
    totals.known.set(slot, undefined);
  }
}

/** Call it after a load. If that took away a row whose edit is under way, nobody will see what the edit comes to. */
export function followLoad(totals: Totals, loaded: TreeIndex, pending: Snapshot['pending']): void {
  const { column } = totals.reader;
  const keys = pending
    .flatMap(({ change }) => (change ? stepsOf(change) : []))
    .flatMap((step) => {
      if ('keys' in step) return step.keys;
      return step.type === 'update' && (column.value || column.field in step.patch) ? step.key : [];
    });
  if (keys.some((key) => loaded.find(key) === NONE && totals.base.scope.index.find(key) === NONE)) totals.doubt(loaded);
}
