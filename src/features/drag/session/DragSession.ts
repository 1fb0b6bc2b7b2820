import { withLazyFields } from '../../../compat/lazyFields';
import { idOfRow } from '../../../core/elements';
import { setOpen } from '../../../core/expansion';
import { appliesEdits } from '../../../core/state/props';
import { eventNode, isLeaf } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { NONE } from '../../../model/index/TreeIndex';
import { slotOfRow } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { type DraggedNodes, draggedNodesFrom, type Payload } from './draggedNodes';
import { viewOf } from './dragView';
import { rulesFor } from './dropRules';
import { draggedAncestor, type DropSpot, verdictOn } from './dropSpots';
import { performDrop } from './performDrop';
import { type Point, spotAt } from './pointing';
import type { RowDragEvent } from './scriptedEvents';
import { idOf, type Target } from './target';

/** The pointer over a tree, with what it drags. */
export type Hover = Point & { payload: Payload; copy: boolean };

/** Is told of each stage of a drag, for the preview, edge scrolling and react-dnd. */
export interface DragObserver {
  /** A drag by pointer begins. This comes before the app's `onDragStart`. */
  started(dragged: DraggedNodes, row: HTMLElement, event: RowDragEvent): void;
  /** The pointer is over the tree, or else has left it. */
  hovered(at?: Hover): void;
  /** The tree has rendered, so other rows may be under the pointer. */
  rendered(): void;
  ended(): void;
}

const EXPAND_DELAY = 800;

/** One tree's part in a drag, as its source, its target or both. Every kind of input goes through here. */
export class DragSession {
  /** What is being dragged from this tree. */
  dragged: DraggedNodes | undefined;
  target: Target | undefined;
  observer: DragObserver | undefined;
  /** The element that the pointer was last seen over. */
  entered: EventTarget | undefined;
  /** Set by the input that began the drag. It runs once, when the drag ends. */
  onEnd: (() => void) | undefined;

  private readonly store: Store;
  /** The dragged rows are marked as such, from just after the start until the drop. */
  private marksRows = false;
  private markTimer: ReturnType<typeof setTimeout> | undefined;
  /** The row that the pointer rests on, and the timer that opens it. */
  private resting: { id: RowId; timer: ReturnType<typeof setTimeout> } | undefined;
  /** Everything that the verdict on `target` depends on. */
  private verdictInputs: unknown[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  begin(slot: number, event: RowDragEvent, row?: HTMLElement): void {
    const { store } = this;
    this.end(event);
    const dragged = (this.dragged = draggedNodesFrom(store, slot, event.clientX || 0));
    event.dataTransfer?.setData?.('text/plain', '');
    if (row) this.observer?.started(dragged, row, event);
    store.props.onDragStart?.({ event, node: dragged.node });
    if (event.isDefaultPrevented()) return this.cancel();
    const mark = (): void => {
      this.marksRows = true;
      if (!appliesEdits(store.props)) setOpen(store, store.slotsOf(dragged.keys), false, { silent: true });
      this.show();
    };
    // Chrome ends a drag at once if the page shifts under the pointer during `dragstart`.
    if (event.isTrusted) this.markTimer = setTimeout(mark);
    else mark();
  }

  /** Makes a spot the target. Nothing renders if it is that already. */
  setTarget(payload: Payload, spot: DropSpot | undefined, copy: boolean): void {
    const { store, target: last } = this;
    const { index, props, rows, loaded } = store.state;
    const inputs = spot ? [payload, copy, rows, props, loaded.value, spot.slot, spot.over, spot.position] : [];
    if (inputs.length === this.verdictInputs.length && inputs.every((input, i) => input === this.verdictInputs[i]))
      return;
    const rowsChanged = rows !== this.verdictInputs[2];
    this.verdictInputs = inputs;
    const next = (this.target = spot && {
      payload,
      copy,
      index,
      id: idOf(index, spot.slot),
      overId: idOf(index, spot.over),
      position: spot.position,
      levelsUp: spot.levelsUp,
      verdict: verdictOn(index, spot, rulesFor(store, payload, copy)),
    });
    if (rowsChanged || (['id', 'overId', 'position', 'verdict'] as const).some((name) => next?.[name] !== last?.[name]))
      this.show();
  }

  /** Makes the spot under the pointer the target, and opens a folder that the pointer rests on. */
  followPointer(payload: Payload, row: HTMLElement | undefined, at: Point, copy: boolean, nativeEvent?: Event): void {
    const { store } = this;
    const rules = rulesFor(store, payload, copy);
    const [spot, central] = spotAt(store, row, at, payload, rules);
    this.setTarget(payload, spot, copy);

    // A folder that refuses the drop may hold one that takes it.
    const id = central && (rules.byZones || this.target?.verdict !== 'refused') ? idOfRow(row) : undefined;
    if (id === this.resting?.id) return;
    this.stopResting();
    const { dragExpandDelay = EXPAND_DELAY } = store.props;
    if (!id || dragExpandDelay === false) return;
    const open = (): void => {
      const { state } = store;
      const slot = slotOfRow(state.index, id);
      if (slot === NONE || isLeaf(state, slot)) return;
      if (draggedAncestor(state.index, slot, rulesFor(store, payload, copy)) === NONE)
        setOpen(store, [slot], true, { nativeEvent });
    };
    this.resting = { id, timer: setTimeout(open, dragExpandDelay) };
  }

  /** Calls the app's `onDragEnter` for a node. */
  reportEnter(event: RowDragEvent, slot: number): void {
    const { state } = this.store;
    const info = { event, node: eventNode(state, slot) };
    state.props.onDragEnter?.(withLazyFields(info, { expandedKeys: () => state.expanded.value.list.keys() }));
  }

  /** Forgets the target. */
  leave(): void {
    const { target } = this;
    this.stopResting();
    this.observer?.hovered();
    this.entered = this.target = undefined;
    this.verdictInputs = [];
    if (target) this.show();
  }

  /** The dragged row stays mounted until `end`, as the browser sends `dragend` to it. */
  drop(event: RowDragEvent): void {
    const { target } = this;
    try {
      if (target?.verdict === 'allowed') performDrop(this.store, target, event);
    } finally {
      this.marksRows = false;
      this.leave();
    }
  }

  end(event: RowDragEvent): void {
    const { dragged, store } = this;
    if (!dragged) return;
    this.cancel();
    const slot = slotOfRow(store.state.index, dragged.id);
    store.props.onDragEnd?.({ event, node: slot === NONE ? dragged.node : eventNode(store.state, slot) });
  }

  /** Ends a drag without calling `onDragEnd`. */
  cancel(): void {
    const { dragged } = this;
    clearTimeout(this.markTimer);
    this.onEnd?.();
    this.dragged = this.onEnd = undefined;
    this.marksRows = false;
    this.leave();
    if (!dragged) return;
    this.observer?.ended();
    this.show();
  }

  private stopResting(): void {
    clearTimeout(this.resting?.timer);
    this.resting = undefined;
  }

  private show(): void {
    this.store.update({ drag: viewOf(this.store, this.dragged, this.marksRows, this.target) });
  }
}
