import { type KeyboardEvent, type ReactElement, useRef } from 'react';
import { focusList } from '../../../core/cursor';
import { holderOf, isRtl, nameOrRow, partOf, rootOf } from '../../../core/elements';
import { endEvent, FIELDS, ownEscape } from '../../../core/eventOwner';
import { messageOf } from '../../../core/state/messages';
import { rowOfKey } from '../../../core/state/places';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { titleElement } from '../../../core/titleElement';
import { float, FLOATING } from '../../../dom/float';
import { listen, stopAll } from '../../../dom/listen';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { NONE } from '../../../model/index/TreeIndex';
import { closeMenu } from '../closeMenu';
import type { Menu } from '../state';
import { focusItem, setRoles, stopButtonsSubmitting, belongsToOuterForm } from './menuItems';

/** An element's box, or the nearest one inside the list if the element is scrolled out of it sideways. */
function boxWithin(element: Element, list: Element): Parameters<typeof float>[1] {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const limits = list.getBoundingClientRect();
  return { left: Math.max(left, limits.left), right: Math.min(right, limits.right), top, bottom };
}

interface ContextMenuProps {
  store: Store;
  state: Snapshot;
  menu: Menu;
}

const isField = (target: EventTarget): boolean => (target as Element).matches(FIELDS);

/** Shows the app's `contextMenu` or `backgroundMenu`, and places, focuses and closes it. */
export function ContextMenu({ store, state: { props, index }, menu }: ContextMenuProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  // React's events come here from the content's portals too, which the DOM does not count as inside.
  const pressInside = useRef<Event>(undefined);
  const blurTimer = useRef<ReturnType<typeof setTimeout>>(undefined);

  const close = (): void => {
    if (store.state.menu !== menu) return;
    const element = ref.current;
    const active = (element?.getRootNode() as Document | undefined)?.activeElement ?? null;
    closeMenu(store);
    // A title field that the action opened takes the focus from the list when it mounts.
    if (element?.contains(active) || active === element?.ownerDocument.body) focusList(store);
  };
  const slot = menu.key === null ? NONE : index.find(menu.key);
  const content =
    menu.key === null
      ? props.backgroundMenu?.({ close })
      : slot !== NONE && props.contextMenu?.({ node: index.node(slot), keys: menu.keys, close });

  useLayoutEffect(() => {
    if (!content) close();
  });

  useLayoutEffect(() => {
    const element = ref.current;
    const list = store.list.current;
    if (!element || !list || store.state.menu !== menu) return undefined;
    const document = element.ownerDocument;
    const arrange = (): void => {
      const { point, key } = menu;
      // The background's menu opens by the row that the user is looking at.
      const id = key === null ? store.state.cursor : rowOfKey(store.state, key);
      const row = id && nameOrRow(store, id);
      const anchor = row
        ? (partOf(store, row, 'cell-active') ?? titleElement(row) ?? row)
        : (partOf(store, rootOf(store), 'empty') ?? list);
      const box = point ? { left: point.x, right: point.x, top: point.y, bottom: point.y } : boxWithin(anchor, list);
      setRoles(element);
      stopButtonsSubmitting(element);
      float(element, box, isRtl(store));
    };
    // Only a scroll that moves the rows closes the menu. A scroll event may also be late, or about another element.
    const position = (): string => {
      const holder = holderOf(store);
      const { left, top } = list.getBoundingClientRect();
      return [left, top, holder?.scrollLeft, holder?.scrollTop].join();
    };
    arrange();
    element.focus({ preventScroll: true });
    focusItem(element, 1);
    const opened = position();
    const onScroll = (): unknown => position() === opened || close();
    const stopListening = stopAll(
      // This listens in the bubble phase, by when `pressInside` has been set.
      listen(document, 'pointerdown', (event) => event === pressInside.current || close(), {}),
      listen(document, 'scroll', onScroll),
      // A scroll event does not leave a shadow root.
      listen(element.getRootNode(), 'scroll', onScroll),
      listen(document.defaultView ?? document, 'resize', arrange, {}),
    );
    const stopEscape = ownEscape(element, (event) => {
      // A submenu or a list that the content has open closes first.
      if (element.querySelector('[aria-expanded=true]')) return false;
      if (!event.isComposing) close();
      return true;
    });
    const observer = new MutationObserver(arrange);
    observer.observe(element, { childList: true, subtree: true });
    return () => {
      stopListening();
      stopEscape();
      observer.disconnect();
      clearTimeout(blurTimer.current);
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `close` depends on nothing else
  }, [store, menu]);

  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    const { key, currentTarget } = event;
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (key === 'Escape' || (key === 'Tab' && currentTarget.getAttribute('role') === 'menu')) close();
    else if (!currentTarget.contains(target) || target.matches('select,textarea')) return;
    else if (key === 'ArrowDown' || key === 'ArrowUp') focusItem(currentTarget, key === 'ArrowUp' ? -1 : 1, target);
    else if (isField(target))
      return void (key === 'Enter' && belongsToOuterForm(currentTarget, target) && event.preventDefault());
    else if (key === 'Home' || key === 'End') focusItem(currentTarget, key === 'End' ? -1 : 1);
    else if ((key === 'Enter' || key === ' ') && target.matches('[role^=menuitem]')) target.click();
    else return;
    endEvent(event);
  };

  return (
    <div
      ref={ref}
      className={`${props.prefixCls}-menu`}
      style={FLOATING}
      tabIndex={-1}
      aria-label={messageOf(props, 'menuLabel')}
      onKeyDown={onKeyDown}
      onPointerDownCapture={(event) => (pressInside.current = event.nativeEvent)}
      // Windows sends the menu key's event on release, by when the focus is here.
      onContextMenu={(event) => isField(event.target) || event.preventDefault()}
      onFocus={() => clearTimeout(blurTimer.current)}
      onBlur={() => (blurTimer.current = setTimeout(close))}
    >
      {content}
    </div>
  );
}
