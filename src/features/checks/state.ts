import type { Slice } from '../../core/state/Slice';
import type { Key } from '../../data/types';
import type { Checks } from './Checks';
import type { DisabledAnswers } from './DisabledAnswers';

/** Folders that were unchecked before all of their nodes were loaded, and the checked keys that may lie in them. */
export interface Unchecked {
  readonly folders: Key[];
  readonly keys: Key[];
  /** The way to the folders that only a server's search has shown. */
  readonly ancestors?: Key[];
}

export interface ChecksState {
  readonly checks: Slice<Checks>;
  readonly unchecked: readonly Unchecked[];
  readonly disabledAnswers?: DisabledAnswers;
  /** Given the snapshot: would `maxChecked` refuse a click on this checkbox? It comes with its chunk, after hydration. */
  refusesClick?(state: ChecksState, slot: number): boolean;
  /** `maxChecked` is reached. Until `refusesClick` has come, this refuses every unchecked box. */
  readonly isFull?: boolean;
}
