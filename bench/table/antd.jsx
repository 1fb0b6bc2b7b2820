import { ConfigProvider, Table as AntTable } from 'antd';
import { COLUMNS, HEIGHT, ROW_HEIGHT } from './data.js';

const columns = COLUMNS.map(({ key, width }) => ({
  title: key,
  dataIndex: key,
  width,
  ...(key === 'title' && { className: 'name' }),
  ...(key === 'size' && { sorter: (a, b) => a.size - b.size }),
}));
// A line of 22 pixels, this padding and the border make a row as tall as the others'.
const theme = { components: { Table: { cellPaddingBlock: (ROW_HEIGHT - 23) / 2 } } };

export const TITLE = '.ant-table-row .name';

export const Table = ({ input }) => (
  <ConfigProvider theme={theme}>
    <AntTable
      virtual
      dataSource={input}
      columns={columns}
      pagination={false}
      showSorterTooltip={false}
      scroll={{ x: 770, y: HEIGHT - ROW_HEIGHT }}
      expandable={{ defaultExpandAllRows: true }}
    />
  </ConfigProvider>
);

export const sort = () => document.querySelector('.ant-table-column-has-sorters').click();
export const close = (title) => title.querySelector('.ant-table-row-expand-icon').click();
