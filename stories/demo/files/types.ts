export type Format =
  | 'nested-json'
  | 'keyed-json'
  | 'json-rows'
  | 'json-ids'
  | 'csv'
  | 'paths'
  | 'outline'
  | 'listing'
  | 'processes'
  | 'markup';

/** How the rows of a table say where they belong. */
export type Links = 'parent' | 'path' | 'levels' | 'depth';

/** How a file is read. Each part is guessed unless the user has corrected it, and is absent where it does not apply. */
export interface Guess {
  format: Format;
  /** A label that `TextDecoder` knows. */
  encoding: string;
  delimiter?: string;
  /** The row that names the columns, counted from 1. 0 means that there is none. */
  headerRow?: number;
  links?: Links;
  /** The column of paths, codes or depths. */
  path?: string;
  /** What stands between the names of a path. It is empty for codes that start with their parent's. */
  separator?: string;
  levels?: string[];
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
  /** Shown beside the title: a size, a code, an address or a value. */
  detail?: string;
  /** The id that the user has typed for it in a table. */
  id?: string;
}

/** A node with the cells that the user has edited, by the names of their columns. */
export interface RowNode extends FileNode {
  [cell: `cell:${string}`]: string | number | null | undefined;
}

export const hasCells = (node: FileNode): boolean => Object.keys(node).some((field) => field.startsWith('cell:'));

/** What is known so far. A reader fills it in as it goes, so that a failure can still offer corrections. */
export interface Findings {
  guess: Partial<Guess>;
  /** The choices for `id`, `parent`, `title`, `order` and `children`. */
  columns: string[];
  /** Sentences about what was unusual. */
  notes: string[];
}

/** Says why a title cannot be used. Where there is such a rule, siblings' titles must also differ. */
export type NameRule = (title: string) => string | undefined;

/** The columns of a file's rows. */
export interface FileColumns {
  title: string;
  /** Absent unless the rows have ids apart from their titles. */
  id?: string;
  /** All others but those that give the node's place. */
  others: string[];
  /** A cell as the user has edited it, or else as the file has it. The id of a new node is empty until it is saved. */
  cell(node: FileNode, column: string): string;
}

/** What every reader gives. */
export interface Shown {
  nodes: FileNode[];
  table?: FileColumns;
  nameRule?: NameRule;
  /** All else that a node has. It is given by shapes that cannot hold every tree, which is then saved as JSON. */
  fieldsOf?(node: FileNode): Record<string, unknown>;
  /** The text that belongs to no node. */
  rest?: string;
}

/** The tree in a text, and the way back, which adds to `notes` what the user should know. */
export interface Reading extends Shown {
  write?(nodes: readonly FileNode[], notes: string[]): string;
}

/** The tree in a list of records, and the way back. */
export interface ListReading<Item = unknown> extends Shown {
  listOf(nodes: readonly FileNode[], notes: string[]): Item[];
}

/** A file that cannot be read or saved. The message is for the user. */
export class FileError extends Error {
  override readonly name = 'FileError';
  guess: Partial<Guess> = {};
  columns: string[] = [];
}
