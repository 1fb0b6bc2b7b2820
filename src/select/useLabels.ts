import { useInsertionEffect } from 'react';
import { textOf } from '../core/state/queries';
import type { Key } from '../data/types';
import { createReaders } from '../engine/readers';
import type { Node } from '../model/index/TreeIndex';
import type { Select } from './Select';

/** One key of the value, as it is shown. */
export interface Label {
  key: Key;
  node: Node | undefined;
  /** The node's own text, or else the key. */
  title: string;
  /** Under `showPath`, the text of the ancestors. */
  path: string;
}

/** The paths of the labels on the page. A label stays when its node leaves the data, as after an app's own search. */
class LastPaths {
  byKey = new Map<string, Node[]>();
  /** The paths of the user's picks, which may show only later: among many tags, or once the app has set the value. */
  readonly picked = new Map<string, Node[]>();
}

/** Of the keys that one pick among search results adds, this many keep their labels. */
const MAX_REMEMBERED = 1000;

export const SEPARATOR = ' / ';

export const fullText = ({ path, title }: Label): string => (path ? path + SEPARATOR + title : title);

/** The nodes from the top level down to a key, as they were last known. */
export function pathOf({ tree: { store }, state }: Select, key: Key): Node[] {
  const path = createReaders(store, () => state).getPath(key);
  const { byKey, picked } = store.part(LastPaths);
  return path.length ? path : (byKey.get(String(key)) ?? picked.get(String(key)) ?? path);
}

export function rememberPick(select: Select, key: Key, added: boolean, keys: readonly Key[]): void {
  const { picked } = select.tree.store.part(LastPaths);
  if (!added) return void picked.delete(String(key));
  // A check on a parent adds other keys than its own, at the end of the value. Results leave with their search.
  for (const each of select.search.text ? [key, ...keys.slice(-MAX_REMEMBERED)] : [key])
    picked.set(String(each), pathOf(select, each));
}

export function labelOf(select: Select, key: Key, nodes = pathOf(select, key)): Label {
  const { state, props } = select;
  const node = nodes.at(-1);
  const textIn = (each: Node): string => textOf(props, state.index, each);
  const above = props.showPath ? nodes.slice(0, -1) : [];
  const title = (node && textIn(node)) || String(key);
  return { key, node, title, path: above.map(textIn).join(SEPARATOR) };
}

/** The labels of the first `count` keys. The other keys cost nothing. */
export function useLabels(select: Select, count: number): Label[] {
  const { chosen, tree } = select;
  const keys = Array.from(chosen.slots.subarray(0, count), (slot) => chosen.table.keys[slot]);
  const paths = keys.map((key) => pathOf(select, key));
  const labels = keys.map((key, i) => labelOf(select, key, paths[i]));
  useInsertionEffect(() => {
    tree.store.part(LastPaths).byKey = new Map(labels.map(({ key }, i) => [String(key), paths[i]]));
  });
  return labels;
}
