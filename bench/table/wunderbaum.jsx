// Wunderbaum knows no React. It is told to draw at once, where it would wait for its own timer.
import { useLayoutEffect, useRef } from 'react';
import { Wunderbaum } from 'wunderbaum';
import '../node_modules/wunderbaum/dist/wunderbaum.css';
import { COLUMNS, HEIGHT, ROW_HEIGHT } from './data.js';

let tree;

export const TITLE = '.wb-title';

export function prepare(nodes) {
  for (const node of nodes) if (node.children) prepare(Object.assign(node, { expanded: true }).children);
  return nodes;
}

export function Table({ input }) {
  const box = useRef(null);
  useLayoutEffect(() => {
    tree = new Wunderbaum({
      element: box.current,
      source: input,
      debugLevel: 0,
      icon: false,
      rowHeightPx: ROW_HEIGHT,
      columns: COLUMNS.map(({ key, width }, i) => ({ id: i ? key : '*', title: key, width: `${width}px` })),
      render({ node, renderColInfosById }) {
        for (const { id, elem } of Object.values(renderColInfosById)) elem.textContent = node.data[id];
      },
      init: (event) => event.tree.updatePendingModifications(),
    });
  }, [input]);
  return <div ref={box} style={{ height: HEIGHT, '--wb-row-outer-height': `${ROW_HEIGHT}px` }} />;
}

export function sort() {
  tree.sort({ colId: 'size', order: 'asc', updateColInfo: true });
  tree.updatePendingModifications();
}

export const close = (title) => Wunderbaum.getNode(title).setExpanded(false, { immediate: true });
