// A browser names a row by all that its title holds, so "README" with a button would be "README Delete".
import { type RefObject, useEffect, useRef } from 'react';
import { styleOf, windowOf } from '../viewport/scrollPort';

const CONTROLS =
  'button,input,select,textarea,dialog,[role=button],[role=checkbox],[role=switch],[role=combobox],[role=menu]';

const isAriaHidden = (element: Element): boolean => element.getAttribute('aria-hidden') === 'true';

/** The text that an element shows outside its controls. A control that shows just `nodeText` is the title, and stays. */
function shownText(element: Element, nodeText: string): string {
  let text = '';
  for (const child of Array.from(element.childNodes) as Element[]) {
    if (child.nodeType === child.TEXT_NODE) text += child.textContent;
    if (child.nodeType !== child.ELEMENT_NODE || isAriaHidden(child)) continue;
    if (child.matches(CONTROLS) && (!nodeText || child.textContent?.trim() !== nodeText)) continue;
    const { display } = styleOf(child);
    if (display === 'none') continue;
    const label = child.getAttribute('aria-label') ?? child.getAttribute('alt');
    const gap = label || (display && display !== 'inline') ? ' ' : '';
    text += gap + (label ?? shownText(child, nodeText)) + gap;
  }
  return text;
}

/** The name for an element that holds controls, and otherwise nothing, as the browser's own name is then right. */
function nameOf(element: Element, nodeText: string): string | undefined {
  if (Array.from(element.querySelectorAll(CONTROLS)).every(isAriaHidden)) return undefined;
  const name = shownText(element, nodeText).replace(/\s+/g, ' ').trim();
  // A name with no letters, such as a count, means that the title itself was inside a control.
  return name && (name === nodeText || /\p{L}/u.test(name)) ? name : undefined;
}

type LastLabel = { current: { element: Element; name: string } | undefined };

/** Replaces the last label. The same label is left alone, since a screen reader would say it again. */
function label(lastLabel: LastLabel, element?: Element, name?: string): void {
  const last = lastLabel.current;
  if (last?.element === element && last?.name === name) return;
  if (last && last.element.getAttribute('aria-label') === last.name) last.element.removeAttribute('aria-label');
  lastLabel.current = element && name ? { element, name } : undefined;
  if (name) element?.setAttribute('aria-label', name);
}

function watch(
  row: Element | null,
  titleId: string | undefined,
  nodeText: string,
  lastLabel: LastLabel,
): (() => void) | void {
  if (!row) return undefined;
  const update = (): void => {
    const element = titleId ? Array.from(row.querySelectorAll('[id]')).find(({ id }) => id === titleId) : row;
    label(lastLabel, element, element && nameOf(element, nodeText));
  };
  update();
  // A component in the title can change with no render of the row, and so can a page that is being translated.
  const observer = new (windowOf(row).MutationObserver)(update);
  observer.observe(row, { subtree: true, childList: true, characterData: true });
  return () => observer.disconnect();
}

interface RowNameProps {
  row: RefObject<HTMLElement | null>;
  /** The element that names the row, if that is not the row itself. */
  titleId: string | undefined;
  nodeText: string;
}

/** Keeps the app's controls out of a row's name. Only the DOM knows what the app's components have rendered. */
export function RowName({ row, titleId, nodeText }: RowNameProps): null {
  const lastLabel = useRef<LastLabel['current']>(undefined);
  useEffect(() => watch(row.current, titleId, nodeText, lastLabel));
  useEffect(() => () => label(lastLabel), []);
  return null;
}
