/** Any string or number. Keys compare as strings, so `'42'` finds the node `42`. */
export type Key = string | number | bigint;

/** The names under which a node keeps its key, title and children. */
export interface FieldNames {
  /** @default 'key' */
  key?: string;
  /** @default 'title' */
  title?: string;
  /** Title fields to try in turn. @default [title] */
  _title?: string[];
  /** @default 'children' */
  children?: string;
}

/** A position among the children of a node. */
export interface Place {
  /** `null` is the top level. */
  parentKey: Key | null;
  /** Among the new siblings, counted after the moved nodes are taken out. */
  index: number;
  /** The next sibling, or `null` for the end. Unlike `index`, it is still right after someone else's edit. */
  beforeKey: Key | null;
}

export type ChangeCause = 'edit' | 'copy' | 'transfer' | 'undo' | 'redo';

interface Leaving {
  /** The parent that the nodes leave, or `null` for the top level. A key that has several parents needs it. */
  fromKey?: Key | null;
}

interface Sharing {
  /** The new nodes may have keys that stand elsewhere in the tree, or that repeat among them. */
  shared?: boolean;
}

/** One action of the user as plain data, ready to send to a server. */
export type Change<T> = { cause: ChangeCause } & (
  | ({ type: 'move'; keys: Key[] } & Leaving & Place)
  | ({ type: 'insert'; nodes: T[]; sourceKeys?: Key[] } & Sharing & Place)
  | ({ type: 'delete'; keys: Key[] } & Leaving)
  | { type: 'rename'; key: Key; title: string }
  | ({ type: 'update'; key: Key; patch: Partial<T> } & Sharing)
  | { type: 'batch'; changes: Change<T>[] }
);

/** A place given by its parent, and its next sibling or its index. With neither, it is the end. */
export type PartialPlace = Pick<Place, 'parentKey'> & Partial<Place>;

/** A change as a server may send it: `cause` is optional, and the place may be partial. */
export type RemoteChange<T> = { cause?: ChangeCause } & (
  | ({ type: 'move'; keys: Key[] } & Leaving & PartialPlace)
  | ({ type: 'insert'; nodes: T[]; sourceKeys?: Key[] } & Sharing & PartialPlace)
  | ({ type: 'delete'; keys: Key[] } & Leaving)
  | { type: 'rename'; key: Key; title: string }
  | ({ type: 'update'; key: Key; patch: Partial<T> } & Sharing)
  | { type: 'batch'; changes: RemoteChange<T>[] }
);
