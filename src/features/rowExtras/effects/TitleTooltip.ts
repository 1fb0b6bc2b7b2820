import { hasFocus, holderOf, isRtl, nameOrRow, partOf, rootOf, rowAt } from '../../../core/elements';
import type { Store } from '../../../core/Store';
import { float, FLOATING } from '../../../dom/float';
import { listen, stopAll } from '../../../dom/listen';
import type { RowId } from '../../../model/rows/RowList';
import { windowOf } from '../../../viewport/scrollPort';

/** A pointer that only passes over the rows shows nothing. */
const HOVER_MS = 350;

/** `scrollWidth` is rounded, and a title that is a fraction of a pixel too long is cut too. */
function isCut(title: HTMLElement, box: DOMRect): boolean {
  const range = title.ownerDocument.createRange();
  range.selectNodeContents(title);
  // In a row of compact folders each name is cut by itself.
  const parts = [title, ...title.querySelectorAll('[data-name]')];
  return (
    parts.some((part) => part.scrollWidth > part.clientWidth) || range.getBoundingClientRect().width > box.width + 0.05
  );
}

/** Shows a title that `ellipsis` has cut: the one under the pointer, or else that of the keyboard's row. */
export class TitleTooltip {
  private readonly store: Store;
  private element: HTMLElement | undefined;
  private hovered: HTMLElement | undefined;
  /** The row whose tooltip Escape has hidden. */
  private dismissed: RowId | null | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private frame: number | undefined;
  /** Removes the listeners that are needed only while a tooltip may be shown. */
  private stopFollowing: (() => void) | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** Starts to follow the pointer and the focus. Returns the function that stops it. */
  watch(): (() => void) | undefined {
    const list = this.store.list.current;
    if (!list) return undefined;
    return stopAll(
      listen(list, 'mouseover', ({ target }) => this.hover(target as Element)),
      listen(list, 'mouseleave', () => this.hover(), {}),
      listen(list, 'pointerdown keydown dragstart', () => this.hover()),
      listen(list, 'focusin focusout', this.refresh),
      () => this.dispose(),
    );
  }

  /** Looks again in the next frame, by when the list has scrolled to its active row. */
  readonly refresh = (): void => {
    const list = this.store.list.current;
    if (!list || !(this.hovered || this.stopFollowing || hasFocus(list))) return;
    this.frame ??= windowOf(list).requestAnimationFrame?.(() => {
      this.frame = undefined;
      this.update();
    });
  };

  dispose(): void {
    const list = this.store.list.current;
    clearTimeout(this.timer);
    if (list && this.frame) windowOf(list).cancelAnimationFrame(this.frame);
    this.frame = this.hovered = undefined;
    this.hide();
  }

  private hover(target?: Element): void {
    const found = target && partOf(this.store, rowAt(this.store, target), 'title');
    const title = found?.contains(target as Node) ? found : undefined;
    clearTimeout(this.timer);
    if (title === this.hovered) return;
    this.hovered = undefined;
    this.refresh();
    if (!title) return;
    this.timer = setTimeout(() => {
      this.hovered = title;
      this.update();
    }, HOVER_MS);
  }

  private wantedTitle(list: HTMLElement): HTMLElement | undefined {
    const { store, hovered } = this;
    const { cursor, cursorMode, props, menu, drag, editing } = store.state;
    if (cursor !== this.dismissed) this.dismissed = undefined;
    if (!props.ellipsis || menu || drag || editing) return undefined;
    if (hovered?.isConnected) return hovered;
    const hasCursor = cursor && cursorMode === 'keyboard' && hasFocus(list) && !this.dismissed;
    return hasCursor ? partOf(store, rowAt(store, nameOrRow(store, cursor) ?? null), 'title') : undefined;
  }

  private update(): void {
    const { store } = this;
    const list = store.list.current;
    const title = list && this.wantedTitle(list);
    const box = title?.getBoundingClientRect();
    this.hide();
    if (!list || !title || !box?.width) return;
    const view = windowOf(list);
    const stopListening = stopAll(
      listen(view, 'scroll resize', this.refresh),
      // A scroll event does not leave a shadow root.
      listen(list, 'scroll', this.refresh),
      // Escape goes on to the tree and the page, so it is never needed twice.
      listen(view, 'keydown', ({ key }: KeyboardEvent) => {
        if (key !== 'Escape') return;
        this.dismissed = store.state.cursor;
        this.dispose();
      }),
    );
    this.stopFollowing = stopListening;
    const port = (holderOf(store) ?? list).getBoundingClientRect();
    const isInView = box.bottom > Math.max(0, port.top) && box.top < Math.min(view.innerHeight, port.bottom);
    if (!isInView || !isCut(title, box)) return;
    this.show(title, box);
    // An empty `title` keeps away the browser's own tooltip, which would say the same.
    title.title = '';
    this.stopFollowing = stopAll(stopListening, () => title.removeAttribute('title'));
  }

  private show(title: HTMLElement, { left, right }: DOMRect): void {
    const { store } = this;
    const element = (this.element = title.ownerDocument.createElement('div'));
    const { top, bottom } = (rowAt(store, title) ?? title).getBoundingClientRect();
    element.className = `${store.props.prefixCls}-tooltip`;
    element.setAttribute('role', 'tooltip');
    element.textContent = title.innerText;
    Object.assign(element.style, FLOATING, { maxWidth: `min(40em, ${FLOATING.maxWidth})`, pointerEvents: 'none' });
    rootOf(store)?.append(element);
    float(element, { left, right, top, bottom }, isRtl(store));
  }

  private hide(): void {
    this.element?.remove();
    this.stopFollowing?.();
    this.element = this.stopFollowing = undefined;
  }
}
