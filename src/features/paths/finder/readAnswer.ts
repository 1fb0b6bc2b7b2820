import type { Fields } from '../../../data/fields';
import { isKey } from '../../../data/isKey';
import { quote } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import type { Node } from '../../../model/index/TreeIndex';

export interface Answer {
  /** By the key of their last node, so their order does not matter. */
  readonly paths: ReadonlyMap<string, readonly Node[]>;
  /** Why the call failed, or the first entry that is no path. The keys without a path may then still exist. */
  readonly fault?: { readonly cause: unknown };
}

function faultOf(path: unknown, asked: ReadonlyMap<string, Key>, fields: Fields): string | undefined {
  if (!Array.isArray(path)) return 'is neither an array of nodes nor null';
  const seen = new Set<string>();
  for (const node of path as (Node | undefined)[]) {
    const key = node?.[fields.key];
    if (!isKey(key)) return `has a node without a "${fields.key}"`;
    if (seen.has(String(key))) return `has the key ${quote(key)} twice`;
    seen.add(String(key));
  }
  const last = (path.at(-1) as Node)[fields.key];
  return asked.has(String(last)) ? undefined : `ends at ${quote(last)}, and not at a key that was asked for`;
}

/** Takes the good paths from what `loadPaths` resolved to. Throws if that is no list. */
export function readAnswer(result: unknown, asked: ReadonlyMap<string, Key>, fields: Fields): Answer {
  if (!Array.isArray(result))
    throw new TypeError('loadPaths must resolve to an array, with a path or null for each key.');
  const paths = new Map<string, readonly Node[]>();
  let fault: Answer['fault'];
  result.forEach((path: readonly Node[] | null | undefined, position) => {
    if (path == null || path.length === 0) return;
    const why = faultOf(path, asked, fields);
    if (why) fault ??= { cause: new TypeError(`Entry ${position} of the answer ${why}.`) };
    else paths.set(String(path[path.length - 1][fields.key]), path);
  });
  return { paths, fault };
}
