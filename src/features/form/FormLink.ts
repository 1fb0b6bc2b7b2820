import { setSelection } from '../../core/selection';
import { defaultSelection } from '../../core/state/deriveKeys';
import type { Store } from '../../core/Store';
import { listen, stopAll } from '../../dom/listen';
import { type KeyList, KeySet } from '../../model/index/KeyList';
import { dropWaitingChecks, setChecks } from '../checks/checking';
import { defaultChecks } from '../checks/deriveChecks';
import { fillChecks } from '../checks/fillChecks';

/** What an owner that holds the value itself sets. */
export interface FieldOptions {
  /** The id of the form, if it is not the one around the fields. */
  form?: string;
  /** Replaces the return to the default checks and selection. */
  onReset?: () => void;
}

/** Carries out a form's reset. Like a native field, a controlled tree keeps its value. */
function resetToDefaults(store: Store): void {
  const { state } = store;
  const { index, props, checks, selected } = state;
  if (!selected.prop && props.selectable) setSelection(store, KeySet.of(index.table, defaultSelection(state)));
  if (checks.prop || !props.checkable) return;
  dropWaitingChecks(store);
  const before = checks.value;
  const next = fillChecks(state, before.rules, defaultChecks(state));
  const changed =
    before.list.slots.find((slot) => !next.isChecked(slot)) ?? next.list.slots.find((slot) => !before.isChecked(slot));
  if (changed) setChecks(store, next, changed, next.isChecked(changed));
}

/**
 * Ties a tree to the form around it. A hidden `<Activity>` or `<Suspense>` clears refs and ends effects while its fields
 * stay in the form, so the link keeps its own element and lasts until the tree is removed.
 */
export class FormLink {
  /** An element inside the tree. */
  element: Element | undefined;
  private options: FieldOptions = {};
  private readonly store: Store;
  private keysWithoutInputs: KeyList | undefined;
  private stop: (() => void) | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** Starts to listen to the form around an element. It serves as a ref, and ignores the `null` of a cleared one. */
  readonly connect = (given?: Element | null): void => {
    if (!given) return;
    this.dispose();
    const element = (this.element = given);
    const top = element.getRootNode() as Document;
    const id = this.options.form;
    const findForm = (): Element | null | undefined => (id ? top.getElementById?.(id) : element.closest('form'));
    const form = findForm();
    if (!form) return;
    let reset: Event | undefined;
    // React's `onReset` runs above the form and may prevent a reset. So a reset counts only at the top of the page, or
    // a moment later if it never gets there.
    const finish = (): void => {
      const counts = reset && !reset.defaultPrevented && element === this.element && findForm() === form;
      reset = undefined;
      if (counts) (this.options.onReset ?? resetToDefaults)(this.store);
    };
    const begin = (event: Event): void => {
      reset = event;
      setTimeout(finish);
    };
    const append = ({ formData }: FormDataEvent): void => {
      if (findForm() !== form || element.closest('fieldset:disabled')) return;
      for (const key of this.keysWithoutInputs?.keys() ?? [])
        formData.append(this.store.props.name as string, String(key));
    };
    this.stop = stopAll(
      listen(form, 'reset', begin, {}),
      listen(top, 'reset', finish, {}),
      listen(form, 'formdata', append, {}),
    );
  };

  /** `keys` are those that have no inputs, and are added whenever the form is read. */
  set(options: FieldOptions, keys: KeyList | undefined): void {
    this.options = options;
    this.keysWithoutInputs = keys;
  }

  dispose(): void {
    this.stop?.();
    this.stop = this.element = undefined;
  }
}
