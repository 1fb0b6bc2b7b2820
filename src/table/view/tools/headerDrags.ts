// Resizing and moving a column with the pointer.
import type { RefObject } from 'react';
import { endEvent } from '../../../core/eventOwner';
import { listen, stopAll } from '../../../dom/listen';
import { windowOf } from '../../../viewport/scrollPort';
import { withWidth } from '../../columns/columnState';
import { allowedWidth, type PlacedColumn, placeOf } from '../../columns/layout';
import type { ColumnState } from '../../types';
import { moveColumn, placesFor, widthOf } from './columnCommands';
import { sidewaysPortOf, uncovered } from '../sideways';
import { bandCell, type Table } from '../Table';

/** A press that moves less than this many pixels is a click. */
const TOLERANCE = 4;
/** A column that is held within this many pixels of an edge scrolls the table. */
const EDGE = 40;

/** The `pointerdown` that a drag starts with. */
export interface HeaderPress {
  readonly clientX: number;
  readonly pointerId: number;
  readonly currentTarget: Element;
}

interface Drag {
  /** Called on each frame, from when the pointer has moved. */
  move(clientX: number): void;
  /** `done` is false if the drag was cancelled, or was only a click. */
  end(done: boolean): void;
}

/** Follows a press until its release or Escape. Returns the function that cancels it. */
function follow({ clientX, pointerId, currentTarget }: HeaderPress, tolerance: number, drag: Drag): () => void {
  const view = windowOf(currentTarget);
  let at = clientX;
  let frame = 0;
  const onFrame = (): void => {
    frame = view.requestAnimationFrame(onFrame);
    drag.move(at);
  };
  const end = (done: boolean): void => {
    stop();
    view.cancelAnimationFrame(frame);
    if (done) drag.move(at);
    drag.end(done);
  };
  const stop = stopAll(
    listen<PointerEvent>(view, 'pointermove pointerup pointercancel', (event) => {
      if (event.pointerId !== pointerId) return;
      at = event.clientX;
      if (event.type === 'pointermove') {
        if (!frame && Math.abs(at - clientX) >= tolerance) onFrame();
      } else end(!!frame && event.type === 'pointerup');
    }),
    listen<KeyboardEvent>(view, 'keydown', (event) => {
      if (event.key !== 'Escape') return;
      endEvent(event);
      end(false);
    }),
  );
  return () => end(false);
}

/** Starts to resize a column by its edge. `latest` is the table as last rendered. */
export function startResize(latest: RefObject<Table>, placed: PlacedColumn, event: HeaderPress): () => void {
  const table = latest.current;
  const { column, position, pin } = placed;
  const port = sidewaysPortOf(table.store);
  const offsetOf = port?.offsetOf ?? Number;
  const [pressed, before] = [offsetOf(event.clientX), widthOf(table, placed)];
  // Columns before the edge keep their width. One that gave way would leave the edge behind the pointer.
  let base = table.columns.state;
  for (const each of pin === 'end' ? [] : table.columns.layout.placed.slice(0, position))
    if (widthOf(table, each) > each.width) base = withWidth(base, each.column, widthOf(table, each));

  let width = before;
  const resized = (): ColumnState => withWidth(base, column, width);
  return follow(event, 1, {
    move(clientX) {
      const next = allowedWidth(column, before + (offsetOf(clientX) - pressed) * (pin === 'end' ? -1 : 1));
      if (next === width) return;
      width = next;
      latest.current.columns.preview(resized());
    },
    end(done) {
      latest.current.columns.preview(undefined);
      if (done && width !== before) latest.current.columns.change(resized());
    },
  });
}

/** A column that is being dragged, and the one whose place it would take, by their ids. */
export interface ColumnDrag {
  readonly from: number;
  readonly to: number;
}

/** The place nearest to a point of the screen, among those whose header cells are rendered. */
function placeAt({ store }: Table, places: PlacedColumn[], clientX: number): PlacedColumn | undefined {
  let nearest: PlacedColumn | undefined;
  let least = Infinity;
  for (const place of places) {
    const box = bandCell(store, 'header', place)?.getBoundingClientRect();
    const distance = box ? Math.max(box.left - clientX, clientX - box.right) : Infinity;
    if (distance < least) [nearest, least] = [place, distance];
  }
  return nearest;
}

/** Starts to drag a column by its heading. `show` gets the drag whenever it changes, and `undefined` at its end. */
export function startMove(
  latest: RefObject<Table>,
  { column: { id } }: PlacedColumn,
  event: HeaderPress,
  show: (drag: ColumnDrag | undefined) => void,
): () => void {
  let to: number | undefined;
  return follow(event, TOLERANCE, {
    move(clientX) {
      const table = latest.current;
      const { layout } = table.columns;
      const placed = placeOf(layout, id);
      const port = sidewaysPortOf(table.store);
      if (!placed || !port) return;
      const [start, end] = uncovered(layout, port.span);
      const at = port.offsetOf(clientX);
      const beyond = Math.max(0, at - end + EDGE) - Math.max(0, start + EDGE - at);
      if (beyond && !placed.pin) port.scrollBy(Math.sign(beyond) * Math.min(Math.abs(beyond) / 3, EDGE));
      const next = placeAt(table, placesFor(layout, placed), clientX)?.column.id ?? id;
      if (next !== to) show({ from: id, to: (to = next) });
    },
    end(done) {
      const [placed, target] = [id, to].map((each) => placeOf(latest.current.columns.layout, each));
      show(undefined);
      if (done && placed && target) moveColumn(latest.current, placed, target);
    },
  });
}
