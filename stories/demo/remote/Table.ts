import type { Key, RemoteChange } from 'react-espalier';
import type { FileNode } from '../files';

export interface Row {
  key: string;
  title: string;
  isLeaf: boolean;
  parentKey: string | null;
  /** Orders siblings. It may be a fraction, so that placing one row changes no other. */
  position: number;
}

export interface Contents {
  rows: Row[];
  /** For each deleted key, the rows that were below it. */
  trash: Record<string, Row[]>;
}

type Placed = Extract<RemoteChange<FileNode>, { parentKey: unknown }>;

/** Nodes as the rows of a database. It uses no code of the tree's, so the two agree only if the changes are right. */
export class Table {
  private readonly rows: Map<string, Row>;
  private readonly trash: Contents['trash'];

  constructor({ rows, trash }: Contents = { rows: [], trash: {} }) {
    this.rows = new Map(rows.map((row) => [row.key, row]));
    this.trash = { ...trash };
  }

  contents(): Contents {
    return { rows: [...this.rows.values()], trash: this.trash };
  }

  find(key: Key): Row | undefined {
    return this.rows.get(String(key));
  }

  childrenOf(parentKey: string | null): Row[] {
    return [...this.rows.values()].filter((row) => row.parentKey === parentKey).sort((a, b) => a.position - b.position);
  }

  /** Every row below a node, in the order of an outline. */
  below(parentKey: string | null): Row[] {
    return this.childrenOf(parentKey).flatMap((row) => (row.isLeaf ? row : [row, ...this.below(row.key)]));
  }

  /** The keys from the top level down to a node. */
  pathTo(key: Key | null): string[] {
    return key === null ? [] : [...this.pathTo(this.get(key).parentKey), String(key)];
  }

  /** A new table with the change made. It throws if any part is impossible. */
  after(change: RemoteChange<FileNode>, restoresByKey = false): Table {
    const next = new Table(this.contents());
    next.write(change, restoresByKey && (change.cause === 'undo' || change.cause === 'redo'));
    return next;
  }

  private get(key: Key): Row {
    const row = this.find(key);
    if (!row) throw new Error(`The server has no "${key}".`);
    return row;
  }

  private write(change: RemoteChange<FileNode>, restores: boolean): void {
    switch (change.type) {
      case 'batch':
        return change.changes.forEach((step) => this.write(step, restores));
      case 'rename':
        return void this.rows.set(String(change.key), { ...this.get(change.key), title: change.title });
      case 'update':
        // The tree's only update takes away an empty `children` array, which rows do not have.
        return;
      case 'delete':
        return change.keys.map((key) => this.get(key)).forEach(({ key }) => this.remove(key));
      case 'move': {
        const keys = change.keys.map(String);
        if (this.pathTo(change.parentKey).some((key) => keys.includes(key)))
          throw new Error('A folder cannot move into itself.');
        return this.placesFor(change, keys).forEach((place, i) =>
          this.rows.set(keys[i], { ...this.get(keys[i]), ...place }),
        );
      }
      case 'insert': {
        const keys = change.nodes.map(({ key }) => String(key));
        return this.placesFor(change, keys).forEach((place, i) => this.insert(change.nodes[i], place, restores));
      }
    }
  }

  private placesFor(to: Placed, keys: string[]): Pick<Row, 'parentKey' | 'position'>[] {
    const parentKey = to.parentKey === null ? null : this.get(to.parentKey).key;
    const siblings = this.childrenOf(parentKey).filter(({ key }) => !keys.includes(key));
    // `beforeKey` is preferred, since it is still right after someone else's edit.
    let index = to.beforeKey === null ? siblings.length : siblings.findIndex(({ key }) => key === to.beforeKey);
    if (index < 0) index = Math.min(to.index ?? Infinity, siblings.length);
    const low = siblings[index - 1]?.position ?? (siblings[0]?.position ?? 0) - 1;
    const high = siblings[index]?.position ?? low + keys.length + 1;
    return keys.map((_, i) => ({ parentKey, position: low + ((high - low) * (i + 1)) / (keys.length + 1) }));
  }

  private insert(node: FileNode, place: Pick<Row, 'parentKey' | 'position'>, restores: boolean): void {
    const key = String(node.key);
    this.add({ key, title: node.title, isLeaf: !!node.isLeaf, ...place });
    if (restores && Object.hasOwn(this.trash, key)) this.trash[key].forEach((row) => this.add(row));
    else node.children?.forEach((child, position) => this.insert(child, { parentKey: key, position }, false));
  }

  private add(row: Row): void {
    if (this.rows.has(row.key)) throw new Error(`The server has "${row.key}" already.`);
    this.rows.set(row.key, row);
  }

  private remove(key: string): void {
    this.trash[key] = this.below(key);
    for (const row of this.trash[key]) this.rows.delete(row.key);
    this.rows.delete(key);
  }
}
