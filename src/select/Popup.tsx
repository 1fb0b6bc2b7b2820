import classNames from 'classnames';
import { type CSSProperties, type FocusEvent, type ReactElement, useInsertionEffect, useRef } from 'react';
import { TreeView } from '../components/TreeView';
import { setCursor } from '../core/cursor';
import { holderOf, idOfRow, rowAt } from '../core/elements';
import { eventOwner, ownEscape } from '../core/eventOwner';
import { Scroller } from '../core/Scroller';
import type { Store } from '../core/Store';
import { FLOATING } from '../dom/float';
import { listen, stopAll } from '../dom/listen';
import { showInTopLayer } from '../dom/topLayer';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { isLaidOut } from '../viewport/scrollPort';
import { isComposing } from './keys';
import { selectMessageOf } from './messages';
import { keepPlaced } from './place';
import type { Select } from './Select';
import { CursorGoals } from './useCursor';

/** The stylesheet gives the width, and the rows scroll by themselves. */
const LAYOUT: CSSProperties = { ...FLOATING, width: undefined, maxWidth: 'calc(100% - 16px)', overflow: 'hidden' };

/** Closes the popup on Escape, which a dialog around it then never hears, and on a press outside the select. */
function watchDismissal(root: HTMLElement, close: () => void): () => void {
  const onPress = (event: Event): void => {
    const path = event.composedPath();
    // A closed shadow root hides its part of the path. The input's blur still tells.
    if (!path.includes(root) && path[0] !== (root.getRootNode() as ShadowRoot).host) close();
  };
  return stopAll(
    listen(root.ownerDocument, 'pointerdown', onPress),
    ownEscape(root, (event) => {
      if (!isComposing(event)) close();
      return true;
    }),
  );
}

/** The text of an input's `<label>`, without the select itself if the label is around it. */
function labelTextOf(input: HTMLInputElement): string {
  const parts = Array.from(input.labels?.[0]?.childNodes ?? []).filter((part) => !part.contains(input));
  const texts = parts.map((part) => part.textContent);
  return texts.join('').trim();
}

function keepCursorInView(store: Store): void {
  const { cursor: id, cursorMode } = store.state;
  if (id && cursorMode === 'keyboard') store.part(Scroller).scrollTo({ id });
}

/** Focus that reaches the tree, as a screen reader's does, goes back to the input and leaves the cursor on its row. */
function returnFocus({ tree: { store }, input }: Select, event: FocusEvent): void {
  if (eventOwner(store, event.target, 'focus') !== 'tree') return;
  const { cursor, cursorMode } = store.state;
  const id = idOfRow(rowAt(store, event.target));
  event.stopPropagation();
  input.current?.focus();
  setCursor(store, id ?? cursor, id ? 'keyboard' : cursorMode);
}

interface PopupProps {
  select: Select;
  /** The most that the rows may take. */
  height: number;
  onRoom(room: number): void;
}

/** The tree, in the top layer. It stays inside the select's element, so a dialog around that counts it as its own. */
export function Popup({ select, height, onRoom }: PopupProps): ReactElement {
  const { tree, state, scrolling, props, prefix, input } = select;
  const { store } = tree;
  const element = useRef<HTMLDivElement>(null);
  const close = useRef(() => {});
  useInsertionEffect(() => void (close.current = () => select.setOpen(false)));

  // The select's own ref is not set yet if both mount at once.
  useLayoutEffect(() => watchDismissal(element.current!.parentElement!, () => close.current()), []);
  useLayoutEffect(() => {
    const popup = element.current!;
    const field = popup.parentElement!.firstElementChild as HTMLElement;
    if (!isLaidOut(popup.ownerDocument.documentElement)) return undefined;
    if (popup.isConnected) showInTopLayer(popup);
    return keepPlaced({ field, popup, holder: () => holderOf(store), height, onRoom });
  }, [store, height, onRoom]);
  useLayoutEffect(() => keepCursorInView(store), [store, state.props.height]);

  const isNamed = !!(props['aria-label'] || props['aria-labelledby']);
  const fallback = selectMessageOf(props, 'selectOptions');
  useLayoutEffect(() => {
    if (!isNamed) store.list.current?.setAttribute('aria-label', labelTextOf(input.current!) || fallback);
  }, [store, input, isNamed, fallback]);

  return (
    <div
      ref={element}
      className={classNames(`${prefix}-popup`, props.popupClassName)}
      style={LAYOUT}
      onFocusCapture={(event) => returnFocus(select, event)}
      onPointerDown={() => store.part(CursorGoals).cancel()}
    >
      <TreeView tree={tree} state={state} scrolling={scrolling} hasOuterAnnouncer />
    </div>
  );
}
