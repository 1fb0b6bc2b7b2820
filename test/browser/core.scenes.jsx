import { useState } from 'react';
import { createPortal } from 'react-dom';
import Tree from 'react-espalier';

const leaves = (length, prefix = 'Item ') => Array.from({ length }, (_, i) => ({ key: prefix + i, title: prefix + i }));
const folders = [
  {
    key: 'n-1',
    title: 'Accounts',
    children: [
      { key: 'n-46', title: 'Budget' },
      { key: 'n-47', title: 'Invoices' },
    ],
  },
  { key: 'n-2', title: 'Many', children: leaves(5000) },
];
const keep = (tree) => void (window.tree = tree);

export function Between({ field, ...props }) {
  return (
    <form>
      <button type="button">before</button>
      <Tree
        ref={keep}
        aria-label="Files"
        treeData={folders}
        defaultExpandAll
        height={240}
        titleRender={field && ((node) => (node.key === 'n-46' ? <input aria-label="note" /> : node.title))}
        onFocus={() => log.push('focus')}
        onBlur={() => log.push('blur')}
        {...props}
      />
      <button type="button">after</button>
    </form>
  );
}

export function InShadowRoot() {
  const [root, setRoot] = useState(null);
  return (
    <div ref={(host) => void (host && !host.shadowRoot && setRoot(host.attachShadow({ mode: 'open' })))}>
      {root &&
        createPortal(
          <>
            <link rel="stylesheet" href="/stdin.css" />
            <Tree treeData={folders} height={240} />
          </>,
          root,
        )}
    </div>
  );
}

/** Sets the keys that show a row and scrolls to it, in one handler. */
export function OpenAndScroll({ later }) {
  const [expandedKeys, setExpandedKeys] = useState([]);
  const go = () => {
    setExpandedKeys(['n-2']);
    window.tree.scrollTo({ key: 'Item 3000', align: 'top' });
  };
  return (
    <>
      <Tree ref={keep} treeData={folders} height={240} expandedKeys={expandedKeys} />
      <button onClick={later ? () => setTimeout(go) : go}>go</button>
    </>
  );
}

export function Everything() {
  return (
    <Tree
      ref={keep}
      aria-label="Files"
      defaultTreeData={folders}
      defaultExpandAll
      height={240}
      searchTerm="i"
      {...{ checkable: true, draggable: true, editable: true, stickyParents: true, animate: true, showLine: true }}
    />
  );
}
