import { followSet } from '../../core/state/deriveKeys';
import type { Snapshot } from '../../core/state/Snapshot';
import { ownerOf } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import { NOTHING } from '../../model/sets';
import { loadingChunk } from './chunk';
import type { LoadingState } from './state';

export const deriveLoaded = ({ props, index }: Snapshot, before?: Snapshot): Pick<LoadingState, 'loaded'> => ({
  loaded: followSet(before?.loaded, index, { prop: props.loadedKeys, mode: '', ready: true, initial: () => [] }),
});

export function deriveLoading({ index, rows, loaded }: Snapshot, before?: Snapshot): Omit<LoadingState, 'loaded'> {
  const { loading = NOTHING, attempted = NOTHING } = before ?? {};
  const stays = (id: RowId): boolean => rows.isOpen(ownerOf(index, id)) && !loaded.value.has(ownerOf(index, id));
  return {
    loading,
    attempted: [...attempted].every(stays) ? attempted : new Set([...attempted].filter(stays)),
  };
}

/** When a server search ends, keeps its selected and checked results known. There are none before the chunk is here. */
export function derivePicked(next: Snapshot, before?: Snapshot): Pick<Snapshot, 'data'> {
  const { data } = next;
  const ended = before?.data.results && before.data.results.term !== data.results?.term && data.owner === 'server';
  return { data: ended ? { ...data, picked: loadingChunk.code?.pickedAfter(before.data, next) } : data };
}
