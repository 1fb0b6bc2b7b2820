import type { PointerEvent, ReactElement } from 'react';
import { VISUALLY_HIDDEN } from '../../components/TreeView';
import type { Props } from '../../core/state/props';
import { isResizable, type PlacedColumn } from '../columns/layout';
import { tableMessage } from '../tableMessage';
import { isSortable } from './bandKeys';
import { cellProps } from './cellProps';
import { columnToolsChunk } from './chunk';
import type { Table } from './Table';

interface HeaderCellProps {
  table: Table;
  props: Props;
  placed: PlacedColumn;
  id: string;
  /** The tab index of the filter, if the header has a line for filters. */
  filterTabIndex: number | undefined;
  hasMenuOpen: boolean;
  /** Is it the column that is dragged, or would that one land before or after it? */
  drag: 'source' | 'before' | 'after' | undefined;
  onPress(part: 'heading' | 'edge', placed: PlacedColumn, event: PointerEvent): void;
  /** Says whether the last press was a drag, and so no click. */
  wasDrag(): boolean;
}

export function HeaderCell(cell: HeaderCellProps): ReactElement {
  const { table, props, placed, id, filterTabIndex, onPress } = cell;
  const { prefixCls, disabled, focusable } = props;
  const { column } = placed;
  const { sort } = table.values;
  const name = `${prefixCls}-column`;
  const rank = sort.findIndex(({ key }) => key === column.key);
  const { header = column.key } = column;
  const heading = (
    <span id={id} className={`${name}-title`}>
      {header || header === 0 ? header : <span style={VISUALLY_HIDDEN}>{column.label}</span>}
    </span>
  );
  const button = { type: 'button', tabIndex: -1, disabled, 'data-own': '' } as const;

  return (
    <div
      {...cellProps(prefixCls, placed, 'column')}
      role="columnheader"
      tabIndex={focusable && !disabled ? -1 : undefined}
      aria-labelledby={id}
      aria-sort={rank < 0 ? undefined : sort[rank].direction === 'asc' ? 'ascending' : 'descending'}
      data-drag={cell.drag}
    >
      <div
        className={`${name}-heading`}
        onPointerDown={(event) => onPress('heading', placed, event)}
        onContextMenu={(event) => {
          if (disabled) return;
          event.preventDefault();
          table.openMenu(placed);
        }}
      >
        {isSortable(placed) ? (
          <button
            {...button}
            className={`${name}-label`}
            onClick={(event) => cell.wasDrag() || table.values.toggleSort(column, event.shiftKey)}
          >
            {heading}
            <span
              aria-hidden
              className={`${name}-sort`}
              data-rank={sort.length > 1 && rank >= 0 ? rank + 1 : undefined}
            />
          </button>
        ) : (
          <span className={`${name}-label`}>{heading}</span>
        )}
        <button
          {...button}
          className={`${name}-options`}
          aria-label={tableMessage(props, 'columnMenu')(column.label)}
          aria-haspopup="menu"
          aria-expanded={cell.hasMenuOpen}
          onClick={() => cell.wasDrag() || table.openMenu(placed)}
        />
      </div>
      {filterTabIndex !== undefined && (
        <div className={`${name}-filter`}>{column.filter && table.values.filter(column, filterTabIndex)}</div>
      )}
      {isResizable(placed) && !disabled && (
        <div
          aria-hidden
          className={`${name}-resizer`}
          onPointerDown={(event) => onPress('edge', placed, event)}
          onDoubleClick={() => columnToolsChunk.use(table.store, ({ fitColumn }) => fitColumn(table, placed))}
        />
      )}
    </div>
  );
}
