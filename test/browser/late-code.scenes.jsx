import { useState } from 'react';
import Tree from 'react-espalier';

const outline = (nodes) =>
  nodes.map(({ title, children }) => (children?.length ? `${title}[${outline(children)}]` : title)).join();
const named = (keys) => keys.map((key) => ({ key, title: key }));

/** The app holds the data, unless it is `owned`. With `lateStore` it stores an edit only when the test calls `store()`. */
export function Files({ keys = ['junk', 'notes', 'thesis'], count, owned, lateStore, menu, validates, ...props }) {
  const [data, setData] = useState(() => named(count ? Array.from({ length: count }, (_, i) => `f${i}`) : keys));
  window.setKeys = (next) => setData(named(next));
  window.outline = () => outline(data);
  return (
    <>
      <button onClick={() => window.tree.create(null)}>New</button>
      <Tree
        ref={(tree) => void (window.tree = tree)}
        aria-label="Files"
        {...{ [owned ? 'defaultTreeData' : 'treeData']: data }}
        editable
        blockNode
        selectionBehavior="replace"
        onTreeDataChange={(next) => (lateStore ? (window.store = () => setData(next)) : setData(next))}
        contextMenu={menu && (({ keys: chosen }) => <button>Delete {chosen.join()}</button>)}
        validateTitle={validates && ((title) => title.includes('/') && 'No slash.')}
        onError={(error) => log.push(error.code)}
        {...props}
      />
      <input aria-label="Other" />
    </>
  );
}

const loadChildren = async () => named(['loaded']);

export const Lazy = () => <Tree loadChildren={loadChildren} onError={(error) => log.push(error.code)} />;
