import { checkNodes, duplicateKey } from './checkNodes';
import type { Fields } from './fields';
import { isKey } from './isKey';
import { childrenOf, type Loose, withField, withPatch } from './nodes';
import type { Step } from './steps';
import { quote, TreeError, unknownKey } from './TreeError';
import type { Key } from './types';

/** A node on a touched path. The root stands for the top level. */
interface Touch<T> {
  node: T;
  list: readonly T[];
  below?: Map<number, Touch<T>>;
  /** It leaves its parent. */
  taken?: boolean;
}

/**
 * Applies one change, copying only the nodes and arrays on the paths that it touches.
 * `locate` gives the child indexes that lead to a key in `data`. The cost is the length of
 * those paths, plus the arrays along them, plus the inserted nodes.
 */
export function applyStep<T>(
  data: readonly T[],
  change: Step<T>,
  locate: (key: Key) => number[] | undefined,
  fields: Fields,
): T[] {
  const root = { list: data } as Touch<T>;
  // Parents come before their children, so going backwards rebuilds from the bottom up.
  const touched = [root];
  const keyOf = (node: T): Key => (node as Loose | undefined)?.[fields.key] as Key;

  /** Calls `pass` for every node from the top level down to `key`. */
  const reach = (key: Key, pass?: (touch: Touch<T>) => void): Touch<T> => {
    const path = locate(key);
    if (!path) throw unknownKey(key);
    let at = root;
    for (const index of path) {
      let next = (at.below ??= new Map()).get(index);
      if (!next) {
        const node = at.list[index];
        at.below.set(index, (next = { node, list: childrenOf(node, fields.children) ?? [] }));
        touched.push(next);
      }
      at = next;
      pass?.(at);
    }
    return at;
  };

  let target: Touch<T> | undefined;
  let arriving: readonly T[] = [];
  let place: ((list: T[]) => T[]) | undefined;

  if (change.type === 'rename' || change.type === 'update') {
    const touch = reach(change.key);
    const patch: Loose = change.type === 'rename' ? { [fields.title]: change.title } : (change.patch as Loose);
    const key = patch[fields.key] as Key;
    if (Object.hasOwn(patch, fields.key)) {
      if (!isKey(key))
        throw new TreeError(
          'invalid-key',
          `The node ${quote(change.key)} needs a string or a number as its key.`,
          change.key,
        );
      if (String(key) !== String(change.key) && locate(key)) throw duplicateKey(key);
    }
    if (patch[fields.children]) {
      const path = locate(change.key) as number[];
      const isOutside = (other?: number[]): boolean =>
        !!other && (other.length <= path.length || path.some((index, depth) => other[depth] !== index));
      checkNodes(patch[fields.children], change.key, fields, (each) => isOutside(locate(each)));
    }
    touch.node = withPatch(touch.node, patch);
  } else {
    if (change.type === 'insert') {
      arriving = change.nodes;
      checkNodes(arriving, change.parentKey, fields, (key) => !!locate(key));
    } else {
      const listed = new Set(change.keys.map((key) => reach(key)));
      for (const touch of listed) touch.taken = true;
      // What lies inside a taken node goes along with it, untouched.
      const inside = new Set<Touch<T>>();
      for (const touch of touched)
        if (touch.taken || inside.has(touch)) touch.below?.forEach((child) => inside.add(child));
      for (const touch of inside) touch.taken = false;
      arriving = [...listed].filter((touch) => touch.taken).map((touch) => touch.node);
    }
    if (change.type !== 'delete') {
      const { parentKey, beforeKey, index } = change;
      target =
        parentKey == null
          ? root
          : reach(parentKey, ({ taken, node }) => {
              if (taken)
                throw new TreeError('invalid-change', `${quote(keyOf(node))} cannot move into itself.`, keyOf(node));
            });
      place = (list) => {
        const before = String(beforeKey);
        let at = beforeKey === null ? list.length : -1;
        if (beforeKey != null) at = list.findIndex((node) => keyOf(node) != null && String(keyOf(node)) === before);
        if (at < 0) at = Math.max(0, index);
        return list.slice(0, at).concat(arriving, list.slice(at));
      };
    }
    if (!arriving.length) return data as T[];
  }

  for (let i = touched.length; i--;) {
    const touch = touched[i];
    const old = touch.list;
    let list = old as T[];
    let drop: Uint8Array | undefined;
    touch.below?.forEach((child, index) => {
      if (child.taken) (drop ??= new Uint8Array(old.length))[index] = 1;
      else if (child.node !== old[index]) (list === old ? (list = old.slice()) : list)[index] = child.node;
    });
    if (drop) {
      // Compacted by hand, since `filter` would close the holes.
      const from = list;
      list = [];
      let length = 0;
      for (let j = 0; j < from.length; j++) {
        if (drop[j]) continue;
        if (j in from) list[length] = from[j];
        length++;
      }
      list.length = length;
    }
    if (touch === target) {
      list = place!(list);
      if (list.length === old.length && list.every((node, j) => node === old[j])) list = old as T[];
    }
    if (list === old) continue;
    touch.list = list;
    if (touch !== root) touch.node = withField(touch.node, fields.children, list);
  }
  return root.list as T[];
}
