import { type ReactElement, useEffect, useMemo } from 'react';
import { appendOnRead, watchReset } from '../controller/form';
import type { Store } from '../controller/Store';
import { KeyList } from '../model/KeyList';
import { reportChecks } from '../state/homeChecks';
import type { Snapshot } from '../state/Snapshot';

/** More keys than this are added when the form is read, instead of each having an element. */
const MAX_INPUTS = 1000;

/** Makes the tree a field of the form around it. */
export function FormFields({ store, state }: { store: Store; state: Snapshot }): ReactElement {
  const { props, index } = state;
  const { name = '', disabled, checkable, checkStrategy = 'all' } = props;
  const checks = state.checks.value;
  const selected = state.selected.value.list;
  const { data } = state;
  const keepsUnknown = checks.rules.keepUnknown || !!props.loadData;
  const list = useMemo(() => {
    const chosen = checkable ? reportChecks({ data, index }, checks, checkStrategy) : selected;
    if (keepsUnknown || (checkable && !checks.rules.strict)) return chosen;
    return new KeyList(
      index.table,
      chosen.slots.filter((slot) => index.has(slot)),
    );
  }, [data, checkable, checks, checkStrategy, index, selected, keepsUnknown]);
  const large = list.slots.length > MAX_INPUTS;

  useEffect(() => watchReset(store), [store]);
  useEffect(
    () => (large && !disabled ? appendOnRead(store, name, list) : undefined),
    [store, list, large, name, disabled],
  );

  return (
    <>
      {!large &&
        list.keys().map((key) => <input key={key} type="hidden" name={name} value={String(key)} disabled={disabled} />)}
    </>
  );
}
