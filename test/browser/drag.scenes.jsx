import { useEffect, useRef, useState } from 'react';
import { DndProvider, useDrag, useDragDropManager, useDragLayer, useDrop } from 'react-dnd';
import { HTML5Backend } from 'react-dnd-html5-backend';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Tree from 'react-espalier';

/** `parse('a[b,c.],d')`: a key is also its title, and a full stop marks a leaf. */
function parse(text) {
  const stack = [[]];
  for (const token of text.match(/[[\]]|[^[\],]+/g) ?? []) {
    const key = token.replace('.', '');
    if (token === '[') stack.push((stack.at(-1).at(-1).children = []));
    else if (token === ']') stack.pop();
    else stack.at(-1).push({ key, title: key, ...(key !== token && { isLeaf: true }) });
  }
  return stack[0];
}
const outline = (data) => data.map((n) => n.title + (n.children?.length ? `[${outline(n.children)}]` : '')).join(',');
const many = (count) => Array.from({ length: count }, (_, i) => `r${i}.`).join(',');

/** Props that cannot be sent to the page as JSON, by name. */
const EXTRAS = {
  sorted: { sortBy: (a, b) => a.title.localeCompare(b.title) },
  notInLocked: { allowDrop: ({ dropNode, dropPosition }) => dropPosition !== 0 || dropNode.key !== 'locked' },
  onlyFolders: { canHaveChildren: (node) => !!node.children },
  preview: { dragPreviewRender: (nodes) => <b id="preview">{outline(nodes)}</b> },
  inputs: { titleRender: (node) => (node.key === 'a' ? <input defaultValue="budget plan" /> : node.title) },
  panel: {
    titleRender: ({ key, title }) => (
      <>
        {title}
        {key === 'a' && (
          <div id="panel" popover="manual" ref={(panel) => void panel?.showPopover()}>
            Some details
          </div>
        )}
      </>
    ),
  },
  layout: {
    rowRender: ({ parts }) => (
      <>
        {parts.indent}
        {parts.switcher}
        <div style={{ flex: 1 }}>{parts.title}</div>
        <small>12 kB</small>
      </>
    ),
  },
  copies: { createNode: ({ source }) => ({ ...source, key: `${source.key}2`, title: `${source.title}2` }) },
  asks: { beforeChange: () => new Promise((resolve) => (window.answer = resolve)) },
  lazy: { loadChildren: async (parent) => parse(`${parent.key}1.,${parent.key}2.`) },
  outside: {
    onExternalDrop: ({ dataTransfer, ...place }) =>
      log.push({ outside: dataTransfer.files[0]?.name ?? dataTransfer.getData(dataTransfer.types[0]), ...place }),
  },
  onlyFilesInDocs: { acceptDrop: ({ types, parentKey }) => types.includes('Files') && parentKey === 'docs' },
  exports: { onDragStart: ({ event, node }) => event.dataTransfer.setData('text/plain', node.key) },
  vetoes: { onDragStart: ({ event, node }) => node.key === 'a' && event.preventDefault() },
};

/** With `own`, the app keeps the data and only hears of drops. */
export function One({ id = 'tree', data = '', rows, extras = [], own, ...props }) {
  const [initial] = useState(() => parse(rows ? many(rows) : data));
  const ref = useRef();
  useEffect(() => {
    (window.trees ??= {})[id] = { api: () => ref.current, outline: () => outline(ref.current.getTreeData()) };
  });
  return (
    <div id={id} style={{ width: 300, margin: 40, height: props.height === 'fill' ? 200 : undefined }}>
      <Tree
        ref={ref}
        {...(own ? { treeData: initial } : { defaultTreeData: initial })}
        {...(!own && { onTreeDataChange: (_, change) => log.push({ tree: id, ...change }) })}
        draggable
        defaultExpandAll={!props.defaultExpandedKeys}
        onError={(error) => log.push({ error: error.code })}
        onDrop={({ node, dragNode, dropPosition, dropToGap }) =>
          own && log.push({ drop: dragNode.key, on: node.key, dropPosition, dropToGap })
        }
        onDragEnd={() => (window.ends = (window.ends ?? 0) + 1)}
        {...Object.assign({}, ...extras.map((name) => EXTRAS[name]))}
        {...props}
      />
    </div>
  );
}

export const Two = ({ left, right, round = 0 }) => (
  <div style={{ display: 'flex', alignItems: 'start' }} key={round}>
    <One id="left" dragGroup="files" {...left} />
    <One id="right" dragGroup="files" {...right} />
  </div>
);

const BOX = { width: 200, height: 30, margin: 8, border: '1px solid' };

/** A page with drags of its own. */
export const NativeHost = (props) => (
  <>
    <One {...props} />
    <div id="card" style={BOX} draggable onDragStart={(event) => event.dataTransfer.setData('text/x-card', 'ace')} />
    <div
      id="zone"
      style={BOX}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        const { files, types } = event.dataTransfer;
        event.preventDefault();
        log.push({ zone: files[0]?.name ?? event.dataTransfer.getData(types[0]), types: [...types] });
      }}
    />
    <span id="words">some words</span> <input id="field" /> <input id="file" type="file" />
  </>
);

function Board({ linked, ...props }) {
  const manager = useDragDropManager();
  const [, drag] = useDrag(() => ({ type: 'card', item: { keys: ['card'] } }));
  const [, drop] = useDrop(() => ({ accept: ['card', 'files'], drop: ({ keys }) => void log.push({ bin: keys }) }));
  const busy = useDragLayer((monitor) => monitor.isDragging());
  return (
    <>
      <Two {...props} left={{ ...props.left, dndManager: linked ? manager : undefined }} />
      <div id="card" style={BOX} ref={(element) => void drag(element)} />
      <div id="bin" style={BOX} ref={(element) => void drop(element)} data-busy={busy} />
    </>
  );
}

export const DndHost = (props) => (
  <DndProvider backend={HTML5Backend}>
    <Board {...props} />
  </DndProvider>
);

export const Styled = ({ around, ...props }) => (
  <div style={around}>
    <One {...props} />
  </div>
);

const Sheet = () => <link rel="stylesheet" href={`${location.origin}/stdin.css`} />;

export function InShadow(props) {
  const [shadow, setShadow] = useState();
  const attach = (host) => void (host && !host.shadowRoot && setShadow(host.attachShadow({ mode: 'open' })));
  const content = (
    <>
      <Sheet />
      <One {...props} />
    </>
  );
  return <div ref={attach}>{shadow && createPortal(content, shadow)}</div>;
}

export function InFrame(props) {
  const fill = ({ target }) =>
    createRoot(target.contentDocument.querySelector('div')).render(
      <>
        <Sheet />
        <One {...props} />
      </>,
    );
  return <iframe srcDoc="<!doctype html><div></div>" onLoad={fill} style={{ margin: 50, width: 500, height: 400 }} />;
}

export const InFieldset = ({ data, disabled = true }) => (
  <>
    <One id="left" data={data} dragGroup="files" />
    <fieldset disabled={disabled}>
      <One id="right" data="c" dragGroup="files" />
    </fieldset>
  </>
);
