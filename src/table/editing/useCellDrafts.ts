import { endEvent } from '../../core/eventOwner';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { listen } from '../../dom/listen';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { CellDrafts, type Draft } from './CellDrafts';
import { CellKeys } from './CellKeys';

/** Makes Tab go from the field of a title to the next cell. Returns the function that stops it. */
function watchTitleTab(store: Store): (() => void) | undefined {
  const list = store.list.current;
  if (!list) return undefined;
  return listen<KeyboardEvent>(list, 'keydown', (event) => {
    const field = event.target as HTMLElement;
    const isTab = event.key === 'Tab' && !event.isComposing && field.matches('[data-title-field]');
    if (isTab && store.part(CellKeys).tabFromTitle(field, event.shiftKey ? -1 : 1)) endEvent(event);
  });
}

/** The cells that are being edited. */
export function useCellDrafts(store: Store, { props, editing }: Snapshot): readonly Draft[] {
  const drafts = store.part(CellDrafts);
  const renames = !!editing;
  useLayoutEffect(() => void ((props.editable || drafts.drafts.length) && drafts.follow()));
  useLayoutEffect(() => (renames ? watchTitleTab(store) : undefined), [store, renames]);
  return drafts.drafts;
}
