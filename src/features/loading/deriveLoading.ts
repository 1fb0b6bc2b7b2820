import { followSet } from '../../core/state/deriveKeys';
import type { Snapshot } from '../../core/state/Snapshot';
import { ownerOf } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import { NOTHING } from '../../model/sets';
import type { LoadingState } from './state';

export function deriveLoading({ props, index, rows }: Snapshot, before?: Snapshot): LoadingState {
  const loaded = followSet(before?.loaded, index, { prop: props.loadedKeys, mode: '', ready: true, initial: () => [] });
  const { loading = NOTHING, attempted = NOTHING } = before ?? {};
  const stays = (id: RowId): boolean => rows.isOpen(ownerOf(index, id)) && !loaded.value.has(ownerOf(index, id));
  return {
    loaded,
    loading,
    attempted: [...attempted].every(stays) ? attempted : new Set([...attempted].filter(stays)),
  };
}
