import type { MergeRules } from '../commands/mergeLevel';
import { keysOf } from '../commands/plan';
import type { Store } from '../controller/Store';
import { stepsOf } from '../data/steps';
import type { Change } from '../data/types';
import { rowIdOf, statusRowId } from '../model/rowIds';
import type { RowId } from '../model/RowList';
import { type Node, NONE } from '../model/TreeIndex';
import { sourceOf } from '../state/deriveData';

/** Where the tree and the server may differ: edits that an answer may not know of, and levels that are out of date. */
export class LoadLedger {
  /** Levels to load again once they are open, by the id of their status row. */
  readonly staleAtHome = new Set<RowId>();
  readonly staleInResults = new Set<RowId>();
  private readonly store: Store;
  private readonly edits = new Map<string, { at: number; deleted: boolean }>();
  private clock = 0;

  constructor(store: Store) {
    this.store = store;
  }

  /** The stale levels of the source that is on screen. */
  get stale(): Set<RowId> {
    return this.store.state.data.results ? this.staleInResults : this.staleAtHome;
  }

  /** Call it before the edit enters the data. */
  noteEdit(change: Change<Node>): void {
    const { home, results } = this.store.state.data;
    for (const step of stepsOf(change)) {
      const keys = keysOf(step, home.index.fields.key);
      const edit = { at: ++this.clock, deleted: step.type === 'delete' };
      for (const key of keys) this.edits.set(String(key), edit);
      if (!results) continue;
      // What moves among a search's answers may be missing from the tree behind them.
      if (step.type === 'move' && keys.some((key) => home.index.find(key) === NONE))
        this.staleAtHome.add(statusRowId(step.parentKey));
      // An undo would bring these folders back with only the children that matched.
      const { index } = results;
      const folders = edit.deleted ? keys.map((key) => index.find(key)) : [];
      for (const slot of folders) {
        if (slot === NONE || !index.childrenOf(slot)) continue;
        this.staleAtHome.add(rowIdOf(index, ~slot));
        for (const kid of index.kids(slot)) folders.push(kid);
      }
    }
  }

  /** The rules for the answer to a request that begins now. A reload overrules the edits that came before it. */
  rulesFor(kind: MergeRules['kind']): MergeRules {
    const since = kind === 'reload' ? this.clock : 0;
    return {
      kind,
      editOf: (key) => {
        const edit = this.edits.get(String(key));
        return edit && edit.at > since ? (edit.deleted ? 'deleted' : 'edited') : undefined;
      },
      isStale: (key) => {
        const { index } = sourceOf(this.store.state.data);
        return index.path(index.find(key)).some((slot) => this.stale.has(rowIdOf(index, ~index.parent(slot))));
      },
    };
  }
}
