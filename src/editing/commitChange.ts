import { applyToLoaded } from '../commands/mergeLevel';
import { keysOf, type Plan, planChange } from '../commands/plan';
import { reportedChanges } from '../commands/stillAhead';
import { loaderOf, withFeature } from '../controller/features';
import type { Store } from '../controller/Store';
import { checkChange } from '../data/checkChange';
import { stepsOf } from '../data/steps';
import { TreeError } from '../data/TreeError';
import type { Change } from '../data/types';
import { statusRowId } from '../model/rowIds';
import { type Node, NONE, type TreeIndex } from '../model/TreeIndex';
import { sourceOf, workingIndex } from '../state/deriveData';
import { isDataControlled } from '../state/props';
import type { Snapshot, Source } from '../state/Snapshot';
import { DeletedKeys } from './DeletedKeys';
import { canEdit } from './prepare';

/** An app that never stores what it is told must not make the tree hold on to every version. */
const MAX_REPORTED = 100;

/** A source with an edited index. A folder that got a child before it was loaded still has its first page to come. */
function edited({ index: before, pages }: Source, index: TreeIndex, change: Change<Node>, lazy: boolean): Source {
  const next = new Map(pages);
  for (const step of lazy ? stepsOf(change) : []) {
    const parent = 'parentKey' in step && step.parentKey !== null ? before.find(step.parentKey) : NONE;
    if (parent === NONE || before.childrenOf(parent) || before.node(parent).isLeaf) continue;
    const id = statusRowId(before.key(parent));
    next.set(id, { ...pages.get(id), status: 'first' });
  }
  return { index, pages: lazy ? next : pages };
}

/** A server's answers may not show how the loaded nodes nest, so an edit to them may be impossible there. */
function asFarAsItFits(home: TreeIndex, change: Change<Node>): TreeIndex {
  try {
    return applyToLoaded(home, change);
  } catch (error) {
    if (error instanceof TreeError) return home;
    throw error;
  }
}

/**
 * The one place where an edit enters the data. `patch` goes into the same update. Throws what `onTreeDataChange`
 * throws; an app that holds the data then has not got the edit, and no later one builds on it.
 */
export function commitChange(
  store: Store,
  { after, change }: Pick<Plan, 'after' | 'change'>,
  patch?: Partial<Snapshot>,
): void {
  const { props, search } = store.state;
  const lazy = !!props.loadChildren;
  let { data } = store.state;
  if (stepsOf(change).some((step) => step.type === 'delete')) store.part(DeletedKeys).note(after);
  if (isDataControlled(props)) {
    reportedChanges.set(after, change);
    data = { ...data, reported: [...data.reported.slice(1 - MAX_REPORTED), after] };
  } else {
    const { home, results } = data;
    const source = edited(sourceOf(data), after, change, lazy);
    data = results
      ? {
          ...data,
          home: edited(home, asFarAsItFits(home.index, change), change, lazy),
          results: { ...results, ...source },
        }
      : { ...data, home: source };
  }
  if (lazy) void withFeature(store, 'loading', () => loaderOf(store)?.noteEdit(change));
  const spared = search && search.spared.concat(keysOf(change, after.fields.key));
  store.update({ ...patch, data, search: spared && { ...search, spared } });
  try {
    props.onTreeDataChange?.((data.results ? data.home.index : after).roots as Node[], change);
  } catch (error) {
    const now = store.state.data;
    store.update({ data: { ...now, reported: now.reported.filter((index) => index !== after) } });
    throw error;
  }
}

/** Takes a change that came from the server. */
export function applyFromServer(store: Store, change: Change<Node>): void {
  if (!canEdit(store)) return;
  const { data, props } = store.state;
  const before = workingIndex(data);
  let after: TreeIndex;
  try {
    checkChange(change);
    after = props.loadChildren ? applyToLoaded(before, change) : planChange(before, change, { mayBeShown: true }).after;
  } catch (error) {
    if (!(error instanceof TreeError)) throw error;
    return store.report(error);
  }
  if (after !== before || data.results) commitChange(store, { after, change });
}
