import { type KeyboardEvent, type ReactElement, useRef } from 'react';
import { focusList } from '../../../core/cursor';
import { isRtl, rowElement } from '../../../core/elements';
import { endEvent, FIELDS, ownEscape } from '../../../core/eventOwner';
import { messageOf } from '../../../core/state/messages';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { float, FLOATING } from '../../../dom/float';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { NONE } from '../../../model/index/TreeIndex';
import { nodeRowId } from '../../../model/rows/rowIds';
import { closeMenu } from '../closeMenu';
import type { Menu } from '../state';
import { focusItem, giveRoles, keepFromForm, submitsPage } from './menuItems';

interface ContextMenuProps {
  store: Store;
  state: Snapshot;
  menu: Menu;
}

const isField = (target: EventTarget): boolean => (target as Element).matches(FIELDS);

/** The app's `contextMenu`, placed, focused and closed. */
export function ContextMenu({ store, state: { props, index }, menu }: ContextMenuProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  // React's events come here from the content's portals too, which the DOM does not count as inside.
  const pressInside = useRef<Event>(undefined);
  const leaving = useRef<ReturnType<typeof setTimeout>>(undefined);

  const close = (): void => {
    if (store.state.menu !== menu) return;
    const element = ref.current;
    const active = (element?.getRootNode() as Document | undefined)?.activeElement ?? null;
    closeMenu(store);
    // A title field that the action opened takes the focus from the list when it mounts.
    if (element?.contains(active) || active === element?.ownerDocument.body) focusList(store);
  };
  const slot = index.find(menu.key);
  const content = slot !== NONE && props.contextMenu?.({ node: index.node(slot), keys: menu.keys, close });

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
      const row = rowElement(store, nodeRowId(key)) ?? list;
      const title = row.querySelector('[id$=-title]') ?? row;
      const box = point && { left: point.x, right: point.x, top: point.y, bottom: point.y };
      giveRoles(element);
      keepFromForm(element);
      float(element, box ?? title.getBoundingClientRect(), isRtl(store));
    };
    // Neither the scroll that brought the row into view nor one in another part of the page moves the rows.
    const position = (): string => {
      const holder = list.querySelector('[role=group]');
      const { left, top } = list.getBoundingClientRect();
      return [left, top, holder?.scrollLeft, holder?.scrollTop].join();
    };
    arrange();
    element.focus({ preventScroll: true });
    focusItem(element, 1);
    const opened = position();
    const onScroll = (): unknown => position() === opened || close();
    const listeners: [EventTarget | null, string, (event: Event) => unknown, boolean?][] = [
      [document, 'pointerdown', (event) => event === pressInside.current || close()],
      [document, 'scroll', onScroll, true],
      // A scroll event does not leave a shadow root.
      [element.getRootNode(), 'scroll', onScroll, true],
      [document.defaultView, 'resize', arrange],
    ];
    for (const [target, ...listener] of listeners) target?.addEventListener(...listener);
    const stopEscape = ownEscape(element, (event) => {
      // A submenu or a list that the content has open closes first.
      if (element.querySelector('[aria-expanded=true]')) return false;
      if (!event.isComposing) close();
      return true;
    });
    const observer = new MutationObserver(arrange);
    observer.observe(element, { childList: true, subtree: true });
    return () => {
      for (const [target, ...listener] of listeners) target?.removeEventListener(...listener);
      stopEscape();
      observer.disconnect();
      clearTimeout(leaving.current);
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
      return void (key === 'Enter' && submitsPage(currentTarget, target) && event.preventDefault());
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
      onFocus={() => clearTimeout(leaving.current)}
      onBlur={() => (leaving.current = setTimeout(close))}
    >
      {content}
    </div>
  );
}
