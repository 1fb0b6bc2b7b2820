import type { TreeError } from '../../data/TreeError';
import type { TreeState } from '../../types/ref';

export interface RestoredState {
  /** `defaultState`, once the defaults have been applied. */
  readonly restored?: { readonly state?: TreeState; readonly error?: TreeError };
}
