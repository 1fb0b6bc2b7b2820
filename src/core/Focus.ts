import type { FocusEvent, MouseEvent } from 'react';
import { listen } from '../dom/listen';
import type { RowId } from '../model/rows/RowList';
import { focusList, setCursor, showCursor } from './cursor';
import { hasFocus, idOfRow, nameOrRowAt, rowAt } from './elements';
import { eventOwner, panelAt } from './eventOwner';
import type { Store } from './Store';

/** After any of these a press is over. Browsers send no `mouseup` after a drag, and some none after a context menu. */
const PRESS_ENDS = 'mouseup dragend contextmenu keydown';

/** Follows focus into and out of the whole tree. The list holds it, and points at the active row. */
export class Focus {
  /** The row that has the focus in or on it, and so must stay mounted. */
  row: RowId | undefined;

  private readonly store: Store;
  /** A button is down, so the focus that follows must not scroll the rows away from under it. */
  private press: { event: Event; target: Node; stop(): void } | undefined;
  /** The element inside the list that has the focus. */
  private focusedElement: Element | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  readonly onPress = ({ nativeEvent, target, currentTarget: { ownerDocument } }: MouseEvent): void => {
    const release = (): void => {
      const { focusedElement, store } = this;
      if (focusedElement && hasFocus(focusedElement) && eventOwner(store, focusedElement, 'focus') === 'tree')
        focusList(store);
      this.dispose();
    };
    // A press on the text of a panel inside a row would focus the row, and so give the panel's keys to the tree.
    const panel = rowAt(this.store, target) && panelAt(this.store, target);
    if (panel && !panel.matches('dialog,[tabindex]')) panel.tabIndex = -1;
    this.dispose();
    this.press = { event: nativeEvent, target: target as Node, stop: listen(ownerDocument, PRESS_ENDS, release) };
  };

  dispose(): void {
    this.press?.stop();
    this.press = undefined;
  }

  /**
   * Call it after each commit. If the focused element was removed, which sends no event, the list takes the focus.
   * The same goes for one that was moved in a shadow root, where React does not give the focus back.
   */
  recover(): void {
    const { store, focusedElement } = this;
    if (!focusedElement || hasFocus(focusedElement)) return;
    this.focusedElement = this.row = undefined;
    const { activeElement, body } = focusedElement.ownerDocument;
    // The field of a title takes the focus back by itself.
    const returns = store.state.editing && focusedElement.id.endsWith('-title');
    if (store.state.focused && !returns && activeElement === body) focusList(store);
  }

  readonly onFocus = (event: FocusEvent<HTMLDivElement>): void => {
    const { store, press } = this;
    const { target, currentTarget } = event;
    const list = store.list.current;
    if (!list || !currentTarget.contains(target)) return;
    const pressed = !!press && !press.event.defaultPrevented && target.contains(press.target);
    const id = idOfRow(nameOrRowAt(store, target));
    this.focusedElement = target !== list && list.contains(target) ? target : undefined;
    this.row = id;
    // The render pins the row.
    if (id) store.afterCommit(() => {});
    if (!store.state.focused) {
      store.update({ focused: true });
      store.props.onFocus?.(event);
    }
    if (target === list) {
      if (!pressed && store.state.cursorMode === 'hidden') showCursor(store);
    } else if (eventOwner(store, target, 'focus') === 'content') {
      if (id && id !== store.state.cursor) setCursor(store, id, 'pointer');
    } else if (list.contains(target) && !pressed) {
      // A screen reader focuses the row that it is on. A pressed row keeps the focus until the release, since Chromium
      // starts no drag from a press whose focus is sent elsewhere at once.
      if (id) setCursor(store, id, 'keyboard');
      focusList(store);
    }
  };

  readonly onBlur = (event: FocusEvent<HTMLDivElement>): void => {
    const { store } = this;
    const { target, currentTarget, relatedTarget } = event;
    if (!currentTarget.contains(target) || currentTarget.contains(relatedTarget)) return;
    if (hasFocus(target) && !target.ownerDocument.hasFocus()) return;
    this.leave();
    store.props.onBlur?.(event);
  };

  /** The focus has left the tree, or the view has unmounted. */
  leave(): void {
    const { store } = this;
    this.dispose();
    this.row = undefined;
    store.update({ focused: false });
    setCursor(store, store.state.cursor, 'hidden');
  }
}
