// The one rule for who owns a key, a click or a drag.
import type { KeyboardEvent as ReactKeyboardEvent } from 'react';
import { NONE } from '../model/index/TreeIndex';
import { slotOfRow } from '../model/rows/rowIds';
import { idOfRow, isInInset, isPart, rootOf, rowAt } from './elements';
import { textAt } from './state/queries';
import type { Store } from './Store';

/** The tree, something that the app has put inside a row, a header or a footer, or the page around the tree. */
export type Owner = 'tree' | 'content' | 'page';

/** `menu` is a right click or a long press. */
export type Gesture = 'key' | 'focus' | 'click' | 'menu' | 'drag';

const roles = (names: string): string => names.replace(/\w+/g, '[role=$&]');

/** The tree leaves every event in these elements alone. */
export const FIELDS = `input,textarea,select,[contenteditable]:not([contenteditable="false"]),${roles(
  'textbox,searchbox,combobox,slider,spinbutton',
)}`;
const PANELS = `dialog,[popover],${roles('dialog,alertdialog,menu,listbox,tree,treegrid,grid')}`;
/** These elements own their clicks and keys, but a row can be dragged by them and its menu opens on them. */
const BUTTONS = `button,summary,audio,video,${roles('button,switch,checkbox,radio,tab')}`;
const LINKS = 'a[href]';
/** A button in one of these, or one that opens something, may have a use for the arrows. */
const USES_ARROWS = `[aria-haspopup],audio,video,${roles('radio,tab,toolbar')}`;
const NAVIGATION_KEYS = /^(Arrow|Page|Home|End)/;

/** The elements from a target up to its row, or else up to the list or the root, which are left out. */
function pathOf(store: Store, target: EventTarget | null): HTMLElement[] {
  const list = store.list.current;
  const end = rowAt(store, target) ?? (list?.contains(target as Node) ? target : rootOf(store));
  const path: HTMLElement[] = [];
  for (let at = target as HTMLElement | null; at && at !== end; at = at.parentElement)
    if (at.nodeType === at.ELEMENT_NODE) path.push(at);
  return path;
}

const isPanel = (element: Element): boolean =>
  element.matches(PANELS) || element.ownerDocument.defaultView?.getComputedStyle(element).position === 'fixed';

/** The dialog, popover or other panel inside the tree that holds an element. */
export const panelAt = (store: Store, target: EventTarget | null): HTMLElement | undefined =>
  pathOf(store, target).find(isPanel);

/** A fieldset disables all that it holds, but for what is in its first legend. */
export function isInDisabledFieldset(element: Element | null): boolean {
  for (let at = element; at?.parentElement; at = at.parentElement)
    if (at.parentElement.matches('fieldset[disabled]') && !at.matches('legend:first-of-type')) return true;
  return false;
}

const textIn = (element: Element): string => element.textContent?.trim() ?? '';

/** Does a link or a button show the row's own name, rather than an action beside it? */
function isTitle({ state }: Store, row: HTMLElement, element: Element): boolean {
  const slot = slotOfRow(state.index, idOfRow(row));
  const text = textIn(element);
  if (!text || slot === NONE) return false;
  return (
    text === textAt(state, slot).trim() ||
    (element.matches(LINKS) ? textIn(row).startsWith(text) : text === textIn(row))
  );
}

/** The link that stands for a row: that of `hrefOf`, or the app's own around the title. */
export const linkOf = (store: Store, row: HTMLElement): HTMLAnchorElement | undefined =>
  Array.from(row.querySelectorAll<HTMLAnchorElement>(LINKS)).find(
    (link) => link.matches('[data-own]') || (!panelAt(store, link) && isTitle(store, row, link)),
  );

/** Who owns a gesture that is aimed at `target`. `key` is the event's `key`. */
export function eventOwner(store: Store, target: EventTarget | null, gesture: Gesture, key = ''): Owner {
  const list = store.list.current;
  // React passes on the events of a portal, which the DOM does not count as inside.
  if (!rootOf(store)?.contains(target as Node) || isInDisabledFieldset(list)) return 'page';
  // The tree's own links, buttons and checkboxes are parts of the row.
  const path = pathOf(store, target).filter((each) => !each.matches('[data-own]') && !isPart(store, each, 'checkbox'));
  if (path.some((each) => each.matches(FIELDS) || (each as HTMLLabelElement).control || isPanel(each)))
    return 'content';
  const row = rowAt(store, target);
  if (!row) return isInInset(store, target) ? 'content' : 'tree';
  if (gesture === 'menu' || gesture === 'drag') return 'tree';

  const control = path.find((each) => each.matches(`${BUTTONS},${LINKS},[tabindex]`));
  if (!control) return 'tree';
  const isButton = control.matches(BUTTONS);
  const isLink = !isButton && control.matches(LINKS);
  const isInEnd = path.some((each) => isPart(store, each, 'end'));
  if (gesture === 'click')
    return store.props.rowRender || isInEnd || (isButton && !isTitle(store, row, control)) ? 'content' : 'tree';
  if (gesture === 'focus') return 'content';
  if (isLink) return key === 'Enter' ? 'content' : 'tree';
  return isButton && NAVIGATION_KEYS.test(key) && !path.some((each) => each.matches(USES_ARROWS)) ? 'tree' : 'content';
}

/** Ends an event that the tree has used. */
export function endEvent(event: Pick<Event, 'preventDefault' | 'stopPropagation'>): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * Call it as a key leaves the tree's root. A menu around the tree moves its focus by arrows and letters, also by those
 * that the tree or a field in it has used. Elsewhere such keys bubble on, since apps listen for them around the tree.
 */
export function keepKeyFromMenu(store: Store, event: ReactKeyboardEvent): void {
  const list = store.list.current;
  const isInside = event.target !== list && event.key !== 'Escape' && event.key !== 'Tab';
  if ((event.defaultPrevented || isInside) && list?.closest(roles('menu,menubar'))) event.stopPropagation();
}

/**
 * Offers each Escape inside an element to `take`, which says whether it used the key. If so, the page never hears of
 * it. Dialogs listen on the document as early as the capture phase, so only the window comes before them.
 * Returns the function that stops it.
 */
export function ownEscape(element: Element, take: (event: KeyboardEvent, target: Element) => boolean): () => void {
  const view = element.ownerDocument.defaultView;
  const onKeyDown = (event: KeyboardEvent): void => {
    const path = event.key === 'Escape' ? event.composedPath() : [];
    if (!path.includes(element)) return;
    const target = path.find((each) => element.contains(each as Node)) as Element;
    if (!take(event, target)) return;
    event.stopImmediatePropagation();
    // An input method needs the key to end its composition.
    if (!event.isComposing) event.preventDefault();
  };
  view?.addEventListener('keydown', onKeyDown, true);
  return () => view?.removeEventListener('keydown', onKeyDown, true);
}
