import type { FocusEvent } from 'react';
import { entryRow, focusList, setCursor } from './cursor';
import { isInControl, rowIdAt } from './elements';
import type { Store } from './Store';

/** Follows focus into and out of the whole tree. The list holds it, and points at the active row. */
export class Focus {
  private readonly store: Store;
  /** A button went down, so the focus that follows must not scroll the rows away from under it. */
  private pressed = false;
  /** The control in a row that has focus. */
  private control: Element | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  onPress(): void {
    this.pressed = true;
  }

  /** Called after each commit. A control that is removed takes focus along, with no event. */
  recover(): void {
    const { store, control } = this;
    if (!control || control.isConnected) return;
    this.control = undefined;
    const { activeElement, body } = control.ownerDocument;
    if (store.state.focused && !store.state.editing && activeElement === body) focusList(store);
  }

  readonly onFocus = (event: FocusEvent<HTMLDivElement>): void => {
    const { store } = this;
    const { target, currentTarget } = event;
    const list = store.list.current;
    if (!list || !currentTarget.contains(target)) return;
    this.control = undefined;
    if (!store.state.focused) {
      store.update({ focused: true });
      store.props.onFocus?.(event);
    }
    if (target === list) {
      if (!this.pressed && store.state.cursorMode === 'hidden') setCursor(store, entryRow(store.state), 'keyboard');
    } else if (isInControl(store, target)) {
      // The active row stays mounted, and so the control keeps its focus through a scroll.
      const id = rowIdAt(target);
      if (id) this.control = target;
      if (id && id !== store.state.cursor) setCursor(store, id, 'pointer');
    } else if (list.contains(target)) {
      // A screen reader focuses the row that it is on.
      const id = this.pressed ? undefined : rowIdAt(target);
      if (id) setCursor(store, id, 'keyboard');
      // Chromium starts no drag from a press whose focus is sent elsewhere at once.
      if (!this.pressed) focusList(store);
      else setTimeout(() => (target.getRootNode() as Document).activeElement === target && focusList(store));
    }
  };

  readonly onBlur = (event: FocusEvent<HTMLDivElement>): void => {
    const { store } = this;
    const { target, currentTarget, relatedTarget } = event;
    if (!currentTarget.contains(target) || currentTarget.contains(relatedTarget)) return;
    const windowLeft = (target.getRootNode() as Document).activeElement === target && !target.ownerDocument.hasFocus();
    if (windowLeft) return;
    this.pressed = false;
    store.update({ focused: false });
    setCursor(store, store.state.cursor, 'hidden');
    store.props.onBlur?.(event);
  };
}
