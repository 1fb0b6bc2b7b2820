import { IdIndex } from './IdIndex';
import { childrenOf, type Loose } from './nodes';
import { sameValue } from './sameValue';
import { expectArray } from './walk';

export function sameEntries(a: readonly unknown[] | undefined, b: readonly unknown[] | undefined): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Do two objects have the same fields, apart from `except`? Plain objects, arrays and dates compare by content. */
export function sameFields(a: Loose, b: Loose, except?: string): boolean {
  let count = 0;
  for (const name in a) {
    if (name === except) continue;
    count++;
    const first = a[name];
    const second = b[name];
    if (first === undefined && !Object.hasOwn(b, name)) return false;
    if (Object.is(first, second)) continue;
    if (typeof first !== 'object' || typeof second !== 'object' || !sameValue(first, second)) return false;
  }
  for (const name in b) if (name !== except) count--;
  return !count;
}

/** The nodes of an earlier result, to be used again where new ones are equal to them. */
export class EarlierNodes {
  private readonly nodes: Loose[] = [];
  private readonly index: IdIndex;

  constructor(
    private readonly top: readonly object[],
    private readonly idField: string,
    private readonly childrenField: string,
    expectedSize: number,
  ) {
    expectArray(top, 'option previous');
    this.index = new IdIndex(expectedSize);
    const lists = [top as readonly Loose[]];
    for (const list of lists) {
      for (const node of list) {
        // Each id is entered once, so a node that stands in many places, or inside itself, is too.
        if (!node || this.index.get(node[idField]) >= 0) continue;
        this.index.add(node[idField], this.nodes.push(node) - 1);
        const children = childrenOf(node, childrenField);
        if (children?.length) lists.push(children);
      }
    }
  }

  /** The earlier node if it is equal to this one, whose children must have been through here already. */
  reuse(node: Loose): Loose {
    const at = this.index.get(node[this.idField]);
    return at >= 0 && sameNode(this.nodes[at], node, this.childrenField) ? this.nodes[at] : node;
  }

  reuseTop(top: Loose[]): Loose[] {
    return sameEntries(top, this.top) ? (this.top as Loose[]) : top;
  }
}

/** Do two nodes have equal fields, and the very same children? */
export const sameNode = (a: Loose, b: Loose, field: string): boolean =>
  sameEntries(childrenOf(a, field), childrenOf(b, field)) && sameFields(a, b, field);
