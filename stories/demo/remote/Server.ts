import type { Change, LoadOptions, LoadResult, RemoteChange } from 'react-espalier';
import { delay } from '../../samples/delay';
import type { FileNode } from '../files';
import { SERVER_ENTRIES } from './entries';
import { keeper, kept } from './storage';
import { type Contents, type Row, Table } from './Table';

export const PAGE_SIZE = 10;

export interface Settings {
  /** The milliseconds that each request takes. */
  delay: number;
  refusesEdits: boolean;
  failsLoads: boolean;
  restoresByKey: boolean;
}

const nodeOf = ({ key, title, isLeaf }: Row): FileNode => ({ key, title, isLeaf });

/** A server that lives in the page. A request obeys the settings as they were when it was sent. */
export class Server {
  table: Table;
  /** The number of requests that are under way. */
  pending = 0;
  /** For each level, the position up to which its rows have been sent. */
  readonly sent = new Map<string | null, number>();
  private readonly keep = keeper();
  private lastId = kept<number>('lastId') ?? 0;

  constructor(private settings: Settings) {
    const contents = kept<Contents>('table');
    this.table = contents
      ? new Table(contents)
      : new Table().after({ type: 'insert', nodes: SERVER_ENTRIES, parentKey: null });
  }

  configure(settings: Settings): void {
    this.settings = settings;
  }

  /** For `loadChildren`. The rows are read at once and arrive later, so an answer can be out of date. */
  readonly load = async (parent: FileNode | null, options: LoadOptions): Promise<LoadResult<FileNode>> => {
    const { cursor = -Infinity, term, signal } = options;
    const { failsLoads } = this.settings;
    const parentKey = parent && String(parent.key);
    const results = term ? this.search(parentKey, term.toLowerCase()) : undefined;
    const rest = this.table.childrenOf(parentKey).filter(({ position }) => position > cursor);
    await this.travel(signal);
    if (failsLoads) throw new Error('The server did not answer.');
    if (results) return results;
    const nextCursor = rest.length > PAGE_SIZE ? rest[PAGE_SIZE - 1].position : undefined;
    this.sent.set(parentKey, nextCursor ?? Infinity);
    return { nodes: rest.slice(0, PAGE_SIZE).map(nodeOf), nextCursor };
  };

  /** For `beforeChange`. It answers with the change that it made, in which new nodes have the server's keys. */
  readonly save = async (asked: Change<FileNode>): Promise<Change<FileNode>> => {
    const { refusesEdits } = this.settings;
    await this.travel();
    if (refusesEdits) throw new Error('The server refused the edit.');
    const change = this.withOwnKeys(asked);
    this.write(change);
    return change;
  };

  /** Makes a change at once, or throws. */
  write(change: RemoteChange<FileNode>): void {
    this.table = this.table.after(change, this.settings.restoresByKey);
    this.keep('table', this.table.contents());
  }

  newKey(): string {
    this.keep('lastId', ++this.lastId);
    return `id${this.lastId}`;
  }

  private async travel(signal?: AbortSignal): Promise<void> {
    this.pending++;
    try {
      await delay(this.settings.delay, signal);
    } finally {
      this.pending--;
    }
  }

  /** The matches below a node, nested in their ancestors. */
  private search(parentKey: string | null, term: string): FileNode[] {
    return this.table.childrenOf(parentKey).flatMap((row) => {
      const children = row.isLeaf ? [] : this.search(row.key, term);
      if (children.length) return { ...nodeOf(row), children };
      return row.title.toLowerCase().includes(term) ? nodeOf(row) : [];
    });
  }

  private withOwnKeys(change: Change<FileNode>): Change<FileNode> {
    if (change.type !== 'insert' || (change.cause !== 'edit' && change.cause !== 'copy')) return change;
    const nodes = change.nodes.map((node, i) => {
      // The tree's copy of a folder has only what was loaded, so the server copies its own rows.
      const source = change.sourceKeys && this.table.find(change.sourceKeys[i]);
      return this.withNewKeys(source ? this.whole(source) : node);
    });
    return { ...change, nodes };
  }

  private whole(row: Row): FileNode {
    if (row.isLeaf) return nodeOf(row);
    return { ...nodeOf(row), children: this.table.childrenOf(row.key).map((child) => this.whole(child)) };
  }

  private withNewKeys(node: FileNode): FileNode {
    const copy = { ...node, key: this.newKey() };
    return node.children ? { ...copy, children: node.children.map((child) => this.withNewKeys(child)) } : copy;
  }
}
