import type { Fields } from './fields';
import { isKey } from './isKey';
import type { Loose } from './nodes';
import { quote, TreeError } from './TreeError';
import type { Key } from './types';

export const duplicateKey = (key: Key): TreeError =>
  new TreeError('duplicate-key', `The key ${quote(key)} is already in the tree.`, key);

/**
 * Throws unless a tree could show all of these nodes and their descendants. `children` is the value that is to stand
 * under the node `parentKey`, and `isTaken` says whether the rest of the data has a key. With `mayRepeat`, keys may
 * repeat among the nodes.
 */
export function checkNodes(
  children: unknown,
  parentKey: Key | null | undefined,
  fields: Fields,
  isTaken: (key: Key) => boolean,
  mayRepeat = false,
): void {
  const seen = new Set<unknown>();
  const lists: [unknown, Key | undefined][] = [[children, parentKey ?? undefined]];
  for (const [list, above] of lists) {
    const where = above === undefined ? '' : ` under ${quote(above)}`;
    if (!list) continue;
    if (!Array.isArray(list)) throw new TreeError('invalid-node', `The children${where} must be an array.`, above);
    for (const node of list as Loose[]) {
      if (!node) continue;
      if (typeof node !== 'object') throw new TreeError('invalid-node', `A node${where} is a ${typeof node}.`, above);
      const key = (node[fields.key] ?? undefined) as Key | undefined;
      if (key !== undefined && !isKey(key))
        throw new TreeError('invalid-key', `The "${fields.key}" of a node${where} is not a string or a number.`, above);
      // A node without a key counts as itself, which also ends a cycle of such nodes.
      const id = key === undefined || mayRepeat ? node : String(key);
      if (mayRepeat && seen.has(id)) continue;
      if (seen.has(id) || (key !== undefined && isTaken(key))) throw duplicateKey(key as Key);
      seen.add(id);
      if (node[fields.children]) lists.push([node[fields.children], key ?? above]);
    }
  }
}
