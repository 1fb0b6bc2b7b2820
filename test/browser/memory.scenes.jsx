import { useState } from 'react';
import { flushSync } from 'react-dom';
import Tree, { useTreeNode } from 'react-espalier';

/** Every node that was made, weakly, by version. */
window.versions = [];

function makeData() {
  const made = [];
  const node = (key, children) =>
    made[made.push({ key, title: [key, window.versions.length].join(' v'), children }) - 1];
  const leaves = (parent) => Array.from({ length: 20 }, (_, i) => node(`${parent}${i}`));
  const data = ['a', 'b', 'c'].map((key) => node(key, leaves(key)));
  window.versions.push(made.map((each) => new WeakRef(each)));
  return data;
}

const noop = () => {};
const CALLBACKS = { onStateChange: noop, onTreeDataChange: noop, contextMenu: () => null };

const Title = () => useTreeNode().node.title;
const renderTitle = () => <Title />;

/** `push(i)` changes the row at `i`, and replaces a node that is out of sight. */
export function Fed({ hasOwnTitles, ...props }) {
  const [data] = useState(() => Array.from({ length: 100 }, (_, key) => ({ key, title: 'first' })));
  const attach = (tree) => {
    window.push = (key) => {
      const unseen = {};
      window.versions.push([new WeakRef(unseen)]);
      flushSync(() => {
        tree.apply({ type: 'rename', key, title: 'second' });
        tree.apply({ type: 'update', key: 99, patch: { unseen } });
      });
    };
  };
  const titleRender = hasOwnTitles ? renderTitle : undefined;
  return <Tree ref={attach} defaultTreeData={data} height={400} titleRender={titleRender} {...props} />;
}

export function Refreshed({ callbacks, ...props }) {
  const [data, setData] = useState([]);
  window.refresh = () => flushSync(() => setData(makeData()));
  return (
    <div style={{ height: 300 }}>
      {data.length > 0 && <Tree treeData={data} defaultExpandAll {...(callbacks && CALLBACKS)} {...props} />}
    </div>
  );
}
