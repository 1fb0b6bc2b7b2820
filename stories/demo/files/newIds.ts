import type { FileNode } from './types';

/**
 * Gives ids to the nodes that the user adds: the next number if the file counts, otherwise the node's key.
 * A node keeps its id from one save to the next, and no id of the file, nor a `reserved` one, is used again.
 */
export function newIds(existing: readonly string[], reserved: readonly string[] = []): (node: FileNode) => string {
  const given = new Map<string, string>();
  const isCount = (id: string): boolean => /^\d+$/.test(id);
  const counts = existing.every(isCount);
  let last: bigint | undefined;
  let taken: Set<string> | undefined;
  return ({ key }) => {
    let id = given.get(key);
    if (id !== undefined) return id;
    if (counts) {
      last ??= existing
        .concat(reserved.filter(isCount))
        .reduce((most, text) => (BigInt(text) > most ? BigInt(text) : most), 0n);
      id = String(++last);
    } else {
      taken ??= new Set(existing.concat(reserved));
      for (id = String(key); taken.has(id);) id += '_';
      taken.add(id);
    }
    given.set(key, id);
    return id;
  };
}
