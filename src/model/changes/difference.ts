import { childrenOf } from '../../data/nodes';
import { sameValue } from '../../data/sameValue';
import type { Step } from '../../data/steps';
import { quote, TreeError } from '../../data/TreeError';
import type { ChangeCause, Key } from '../../data/types';
import type { DataRules, Node } from '../index/TreeIndex';

type Nodes = readonly Node[];

/**
 * The steps that turn a copy of the subtrees `before` into `after`. A node that `after` lacks is deleted only if
 * `isElsewhere` says so of its key, since one that has merely vanished may just be unloaded. A field that
 * `isChangedInCopy` is left as it is there. Under `sharedKeys` each step names its place.
 */
export function difference(
  before: Nodes,
  after: Nodes,
  fields: DataRules,
  cause: ChangeCause,
  isElsewhere: (key: Key) => boolean,
  isChangedInCopy: (key: Key, field: string) => boolean,
): Step<Node>[] {
  const keyOf = (node: Node): Key => node[fields.key] as Key;
  const kidsOf = (node?: Node): Nodes => (node && childrenOf(node, fields.children)?.filter(Boolean)) ?? [];
  const gone: Key[] = [];
  const leaving: Step<Node>[] = [];
  const steps: Step<Node>[] = [];
  /** A step on a key or on its children reaches all of its places, so each key is compared once. */
  const compared = new Set<string>();
  const levels: [Nodes, Nodes, Key?][] = [[before, after]];

  for (const [olds, news, parentKey] of levels) {
    if ([...olds, ...news].some((node) => keyOf(node) == null)) {
      if (sameValue(olds, news)) continue;
      throw new TreeError(
        'invalid-key',
        `The children of ${quote(parentKey)} have changed, and some have no key.`,
        parentKey,
      );
    }
    const unmatched = new Map(news.map((node) => [String(keyOf(node)), node]));
    const staying: Node[] = [];
    const from = fields.sharedKeys && parentKey !== undefined && { fromKey: parentKey };
    for (const old of olds) {
      const key = keyOf(old);
      const node = unmatched.get(String(key));
      unmatched.delete(String(key));
      if (node) staying.push(node);
      if (node === old) continue;
      if (!node && isElsewhere(key)) {
        if (from) leaving.push({ type: 'delete', cause, keys: [key], ...from });
        else gone.push(key);
        continue;
      }
      if (compared.size === compared.add(String(key)).size) continue;
      levels.push([kidsOf(old), kidsOf(node), key]);
      const names = Object.keys(node ? { ...old, ...node } : {}).filter(
        (name) => name !== fields.children && !sameValue(old[name], node?.[name]) && !isChangedInCopy(key, name),
      );
      if (names.length)
        steps.push({
          type: 'update',
          cause,
          key,
          patch: Object.fromEntries(names.map((name) => [name, node?.[name]])),
        });
    }
    if (parentKey === undefined) continue;

    const place = { cause, parentKey, index: Infinity, beforeKey: null };
    const isNew = (node: Node): boolean => unmatched.has(String(keyOf(node)));
    const ordered = news.filter((node) => !isNew(node));
    if (ordered.some((node, i) => node !== staying[i]))
      steps.push({ ...place, type: 'move', keys: ordered.map(keyOf), ...from });
    let arriving: Node[] = [];
    for (const node of [...news, undefined]) {
      if (node && isNew(node)) arriving.push(node);
      else if (arriving.length) {
        steps.push({ ...place, type: 'insert', nodes: arriving, beforeKey: node ? keyOf(node) : null });
        arriving = [];
      }
    }
  }
  if (gone.length) leaving.push({ type: 'delete', cause, keys: gone });
  return [...leaving, ...steps];
}
