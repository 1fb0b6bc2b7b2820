import { Select, Table } from '../support/engine.jsx';

// That file also gives the page the functions that the tests read it with.
export { List } from './viewport.scenes.jsx';

const level = (count, prefix, children) =>
  Array.from({ length: count }, (_, i) => ({ key: `${prefix}${i}`, children: children?.(`${prefix}${i}.`) }));

const shared = {
  ref: (tree) => void (window.tree = tree),
  'aria-label': 'Rows',
  treeData: level(6, '', (prefix) => level(100, prefix)),
  defaultExpandAll: true,
  titleRender: ({ key }) => <span data-name={key}>{key}</span>,
};

export const Grid = ({ box, css, ...props }) => (
  <div id="box" style={{ width: 300, ...box }}>
    <style>{css}</style>
    <Table {...shared} {...props} />
  </div>
);

export const Dropdown = (props) => (
  <div style={{ height: 150, display: 'flex', flexDirection: 'column' }}>
    <Select {...shared} {...props} />
  </div>
);
