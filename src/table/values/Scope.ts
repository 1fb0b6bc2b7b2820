import { type Source, sourceOf } from '../../core/state/data';
import { canLoad } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Bytes } from '../../model/index/Column';
import { NONE, ROOT, type TreeIndex } from '../../model/index/TreeIndex';
import { ownerOf, statusRowOf } from '../../model/rows/rowIds';

/** The data that filters and totals are worked out from, and how much of it is still on a server. */
export class Scope {
  readonly index: TreeIndex;
  /** The loader that may have more. */
  readonly loaders: Pick<Snapshot['props'], 'loadChildren' | 'loadData'> | undefined;
  private readonly pages: Source['pages'];
  private readonly loaded: Bytes | undefined;

  /** `loaded` flags the nodes for which `loadData` is done. */
  constructor({ index, data, props: { loadChildren, loadData } }: Snapshot, loaded: Bytes | undefined) {
    this.index = index;
    this.pages = sourceOf(data).pages;
    this.loaded = loaded;
    this.loaders = (loadChildren || loadData) && { loadChildren, loadData };
  }

  /** May the server have children of this parent that are not here? */
  isIncomplete(slot: number): boolean {
    const { index, loaders } = this;
    if (!loaders || (slot !== ROOT && index.node(slot).isLeaf)) return false;
    if (slot !== ROOT && canLoad(loaders as Snapshot['props'], index, slot)) return !this.loaded?.get(slot);
    const page = this.pages.get(statusRowOf(index, slot));
    return !!page && (page.status !== 'done' || !!page.stale);
  }

  /** Does a node stand for what is below it, loaded or not? */
  isParent(slot: number): boolean {
    return this.index.hasKids(slot) || this.isIncomplete(slot);
  }

  /** The slots whose subtrees differ from those in `old`, and the slots `also` with their ancestors. `undefined` if any may. */
  changedSince(old: Scope, also: readonly number[] = []): Set<number> | undefined {
    const { index, pages, loaded } = this;
    const sameLoader = !this.loaders === !old.loaders && !loaded === !old.loaded;
    if (index.table !== old.index.table || index.epoch !== old.index.epoch || !sameLoader) return undefined;
    const levels = pages === old.pages ? [] : [...pages.keys(), ...old.pages.keys()];
    const changed = new Set([
      ...(index === old.index ? [] : [ROOT, ...index.nodes.diff(old.index.nodes)]),
      ...levels.flatMap((id) => (pages.get(id) === old.pages.get(id) ? [] : ownerOf(index, id))),
      ...(loaded?.diff(old.loaded as Bytes) ?? []),
      ...also,
    ]);
    for (const slot of changed) if (slot > ROOT) changed.add(index.parent(slot));
    changed.delete(NONE);
    return changed;
  }
}
