export type Format = 'nested-json' | 'json-rows' | 'csv' | 'paths';

/** How a file is read. Each part is guessed unless the user has corrected it, and is absent where it does not apply. */
export interface Guess {
  format: Format;
  /** A label that `TextDecoder` knows. */
  encoding: string;
  delimiter?: string;
  /** The row that names the columns, counted from 1. 0 means that there is none. */
  headerRow?: number;
  id?: string | null;
  parent?: string | null;
  title?: string | null;
  /** `null`: siblings are in the order of the file. */
  order?: string | null;
  children?: string | null;
}

export interface FileNode {
  key: string;
  title: string;
  children?: FileNode[];
  isLeaf?: boolean;
  /** The record in the file that it came from. A copy keeps this, and so keeps the other columns. */
  source?: number;
}

/** What is known so far. A reader fills it in as it goes, so that a failure can still offer corrections. */
export interface Findings {
  guess: Partial<Guess>;
  /** The choices for `id`, `parent`, `title`, `order` and `children`. */
  columns: string[];
  /** Sentences about what was unusual. */
  notes: string[];
}

/** The tree in a text, and the way back. */
export interface Reading {
  nodes: FileNode[];
  write(nodes: readonly FileNode[]): string;
}

/** The tree in a list of records, and the way back. */
export interface ListReading<Item = unknown> {
  nodes: FileNode[];
  listOf(nodes: readonly FileNode[]): Item[];
}

/** A file that cannot be read or saved. The message is for the user. */
export class FileError extends Error {
  override readonly name = 'FileError';
  guess: Partial<Guess> = {};
  columns: string[] = [];
}
