import { type Node, NONE, ROOT, type TreeIndex } from '../model/index/TreeIndex';
import { walk } from '../model/index/walk';
import type { Rows } from '../model/rows/Rows';
import type { DataEntity, FlattenNode } from '../types';
import { edgesOf } from './eventNode';
import { withLazyFields } from './lazyFields';
import { titleOf } from './title';

type Entities = Record<string, DataEntity<Node>>;

/** The key-to-entity map, as a view of the index. An entity is made when it is first read. */
export function entityView(index: TreeIndex): Entities {
  const made = new Map<number, DataEntity<Node>>();
  const entityAt = (slot: number): DataEntity<Node> => {
    if (!made.has(slot)) {
      const entity = withLazyFields(
        { key: index.key(slot), node: index.node(slot), index: index.positions.get(slot) },
        {
          nodes: () => index.path(slot).map((at) => index.node(at)),
          pos: () => index.pos(slot),
          level: () => index.path(slot).length - 1,
          parent: () => (index.parent(slot) === ROOT ? undefined : entityAt(index.parent(slot))),
        },
      );
      if (index.hasKids(slot)) withLazyFields(entity, { children: () => index.kids(slot).map(entityAt) });
      made.set(slot, entity);
    }
    return made.get(slot) as DataEntity<Node>;
  };
  const get = (_: Entities, key: string | symbol): DataEntity<Node> | undefined => {
    const slot = typeof key === 'string' ? index.find(key) : NONE;
    return slot === NONE ? undefined : entityAt(slot);
  };
  return new Proxy<Entities>(
    {},
    {
      get,
      has: (target, key) => !!get(target, key),
      getOwnPropertyDescriptor(target, key) {
        const value = get(target, key);
        return value && { value, enumerable: true, configurable: true };
      },
      ownKeys() {
        const keys: string[] = [];
        walk(index, ROOT, (slot) => void keys.push(String(index.key(slot))));
        return [...new Set(keys)];
      },
    },
  );
}

/** The visible rows as rc-tree lists them. */
export function flattenNodesOf(rows: Rows): FlattenNode<Node>[] {
  const { index } = rows;
  const made = new Map<number, FlattenNode<Node>>();
  for (const slot of rows.slots(0, rows.count)) {
    const data = index.node(slot);
    const parent = made.get(rows.parentOf(slot)) ?? null;
    const title = titleOf(data, index.fields) as string;
    const row: FlattenNode<Node> = withLazyFields(
      { key: index.key(slot), data, title, parent, children: [] },
      {
        pos: () => index.pos(slot),
        isStart: () => edgesOf(rows, slot).isStart,
        isEnd: () => edgesOf(rows, slot).isEnd,
      },
    );
    parent?.children.push(row);
    made.set(slot, row);
  }
  return [...made.values()];
}
