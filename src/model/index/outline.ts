import { isKey } from '../../data/isKey';
import { Ints } from './Column';
import { SlotBuffer } from './SlotBuffer';
import { MAX_NODES } from './limits';
import { type Node, type Outline, ROOT, type TreeIndex } from './TreeIndex';

/**
 * Indexes the parents alone, and counts the leaves. That is all that the open keys and the scrollbar of a fully open tree
 * need, so the leaves can wait until they are shown or the page is idle. It gives up on a parent without a key of its
 * own, and so on a cycle.
 */
export function outlineOf(index: TreeIndex): Outline | undefined {
  index.kids(ROOT);
  if (index.outline || index.complete || index.irregular || index.repeats || !index.hasKids(ROOT)) return index.outline;
  const { key: keyField, children: childrenField } = index.fields;
  const parents = new SlotBuffer();
  const sizes = new Ints();
  let nodes = index.roots;
  for (let parent = ROOT, position = 0, count = 0; ;) {
    if (position >= nodes.length) {
      sizes.add(parent, count + 1);
      index.table.expected = parent === ROOT ? count : 0;
      if (parent === ROOT) return (index.outline = { parents: parents.slots.slice(), sizes });
      position = index.positions.get(parent) + 1;
      nodes = index.childrenOf((parent = index.parent(parent))) as Node[];
      continue;
    }
    const node = nodes[position++];
    if (!node) continue;
    count++;
    const children = node[childrenField] as Node[] | undefined;
    if (!children?.length) continue;
    const key = node[keyField];
    // Near the limit only the whole index can tell what is left out.
    if (!isKey(key) || !Array.isArray(children) || count + children.length > MAX_NODES / 2) return undefined;
    const slot = index.claim(key);
    if (!index.has(slot)) index.attach(slot, node, parent, position - 1);
    else if (!index.standsAt(slot, parent, position - 1)) return undefined;
    parents.push((parent = slot));
    sizes.set(slot, -count);
    nodes = children;
    position = 0;
  }
}
