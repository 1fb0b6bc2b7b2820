import { withField } from '../../data/nodes';
import { quote, TreeError } from '../../data/TreeError';
import type { Key } from '../../data/types';
import type { DataRules, Node } from '../index/TreeIndex';

type MakeCopy = (source: Node, parent: Node | null, index: number) => Node;

/** A few shared objects can stand for any number of nodes, so a copy passes at most this many further places. */
const MAX_REPEATS = 100_000;

interface Level {
  readonly sources: readonly Node[];
  readonly into: Node[];
  readonly parent: Node | null;
  readonly at: number;
  /** The node whose children these are, and its own level. */
  readonly source?: Node;
  readonly above?: Level;
}

function liesInItself(source: Node, level: Level | undefined): boolean {
  while (level && level.source !== source) level = level.above;
  return !!level;
}

/**
 * Copies of some subtrees. `make` builds each top node, and each descendant that it left as the source's own, so an
 * app may copy one node at a time or a whole subtree at once. Under `sharedKeys` the places of a key get one new key.
 */
export function copiesOf(
  nodes: readonly Node[],
  parent: Node | null,
  at: number,
  fields: DataRules,
  make: MakeCopy,
): Node[] {
  const copies: Node[] = [];
  const made = new Map<unknown, { copy: Node; isShallow: boolean }>();
  const queue: Level[] = [{ sources: nodes, into: copies, parent, at }];
  let repeats = 0;
  for (const level of queue) {
    for (const source of level.sources) {
      if (!source) continue;
      const key = source[fields.key] as Key | undefined;
      const id = key == null ? source : String(key);
      const sources = source[fields.children];
      let first = made.get(id);
      if (first && ++repeats > MAX_REPEATS)
        throw new TreeError(
          'limit',
          `A copy can repeat nodes such as ${quote(key)} at most ${MAX_REPEATS} times.`,
          key,
        );
      if (first && liesInItself(source, level)) continue;
      if (!first || !fields.sharedKeys) {
        const copy = make(source, level.parent, level.at + level.into.length);
        const own = copy[fields.children];
        const isShallow = !own || (Array.isArray(own) && Array.isArray(sources) && own[0] === sources[0]);
        made.set(id, (first = { copy, isShallow }));
      }
      let { copy } = first;
      if (Array.isArray(sources) && first.isShallow) {
        const into: Node[] = [];
        copy = withField(copy, fields.children, into);
        queue.push({ sources, into, parent: copy, at: 0, source, above: level });
      }
      level.into.push(copy);
    }
  }
  return copies;
}
