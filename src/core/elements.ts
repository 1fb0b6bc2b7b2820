// Finds the elements of a tree's own markup. Other modules ask here, so they work in any layout that has these parts.
import type { RowId } from '../model/rows/RowList';
import type { Store } from './Store';

export { listAround } from '../viewport/roles';

/** The element that holds the list, and beside it the menu and the other layers. */
export const rootOf = (store: Store): HTMLElement | undefined => store.list.current?.parentElement ?? undefined;

/** The first part with one of the tree's class names, given without its prefix. */
export const partOf = (store: Store, within: Element | null | undefined, name: string): HTMLElement | undefined =>
  within?.getElementsByClassName(`${store.props.prefixCls}-${name}`)[0] as HTMLElement | undefined;

/** Is an element this part of a row? `name` is the part's class name without its prefix. */
export const isPart = (store: Store, element: Element, name: string): boolean =>
  element.classList?.contains(`${store.props.prefixCls}-${name}`);

/** The element around the rows, which scrolls if the tree has a height. */
export const holderOf = (store: Store): HTMLElement | undefined => partOf(store, store.list.current, 'list-holder');

/** The element of a row, if it is mounted. Keys are users' text, so they never go into a selector. */
export const rowElement = (store: Store, id: RowId): HTMLElement | undefined =>
  Array.from(store.list.current?.querySelectorAll<HTMLElement>('[data-row]:not([data-copy])') ?? []).find(
    (row) => row.dataset.row === id,
  );

/** This tree's row around an element, also if a tree inside the row lies between. */
export function rowAt(store: Store, target: EventTarget | null): HTMLElement | undefined {
  let row: HTMLElement | undefined;
  for (let at = target as HTMLElement | null; at; at = at.parentElement) {
    if (at === store.list.current) return row;
    if (at.dataset?.row) row = at;
  }
  return undefined;
}

/** The name around an element in a row of compact folders, and otherwise its row. */
export function nameOrRowAt(store: Store, target: EventTarget | null): HTMLElement | undefined {
  const row = rowAt(store, target);
  return namesIn(store, row).find((name) => name.contains(target as Node)) ?? row;
}

/** A node's name in a row of compact folders, and otherwise its row, if that is mounted. */
export function nameOrRow(store: Store, id: RowId): HTMLElement | undefined {
  const { rows } = store.state;
  const at = rows.indexOfId(id);
  const row = rowElement(store, at < 0 ? id : rows.at(at).id);
  return namesIn(store, row).find((name) => idOfRow(name) === id) ?? row;
}

const namesIn = ({ props }: Store, row: HTMLElement | undefined): HTMLElement[] =>
  row && props.compactFolders
    ? Array.from(row.querySelectorAll<HTMLElement>('[data-name]')).filter(
        (name) => name.classList.contains(`${props.prefixCls}-name`) && name.closest('[data-row]') === row,
      )
    : [];

/** Is an element in this list's header or footer? */
export const isInInset = (store: Store, target: EventTarget | null): boolean =>
  !!store.list.current?.contains((target as Element).closest?.('[data-inset]') ?? null);

/** The id that a row or a name from these functions shows. */
export const idOfRow = (row: HTMLElement | undefined): RowId | undefined => row?.dataset.row ?? row?.dataset.name;

/** Is it the focused element of its document or shadow root? It stays so while the window has no focus. */
export const hasFocus = (element: Element): boolean => (element.getRootNode() as Document).activeElement === element;

export function isRtl({ props, list }: Store): boolean {
  const view = list.current?.ownerDocument.defaultView;
  return (props.direction ?? (list.current && view?.getComputedStyle(list.current).direction)) === 'rtl';
}
