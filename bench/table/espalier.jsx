import 'build/styles.css';
import 'build/table.css';
import { TreeTable } from 'build/esm/table/index.js';
import { COLUMNS, HEIGHT, ROW_HEIGHT } from './data.js';

const columnsOf = ({ totals, columns = COLUMNS.length }) => [
  ...COLUMNS.map((column) =>
    totals && column.key === 'size' ? { ...column, total: 'sum', editor: 'number' } : column,
  ),
  ...Array.from({ length: columns - COLUMNS.length }, (_, i) => ({
    key: `c${i}`,
    width: 110,
    value: ({ size }) => size % (i + 1000),
  })),
];

export const TITLE = '.rc-tree-title';

export function Table({ input, ...options }) {
  return (
    <TreeTable
      {...(options.editable ? { defaultTreeData: input, editable: true } : { treeData: input })}
      columns={columnsOf(options)}
      footer={options.totals}
      height={HEIGHT}
      itemHeight={ROW_HEIGHT}
      rootStyle={{ '--rc-tree-row-height': `${ROW_HEIGHT}px` }}
      defaultExpandAll
    />
  );
}

export const sort = () => document.querySelector('[data-column=size] .rc-tree-column-label').click();
export const close = (title) => title.closest('[role=row]').querySelector('.rc-tree-switcher').click();
