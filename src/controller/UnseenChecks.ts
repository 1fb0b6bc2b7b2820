import type { Key } from '../data/types';
import type { Checks } from '../model/Checks';
import type { KeyList } from '../model/KeyList';
import { NONE, ROOT, type TreeIndex } from '../model/TreeIndex';
import { walk } from '../model/walk';
import type { Snapshot } from '../state/Snapshot';
import type { Store } from './Store';

/** The key of the parent that a node shares its checks with. */
function linkOf(index: TreeIndex, slot: number): string | undefined {
  const parent = index.parent(slot);
  return parent === ROOT || index.isBarrier(slot) || index.isBarrier(parent) ? undefined : String(index.key(parent));
}

/**
 * Makes an uncheck reach the checked keys that the rows lack. Where a key's place is known, from the loaded tree or from
 * a server search, that happens at once. Otherwise it happens when the key arrives under the folder that was unchecked.
 */
export class UnseenChecks {
  private readonly store: Store;
  /** The parents that server searches have shown. */
  private readonly links = new Map<string, string | undefined>();
  /** Folders that were unchecked, with the keys that were checked and not loaded at that time. */
  private doubts: { folders: Set<string>; keys: Set<string> }[] = [];
  private reported: KeyList | undefined;
  private last: Snapshot | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** A key, then its ancestors as far as they are known. */
  private lineOf(key: Key): string[] {
    const { index } = this.store.state.data.home;
    const line: string[] = [];
    for (let at: string | undefined = String(key); at !== undefined;) {
      const slot = index.find(at);
      line.push(at);
      at = slot === NONE ? this.links.get(at) : linkOf(index, slot);
    }
    return line;
  }

  /** The slots that are still checked in `next` although they lie above or below the unchecked `slots`. */
  relatives(slots: readonly number[], next: Checks): Set<number> {
    const { index, data } = this.store.state;
    const name = (slot: number): string => String(index.key(slot));
    const unseen = Array.from(next.list.slots.filter((slot) => !!data.results || !index.has(slot)));
    if (!unseen.length) return new Set();
    const folders = new Set(slots.map(name));
    const above = new Set(slots.flatMap((slot) => this.lineOf(name(slot))));
    const related = new Set(
      unseen.filter((slot) => above.has(name(slot)) || this.lineOf(name(slot)).some((key) => folders.has(key))),
    );
    const keys = unseen.map(name).filter((key) => data.home.index.find(key) === NONE);
    if (slots.some((slot) => !index.nodes.get(slot)?.isLeaf)) this.doubts.push({ folders, keys: new Set(keys) });
    return related;
  }

  /** Notes what the app was told. A key that is checked anew is beyond doubt, and a reset ends all doubts. */
  noteReport(report: KeyList, checkedAnew?: readonly number[]): void {
    this.reported = report;
    if (!checkedAnew) this.doubts = [];
    for (const { keys } of this.doubts)
      for (const slot of checkedAnew ?? []) keys.delete(String(report.table.keys[slot]));
  }

  /** Called after each change of the nodes or the checks. Gives the slots that arrived under an unchecked folder. */
  review(): number[] {
    const { state } = this.store;
    const { index, data, checks } = state;
    const before = this.last ?? state;
    this.last = state;
    if (data.results && (index !== before.index || before === state))
      walk(index, ROOT, (slot) => void this.links.set(String(index.key(slot)), linkOf(index, slot)));
    // Keys that the app has set by itself are not the ones that the user meant to clear.
    if (this.doubts.length && checks.prop && !this.reported?.equals(checks.source?.keys() ?? [])) this.doubts = [];
    const late: number[] = [];
    const wasChecked = (key: string): boolean => before.checks.value.isChecked(before.index.find(key));
    for (const { folders, keys } of index === before.index ? [] : this.doubts) {
      for (const key of keys) {
        const slot = index.find(key);
        if (slot === NONE) continue;
        const ancestors = this.lineOf(key).slice(1);
        const inside = ancestors.some((each) => folders.has(each));
        if (inside && !ancestors.some(wasChecked)) late.push(slot);
        if (inside || !data.results) keys.delete(key);
      }
    }
    this.doubts = this.doubts.filter(({ keys }) => keys.size);
    return late;
  }
}
