import { useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import Tree from 'react-espalier';

const files = (count) => Array.from({ length: count }, (_, i) => ({ key: `f${i}`, title: `File ${i}`, isLeaf: true }));

const MENUS = {
  buttons: ({ node, keys, close }) => (
    <>
      <button onClick={() => (window.tree.rename(node.key), close())}>Rename</button>
      <button onClick={() => (window.tree.cut(keys), close())}>Cut</button>
      <button disabled>Paste</button>
      <hr />
      <button onClick={() => (close(), window.tree.remove(keys))}>Delete</button>
    </>
  ),
  list: () => (
    <ul>
      <li>
        <a href="#open">Open</a>
      </li>
    </ul>
  ),
  own: () => (
    <ul role="menu" aria-label="File">
      <li role="menuitem">Open</li>
    </ul>
  ),
  form: () => (
    <label>
      Tag <input />
    </label>
  ),
  text: () => 'Nothing to do',
};

export function Editor({ count = 5, data, menu = 'buttons', frame, sorted, custom, answer, ...props }) {
  const beforeChange = {
    never: () => new Promise(() => {}),
    fail: () => Promise.reject(new Error('The server said no.')),
  }[answer];
  return (
    <>
      <div style={{ width: 300, margin: 20, ...frame }}>
        <Tree
          ref={(tree) => void (window.tree = tree)}
          aria-label="Files"
          {...(data ? { treeData: data } : { defaultTreeData: files(count) })}
          editable
          blockNode
          selectionBehavior="replace"
          contextMenu={MENUS[menu]}
          sortBy={sorted ? (a, b) => a.title.localeCompare(b.title) : undefined}
          rowRender={custom ? ({ parts }) => <div style={{ display: 'flex' }}>{parts.title}</div> : undefined}
          validateTitle={(title) => title.includes('/') && 'A name cannot contain a slash.'}
          beforeChange={beforeChange}
          onTreeDataChange={(_, change) => window.log.push(change)}
          onError={() => {}}
          {...props}
        />
      </div>
      <input id="other" aria-label="Other" />
    </>
  );
}

export function InShadow(props) {
  const host = useRef(null);
  const [root, setRoot] = useState(null);
  useLayoutEffect(() => setRoot(host.current.shadowRoot ?? host.current.attachShadow({ mode: 'open' })), []);
  const content = (
    <>
      <link rel="stylesheet" href="/stdin.css" />
      <Editor {...props} />
    </>
  );
  return <div ref={host}>{root && createPortal(content, root)}</div>;
}

export function InDialog(props) {
  return (
    <dialog
      ref={(dialog) => void (dialog && !dialog.open && dialog.showModal())}
      style={{ transform: 'translate(200px, 190px) scale(0.9)', overflow: 'hidden', padding: 0 }}
    >
      <Editor {...props} />
    </dialog>
  );
}
