import { childrenOf, withField } from './nodes';

/** One place of a node. The place of the top level has no parent, and a stand-in for a node. */
export interface Spot<T> {
  readonly node: T;
  readonly list: readonly T[];
  readonly parent?: Spot<T>;
  readonly below: Map<number, Spot<T>>;
  /** Gives the new node, from one that has the changes below it. */
  edit?: (node: T) => T;
}

/**
 * Edits nodes in many places at once, and copies each object on the way to them once. So an object must get the same
 * edits in all of its places, and it is then still one object.
 */
export class Rewrite<T> {
  private readonly field: string;
  /** Parents come before their children. */
  private readonly spots: Spot<T>[];

  constructor(data: readonly T[], childrenField: string) {
    this.field = childrenField;
    this.spots = [{ node: { [childrenField]: data } as T, list: data, below: new Map() }];
  }

  /** The place that some child indexes lead to. */
  at(path: readonly number[]): Spot<T> {
    return path.reduce((parent, index) => {
      let spot = parent.below.get(index);
      if (!spot) {
        const node = parent.list[index];
        parent.below.set(index, (spot = { node, list: childrenOf(node, this.field) ?? [], parent, below: new Map() }));
        this.spots.push(spot);
      }
      return spot;
    }, this.spots[0]);
  }

  /** The data with the edits. */
  finish(): T[] {
    const results = new Map<T, T>();
    for (let i = this.spots.length; i--;) {
      const { node, list, below, edit } = this.spots[i];
      if (results.has(node)) continue;
      let copy: T[] | undefined;
      for (const [index, child] of below) {
        const result = results.get(child.node) as T;
        if (result !== child.node) (copy ??= list.slice())[index] = result;
      }
      const next = copy ? withField(node, this.field, copy) : node;
      results.set(node, edit ? edit(next) : next);
    }
    return childrenOf(results.get(this.spots[0].node), this.field) as T[];
  }
}
