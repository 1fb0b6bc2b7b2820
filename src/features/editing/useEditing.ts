import { useChunk } from '../../core/chunks/useChunk';
import type { FeatureView } from '../../core/FeatureView';
import { appliesEdits } from '../../core/state/props';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { editingChunk } from './chunk';

/**
 * Fetches the editing code for a tree that the user can edit, or whose app listens for edits. Any other tree fetches it
 * when its ref is first asked to edit. `drags` says that nodes can be dropped on it.
 */
export function useEditing(store: Store, { props }: Snapshot, drags: boolean): void {
  const expectsEdits = drags || props.contextMenu || props.beforeChange || props.onTreeDataChange;
  useChunk(store, editingChunk, !!(props.editable || (expectsEdits && appliesEdits(props))));
  useLayoutEffect(() => {
    if (appliesEdits(props)) editingChunk.code?.afterCommit(store);
  });
}

/** What editing adds to the markup. */
export const editingViewOf = (store: Store, state: Snapshot): FeatureView =>
  ((state.notice || state.editing) && editingChunk.code?.view(store, state)) || {};
