import { keyOfRow } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Key } from '../../data/types';
import { placeInRowId } from '../../model/rows/rowIds';
import type { TreeState } from '../../types';
import type { TopRow } from '../../viewport/types';

/** JSON has no bigint. Keys compare as strings, so the string names the same node. */
const jsonKey = (key: Key): Key => (typeof key === 'bigint' ? String(key) : key);

export function stateOf(state: Snapshot, top: TopRow | null | undefined): TreeState {
  const topKey = keyOfRow(state, top?.id ?? null);
  const activeKey = keyOfRow(state, state.cursor);
  const [place, activePlace] = [top?.id, state.cursor].map((id) => placeInRowId(id ?? ''));
  return {
    version: 1,
    expandedKeys: state.expanded.value.list.keys().map(jsonKey),
    selectedKeys: state.selected.value.list.keys().map(jsonKey),
    checkedKeys: state.checks.value.list.keys().map(jsonKey),
    activeKey: activeKey === null ? null : jsonKey(activeKey),
    top: top && topKey !== null ? { key: jsonKey(topKey), offset: top.offset, ...(place && { place }) } : null,
    ...(activePlace && { activePlace }),
    ...(state.unchecked.length > 0 && {
      unchecked: state.unchecked.map(({ folders, keys, ancestors }) => ({
        folders: folders.map(jsonKey),
        keys: keys.map(jsonKey),
        ...(ancestors && { ancestors: ancestors.map(jsonKey) }),
      })),
    }),
  };
}
