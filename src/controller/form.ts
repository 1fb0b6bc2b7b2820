import { Checks } from '../model/Checks';
import { KeySet } from '../model/KeyList';
import { defaultChecks, defaultSelection } from '../state/deriveKeys';
import { setChecks } from './checking';
import { setSelection } from './selection';
import type { Store } from './Store';

/** A form's reset. Like a native field, a controlled tree keeps its value. */
export function resetToDefaults(store: Store): void {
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
