import type { MouseEvent } from 'react';
import { slotOfRow } from '../model/rowIds';
import type { RowId } from '../model/RowList';
import { NONE } from '../model/TreeIndex';
import { canSelect, eventNode, isDisabled, isLeaf, isSelectable } from '../state/queries';
import { toggleChecked } from './checking';
import { setCursor } from './cursor';
import { FIELDS, isInControl } from './elements';
import { toggleOpen } from './expansion';
import { selectReplacing, toggleSelected } from './selection';
import type { Store } from './Store';

type Event = MouseEvent<HTMLElement>;
type Action = (store: Store, slot: number, event: Event, id: RowId) => void;

/** Typing in a title's own field, or using its dialog, is no click on the row. A custom layout's buttons aren't either. */
const isForRow = (store: Store, event: Event): boolean =>
  !isInControl(store, event.target, store.props.rowRender ? undefined : FIELDS);

function expandByAction(store: Store, slot: number, event: Event, action: 'click' | 'doubleClick'): void {
  const { props, index } = store.state;
  const modified = event.shiftKey || event.ctrlKey || event.metaKey;
  if (props.expandAction === action && !modified && !index.node(slot).isLeaf)
    toggleOpen(store, slot, event.nativeEvent);
}

const ACTIONS = {
  switcher(store, slot, event, id) {
    const { state } = store;
    setCursor(store, id, 'pointer');
    if (!isLeaf(state, slot) && !(state.props.loadData && state.loading.has(id)))
      toggleOpen(store, slot, event.nativeEvent);
  },
  checkbox(store, slot, event, id) {
    setCursor(store, id, 'pointer');
    toggleChecked(store, [slot], event.nativeEvent);
  },
  click(store, slot, event, id) {
    const { state, props } = store;
    const acts = isForRow(store, event);
    if (acts) expandByAction(store, slot, event, 'click');
    props.onClick?.(event, eventNode(state, slot));
    // The app's handlers may have changed the data through the ref.
    const now = slotOfRow(store.state.index, id);
    if (!acts || now === NONE) return;
    if (!store.state.editing) setCursor(store, id, 'pointer');
    if (!isSelectable(store.state, now)) toggleChecked(store, [now], event.nativeEvent);
    else if (props.selectionBehavior !== 'replace') toggleSelected(store, now, event.nativeEvent);
    else if (canSelect(store.state, now)) selectReplacing(store, now, event, event.nativeEvent);
  },
  doubleClick(store, slot, event) {
    const { state, props } = store;
    const acts = isForRow(store, event);
    if (acts) expandByAction(store, slot, event, 'doubleClick');
    props.onDoubleClick?.(event, eventNode(state, slot));
    if (acts && !isDisabled(state, slot)) props.onActivate?.(state.index.node(slot));
  },
  rightClick({ state, props }, slot, event) {
    if (!props.onRightClick) return;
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
    const slot = slotOfRow(store.state.index, id);
    if (slot !== NONE) ACTIONS[action](store, slot, event, id);
  };
