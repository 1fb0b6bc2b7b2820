import { useInsertionEffect } from 'react';
import { textOf } from '../core/state/queries';
import type { Key } from '../data/types';
import { createReaders } from '../engine/readers';
import type { Node } from '../model/index/TreeIndex';
import type { Select } from './Select';

/** One key of the value, as it is shown. */
export interface Label {
  key: Key;
  slot: number;
  node: Node | undefined;
  /** The node's own text, or else the key. */
  title: string;
  /** Under `showPath`, the text of the ancestors, ending in a separator. */
  path: string;
}

/** The paths of the labels on the page. A label stays when its node leaves the data, as after an app's own search. */
class LastPaths {
  byKey = new Map<string, Node[]>();
}

export const fullText = ({ path, title }: Label): string => path + title;

function pathOf({ tree: { store }, state }: Select, key: Key): Node[] {
  const path = createReaders(store, () => state).getPath(key);
  return path.length ? path : (store.part(LastPaths).byKey.get(String(key)) ?? path);
}

export function labelOf(select: Select, slot: number, nodes = pathOf(select, select.chosen.table.keys[slot])): Label {
  const { state, chosen, props } = select;
  const key = chosen.table.keys[slot];
  const node = nodes.at(-1);
  const textIn = (each: Node): string => textOf(props, state.index, each);
  const above = props.showPath ? nodes.slice(0, -1) : [];
  const title = (node && textIn(node)) || String(key);
  return { key, slot, node, title, path: above.map((each) => `${textIn(each)} / `).join('') };
}

/** The labels of the first `count` keys. The other keys cost nothing. */
export function useLabels(select: Select, count: number): Label[] {
  const { chosen, tree } = select;
  const slots = Array.from(chosen.slots.subarray(0, count));
  const paths = slots.map((slot) => pathOf(select, chosen.table.keys[slot]));
  const labels = slots.map((slot, i) => labelOf(select, slot, paths[i]));
  useInsertionEffect(() => {
    tree.store.part(LastPaths).byKey = new Map(labels.map(({ key }, i) => [String(key), paths[i]]));
  });
  return labels;
}
