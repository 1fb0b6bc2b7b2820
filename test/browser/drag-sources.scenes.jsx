import { useState } from 'react';
import { DndProvider, useDrag, useDragDropManager, useDragLayer, useDrop } from 'react-dnd';
import { HTML5Backend } from 'react-dnd-html5-backend';
import Tree from 'react-espalier';
import { insertNodes } from 'react-espalier/data';

const outline = (data) => data.map((n) => n.title + (n.children?.length ? `[${outline(n.children)}]` : '')).join(',');
const node = (key, children) => ({ key, title: key, ...(children ? { children } : { isLeaf: true }) });
const BOX = { width: 200, height: 40, margin: 4, background: '#ccc' };

/** A backend with no drag events, as those for touch are. */
const PointerBackend = (manager) => {
  const [actions, monitor] = [manager.getActions(), manager.getMonitor()];
  const targets = new Map();
  const offsetOf = (event) => ({ x: event.clientX, y: event.clientY });
  const onMove = (event) => {
    const ids = [...targets.keys()].filter((id) => targets.get(id).contains(event.target));
    if (monitor.isDragging()) actions.hover(ids, { clientOffset: offsetOf(event) });
  };
  const onUp = () => void (monitor.isDragging() && (actions.drop(), actions.endDrag()));
  return {
    setup: () => Object.assign(document, { onpointermove: onMove, onpointerup: onUp }),
    teardown: () => Object.assign(document, { onpointermove: null, onpointerup: null }),
    connectDragSource(id, element) {
      element.onpointerdown = (event) => {
        event.preventDefault();
        actions.beginDrag([id], { clientOffset: offsetOf(event), getSourceClientOffset: () => offsetOf(event) });
      };
      return () => (element.onpointerdown = null);
    },
    connectDragPreview: () => () => {},
    connectDropTarget: (id, element) => (targets.set(id, element), () => targets.delete(id)),
  };
};

function Source({ type }) {
  const [, drag] = useDrag(() => ({
    type,
    item: { name: type },
    end: (_, monitor) => log.push({ didDrop: monitor.didDrop() }),
  }));
  return <div id={type} style={BOX} ref={(element) => void drag(element)} />;
}

function Slot() {
  const [, drop] = useDrop(() => ({ accept: 'card', drop: () => void log.push('slot') }));
  return <span id="slot" style={{ display: 'inline-block', width: 80, height: 16 }} ref={(each) => void drop(each)} />;
}

function Board({ empty, slot }) {
  const dndManager = useDragDropManager();
  const [data, setData] = useState(empty ? [] : [node('a', [node('b')]), node('locked', []), node('c')]);
  const y = useDragLayer((monitor) => monitor.getClientOffset()?.y);
  window.trees = { tree: { outline: () => outline(data) } };
  return (
    <>
      <div id="tree">
        <Tree
          treeData={data}
          onTreeDataChange={setData}
          draggable
          blockNode
          dragExpandDelay={100}
          titleRender={slot ? ({ key }) => (key === 'c' ? <Slot /> : key) : undefined}
          dndManager={dndManager}
          acceptDrop={({ itemType, parentKey }) => itemType !== 'note' && parentKey !== 'locked'}
          onExternalDrop={({ item, itemType, dataTransfer, ...place }) => {
            log.push({ item, itemType });
            setData(insertNodes(data, [node(item?.name ?? dataTransfer.getData('text/plain'))], place));
          }}
        />
      </div>
      <Source type="card" />
      <Source type="note" />
      <a
        id="link"
        href="#link"
        style={{ ...BOX, display: 'block' }}
        onDragStart={(event) => event.dataTransfer.setData('text/plain', 'text')}
      >
        link
      </a>
      <output>{y}</output>
    </>
  );
}

export const Sources = ({ pointer, ...props }) => (
  <DndProvider backend={pointer ? PointerBackend : HTML5Backend}>
    <Board {...props} />
  </DndProvider>
);
