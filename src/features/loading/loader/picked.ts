// A server search shows nodes that the loaded tree lacks. Those that the user has selected or checked are
// called picked, and stay known after the search.
import type { Data } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import { withField } from '../../../data/nodes';
import type { Key } from '../../../data/types';
import { type Node, NONE, ROOT, TreeIndex } from '../../../model/index/TreeIndex';
import { walk } from '../../../model/index/walk';

/** The picked nodes once the results of `before` are gone. */
export function pickedAfter(before: Data, { index: shown, data, selected, checks }: Snapshot): TreeIndex | undefined {
  const { fields } = shown;
  const isPicked = (key: Key): boolean => {
    const slot = shown.table.find(key);
    return !!slot && (selected.value.has(slot) || checks.value.isChecked(slot)) && data.main.index.find(key) === NONE;
  };
  const hasKidsIn = (index: TreeIndex | undefined, key: Key): boolean =>
    !!index && index.find(key) !== NONE && index.hasKids(index.find(key));
  const roots: Node[] = [];
  /** The children of each node that is kept so far, by its key. */
  const kept = new Map<string, Node[]>();
  for (const index of [before.results?.index, before.picked]) {
    if (index?.fields !== fields) continue;
    walk(index, ROOT, (slot) => {
      let siblings = roots;
      for (const at of isPicked(index.key(slot)) ? index.path(slot) : []) {
        const id = String(index.key(at));
        if (!kept.has(id)) {
          const children: Node[] = [];
          kept.set(id, children);
          const node = index.node(at);
          siblings.push(
            index.hasKids(at) || hasKidsIn(before.picked, id) ? withField(node, fields.children, children) : node,
          );
        }
        siblings = kept.get(id) as Node[];
      }
    });
  }
  return roots.length ? new TreeIndex(roots, fields) : undefined;
}
