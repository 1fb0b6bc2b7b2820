import { useMemo, useState } from 'react';
import Tree from 'react-espalier';

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** `[3, 2]` gives 0, 0.0, 0.1, 1, 1.0 and so on. A node's title is its key. */
function grow([count, ...deeper], prefix = '') {
  return range(count).map((index) => {
    const key = `${prefix}${index}`;
    return deeper.length ? { key, title: key, children: grow(deeper, `${key}.`) } : { key, title: key };
  });
}

window.unevenHeight = (key) => 24 + ((Number(key.split('.').at(-1)) * 7) % 5) * 11;

const collapseMotion = {
  motionName: 'fold',
  motionAppear: false,
  motionDeadline: 60_000,
  onAppearStart: () => ({ height: 0, opacity: 0 }),
  onAppearActive: (element) => ({ height: element.scrollHeight, opacity: 1 }),
  onLeaveStart: (element) => ({ height: element.offsetHeight }),
  onLeaveActive: () => ({ height: 0, opacity: 0 }),
  onAppearEnd: (_, event) => event.deadline || event.propertyName === 'height',
  onLeaveEnd: (_, event) => event.deadline || event.propertyName === 'height',
};

/** `before` adds that many rows at the start; `without` drops top-level keys; `last` moves one to the end. */
export function List({
  shape = [1000],
  before = 0,
  without,
  last,
  uneven,
  titles,
  css,
  box,
  above = 0,
  fold,
  mount,
  ...props
}) {
  const grown = useMemo(() => grow(shape), [shape]);
  const treeData = useMemo(() => {
    const kept = grown.filter(({ key }) => !without?.includes(key) && key !== last);
    return [...grow([before], 'new'), ...kept, ...grown.filter(({ key }) => key === last)];
  }, [grown, before, without, last]);
  const titleRender = ({ key }) => {
    window.titleRenders = (window.titleRenders ?? 0) + 1;
    const height = uneven ? window.unevenHeight(key.replace('new', '')) : undefined;
    return (
      <span data-name={key} style={{ display: 'block', height }}>
        {key}
        {titles?.[key]}
      </span>
    );
  };
  return (
    <>
      <style>{css}</style>
      <div id="above" style={{ height: above }} />
      <div id="box" style={{ width: 300, ...box }}>
        <Tree
          key={mount}
          ref={(tree) => void (window.tree = tree)}
          aria-label="Rows"
          treeData={treeData}
          titleRender={titleRender}
          defaultExpandAll
          motion={fold ? collapseMotion : undefined}
          {...props}
        />
      </div>
      <div id="below" style={{ height: above }} />
    </>
  );
}

export function Controlled(props) {
  const [expandedKeys, setExpandedKeys] = useState(['0']);
  return <List {...props} defaultExpandAll={false} expandedKeys={expandedKeys} onExpand={setExpandedKeys} />;
}

/** Each level loads when the test calls `release()`. */
export function Lazy(props) {
  const loadChildren = async (parent) => {
    if (parent) await new Promise((resolve) => (window.release = resolve));
    return grow([100], parent ? `${parent.key}.` : '').map((node) => ({ ...node, isLeaf: !!parent }));
  };
  return <List {...props} treeData={undefined} defaultExpandAll={false} loadChildren={loadChildren} />;
}

export function Paged(props) {
  const loadChildren = async (_, { cursor = 0 }) => {
    window.log.push(cursor);
    return { nodes: grow([100], `${cursor}.`).map((node) => ({ ...node, isLeaf: true })), nextCursor: cursor + 1 };
  };
  return <List {...props} treeData={undefined} defaultExpandAll={false} loadChildren={loadChildren} />;
}

// What the tests read. Lengths count from the top of the view: the holder's, or the window's if the page scrolls.

window.holder = () => document.querySelector('.rc-tree-list-holder');

function boxesOf(selector) {
  const holder = window.holder();
  const own = holder.style.overflow === 'auto';
  const origin = own ? holder.getBoundingClientRect().top : 0;
  const boxes = [...holder.querySelectorAll(selector)].map((row) => {
    const { top, bottom, left, right } = row.getBoundingClientRect();
    return {
      key: row.querySelector('[data-name]')?.dataset.name,
      top: top - origin,
      bottom: bottom - origin,
      left,
      right,
    };
  });
  return { boxes, height: own ? holder.clientHeight : document.documentElement.clientHeight };
}

window.mounted = () => boxesOf('[data-row]:not([data-copy])').boxes;
window.stuck = () => boxesOf('.rc-tree-sticky [data-row]').boxes.map(({ key, top }) => [key, top]);
window.row = (key) => window.mounted().find((row) => row.key === key);
window.seen = () => {
  const { boxes, height } = boxesOf('[data-row]:not([data-copy])');
  return boxes.filter(({ top, bottom }) => bottom > 0.5 && top < height - 0.5);
};
window.frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Scrolls natively by `step`, `count` times. Gives how far a row that stayed in view was from moving by just that. */
window.drift = async (step, count, scroller = window.holder()) => {
  let worst = 0;
  for (let n = 0; n < count; n++) {
    const watched = window.seen().at(step > 0 ? -1 : 0);
    scroller.scrollTop += step;
    await window.frame();
    worst = Math.max(worst, Math.abs((window.row(watched.key)?.top ?? Infinity) - (watched.top - step)));
  }
  return worst;
};
