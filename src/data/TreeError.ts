import type { Key } from './types';

export type TreeErrorCode =
  | 'duplicate-key'
  | 'cycle'
  | 'invalid-node'
  | 'invalid-key'
  | 'unknown-key'
  | 'missing-parent'
  | 'limit'
  | 'invalid-props'
  | 'invalid-state'
  | 'invalid-change'
  | 'change-failed'
  | 'load-failed';

/** Bad data, or a load or an edit that failed. */
export class TreeError extends Error {
  override readonly name = 'TreeError';
  readonly code: TreeErrorCode;
  /** The node that it is about, if there is one. */
  readonly key: Key | undefined;
  /** Nodes that may be on no server, for the app to store: after a move between trees that failed halfway, or an undo that deleted newer ones. */
  declare readonly nodes?: readonly object[];

  constructor(code: TreeErrorCode, message: string, key?: Key, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.key = key;
  }
}

/** A key as it appears in a message. */
export const quote = (key: unknown): string => (typeof key === 'string' ? JSON.stringify(key) : String(key));

export const unknownKey = (key: Key): TreeError =>
  new TreeError('unknown-key', `No node has the key ${quote(key)}.`, key);
