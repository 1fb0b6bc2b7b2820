import { Checks } from '../model/Checks';
import { type KeyList, KeySet } from '../model/KeyList';
import { defaultChecks } from '../state/deriveChecks';
import { defaultSelection } from '../state/deriveKeys';
import { setChecks } from './checking';
import { setSelection } from './selection';
import type { Store } from './Store';

/** A form's reset. Like a native field, a controlled tree keeps its value. */
function resetToDefaults(store: Store): void {
  const { state } = store;
  const { index, props, checks, selected } = state;
  if (!selected.prop && props.selectable) setSelection(store, KeySet.of(index.table, defaultSelection(state)));
  if (checks.prop || !props.checkable) return;
  const before = checks.value;
  const next = Checks.fill(index, before.rules, defaultChecks(state));
  const changed =
    before.list.slots.find((slot) => !next.isChecked(slot)) ?? next.list.slots.find((slot) => !before.isChecked(slot));
  if (changed) setChecks(store, next, changed, next.isChecked(changed));
}

/**
 * Follows the resets of the form around the tree, and gives the function that stops. React's `onReset` runs above the
 * form and may prevent one, so it counts only at the top of the page, or a moment later if it never gets there.
 */
export function watchReset(store: Store): () => void {
  const form = store.list.current?.closest('form');
  const top = form?.getRootNode();
  let reset: Event | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const finish = (): void => {
    const counts = reset && !reset.defaultPrevented;
    reset = undefined;
    clearTimeout(timer);
    if (counts) resetToDefaults(store);
  };
  const begin = (event: Event): void => {
    reset = event;
    timer = setTimeout(finish);
  };
  form?.addEventListener('reset', begin);
  top?.addEventListener('reset', finish);
  return () => {
    clearTimeout(timer);
    form?.removeEventListener('reset', begin);
    top?.removeEventListener('reset', finish);
  };
}

/** Adds keys to the form's data whenever it is read. Returns the function that stops it. */
export function appendOnRead(store: Store, name: string, list: KeyList): () => void {
  const form = store.list.current?.closest('form');
  const append = ({ formData }: FormDataEvent): void => {
    if (store.list.current?.closest('fieldset:disabled')) return;
    for (const key of list.keys()) formData.append(name, String(key));
  };
  form?.addEventListener('formdata', append);
  return () => form?.removeEventListener('formdata', append);
}
