import { editedIndex } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Fields } from '../../../data/fields';
import { withField } from '../../../data/nodes';
import type { Step } from '../../../data/steps';
import { type Node, NONE, ROOT, TreeIndex } from '../../../model/index/TreeIndex';
import { statusRowOf } from '../../../model/rows/rowIds';

/** What the server has said of a node that is not loaded. */
interface Entry {
  node: Node;
  /** `null` is the top level, and `undefined` a place that has turned out to be wrong. */
  parentId: string | null | undefined;
  /** The place once agreed with the loaded nodes. If it no longer does, the node has moved since. */
  agreed?: boolean;
}

/** A node on a path, loaded or not. */
export interface PathNode {
  readonly id: string;
  readonly node: Node;
  readonly parent: PathNode | undefined;
  /** `denied`: a level on the way is loaded whole, and lacks it. `lost`: its path has to be asked for again. */
  readonly standing: 'placed' | 'denied' | 'lost';
}

/** A change to the data. `deleted` has the keys that it deleted, with those of the loaded nodes below them. */
export interface Edit {
  readonly steps: readonly Step<Node>[];
  readonly deleted: readonly string[];
}

/** May a loaded node have children that the tree lacks? */
function mayHaveMore({ props, data }: Snapshot, index: TreeIndex, slot: number): boolean {
  if (slot !== ROOT && index.node(slot).isLeaf) return false;
  if (!props.loadChildren) return !index.hasKids(slot);
  const page = data.main.pages.get(statusRowOf(index, slot));
  return !index.childrenOf(slot) || (!!page && (page.status !== 'done' || !!page.stale));
}

/** The places of the nodes that are not loaded. Where a node is loaded, the tree's own data counts instead. */
export class Places {
  private readonly entries = new Map<string, Entry>();

  add(path: readonly Node[], fields: Fields): void {
    let parentId: string | null = null;
    for (const node of path) {
      const id = String(node[fields.key]);
      this.entries.set(id, { node, parentId });
      parentId = id;
    }
  }

  forget(id: string): void {
    this.entries.delete(id);
  }

  /** `index` has the loaded nodes, after the edit. */
  follow({ steps, deleted }: Edit, index: TreeIndex): void {
    const { entries } = this;
    const { key, title, children } = index.fields;
    for (const step of steps) {
      if (step.type === 'move') {
        const parentId = step.parentKey === null ? null : String(step.parentKey);
        for (const id of step.keys.map(String)) {
          const node = entries.get(id)?.node;
          if (node) entries.set(id, { node, parentId, agreed: true });
        }
      } else if ('key' in step) {
        const entry = entries.get(String(step.key));
        const patch = step.type === 'rename' ? { [title]: step.title } : step.patch;
        for (const [name, value] of Object.entries(patch))
          if (entry && name !== key && name !== children) entry.node = withField(entry.node, name, value);
      }
    }
    if (deleted.length) this.forgetBelow(deleted.filter((id) => index.find(id) === NONE));
  }

  /** The nodes on the paths of some keys, parents first. The places of all other nodes are forgotten. */
  trace(state: Snapshot, ids: Iterable<string>): Map<string, PathNode> {
    const { entries } = this;
    const index = editedIndex(state.data);
    const traced = new Map<string, PathNode>();
    for (const start of ids) {
      // The way up ends at the top level, at a node that is traced, or where nothing is known. Moves may make it a circle.
      const way = new Map<string, Node>();
      let id: Entry['parentId'] = start;
      while (id != null && !traced.has(id) && !way.has(id)) {
        const slot = index.find(id);
        if (slot !== NONE) {
          way.set(id, index.node(slot));
          id = index.parent(slot) === ROOT ? null : String(index.key(index.parent(slot)));
          continue;
        }
        const entry = entries.get(id);
        if (!entry) break;
        way.set(id, entry.node);
        id = entry.parentId;
      }
      let parent = id == null ? undefined : traced.get(id);
      let standing = parent?.standing ?? (id === null ? 'placed' : 'lost');
      for (const [each, node] of [...way].reverse()) {
        if (standing === 'placed' && index.find(each) === NONE) standing = this.compare(state, index, each, parent);
        if (entries.get(each)?.parentId === undefined && standing === 'lost') parent = undefined;
        traced.set(each, (parent = { id: each, node, parent, standing }));
      }
    }
    for (const id of entries.keys()) if (!traced.has(id) || index.find(id) !== NONE) entries.delete(id);
    return traced;
  }

  /** Compares the place of a node that is not loaded with the level that is loaded there, if one is. */
  private compare(state: Snapshot, index: TreeIndex, id: string, parent: PathNode | undefined): PathNode['standing'] {
    const entry = this.entries.get(id) as Entry;
    const slot = parent ? index.find(parent.id) : ROOT;
    if (slot === NONE || mayHaveMore(state, index, slot)) {
      entry.agreed = true;
      return 'placed';
    }
    if (!entry.agreed) return 'denied';
    entry.parentId = undefined;
    return 'lost';
  }

  private forgetBelow(tops: readonly string[]): void {
    const children = new Map<Entry['parentId'], string[]>();
    for (const [id, { parentId }] of this.entries) {
      if (!children.has(parentId)) children.set(parentId, []);
      children.get(parentId)?.push(id);
    }
    const gone = new Set(tops);
    for (const id of gone) {
      this.entries.delete(id);
      for (const child of children.get(id) ?? []) gone.add(child);
    }
  }
}

/** An index of traced nodes, each with only those of its children that are on a path. */
export function indexOfPaths(traced: readonly PathNode[], fields: Fields): TreeIndex {
  const roots: Node[] = [];
  const lists = new Map<PathNode | undefined, Node[]>(traced.map(({ parent }) => [parent, parent ? [] : roots]));
  for (const each of traced) {
    const { node, parent } = each;
    const children = lists.get(each);
    lists.get(parent)?.push(children || node[fields.children] ? withField(node, fields.children, children) : node);
  }
  return new TreeIndex(roots, fields);
}
