import { keyOfRow } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Key } from '../../data/types';
import type { TreeState } from '../../types';
import type { TopRow } from '../../viewport/types';

/** JSON has no bigint, and keys compare as strings. */
const plain = (key: Key): Key => (typeof key === 'bigint' ? String(key) : key);

export function stateOf(state: Snapshot, top: TopRow | null | undefined): TreeState {
  const topKey = keyOfRow(state, top?.id ?? null);
  const activeKey = keyOfRow(state, state.cursor);
  return {
    version: 1,
    expandedKeys: state.expanded.value.list.keys().map(plain),
    selectedKeys: state.selected.value.list.keys().map(plain),
    checkedKeys: state.checks.value.list.keys().map(plain),
    activeKey: activeKey === null ? null : plain(activeKey),
    top: top && topKey !== null ? { key: plain(topKey), offset: top.offset } : null,
    ...(state.unchecked.length > 0 && {
      unchecked: state.unchecked.map(({ folders, keys }) => ({ folders: folders.map(plain), keys: keys.map(plain) })),
    }),
  };
}
