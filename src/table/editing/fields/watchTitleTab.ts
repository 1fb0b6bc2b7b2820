import { endEvent } from '../../../core/eventOwner';
import type { Store } from '../../../core/Store';
import { listen } from '../../../dom/listen';
import { CellKeys } from './CellKeys';

/** Makes Tab go from the field of a title to the next cell. Returns the function that stops it. */
export function watchTitleTab(store: Store): (() => void) | undefined {
  const list = store.list.current;
  if (!list) return undefined;
  return listen<KeyboardEvent>(list, 'keydown', (event) => {
    const field = event.target as HTMLElement;
    const isTab = event.key === 'Tab' && !event.isComposing && field.matches('[data-title-field]');
    if (isTab && store.part(CellKeys).tabFromTitle(field, event.shiftKey ? -1 : 1)) endEvent(event);
  });
}
