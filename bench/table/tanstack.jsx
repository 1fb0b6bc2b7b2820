// TanStack Table has no markup, so this gives it the least that shows the rows: no roles, keys or resizing.
import {
  createExpandedRowModel,
  createSortedRowModel,
  flexRender,
  rowExpandingFeature,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { COLUMNS, HEIGHT, ROW_HEIGHT } from './data.js';

const features = tableFeatures({
  rowExpandingFeature,
  rowSortingFeature,
  expandedRowModel: createExpandedRowModel(),
  sortedRowModel: createSortedRowModel(),
});

const TreeCell = ({ row, getValue }) => (
  <span style={{ paddingLeft: row.depth * 16 }}>
    <button className="switcher" onClick={row.getToggleExpandedHandler()}>
      {row.getCanExpand() && (row.getIsExpanded() ? '-' : '+')}
    </button>
    <span className="label">{getValue()}</span>
  </span>
);

const columns = COLUMNS.map(({ key, width }) => ({
  accessorKey: key,
  meta: { flex: 'none', width },
  sortFn: sortFn_basic,
  sortDescFirst: false,
  ...(key === 'title' && { cell: TreeCell }),
}));
const OPTIONS = {
  features,
  columns,
  getRowId: (node) => node.key,
  getSubRows: (node) => node.children,
  initialState: { expanded: true },
  autoResetExpanded: false,
};
const estimateSize = () => ROW_HEIGHT;

export const TITLE = '.label';

export function Table({ input }) {
  const table = useTable({ ...OPTIONS, data: input });
  const { rows } = table.getRowModel();
  const box = useRef(null);
  const virtual = useVirtualizer({ count: rows.length, getScrollElement: () => box.current, estimateSize });
  return (
    <div ref={box} style={{ height: HEIGHT, overflow: 'auto' }}>
      <div className="row" style={{ display: 'flex', position: 'sticky', top: 0, zIndex: 1 }}>
        {table.getFlatHeaders().map(({ id, column }) => (
          <div key={id} id={id} style={column.columnDef.meta} onClick={column.getToggleSortingHandler()}>
            {id} {column.getIsSorted()}
          </div>
        ))}
      </div>
      <div style={{ position: 'relative', height: virtual.getTotalSize() }}>
        {virtual.getVirtualItems().map(({ index, start }) => (
          <div key={rows[index].id} className="row" style={{ display: 'flex', position: 'absolute', top: start }}>
            {rows[index].getAllCells().map((cell) => (
              <div key={cell.id} style={cell.column.columnDef.meta}>
                {flexRender(cell.column.columnDef.cell, cell.getContext())}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

export const sort = () => document.getElementById('size').click();
export const close = (title) => title.previousElementSibling.click();
