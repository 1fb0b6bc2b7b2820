// Compiled by types.test.js, never run.
import * as data from 'react-espalier/data';

interface Item {
  id: number;
  name: string;
  items?: Item[];
}
declare const items: readonly Item[];
declare const rows: { id: number; parentId: number | null; name: string }[];
const fieldNames = { key: 'id', title: 'name', children: 'items' } as const;

export const name: string = data.fromRows(rows)[0].children[0].children[0].name;
export const nested: Item[] = data.fromRows(rows, { fieldNames });
export const inline: number = data.fromRows(rows, { fieldNames: { children: 'kids' } })[0].kids[0].id;
export const back: typeof rows = data.toRows(data.fromRows(rows));
export const rank: number = data.toRows(items, { fieldNames, order: 'rank' })[0].rank;
export const changed: typeof rows = data.diffRows(rows, back).changed;
export const path: string | undefined = data.fromPaths(['a'], { fieldNames })[0].items?.[0].name;
export const plain: { key: string; title: string }[] = data.fromPaths(['a']);
export const found: Item | undefined = data.findNode(items, (item) => item.id > 1, { fieldNames });
export const same: Item[] = data.mapTree(items, (item) => ({ ...item, name: '' }), { fieldNames });
export const label = data.mapTree(items, ({ id }) => ({ label: `${id}` }), { fieldNames })[0].items?.[0].label;
export const updated: Item[] = data.updateNode(items, 1, (item) => ({ name: item.name }), { fieldNames });
export const inserted: Item[] = data.insertNodes(items, [{ id: 1, name: '' }], { parentKey: 2 }, { fieldNames });

interface Task {
  id: string;
  done: boolean;
  childIds?: string[];
}
declare const store: { byId: Record<string, Task>; rootIds: string[] };
declare const mapStore: { byId: Map<string, Task>; rootIds: string[] };
const tasks = data.fromStore(store);
export const done: boolean | undefined = data.fromStore(mapStore, { previous: tasks })[0].children?.[0].done;
export const saved: typeof store = data.toStore(tasks, { previous: store });
export const savedMap: typeof mapStore = data.toStore(tasks, { previous: mapStore });
export const made: data.Key[] | undefined = data.toStore(items, { fieldNames, childIds: 'parts' }).byId[1].parts;
export const refetched: Item[] = data.fromRows(rows, { fieldNames, previous: nested });
export const fromRow: number | undefined = data.fromPaths(rows, { path: 'name' })[0].children?.[0].id;
export const byNames: string = data.fromPaths(rows, { path: (row) => [row.id, row.name] })[0].key;
const [group] = data.groupRows(rows, ['name', (row) => row.id > 1]);
export const groupName: string = 'groupedBy' in group ? group.title : group.name;
export const total: number = data.rollup((item: Item, ids: number[]) => item.id + ids.length)(items[0]);

// @ts-expect-error The rows have no such field.
data.groupRows(rows, ['team']);
// @ts-expect-error The children are under another name.
export const wrong = data.fromRows(rows, { fieldNames })[0].children;
// @ts-expect-error A row has no children.
export const flat = data.toRows(items, { fieldNames })[0].items;
// @ts-expect-error A name is a string.
data.updateNode(items, 1, { name: 5 });
