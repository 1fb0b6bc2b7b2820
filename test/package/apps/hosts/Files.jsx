import Tree from 'react-espalier';

const DATA = ['alpha', 'beta', 'gamma'].map((key) => ({ key, title: key }));

/** The tree that every host holds. `window.tree` is its ref. */
export const Files = (props) => (
  <div style={{ width: 300 }}>
    <Tree
      ref={(tree) => void (window.tree = tree)}
      aria-label="Files"
      defaultTreeData={DATA}
      editable
      draggable
      contextMenu={({ node, keys, close }) => (
        <div onClick={close}>
          <button onClick={() => window.tree.rename(node.key)}>Rename</button>
          <button onClick={() => window.tree.remove(keys)}>Delete</button>
        </div>
      )}
      onError={() => {}}
      {...props}
    />
  </div>
);

export const rename = () => window.tree.rename('beta');
