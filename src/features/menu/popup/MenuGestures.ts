import type { MouseEvent, TouchEvent } from 'react';
import { idOfRow, nameOrRowAt } from '../../../core/elements';
import { eventOwner } from '../../../core/eventOwner';
import type { Store } from '../../../core/Store';
import { ROOT } from '../../../model/index/TreeIndex';
import { slotOfRow } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { isBackground } from './background';
import { openMenu, type Point } from './openMenu';

const HOLD_MS = 450;
/** A resting finger may move this many pixels. */
const TOLERANCE = 10;

/** Opens the context menu by right click and by long press. iOS sends no `contextmenu`, so the press is timed here. */
export class MenuGestures {
  private readonly store: Store;
  private touch: (Point & { id: RowId | undefined; held?: boolean; moved?: boolean }) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  readonly touchProps = {
    onTouchStart: ({ target, touches }: TouchEvent): void => {
      this.dispose();
      const id = idOfRow(nameOrRowAt(this.store, target));
      const hasMenu = id
        ? this.store.props.contextMenu && eventOwner(this.store, target, 'menu') === 'tree'
        : isBackground(this.store, target);
      if (!hasMenu || touches.length !== 1) return;
      this.touch = { id, x: touches[0].clientX, y: touches[0].clientY };
      this.timer = setTimeout(() => this.hold(), HOLD_MS);
    },
    onTouchMove: ({ touches }: TouchEvent): void => {
      const { touch } = this;
      if (touch && Math.hypot(touches[0].clientX - touch.x, touches[0].clientY - touch.y) > TOLERANCE)
        touch.moved = true;
    },
    onTouchEnd: (event: TouchEvent): void => {
      const { touch } = this;
      this.dispose();
      if (!touch?.held || touch.moved) return;
      // The mouse events that follow a touch would hit the menu, or close it.
      if (event.cancelable) event.preventDefault();
      if (this.mayDrag(touch.id)) this.open(touch.id, touch);
    },
    onTouchCancel: (): void => this.dispose(),
  };

  readonly onContextMenu = (event: MouseEvent): void => {
    const { store } = this;
    const { target } = event;
    if (eventOwner(store, target, 'menu') !== 'tree') return;
    // A screen reader sends the event to the list, which has the focus.
    const byKey = target === store.list.current && event.button !== 2 && !event.ctrlKey;
    if (this.touch) this.hold();
    const id = idOfRow(nameOrRowAt(store, target));
    const point = { x: event.clientX, y: event.clientY };
    const opened =
      this.touch ||
      (byKey
        ? this.open(store.state.cursor ?? undefined) || this.open(undefined)
        : (id || isBackground(store, target)) && this.open(id, point));
    if (opened) event.preventDefault();
  };

  dispose(): void {
    clearTimeout(this.timer);
    this.touch = undefined;
  }

  /** In a draggable tree a long press starts a drag, so the menu waits for the finger to lift. */
  private hold(): void {
    const { touch } = this;
    if (!touch || touch.held || touch.moved) return;
    touch.held = true;
    if (!this.mayDrag(touch.id)) this.open(touch.id, touch);
  }

  private mayDrag(id: RowId | undefined): boolean {
    return !!(id && this.store.props.draggable);
  }

  /** Opens a row's menu, or with no row the background's. */
  private open(id: RowId | undefined, point?: Point): boolean {
    return openMenu(this.store, id ? slotOfRow(this.store.state.index, id) : ROOT, point);
  }
}
