// What the demo's server and its page say to each other.

/** The most entries in the listing of a whole folder. Levels by page have no such limit. */
export const MAX_ENTRIES = 1_000_000;
export const MAX_FILE_BYTES = 200 * 2 ** 20;
export const PAGE_SIZE = 200;
export const MAX_PAGE_SIZE = 5000;

/** What `npm start` was given. */
export interface Source {
  kind: 'folder' | 'file';
  name: string;
  path: string;
  /** No path was given, so this is the checkout. */
  isDefault: boolean;
}

/** A file with its length in bytes and the time of its last change. A link has those of the link itself. */
export interface MeasuredFile {
  name: string;
  size: number;
  modified: number;
}

/** A file or a link is its name, unless it is measured. A folder is its name, its entries, and why they are incomplete, if they are. */
export type Entry = string | MeasuredFile | [name: string, entries: Entry[], problem?: string];

export interface Listing {
  entries: Entry[];
  count: number;
  limit: number;
  /** The limit was reached, and the deepest folders are incomplete. */
  truncated: boolean;
}

export interface LevelEntry {
  name: string;
  folder: boolean;
}

export interface Level {
  entries: LevelEntry[];
  /** Absent on the last page. */
  nextCursor?: string;
}
