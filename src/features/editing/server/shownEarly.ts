// A server's echo or a load may show the user's edit before `beforeChange` has answered. Neither knows all that the edit does.
import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { keysOf, parentKeys } from '../../../model/changes/keysOf';
import { childWithKey, placeAfter } from '../../../model/changes/place';
import type { Plan } from '../../../model/changes/plan';
import { slotTaken } from '../../../model/changes/repeats';
import { sameKey } from '../../../model/index/KeyTable';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { ownerOf, statusRowId } from '../../../model/rows/rowIds';
import { asFarAsItFits, inResults } from '../queue/commitChange';
import { showsGap, withOutdated, withPartial } from './editSource';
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

/** Brings the loaded tree up to a change that only the results of a server's search have shown. */
function followResults(store: Store, change: Change<Node>, since: number): void {
  const { data } = store.state;
  let { main } = data;
  for (const step of data.results ? stepsOf(change) : []) {
    if (!('parentKey' in step)) continue;
    const { index } = main;
    const parent = ownerOf(index, statusRowId(step.parentKey));
    const lacking = keysOf(step, index.fields.key).filter((key) => childWithKey(index, parent, key) === NONE);
    // A load would leave a node in its old level, as it does any that the user has just edited.
    if (step.type === 'move' && lacking.some((key) => slotTaken(index, key, step.fromKey) !== NONE))
      main = asFarAsItFits(main, [step], { remote: false, since });
    else if (lacking.length && parent !== NONE) main = withOutdated(main, [step.parentKey]);
  }
  if (main !== data.main) store.setData({ ...data, main });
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
  followResults(store, change, since);
  loadTheRest(store, partial);
  reloadIfSkipped(store, last, since);
  showInResults(store, change, since);
}
