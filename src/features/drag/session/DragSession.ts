import type { DragEvent, ReactNode } from 'react';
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
import { draggedAround, type DropSpot, judge } from './dropSpots';
import { land } from './land';
import { type Point, spotAt } from './pointing';
import { idOf, type Target } from './target';

export type RowDragEvent = DragEvent<HTMLDivElement>;

/** What `extras` adds. Until that chunk has come, a mouse can already drag inside the tree. */
export interface DragExtras {
  readonly layer: ReactNode;
  /** A drag by pointer begins. The app has yet to hear of it. */
  start(dragged: DraggedNodes, row: HTMLElement, event: RowDragEvent): void;
  /** What an event brings from elsewhere, if this tree takes it. */
  incoming(event: RowDragEvent): Payload | undefined;
  /** The pointer is over the tree with a payload, or else has left. */
  hover(at?: Point & { payload: Payload; copy: boolean }): void;
  dropped(): void;
  end(): void;
}

const EXPAND_DELAY = 800;

/** One tree's part in a drag, as its source, its target or both. Every kind of input goes through here. */
export class DragSession {
  /** What is being dragged from this tree. */
  dragged: DraggedNodes | undefined;
  target: Target | undefined;
  extras: DragExtras | undefined;
  /** The element that the pointer was last seen over. */
  entered: EventTarget | undefined;
  /** Removes the listeners that wait for the end of a drag. */
  unwatch: (() => void) | undefined;

  private readonly store: Store;
  private lifted = false;
  private liftTimer: ReturnType<typeof setTimeout> | undefined;
  private rest: { id: RowId; timer: ReturnType<typeof setTimeout> } | undefined;
  /** What `target` was judged against. */
  private judged: unknown[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  begin(slot: number, event: RowDragEvent, row?: HTMLElement): void {
    const { store } = this;
    this.end(event);
    const dragged = (this.dragged = draggedNodesFrom(store, slot, event.clientX || 0));
    event.dataTransfer?.setData?.('text/plain', '');
    if (row) this.extras?.start(dragged, row, event);
    store.props.onDragStart?.({ event, node: dragged.node });
    if (event.isDefaultPrevented()) return this.cancel();
    const lift = (): void => {
      this.lifted = true;
      if (!appliesEdits(store.props)) setOpen(store, store.slotsOf(dragged.keys), false, { silent: true });
      this.show();
    };
    // Chrome ends a drag at once if the page shifts under the pointer during `dragstart`.
    if (event.isTrusted) this.liftTimer = setTimeout(lift);
    else lift();
  }

  /** Makes a spot the target. Nothing renders if it is that already. */
  aim(payload: Payload, spot: DropSpot | undefined, copy: boolean): void {
    const { store, target: last } = this;
    const { index, props, rows, loaded } = store.state;
    const judged = spot ? [payload, copy, rows, props, loaded.value, spot.slot, spot.over, spot.position] : [];
    if (judged.length === this.judged.length && judged.every((input, i) => input === this.judged[i])) return;
    const moved = rows !== this.judged[2];
    this.judged = judged;
    const next = (this.target = spot && {
      payload,
      copy,
      id: idOf(index, spot.slot),
      overId: idOf(index, spot.over),
      position: spot.position,
      climbed: spot.climbed,
      verdict: judge(index, spot, rulesFor(store, payload, copy)),
    });
    if (moved || (['id', 'overId', 'position', 'verdict'] as const).some((name) => next?.[name] !== last?.[name]))
      this.show();
  }

  /** Aims at whatever is under the pointer, and opens a folder that it rests on. */
  point(payload: Payload, row: HTMLElement | undefined, at: Point, copy: boolean, nativeEvent?: Event): void {
    const { store } = this;
    const rules = rulesFor(store, payload, copy);
    const [spot, central] = spotAt(store, row, at, payload, rules);
    this.aim(payload, spot, copy);

    // A folder that refuses the drop may hold one that takes it.
    const id = central && (rules.byZones || this.target?.verdict !== 'refused') ? row?.dataset.row : undefined;
    if (id === this.rest?.id) return;
    this.stopResting();
    const { dragExpandDelay = EXPAND_DELAY } = store.props;
    if (!id || dragExpandDelay === false) return;
    const open = (): void => {
      const { state } = store;
      const slot = slotOfRow(state.index, id);
      if (slot === NONE || isLeaf(state, slot)) return;
      if (draggedAround(state.index, slot, rulesFor(store, payload, copy)) === NONE)
        setOpen(store, [slot], true, { nativeEvent });
    };
    this.rest = { id, timer: setTimeout(open, dragExpandDelay) };
  }

  /** Forgets the target. */
  leave(): void {
    const { target } = this;
    this.stopResting();
    this.extras?.hover();
    this.entered = this.target = undefined;
    this.judged = [];
    if (target) this.show();
  }

  /** The dragged row stays mounted until `end`, as the browser sends `dragend` to it. */
  drop(event: RowDragEvent): void {
    const { target } = this;
    try {
      if (target?.verdict === 'allowed') land(this.store, target, event);
    } finally {
      this.lifted = false;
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

  /** Ends a drag with no word to the app. */
  cancel(): void {
    const { dragged } = this;
    clearTimeout(this.liftTimer);
    this.unwatch?.();
    this.dragged = this.unwatch = undefined;
    this.lifted = false;
    this.leave();
    if (!dragged) return;
    this.extras?.end();
    this.show();
  }

  private stopResting(): void {
    clearTimeout(this.rest?.timer);
    this.rest = undefined;
  }

  private show(): void {
    this.store.update({ drag: viewOf(this.store, this.dragged, this.lifted, this.target) });
  }
}
