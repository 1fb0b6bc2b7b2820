// A server's echo or a load may show the user's edit before `beforeChange` has answered. Neither knows all that the edit does.
import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { keysOf, parentKeys } from '../../../model/changes/keysOf';
import { childWithKey, placeAfter } from '../../../model/changes/place';
import type { Plan } from '../../../model/changes/plan';
import { sameKey } from '../../../model/index/KeyTable';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { ownerOf, statusRowId } from '../../../model/rows/rowIds';
import { inResults } from '../queue/commitChange';
import { showsGap, withPartial } from './editSource';
import { reloadLevels } from './reloadLevels';

/** Loads a level again if a load has shown an insert's nodes in another place there than the insert names. */
function reloadIfMisplaced(store: Store, change: Change<Node>): void {
  const { data } = store.state;
  if (data.owner !== 'server' || change.type !== 'insert') return;
  const { index } = data.main;
  const parent = ownerOf(index, statusRowId(change.parentKey));
  const last = childWithKey(index, parent, keysOf(change, index.fields.key).at(-1));
  if (last === NONE || sameKey(placeAfter(index, last).beforeKey, change.beforeKey ?? null)) return;
  reloadLevels(store, [change.parentKey]);
}

/** Loads again the levels that lack a moved node, if only the results of a server's search have shown the move. */
function reloadIfMissing(store: Store, change: Change<Node>): void {
  const { main, results } = store.state.data;
  const lacking = (results ? stepsOf(change) : []).flatMap((step) => {
    if (step.type !== 'move') return [];
    const isLoaded = ownerOf(main.index, statusRowId(step.parentKey)) !== NONE;
    return isLoaded && step.keys.some((key) => main.index.find(key) === NONE) ? [step.parentKey] : [];
  });
  if (lacking.length) reloadLevels(store, lacking);
}

/** Loads again the levels that a change took nodes from, if a page that came since the server was asked may have skipped some. */
function reloadIfSkipped(store: Store, { change, inverse }: Plan, since: number): void {
  const { main } = store.state.data;
  const inDoubt = parentKeys(inverse).filter((key) =>
    main.pages.get(statusRowId(key))?.pagesSoFar?.some(({ serial }) => serial > since),
  );
  for (const step of stepsOf(change)) if (showsGap(main, step)) inDoubt.push(step.parentKey);
  if (inDoubt.length) reloadLevels(store, inDoubt);
}

/** An echo may have brought these folders with only the children that the edit lists. */
function loadTheRest(store: Store, partial: readonly Key[]): void {
  const { data } = store.state;
  if (data.owner === 'server' && partial.length) store.setData({ ...data, main: withPartial(data.main, partial) });
}

/** Adds the user's new nodes to the results of a server search, if their echo has put them into the loaded tree alone. */
function showInResults(store: Store, change: Change<Node>, since: number): void {
  const { data } = store.state;
  if (!data.results) return;
  const { index } = data.main;
  const inserts = stepsOf(change).filter(
    (step) => step.type === 'insert' && keysOf(step, index.fields.key).every((key) => index.find(key) !== NONE),
  );
  if (!inserts.length) return;
  store.setData({
    ...data,
    results: { ...data.results, ...inResults(data.results, inserts, { remote: false, since }) },
  });
}

/**
 * Does for a change that the data has already what applying it would have done besides. `last` is its plan for the newest
 * data without it, `since` the serial at which the server was asked, and `partial` its folders that lack children.
 */
export function finishShownEdit(
  store: Store,
  change: Change<Node>,
  last: Plan,
  since: number,
  partial: readonly Key[],
): void {
  reloadIfMisplaced(store, change);
  reloadIfMissing(store, change);
  loadTheRest(store, partial);
  reloadIfSkipped(store, last, since);
  showInResults(store, change, since);
}
