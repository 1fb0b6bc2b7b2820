import type { Fields } from './fields';
import { childrenOf } from './nodes';
import type { Step } from './steps';
import type { Key } from './types';
import { idOf, traverse } from './walk';

interface Spot {
  id: string | undefined;
  /** `null` at the top level. */
  parent: Spot | null;
  /** Where it was last seen among its siblings. */
  index: number;
  deleted?: boolean;
}

/**
 * Finds every key that a run of steps mentions in one walk, and follows those nodes from step to step,
 * so that a long batch does not walk the tree again and again.
 */
export class Locator<T> {
  /** Two nodes have one of the wanted keys. */
  hasRepeats = false;
  private data: readonly T[];
  private readonly fields: Fields;
  private readonly wanted = new Set<string | undefined>();
  /** The wanted nodes and their ancestors. */
  private readonly spots = new Map<string | undefined, Spot>();

  constructor(data: readonly T[], steps: readonly Step<T>[], fields: Fields) {
    this.data = data;
    this.fields = fields;
    const want = (key: Key | null | undefined): unknown => key != null && this.wanted.add(String(key));
    for (const step of steps) {
      if (step.type === 'move' || step.type === 'delete') step.keys.forEach(want);
      if (step.type === 'move' || step.type === 'insert') [step.parentKey, step.beforeKey].forEach(want);
      if (step.type === 'rename' || step.type === 'update') want(step.key);
      if (step.type === 'update') want(idOf(step.patch, fields));
      const arriving =
        step.type === 'insert' ? step.nodes : step.type === 'update' && childrenOf(step.patch, fields.children);
      if (arriving) traverse(arriving as T[], fields, (node) => want(idOf(node, fields)));
    }
    this.scan(data, null);
  }

  /** The child indexes that lead to `key`. */
  readonly locate = (key: Key): number[] | undefined => {
    const chain: Spot[] = [];
    for (let spot = this.spotOf(key); spot; spot = spot.parent) {
      if (spot.deleted) return undefined;
      chain.push(spot);
    }
    if (!chain.length) return undefined;
    let list = this.data;
    for (const spot of chain.reverse()) {
      if (idOf(list[spot.index], this.fields) !== spot.id) {
        this.renumber(list, spot.parent);
        // An ancestor with no key, or with a repeated one, cannot be found by key.
        if (idOf(list[spot.index], this.fields) !== spot.id) {
          this.rescan();
          return this.locate(key);
        }
      }
      list = childrenOf(list[spot.index], this.fields.children) ?? [];
    }
    return chain.map((spot) => spot.index);
  };

  /** The keys that do not lie inside another one of them. Each ancestor is looked at once. */
  topmost(keys: readonly Key[]): Key[] {
    const covered = new Map<Spot | null, boolean>(keys.map((key) => [this.spotOf(key), true]));
    covered.set(null, false);
    return keys.filter((key) => {
      const passed: Spot[] = [];
      let above = this.spotOf(key)?.parent ?? null;
      for (; !covered.has(above); above = above!.parent) passed.push(above!);
      const inside = covered.get(above)!;
      for (const spot of passed) covered.set(spot, inside);
      return !inside;
    });
  }

  /** Takes note of a step that gave `data`. The step's keys are the topmost ones. */
  follow(step: Step<T>, data: readonly T[]): void {
    this.data = data;
    const { key, children, title } = this.fields;
    if (step.type === 'delete')
      for (const gone of step.keys) Object.assign(this.spotOf(gone)!, { deleted: true, parent: null });
    else if (step.type === 'insert') this.scan(step.nodes, this.spotOf(step.parentKey));
    else if (step.type === 'move')
      for (const moved of step.keys) this.spotOf(moved)!.parent = this.spotOf(step.parentKey);
    else if (step.type === 'rename' ? title === key : key in step.patch || children in step.patch) this.rescan();
  }

  private spotOf(key: Key | null): Spot | null {
    return key == null ? null : (this.spots.get(String(key)) ?? null);
  }

  private renumber(list: readonly T[], parent: Spot | null): void {
    for (let index = list.length; index--;) {
      const spot = this.spots.get(idOf(list[index], this.fields));
      if (spot?.parent === parent) spot.index = index;
    }
  }

  private rescan(): void {
    this.spots.clear();
    this.scan(this.data, null);
  }

  private scan(nodes: readonly T[], top: Spot | null): void {
    const open = [top];
    const recorded = new Set<Spot>();
    const found = new Map<string, Spot>();
    traverse(nodes, this.fields, (node, { depth, index }) => {
      const id = idOf(node, this.fields);
      open[depth] = { id, parent: open[depth - 1], index };
      if (!this.wanted.has(id)) return;
      this.hasRepeats ||= found.has(id as string);
      // Of two nodes with one key, the first counts.
      for (let spot: Spot | null = open[depth]; spot !== top && !recorded.has(spot!); spot = spot!.parent) {
        recorded.add(spot!);
        if (spot!.id !== undefined && !found.has(spot!.id)) found.set(spot!.id, spot!);
      }
    });
    for (const [id, spot] of found) this.spots.set(id, spot);
  }
}
