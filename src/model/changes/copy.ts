import type { Fields } from '../../data/fields';
import { withField } from '../../data/nodes';
import type { Node } from '../index/TreeIndex';

type MakeCopy = (source: Node, parent: Node | null, index: number) => Node;

/**
 * Copies of some subtrees. `make` builds each top node, and each descendant that it left as the source's own, so an
 * app may copy one node at a time or a whole subtree at once.
 */
export function copiesOf(
  nodes: readonly Node[],
  parent: Node | null,
  at: number,
  fields: Fields,
  make: MakeCopy,
): Node[] {
  const copies: Node[] = [];
  const seen = new Set<Node>();
  const queue = [{ sources: nodes, into: copies, parent, at }];
  for (const level of queue) {
    for (const source of level.sources) {
      if (!source || seen.has(source)) continue;
      seen.add(source);
      let copy = make(source, level.parent, level.at + level.into.length);
      const sources = source[fields.children];
      const made = copy[fields.children];
      const shallow = !made || (Array.isArray(made) && Array.isArray(sources) && made[0] === sources[0]);
      if (Array.isArray(sources) && shallow) {
        const into: Node[] = [];
        copy = withField(copy, fields.children, into);
        queue.push({ sources, into, parent: copy, at: 0 });
      }
      level.into.push(copy);
    }
  }
  return copies;
}
