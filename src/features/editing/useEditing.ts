import { useChunk } from '../../core/chunks/useChunk';
import type { FeatureView } from '../../core/FeatureView';
import { appliesEdits } from '../../core/state/props';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { editingChunk } from './chunk';

/**
 * Fetches the editing code for a tree that can be edited, so that an edit is in the data when its call returns.
 * `hasOtherWay` says that edits can come by a drop or from the ref.
 */
export function useEditing(store: Store, { props }: Snapshot, hasOtherWay: boolean): void {
  const expectsEdits =
    hasOtherWay || props.contextMenu || props.backgroundMenu || props.beforeChange || props.onTreeDataChange;
  useChunk(store, editingChunk, !!(props.editable || (expectsEdits && appliesEdits(props))));
  useLayoutEffect(() => {
    if (appliesEdits(props)) editingChunk.code?.afterCommit(store);
  });
}

/** What editing adds to the markup. */
export const editingViewOf = (store: Store, state: Snapshot): FeatureView =>
  ((state.notice || state.editing) && editingChunk.code?.view(store, state)) || {};
