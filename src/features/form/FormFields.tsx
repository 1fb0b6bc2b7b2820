import { type ReactElement, useEffect, useId, useInsertionEffect, useMemo, useState } from 'react';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { KeyList } from '../../model/index/KeyList';
import { reportChecks } from '../checks/fillChecks';
import { type FieldOptions, FormLink } from './FormLink';

/** More keys than this are added when the form is read, instead of each having an element. */
const MAX_INPUTS = 1000;

/** Gives the link to the form, the id for its element, and whether that element could not be found. */
function useFormLink(store: Store, form: string | undefined): [link: FormLink, id: string, notFound: boolean] {
  const link = store.part(FormLink);
  const id = useId();
  const [notFound, setNotFound] = useState(false);
  useInsertionEffect(() => {
    let live = true;
    // A tree that starts hidden gets no ref. Its id finds it, unless it is in a shadow root or another document.
    queueMicrotask(() => {
      if (!live || link.element) return;
      link.connect(document.getElementById(id));
      if (!link.element) setNotFound(true);
    });
    return () => {
      live = false;
      link.dispose();
    };
  }, [link, id]);
  // A portal's container may be put into the form after refs are set.
  useEffect(() => link.connect(link.element), [link, form]);
  return [link, id, notFound];
}

/** Makes the tree a field of the form around it. */
export function FormFields({ store, state }: { store: Store; state: Snapshot }): ReactElement {
  const { props, index } = state;
  const { name, disabled, checkable, checkStrategy = 'all' } = props;
  const checks = state.checks.value;
  const selected = state.selected.value.list;
  const { data } = state;
  const { sections } = state.rows;
  const keepsUnknown = checks.rules.keepUnknown || !!props.loadData;
  const list = useMemo(() => {
    const chosen = checkable ? reportChecks({ data, index, rows: { sections } }, checks, checkStrategy) : selected;
    if (keepsUnknown || (checkable && !checks.rules.strict)) return chosen;
    return new KeyList(
      index.table,
      chosen.slots.filter((slot) => index.has(slot)),
    );
  }, [data, checkable, checks, checkStrategy, index, sections, selected, keepsUnknown]);
  return <KeyFields store={store} list={list} name={name} disabled={disabled} />;
}

interface KeyFieldsProps extends FieldOptions {
  store: Store;
  list: KeyList;
  /** Without one nothing is submitted, but a reset is still heard. */
  name: string | undefined;
  disabled: boolean | undefined;
}

/** Submits one entry for each key. */
export function KeyFields({ store, list, name, disabled, ...options }: KeyFieldsProps): ReactElement {
  const { form } = options;
  const [link, id, notFound] = useFormLink(store, form);
  const large = !notFound && list.slots.length > MAX_INPUTS;
  useInsertionEffect(() => link.set(options, name && large && !disabled ? list : undefined));

  return (
    <>
      <span ref={link.connect} id={id} hidden />
      {name &&
        !large &&
        list
          .keys()
          .map((key) => (
            <input key={key} type="hidden" name={name} form={form} value={String(key)} disabled={disabled} />
          ))}
    </>
  );
}
