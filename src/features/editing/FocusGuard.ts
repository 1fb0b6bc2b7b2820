import { hasFocus } from '../../core/elements';
import type { Store } from '../../core/Store';

const MENUS = '[role=menu],[role=listbox],[role=dialog],[role=alertdialog],dialog,[popover]';
const USER_INPUT = ['pointerdown', 'keydown'];

/** Like `contains`, but it also looks into shadow roots. */
function holds(outer: Element, inner: Element): boolean {
  const { host } = inner.getRootNode() as ShadowRoot;
  return outer.contains(inner) || (host?.nodeType === outer.nodeType && holds(outer, host));
}

/**
 * Keeps the focus in a title field that an item of the app's menu has opened. Such a menu may hold on to the focus
 * until it has closed, and then hands it to the button that opened it. Neither means that the user has left the field.
 */
export class FocusGuard {
  private readonly store: Store;
  private menu: Element | undefined;
  private field: HTMLElement | undefined;
  private frame = 0;

  constructor(store: Store) {
    this.store = store;
  }

  /** Call it before the field takes the focus. It does nothing unless the focus is in a menu of the app's. */
  start(): void {
    const list = this.store.list.current;
    const menu = list?.ownerDocument.activeElement?.closest(MENUS);
    if (!list || !menu || holds(menu, list) || menu.parentElement === list.parentElement) return;
    this.menu = menu;
    for (const type of USER_INPUT) menu.ownerDocument.addEventListener(type, this.onInput, true);
    menu.ownerDocument.addEventListener('focusin', this.onFocusIn);
  }

  /** Call it when the field has lost the focus, or could not take it. Says whether the field will get it back. */
  keeps(field: HTMLElement): boolean {
    if (!this.menu) return false;
    if (this.field !== field) queueMicrotask(() => this.takeBack(true));
    this.field = field;
    return true;
  }

  dispose(): void {
    const document = this.menu?.ownerDocument;
    for (const type of USER_INPUT) document?.removeEventListener(type, this.onInput, true);
    document?.removeEventListener('focusin', this.onFocusIn);
    document?.defaultView?.cancelAnimationFrame(this.frame);
    this.menu = this.field = undefined;
  }

  private readonly onInput = (event: Event): void => {
    if (event.type === 'pointerdown' || (event as KeyboardEvent).key === 'Tab') this.dispose();
  };

  private readonly onFocusIn = (): void => queueMicrotask(() => this.takeBack());

  /** A menu that has taken the focus back once is left alone until it lets go. */
  private takeBack(evenFromMenu = false): void {
    const { menu, field } = this;
    if (!menu || !field?.isConnected) return;
    const { activeElement, body, defaultView } = menu.ownerDocument;
    const inMenu = menu.contains(activeElement);
    const handedBack = !inMenu && activeElement !== body && !hasFocus(field);
    if (evenFromMenu || !inMenu) field.focus({ preventScroll: true });
    defaultView?.cancelAnimationFrame(this.frame);
    // No event tells of a menu that is removed or hidden while it has the focus.
    if (!hasFocus(field)) this.frame = defaultView?.requestAnimationFrame(() => this.takeBack()) ?? 0;
    else if (handedBack) this.dispose();
    else this.field = undefined;
  }
}
