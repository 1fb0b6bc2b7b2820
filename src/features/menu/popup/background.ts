// The space under the rows, which has a menu of its own with `backgroundMenu`.
import type { HTMLAttributes } from 'react';
import { setCursor } from '../../../core/cursor';
import { holderOf, isInInset, partOf, rootOf, rowAt } from '../../../core/elements';
import { eventOwner } from '../../../core/eventOwner';
import { deselect } from '../../../core/selection';
import type { Store } from '../../../core/Store';

/** Is an element the tree's, but no part of a row, a header, a notice or a menu? */
export function isBackground(store: Store, target: EventTarget): boolean {
  const element = target as Element;
  const root = rootOf(store);
  if (!store.props.backgroundMenu || store.props.disabled || eventOwner(store, element, 'menu') !== 'tree')
    return false;
  if (store.list.current?.contains(element)) return !rowAt(store, element) && !isInInset(store, element);
  return element === root || !!partOf(store, root, 'empty')?.contains(element);
}

/** Deselects and leaves no row active on a click in the background, as a file manager does. */
export class BackgroundClicks {
  private readonly store: Store;
  /** A press on one row that is released on another is a click on the element around both, and does not count. */
  private pressed = true;

  constructor(store: Store) {
    this.store = store;
  }

  readonly rootProps: HTMLAttributes<HTMLDivElement> = {
    onMouseDown: ({ target, nativeEvent: { offsetX, offsetY } }) => {
      const holder = holderOf(this.store);
      const isOnScrollbar =
        target === holder &&
        holder.clientWidth > 0 &&
        (offsetX < 0 || offsetX > holder.clientWidth || offsetY > holder.clientHeight);
      this.pressed = !isOnScrollbar && isBackground(this.store, target);
    },
    onClick: ({ target, nativeEvent, shiftKey, ctrlKey, metaKey }) => {
      const { store, pressed } = this;
      this.pressed = true;
      if (!pressed || shiftKey || ctrlKey || metaKey || store.props.selectionBehavior !== 'replace') return;
      if (!isBackground(store, target)) return;
      // Nothing would show which row Delete, a paste or a new node acts on.
      setCursor(store, null, 'hidden');
      deselect(store, store.latest('selected').list.slots, nativeEvent);
    },
  };
}
