// The page's side of the demo server. Every call rejects with an Error whose message is for the user.
import type { Entry, Level, Listing, Source } from './protocol';

export type { Source };

export interface DiskNode {
  /** The path below the chosen folder, with `/` between the names. */
  key: string;
  title: string;
  isLeaf: boolean;
  children?: DiskNode[];
  /** A measured file's bytes, and the time of its last change. */
  size?: number;
  modified?: number;
  /** Why a folder's children are incomplete. */
  problem?: string;
}

export interface Folder extends Omit<Listing, 'entries'> {
  nodes: DiskNode[];
}

async function get(path: string, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(`/api/${path}`, { signal }).catch((cause: unknown) => {
    throw signal?.aborted
      ? cause
      : new Error('The demo server does not answer. Is npm start still running?', { cause });
  });
  if (!response.ok) throw new Error((await response.text()) || `The demo server answered ${response.status}.`);
  return response;
}

/** What `npm start` was given. */
export async function fetchSource(signal?: AbortSignal): Promise<Source> {
  return (await get('source', signal)).json();
}

/** The bytes of the chosen file. */
export async function fetchFile(signal?: AbortSignal): Promise<Uint8Array> {
  return new Uint8Array(await (await get('file', signal)).arrayBuffer());
}

/** All that is under the chosen folder. */
export async function fetchFolder(signal?: AbortSignal, measured = false): Promise<Folder> {
  const { entries, ...totals }: Listing = await (await get(measured ? 'listing?measured' : 'listing', signal)).json();
  const nodes: DiskNode[] = [];
  const lists: [Entry[], DiskNode[], string][] = [[entries, nodes, '']];
  for (const [list, siblings, prefix] of lists) {
    for (const entry of list) {
      if (!Array.isArray(entry)) {
        const { name, ...measures } = typeof entry === 'string' ? { name: entry } : entry;
        siblings.push({ key: prefix + name, title: name, isLeaf: true, ...measures });
        continue;
      }
      const [title, inner, problem] = entry;
      const children: DiskNode[] = [];
      siblings.push({ key: prefix + title, title, isLeaf: false, children, ...(problem && { problem }) });
      lists.push([inner, children, `${prefix}${title}/`]);
    }
  }
  return { nodes, ...totals };
}

/** One page of one folder. It fits the tree's `loadChildren` as it is. */
export async function fetchLevel(
  parent: { key: string } | null,
  { cursor, signal, limit }: { cursor?: unknown; signal?: AbortSignal; limit?: number } = {},
): Promise<{ nodes: DiskNode[]; nextCursor?: string }> {
  const query = new URLSearchParams({ path: parent?.key ?? '' });
  if (cursor != null) query.set('cursor', String(cursor));
  if (limit !== undefined) query.set('limit', String(limit));
  const { entries, nextCursor }: Level = await (await get(`level?${query}`, signal)).json();
  const prefix = parent ? `${parent.key}/` : '';
  return {
    nodes: entries.map(({ name, folder }) => ({ key: prefix + name, title: name, isLeaf: !folder })),
    nextCursor,
  };
}
