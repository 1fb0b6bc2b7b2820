import type { PathsOf } from './applyToPlaces';
import type { Fields } from './fields';
import { idOf, traverse } from './walk';

interface Link {
  readonly index: number;
  readonly parent: Link | undefined;
}

/** Finds the places of all keys in one walk. */
export function pathsIn<T>(data: readonly T[], fields: Fields): PathsOf {
  const places = new Map<string | undefined, Link[]>();
  const open: Link[] = [];
  traverse(data, fields, (node, { depth, index }) => {
    const id = idOf(node, fields);
    open[depth] = { index, parent: open[depth - 1] };
    if (!places.get(id)?.push(open[depth])) places.set(id, [open[depth]]);
  });
  return (key) =>
    (places.get(String(key)) ?? []).map((place) => {
      const path: number[] = [];
      for (let at: Link | undefined = place; at; at = at.parent) path.push(at.index);
      return path.reverse();
    });
}
