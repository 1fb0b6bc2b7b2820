import { useState } from 'react';
import { createPortal } from 'react-dom';
import Tree from 'react-espalier';
import { Themed, treeData } from './theme.scenes.jsx';

export { Themed };

const menu = () => (
  <>
    <button>Rename</button>
    <button disabled>Paste</button>
    <hr />
    <ul>
      <li>
        <a href="#open">Open</a>
      </li>
    </ul>
  </>
);

/** Every part that the stylesheet draws. The wrapper sets all that a tree is meant to take from its page. */
export function AllParts() {
  const style = { width: 360, height: 560, font: '14px/1.3 sans-serif', color: '#111', background: '#fff' };
  return (
    <div id="parts" style={style}>
      <Tree
        ref={(tree) => void (window.tree = tree)}
        aria-label="Files"
        defaultTreeData={treeData}
        defaultExpandAll
        defaultSelectedKeys={['list']}
        defaultCheckedKeys={['row']}
        checkable
        showLine
        editable
        draggable={{ handle: true }}
        searchTerm="ts"
        searchMode="highlight"
        hrefOf={(node) => node.key === 'use' && '#use'}
        contextMenu={menu}
        validateTitle={(title) => title.includes('/') && 'No slashes.'}
        beforeChange={() => Promise.reject(new Error('The server said no.'))}
        onError={() => {}}
      />
      <Tree aria-label="Failed" loadChildren={() => Promise.reject(new Error('No.'))} onError={() => {}} />
      <Tree aria-label="Empty" treeData={[]} empty="Nothing here" />
    </div>
  );
}

/** A tree inside elements with these `dir` attributes, outermost first. */
export function Directed({ dirs = [], shadow, css, ...props }) {
  const [root, setRoot] = useState();
  const tree = (
    <>
      <style>{css}</style>
      <Tree aria-label="Files" treeData={[{ key: 'a', title: 'שלום', children: [{ key: 'b' }] }]} {...props} />
    </>
  );
  const inner = shadow ? (
    <div ref={(host) => void (host && setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' })))}>
      {root && createPortal(tree, root)}
    </div>
  ) : (
    tree
  );
  return dirs.reduceRight((child, dir) => <div dir={dir}>{child}</div>, inner);
}
