import { useState } from 'react';
import { flushSync } from 'react-dom';
import Tree from 'react-espalier';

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

export function Refreshed({ callbacks, ...props }) {
  const [data, setData] = useState([]);
  window.refresh = () => flushSync(() => setData(makeData()));
  return (
    <div style={{ height: 300 }}>
      {data.length > 0 && <Tree treeData={data} defaultExpandAll {...(callbacks && CALLBACKS)} {...props} />}
    </div>
  );
}
