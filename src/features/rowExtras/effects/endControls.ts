// The controls that `endRender` puts in rows. They are no tab stops, and the arrows lead to them instead.
import type { KeyboardEvent } from 'react';
import { cursorIndex, focusList, setCursor } from '../../../core/cursor';
import { hasFocus, idOfRow, isRtl, partOf, rowAt, rowElement } from '../../../core/elements';
import { eventOwner, FIELDS, ownEscape, panelAt } from '../../../core/eventOwner';
import { Scroller } from '../../../core/Scroller';
import { selectReplacing } from '../../../core/selection';
import { activeId, isLeaf } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { stopAll } from '../../../dom/listen';
import { NONE } from '../../../model/index/TreeIndex';
import { slotOfRow } from '../../../model/rows/rowIds';
import { windowOf } from '../../../viewport/scrollPort';

const CONTROLS = `a[href],button,summary,[tabindex],${FIELDS}`;

/** The controls in a row's end. Those of a dialog or a menu that one of them has opened are not the row's. */
const controlsIn = (store: Store, end: Element | undefined): HTMLElement[] =>
  Array.from(end?.querySelectorAll<HTMLElement>(CONTROLS) ?? []).filter((each) => !panelAt(store, each));

const endAround = (store: Store, element: Element): HTMLElement | undefined => {
  const end = partOf(store, rowAt(store, element), 'end');
  return end?.contains(element) && !panelAt(store, element) ? end : undefined;
};

/** Does a control have a use of its own for a sideways arrow? A text field has one until its caret is at that edge. */
function usesArrow(control: Element, forward: boolean): boolean {
  if (!control.matches(FIELDS) || control.matches('select,[type=checkbox]')) return false;
  const { selectionStart, selectionEnd, value } = control as HTMLInputElement;
  return selectionStart == null || (forward ? selectionStart < value.length : selectionEnd !== 0);
}

/** Focuses the first of the controls that takes the focus, which a disabled or hidden one does not. */
const focusFirst = (controls: HTMLElement[]): boolean =>
  controls.some((control) => {
    if (!control.matches(':disabled')) control.focus({ preventScroll: true });
    return hasFocus(control);
  });

/** The cursor has followed the focus to the control's row. */
function returnToRow(store: Store): void {
  setCursor(store, store.state.cursor, 'keyboard');
  focusList(store);
}

/** Moves the focus to the active row's first control. A closed parent opens first, and a chain's names come first. */
function enterEnd(store: Store): boolean {
  const { state } = store;
  const id = activeId(state);
  const slot = slotOfRow(state.index, id);
  if (!id || slot === NONE || state.cursorColumn !== undefined) return false;
  if (state.rows.lastOf(slot) !== slot || !(isLeaf(state, slot) || state.rows.isOpen(slot))) return false;
  const entered = focusFirst(controlsIn(store, partOf(store, rowElement(store, id), 'end')));
  if (entered) setCursor(store, id, 'keyboard');
  return entered;
}

/**
 * The cursor skips headings, so Up and Down stop at their controls on the way. Says whether that has used the key. If not,
 * the cursor is where the tree's own step goes on from.
 */
function passHeadings(store: Store, target: HTMLElement, key: string): boolean {
  const { rows, cursorColumn, props } = store.state;
  if (!rows.sections || cursorColumn !== undefined || props.keymap?.[key] !== undefined) return false;
  const id = idOfRow(rowAt(store, target));
  const from = id ? rows.indexOfId(id) : cursorIndex(store.state);
  if (from < 0 || eventOwner(store, target, 'key', key) !== 'tree') return false;
  const way = key === 'ArrowDown' ? 1 : -1;
  for (let at = from + way; at >= 0 && at < rows.count; at += way) {
    const place = rows.at(at);
    if (!rows.isSection(place.slot)) {
      // On a heading's control, the cursor is on a row beside the heading. One that is there already must not go on.
      if (!rows.isSection(rows.at(from).slot) || cursorIndex(store.state) !== at) return false;
      returnToRow(store);
      if (props.selectionBehavior === 'replace') selectReplacing(store, place.slot, {});
      return true;
    }
    if (focusFirst(controlsIn(store, partOf(store, rowElement(store, place.id), 'end')))) {
      store.part(Scroller).scrollTo({ id: place.id });
      return true;
    }
  }
  return rows.isSection(rows.at(from).slot);
}

/** Runs an arrow that leads into a row's end, along it or out of it. Says whether the key was one. */
function moveByKey(store: Store, event: KeyboardEvent): boolean {
  const { props, drag } = store.state;
  const { key } = event;
  const target = event.target as HTMLElement;
  const modified = event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
  if (!/^Arrow/.test(key) || modified || event.defaultPrevented || drag || props.disabled) return false;
  if (key === 'ArrowUp' || key === 'ArrowDown') return passHeadings(store, target, key);
  const forward = (key === 'ArrowRight') !== isRtl(store);
  if (target === store.list.current) return forward && props.keymap?.[key] === undefined && enterEnd(store);

  const end = endAround(store, target);
  if (!end || usesArrow(target, forward)) return false;
  const controls = controlsIn(store, end);
  const at = controls.indexOf(target);
  if (focusFirst(forward ? controls.slice(at + 1) : controls.slice(0, Math.max(0, at)).reverse())) return true;
  // In a table, the cells come after the last control.
  if (!forward || store.viewKeys?.('ArrowRight', event, false)) returnToRow(store);
  return true;
}

export function handleEndKey(store: Store, event: KeyboardEvent): boolean {
  const used = moveByKey(store, event);
  if (used) event.preventDefault();
  return used;
}

/** Keeps the controls out of the tab order, and lets Escape leave them. Returns the function that stops it. */
export function watchEnds(store: Store, prefixCls: string): (() => void) | undefined {
  const list = store.list.current;
  if (!list) return undefined;
  // Only the DOM knows what the app's components have rendered.
  const removeTabStops = (changed: Node): void => {
    if (changed.nodeType !== changed.ELEMENT_NODE) return;
    const around = endAround(store, changed as Element);
    for (const end of around ? [around] : Array.from((changed as Element).getElementsByClassName(`${prefixCls}-end`)))
      for (const control of controlsIn(store, end)) if (control.tabIndex >= 0) control.tabIndex = -1;
  };
  removeTabStops(list);
  const observer = new (windowOf(list).MutationObserver)((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') removeTabStops(target);
      else addedNodes.forEach(removeTabStops);
    }
  });
  observer.observe(list, { subtree: true, childList: true, attributeFilter: ['tabindex', 'href'] });
  return stopAll(
    () => observer.disconnect(),
    ownEscape(list, (_, target) => {
      // A field, and a menu that a control has open, come first.
      const end = endAround(store, target);
      if (!end || target.matches(FIELDS) || end.querySelector('[aria-expanded=true]')) return false;
      returnToRow(store);
      return true;
    }),
  );
}
