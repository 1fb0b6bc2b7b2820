import { type PointerEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import type { Props } from '../../core/state/props';
import { listen, stopAll } from '../../dom/listen';
import { Inset } from '../../viewport/Inset';
import { windowOf } from '../../viewport/scrollPort';
import { type PlacedColumn, placeOf, type Stretch } from '../columns/layout';
import { onBandKey } from './bandKeys';
import { cellKey, renderStretches } from './cellProps';
import { columnToolsChunk } from './chunk';
import { HeaderCell } from './HeaderCell';
import type { Table } from './Table';
import type { ColumnDrag } from './tools/headerDrags';
import { type Sight, useSight } from './useSight';

interface HeaderProps {
  table: Table;
  props: Props;
  /** The DOM ids in the header begin with this. */
  id: string;
  stretches: readonly Stretch[];
  sight: Sight;
  setSight(sight: Sight): void;
  /** The id of the column whose menu is open. */
  menuColumn: number | undefined;
}

export function Header({ table, props, id, stretches, sight, setSight, menuColumn }: HeaderProps): ReactElement {
  const { layout } = table.columns;
  const ref = useRef<HTMLDivElement>(null);
  const press = useRef<{ cancel?(): void; dragged?: boolean }>({});
  const [drag, setDrag] = useState<ColumnDrag>();
  const [focused, setFocused] = useState(false);
  useEffect(() => () => press.current.cancel?.(), []);
  useSight(ref, layout, sight, setSight, `${props.direction} ${typeof props.height}`);

  const showDrag = (next: ColumnDrag | undefined): void => {
    if (next) press.current.dragged = true;
    setDrag(next);
  };
  const onPress = (part: 'heading' | 'edge', placed: PlacedColumn, event: PointerEvent): void => {
    if (event.button || props.disabled) return;
    press.current.cancel?.();
    press.current = {};
    const { clientX, pointerId, currentTarget } = event;
    if (part === 'edge') {
      // The edge keeps its cursor all through the drag, and the focus stays where it is.
      currentTarget.setPointerCapture?.(pointerId);
      event.preventDefault();
    }
    // A finger on a heading scrolls the table, and moves a column through the menu.
    else if (!placed.column.id || event.pointerType === 'touch') return;

    // If the code for dragging is still loading, the drag starts when it comes, unless the press has ended.
    let cancelDrag: (() => void) | undefined;
    const stopWaiting = stopAll(
      listen(windowOf(currentTarget), 'pointerup pointercancel', () => stopWaiting()),
      columnToolsChunk.whenHere(table.store, ({ startMove, startResize }) => {
        const start = part === 'edge' ? startResize : startMove;
        cancelDrag = start(table.latest, placed, { clientX, pointerId, currentTarget }, showDrag);
      }),
    );
    press.current.cancel = stopAll(stopWaiting, () => cancelDrag?.());
  };
  const wasDrag = (): boolean => {
    const { dragged } = press.current;
    press.current.dragged = false;
    return !!dragged;
  };
  const dragged = placeOf(layout, drag?.from);
  const dragRoleOf = (placed: PlacedColumn): 'source' | 'before' | 'after' | undefined => {
    if (placed === dragged) return 'source';
    if (dragged && placed.column.id === drag?.to) return placed.position < dragged.position ? 'before' : 'after';
    return undefined;
  };
  const hasFilters = layout.placed.some(({ column }) => column.filter);

  return (
    <Inset
      edge="top"
      elementRef={ref}
      role="row"
      aria-rowindex={1}
      className={`${props.prefixCls}-table-header`}
      style={{ minWidth: props.scrollWidth }}
      onKeyDown={(event) => onBandKey(table, 'header', event)}
      // The table is one tab stop. Once the focus is in the header, Tab goes from filter to filter.
      onFocus={() => setFocused(true)}
      onBlur={(event) => setFocused(event.currentTarget.contains(event.relatedTarget))}
    >
      {renderStretches(stretches, (placed) => (
        <HeaderCell
          key={cellKey(placed)}
          {...{ table, props, placed, onPress, wasDrag }}
          id={`${id}-${placed.column.id}`}
          filterTabIndex={hasFilters ? (focused ? 0 : -1) : undefined}
          hasMenuOpen={menuColumn === placed.column.id}
          drag={dragRoleOf(placed)}
        />
      ))}
    </Inset>
  );
}
