import { TreeSelect } from 'react-espalier/select';
import 'react-espalier/select.css';

const PLANTS = ['Fruit', 'Herbs'].map((title) => ({
  key: title,
  title,
  children: Array.from({ length: 20 }, (_, i) => ({ key: `${title} ${i}`, title: `${title} ${i}` })),
}));

/** A select whose popup is taller than any host around it. */
export const Plants = (props) => (
  <div style={{ width: 260 }}>
    <TreeSelect
      aria-label="Plant"
      treeData={PLANTS}
      defaultExpandAll
      onChange={(value) => window.log.push(value)}
      {...props}
    />
    <input aria-label="Note" />
  </div>
);
