import type { Fields } from '../../data/fields';
import { stepsOf } from '../../data/steps';
import type { Change, Key } from '../../data/types';
import type { Node } from '../index/TreeIndex';

/** The keys that `answer` gave to the nodes that `asked` inserts, by their first key. */
export function assignedKeys(asked: Change<Node>, answer: Change<Node>, fields: Fields): Map<string, Key> {
  const inserted = (change: Change<Node>): Node[] =>
    stepsOf(change).flatMap((step) => (step.type === 'insert' ? step.nodes : []));
  const keys = new Map<string, Key>();
  const pairs: [unknown, unknown][] = [[inserted(asked), inserted(answer)]];
  for (const [ours, theirs] of pairs) {
    if (ours === theirs || !Array.isArray(ours) || !Array.isArray(theirs) || ours.length !== theirs.length) continue;
    ours.forEach((node: Node | undefined, i) => {
      const [first, given] = [node?.[fields.key], theirs[i]?.[fields.key]];
      if (first !== given && given != null) keys.set(String(first), given);
      pairs.push([node?.[fields.children], theirs[i]?.[fields.children]]);
    });
  }
  return keys;
}

/** A change that names nodes by the keys that they have been given since. */
export function withKeys<C extends Change<Node>>(change: C, keys: ReadonlyMap<string, Key>): C {
  const now = (key: unknown): unknown => (key == null ? key : (keys.get(String(key)) ?? key));
  const rewrite = (step: object): object =>
    Object.fromEntries(
      Object.entries(step).map(([name, value]) => [
        name,
        name === 'keys' || name === 'sourceKeys' ? value?.map(now) : /^key$|Key$/.test(name) ? now(value) : value,
      ]),
    );
  return (change.type === 'batch' ? { ...change, changes: stepsOf(change).map(rewrite) } : rewrite(change)) as C;
}
