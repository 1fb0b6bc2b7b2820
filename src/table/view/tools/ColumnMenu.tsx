import { type KeyboardEvent, type ReactElement, useRef } from 'react';
import { isRtl, partOf } from '../../../core/elements';
import { endEvent, ownEscape } from '../../../core/eventOwner';
import type { Props } from '../../../core/state/props';
import { float, FLOATING } from '../../../dom/float';
import { listen, stopAll } from '../../../dom/listen';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { fold } from '../../../model/fold';
import type { Column } from '../../columns/Column';
import { isResizable, type PlacedColumn, placeOf } from '../../columns/layout';
import { ShownColumns } from '../../columns/ShownColumns';
import { tableMessage } from '../../tableMessage';
import type { ColumnPin, ColumnState } from '../../types';
import { moveColumn, neighbourOf } from './columnCommands';
import { revealColumn } from '../sideways';
import { bandCell, type Table } from '../Table';
import { columnMessage } from './columnMessage';
import { fitColumn } from './fitColumn';

interface ColumnMenuProps {
  table: Table;
  props: Props;
  placed: PlacedColumn;
  onClose(): void;
}

const withPin = (state: ColumnState, { key }: Column, pin: ColumnPin | null): ColumnState => ({
  ...state,
  pins: { ...state.pins, [key]: pin },
});

function withHidden(state: ColumnState, column: Column, hidden: boolean): ColumnState {
  const listed = (keys: readonly string[] = [], has?: boolean): string[] =>
    keys.filter((key) => key !== column.key).concat(has ? [column.key] : []);
  const next = { ...state, hidden: listed(state.hidden, hidden) };
  return column.hidden ? { ...next, shown: listed(state.shown, !hidden) } : next;
}

/** The item that a key leads to from the one at `at`: by the arrows, Home and End, or by its first letter. */
function itemFor(items: HTMLElement[], at: number, key: string): HTMLElement | undefined {
  if (key === 'Home' || key === 'End') return items.at(key === 'Home' ? 0 : -1);
  if (key === 'ArrowUp') return items.at(Math.max(0, at) - 1);
  const following = [...items.slice(at + 1), ...items.slice(0, at + 1)];
  if (key === 'ArrowDown') return following[0];
  return /^\S$/u.test(key) ? following.find((item) => fold(item.textContent ?? '').startsWith(fold(key))) : undefined;
}

/** Pins, moves, fits, hides and shows columns. */
export function ColumnMenu({ table, props, placed, onClose }: ColumnMenuProps): ReactElement {
  const { store, columns } = table;
  const { state, layout, change } = columns;
  const { column, pin } = placed;
  const ref = useRef<HTMLDivElement>(null);
  const items = (): HTMLElement[] => Array.from(ref.current?.querySelectorAll<HTMLElement>('button:enabled') ?? []);
  /** With `refocus`, the header takes the focus back. */
  const close = (refocus: boolean): void => {
    onClose();
    if (!refocus) return;
    // The command may have moved the column or hidden it. The focus must not be lost in between.
    bandCell(store, 'header', placed)?.focus({ preventScroll: true });
    store.afterCommit(() => {
      const now = store.part(ShownColumns).layout;
      const next = placeOf(now, column.id) ?? now.placed[Math.min(placed.position, now.placed.length) - 1];
      revealColumn(store, next.column.id);
      bandCell(store, 'header', next)?.focus({ preventScroll: true });
    });
  };

  useLayoutEffect(() => {
    const menu = ref.current as HTMLElement;
    const document = menu.ownerDocument;
    const heading = partOf(store, bandCell(store, 'header', placed), 'column-heading');
    const button = partOf(store, heading, 'column-options');
    const place = (): void => heading && float(menu, heading.getBoundingClientRect(), isRtl(store));
    place();
    return stopAll(
      listen(document, 'pointerdown', (event) => {
        // A press on the menu's button is left to that button's click, which closes the menu.
        if (!event.composedPath().some((each) => each === menu || each === button)) close(false);
      }),
      listen(document, 'scroll', (event) => event.target === menu || place()),
      listen(document.defaultView ?? document, 'resize', place),
      ownEscape(menu, () => (close(true), true)),
    );
  });
  useLayoutEffect(() => items()[0]?.focus({ preventScroll: true }), []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const all = items();
    const item = !event.ctrlKey && !event.metaKey && itemFor(all, all.indexOf(event.target as HTMLElement), event.key);
    if (event.key === 'Tab') close(true);
    else if (item) item.focus();
    else return;
    endEvent(event);
  };

  const item = (label: string, run: (() => void) | false | undefined, checked?: boolean, key = label): ReactElement => (
    <button
      key={key}
      type="button"
      role={checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={checked}
      tabIndex={-1}
      disabled={!run}
      onClick={run || undefined}
    >
      {label}
    </button>
  );
  const closing = (run: () => void) => (): void => {
    run();
    close(true);
  };
  const pinItem = (edge: 'start' | 'end', label: string): ReactElement => {
    // The tree's column stays first, so it is pinned as long as another one is pinned to the start.
    const isFixed = !column.id && (edge === 'end' || layout.placed[1]?.pin === 'start');
    return item(
      label,
      !isFixed && closing(() => change(withPin(state, column, pin === edge ? null : edge))),
      pin === edge,
    );
  };
  const moveItem = (right: boolean, label: string): ReactElement => {
    const neighbour = neighbourOf(table, placed, right === isRtl(store) ? -1 : 1);
    return item(label, neighbour && closing(() => moveColumn(table, placed, neighbour)));
  };

  return (
    <div
      ref={ref}
      role="menu"
      aria-label={tableMessage(props, 'columnMenu')(column.label)}
      className={`${props.prefixCls}-menu ${props.prefixCls}-column-menu`}
      style={{ ...FLOATING, maxHeight: 'min(32em, 100% - 8px)' }}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      // Windows sends the menu key's event on release, by when the focus is here.
      onContextMenu={(event) => event.preventDefault()}
    >
      {pinItem('start', columnMessage(props, 'columnPinStart'))}
      {pinItem('end', columnMessage(props, 'columnPinEnd'))}
      {moveItem(false, columnMessage(props, 'columnMoveLeft'))}
      {moveItem(true, columnMessage(props, 'columnMoveRight'))}
      {item(columnMessage(props, 'columnFit'), isResizable(placed) && closing(() => fitColumn(table, placed)))}
      {item(
        columnMessage(props, 'columnHide'),
        column.id > 0 && closing(() => change(withHidden(state, column, true))),
      )}
      {item(
        columnMessage(props, 'columnReset'),
        closing(() => change({})),
      )}
      <hr />
      <div role="group" aria-label={columnMessage(props, 'columnList')}>
        {layout.ordered.map((each) => {
          const shown = !!placeOf(layout, each.id);
          const toggle = (): void => change(withHidden(state, each, shown));
          return item(each.label, each.id > 0 && (each === column ? closing(toggle) : toggle), shown, each.key);
        })}
      </div>
    </div>
  );
}
