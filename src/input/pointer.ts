import type { MouseEvent, PointerEvent } from 'react';
import { focusList, setCursor } from '../core/cursor';
import { idOfRow, nameOrRowAt, rowAt } from '../core/elements';
import { eventOwner, type Owner, panelAt } from '../core/eventOwner';
import { toggleOpen } from '../core/expansion';
import { selectReplacing, toggleSelected } from '../core/selection';
import { canSelect, eventNode, hasCheckbox, isDisabled, isLeaf, isSelectable, onlyOpens } from '../core/state/queries';
import type { Store } from '../core/Store';
import { toggleChecked } from '../features/checks/checking';
import { NONE } from '../model/index/TreeIndex';
import { slotOfRow } from '../model/rows/rowIds';
import type { RowId } from '../model/rows/RowList';
import { navigate } from './links';
import { unmarkText } from './markedText';

type Event = MouseEvent<HTMLElement>;
type Action = (store: Store, slot: number, event: Event, id: RowId) => void;

interface ClickTarget {
  owner: Owner;
  inRow: boolean;
  inPanel: boolean;
  /** The row, or the name in a row of compact folders. */
  id: RowId | undefined;
}

class ClickTargets {
  readonly byEvent = new WeakMap<object, ClickTarget>();
}

/**
 * Where a click landed. The list asks in the capture phase, and the answer is kept, since a handler that runs before
 * the row's may remove the clicked element.
 */
export function clickTargetOf(store: Store, { nativeEvent, target }: Event): ClickTarget {
  const { byEvent } = store.part(ClickTargets);
  const found = byEvent.get(nativeEvent) ?? {
    owner: eventOwner(store, target, 'click'),
    inRow: !!rowAt(store, target),
    inPanel: !!panelAt(store, target),
    id: idOfRow(nameOrRowAt(store, target)),
  };
  byEvent.set(nativeEvent, found);
  return found;
}

const isForRow = (store: Store, event: Event): boolean => clickTargetOf(store, event).owner === 'tree';

/** The app hears of a click on a row's own controls, as in rc-tree, but not of one in a panel that the row has opened. */
function isOnRow(store: Store, event: Event): boolean {
  const { inRow, inPanel } = clickTargetOf(store, event);
  return inRow && !inPanel;
}

/** The last press on the list. VoiceOver on a touch screen presses the middle of a row, with a touch of no size. */
class LastPress {
  hasNoSize = false;
}

export function notePress(store: Store, { width, height, isTrusted }: PointerEvent): void {
  store.part(LastPress).hasNoSize = isTrusted && width === 0 && height === 0;
}

/** Does a click come from a screen reader or a script, and so from no place on the screen? */
export function isWithoutPointer(store: Store, { nativeEvent }: Event): boolean {
  const { type, isTrusted, detail, buttons, pointerType } = nativeEvent as globalThis.PointerEvent;
  // Chromium makes a reader's click look like a mouse's, except that the button is still down.
  const isSynthetic = type === 'click' && (!detail || buttons === 1);
  return !isTrusted || isSynthetic || pointerType === '' || store.part(LastPress).hasNoSize;
}

/** A screen reader on a touch screen has no arrows and no Space, only the click. */
function isByTouchReader(store: Store, event: Event): boolean {
  const onRowItself = event.target === rowAt(store, event.target) && isWithoutPointer(store, event);
  const view = event.currentTarget.ownerDocument.defaultView;
  return (onRowItself || store.part(LastPress).hasNoSize) && !!view?.matchMedia?.('(pointer: coarse)').matches;
}

/** A press that selects a range of rows or opens one must not mark their text as well. */
export function onListMouseDown(store: Store, event: Event): void {
  const { multiple, expandAction, onActivate, focusable } = store.props;
  const row = rowAt(store, event.target);
  if (!row || event.button || event.defaultPrevented || !isForRow(store, event)) return;
  // The text of a draggable row cannot be marked, so a press on it leaves the old marks, and must stay free to drag.
  if (row.draggable) return unmarkText(store);
  // A reader's press has no button down. Firefox would put the caret in the row, and Orca would leave focus mode.
  const byReader = event.target === row && event.isTrusted && !event.buttons;
  const opens = event.detail > 1 && (onActivate || expandAction === 'doubleClick');
  if (!byReader && !opens && !(event.shiftKey && multiple)) return;
  unmarkText(store);
  if (focusable) focusList(store);
  event.preventDefault();
}

function expandByAction(store: Store, slot: number, event: Event, action: 'click' | 'doubleClick'): void {
  const { props, index } = store.state;
  const modified = event.shiftKey || event.ctrlKey || event.metaKey;
  // rc-tree also opens a leaf that is not marked as one. In an accordion, that would close its siblings.
  const leaf = props.accordion ? isLeaf(store.state, slot) : index.node(slot).isLeaf;
  if ((onlyOpens(store.state, slot) ? 'click' : props.expandAction) === action && !modified && !leaf)
    toggleOpen(store, slot, event.nativeEvent);
}

const ACTIONS = {
  switcher(store, slot, event, id) {
    const { state } = store;
    // A folder opens in a disabled tree too, but not from a portal inside the switcher.
    if (!clickTargetOf(store, event).inRow) return;
    setCursor(store, id, 'pointer');
    if (!isLeaf(state, slot) && !(state.props.loadData && state.loading.has(id)))
      toggleOpen(store, slot, event.nativeEvent, event.altKey);
  },
  checkbox(store, slot, event, id) {
    if (clickTargetOf(store, event).owner === 'page') return;
    setCursor(store, id, 'pointer');
    toggleChecked(store, [slot], event.nativeEvent);
  },
  click(store, slot, event, id) {
    const { state, props } = store;
    const acts = isForRow(store, event);
    const byTouchReader = acts && isByTouchReader(store, event);
    const opens = byTouchReader && !isLeaf(state, slot);
    if (opens) toggleOpen(store, slot, event.nativeEvent);
    else if (acts) expandByAction(store, slot, event, 'click');
    if (isOnRow(store, event)) props.onClick?.(event, eventNode(state, slot));
    // The app's handlers may have changed the data through the ref.
    const now = slotOfRow(store.state.index, id);
    if (!acts || now === NONE) return;
    navigate(state, slot, event);
    // A field that the app has opened for this click keeps the cursor.
    if (!store.state.editing || store.state.editing === state.editing) setCursor(store, id, 'pointer');
    const selectable = isSelectable(store.state, now);
    // A reader that opens a parent must not check all of it. The parent's checkbox does that.
    if (opens && !selectable) return;
    if (!selectable || (byTouchReader && !opens && hasCheckbox(store.state, now)))
      toggleChecked(store, [now], event.nativeEvent);
    else if (props.selectionBehavior !== 'replace') toggleSelected(store, now, event.nativeEvent);
    else if (canSelect(store.state, now)) selectReplacing(store, now, event, event.nativeEvent);
  },
  doubleClick(store, slot, event) {
    const { state, props } = store;
    const acts = isForRow(store, event);
    if (acts) expandByAction(store, slot, event, 'doubleClick');
    if (isOnRow(store, event)) props.onDoubleClick?.(event, eventNode(state, slot));
    if (acts && !isDisabled(state, slot)) props.onActivate?.(state.index.node(slot));
  },
  rightClick(store, slot, event) {
    const { state, props } = store;
    if (!props.onRightClick || eventOwner(store, event.target, 'menu') !== 'tree') return;
    event.preventDefault();
    props.onRightClick({ event, node: eventNode(state, slot) });
  },
  enter: ({ state, props }, slot, event) => props.onMouseEnter?.({ event, node: eventNode(state, slot) }),
  leave: ({ state, props }, slot, event) => props.onMouseLeave?.({ event, node: eventNode(state, slot) }),
} satisfies Record<string, Action>;

/** A mouse handler for a part of a row. It finds the node anew, since the row may be older than the data. */
export const onRow =
  (store: Store, id: RowId, action: keyof typeof ACTIONS) =>
  (event: Event): void => {
    const { index, rows, props } = store.state;
    const aimedAt = (props.compactFolders && clickTargetOf(store, event).id) || id;
    const slot = slotOfRow(index, aimedAt);
    if (slot !== NONE && !rows.isSection(slot)) ACTIONS[action](store, slot, event, aimedAt);
  };
