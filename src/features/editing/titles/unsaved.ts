// A typed title that could not be saved.
import { editedIndex, sourceOf, workingIndex } from '../../../core/state/data';
import { messageOf } from '../../../core/state/messages';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { quote } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { NONE } from '../../../model/index/TreeIndex';
import { showNotice } from '../queue/refusal';
import type { Editing } from '../state';

/** Is its node still there, or the parent of its new node? */
export function hasPlace({ index, data }: Snapshot, { key, draft }: Editing): boolean {
  const place = draft ? draft.parentKey : key;
  return place === null || index.find(place) !== NONE || workingIndex(data).find(place) !== NONE;
}

/** Empty data is a refresh under way, and a node may come back. */
export const isRefetching = ({ props, data }: Snapshot): boolean =>
  !!props.loading || !sourceOf(data).index.roots.length;

/** Is its place in the loaded tree, but not among the results of a server's search? */
export function isOutsideResults(state: Snapshot, editing: Editing): boolean {
  const { data } = state;
  const place = editing.draft ? editing.draft.parentKey : editing.key;
  return !!data.results && !hasPlace(state, editing) && editedIndex(data).find(place as Key) !== NONE;
}

/** Quotes the text in the notice. */
export function tellUnsaved(store: Store, text: string, reason = ''): void {
  const { props } = store;
  const unsaved =
    props.messages?.titleNotSaved?.(text) ?? messageOf(props, 'failed')(`The name ${quote(text)} was not saved.`);
  showNotice(store, `${unsaved} ${reason}`.trim());
}
