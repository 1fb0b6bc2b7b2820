import type { RowId } from '../model/rows/RowList';
import type { Store } from './Store';

/** The element of a row, if it is mounted. Keys are users' text, so they never go into a selector. */
export const rowElement = (store: Store, id: RowId): HTMLElement | undefined =>
  Array.from(store.list.current?.querySelectorAll<HTMLElement>('[data-row]:not([data-copy])') ?? []).find(
    (row) => row.dataset.row === id,
  );

/** Is it the focused element of its document or shadow root? It stays so while the window has no focus. */
export const hasFocus = (element: Element): boolean => (element.getRootNode() as Document).activeElement === element;

export function isRtl({ props, list }: Store): boolean {
  const view = list.current?.ownerDocument.defaultView;
  return (props.direction ?? (list.current && view?.getComputedStyle(list.current).direction)) === 'rtl';
}
