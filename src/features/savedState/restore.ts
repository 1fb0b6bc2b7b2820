import type { Snapshot } from '../../core/state/Snapshot';
import { isKey } from '../../data/isKey';
import { TreeError } from '../../data/TreeError';
import type { TreeState } from '../../types';
import type { RestoredState } from './state';

const isKeyList = (keys: unknown): boolean => Array.isArray(keys) && keys.every(isKey);

function faultOf(state: Partial<TreeState>): string | undefined {
  if (state.version !== 1) return `its version is ${String(state.version)}, and this release reads version 1`;
  for (const name of ['expandedKeys', 'selectedKeys', 'checkedKeys'] as const) {
    if (!isKeyList(state[name])) return `"${name}" is not a list of keys`;
  }
  if (state.activeKey != null && !isKey(state.activeKey)) return '"activeKey" is not a key';
  if (state.top != null && !(isKey(state.top.key) && Number.isFinite(state.top.offset))) {
    return '"top" is not a key with an offset';
  }
  const { unchecked = [] } = state;
  if (
    !Array.isArray(unchecked) ||
    !unchecked.every((each) => [each?.folders, each?.keys, each?.ancestors ?? []].every(isKeyList))
  ) {
    return '"unchecked" is not a list of folders and keys';
  }
  return undefined;
}

/** Checks a saved state. One that is damaged, or from a later release, is ignored as a whole. */
export function restore(state: TreeState | null | undefined): NonNullable<Snapshot['restored']> {
  if (state == null) return {};
  const fault = typeof state === 'object' ? faultOf(state) : `it is a ${typeof state}, not an object`;
  return fault ? { error: new TreeError('invalid-state', `defaultState is ignored: ${fault}.`) } : { state };
}

/** The defaults, and a saved state with them, wait until `loading` ends. */
export const deriveRestored = ({ props, restored }: Snapshot): RestoredState => ({
  restored: restored ?? (props.loading ? undefined : restore(props.defaultState)),
});
