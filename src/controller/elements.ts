import type { RowId } from '../model/RowList';
import type { Store } from './Store';

export const FIELDS = 'input,textarea,select,[contenteditable]:not([contenteditable="false"])';
const CONTROLS = `${FIELDS},button,a[href],summary,audio,video,[tabindex]`;

/** The row that an element is in. */
export const rowIdAt = (target: EventTarget | null): RowId | undefined =>
  (target as Element | null)?.closest?.<HTMLElement>('[data-row]')?.dataset.row;

/** The element of a row, if it is mounted. Keys are users' text, so they never go into a selector. */
export const rowElement = (store: Store, id: RowId): HTMLElement | undefined =>
  Array.from(store.list.current?.querySelectorAll<HTMLElement>('[data-row]:not([data-copy])') ?? []).find(
    (row) => row.dataset.row === id,
  );

/** Did an event come from a control in a row, or from a portal? The tree's own links and buttons do not count. */
export function isInControl(store: Store, target: EventTarget, selector = CONTROLS): boolean {
  const element = target as Element;
  if (!store.list.current?.contains(element)) return true;
  const control = element.closest(selector);
  return !!control && !control.matches('[data-own],[data-row]') && !!element.closest('[data-row]')?.contains(control);
}

/** Is it the focused element of its document or shadow root? It stays so while the window has no focus. */
export const hasFocus = (element: Element): boolean => (element.getRootNode() as Document).activeElement === element;

export function isRtl({ props, list }: Store): boolean {
  const view = list.current?.ownerDocument.defaultView;
  return (props.direction ?? (list.current && view?.getComputedStyle(list.current).direction)) === 'rtl';
}
