import { useState } from 'react';
import Tree from 'react-espalier';

const node = (title, children) => ({ key: title, title, children, isLeaf: !children });

const FILES = [
  node('Fruit', [node('Apple'), node('Pear'), node('Plum')]),
  node('Herbs', [node('Basil'), node('Mint')]),
  node('Notes'),
];

const outline = (nodes) =>
  nodes.map(({ title, children }) => title + (children ? `[${outline(children)}]` : '')).join();

function Frame({ frame, ...props }) {
  const [term, setTerm] = useState('');
  return (
    <>
      <input aria-label="Search" value={term} onChange={(event) => setTerm(event.target.value)} />
      <div style={{ width: 320, marginTop: 10, ...frame }}>
        <Tree
          ref={(tree) => {
            window.tree = tree;
            window.outline = () => outline(tree.getTreeData());
          }}
          aria-label="Garden"
          searchTerm={term}
          {...props}
        />
      </div>
    </>
  );
}

const menu = ({ node: { key }, keys, close }) => (
  <>
    <button onClick={() => (close(), window.tree.rename(key))}>Rename</button>
    <button onClick={() => (close(), window.tree.remove(keys))}>Delete</button>
  </>
);

export const Garden = (props) => <Frame defaultTreeData={FILES} defaultExpandedKeys={['Fruit']} {...props} />;

export const Editor = (props) => <Garden editable draggable blockNode contextMenu={menu} {...props} />;

export const WithButtons = (props) => (
  <Garden
    titleRender={({ title }) => (
      <>
        {title} <button tabIndex={-1}>Delete</button>
      </>
    )}
    {...props}
  />
);

export const CustomRows = (props) => (
  <Garden
    rowRender={({ parts }) => (
      <div style={{ display: 'flex' }}>
        {parts.indent}
        {parts.switcher}
        {parts.checkbox}
        {parts.title}
      </div>
    )}
    {...props}
  />
);

/** The top level loads at once. "Fruit" never does, and "Herbs" fails. */
export function Lazy(props) {
  const [loadChildren] = useState(() => (parent) => {
    if (!parent) return Promise.resolve(FILES.map(({ children, ...rest }) => rest));
    return parent.key === 'Fruit' ? new Promise(() => {}) : Promise.reject(new Error('The server is down.'));
  });
  return <Frame loadChildren={loadChildren} defaultExpandedKeys={['Fruit', 'Herbs']} onError={() => {}} {...props} />;
}

/** Open folders of 999 items each, so a thousand folders make a million rows. */
export function Large({ folders, ...props }) {
  const [data] = useState(() =>
    Array.from({ length: folders }, (_, folder) =>
      node(
        `Folder ${folder}`,
        Array.from({ length: 999 }, (_, item) => node(`Item ${folder}.${item}`)),
      ),
    ),
  );
  return <Frame treeData={data} defaultExpandAll height={300} {...props} />;
}
