import { useState } from 'react';
import { createPortal } from 'react-dom';
import Tree from 'react-espalier';

const files = Array.from({ length: 200 }, (_, i) => ({ key: `f${i}`, title: `Budget ${i}`, isLeaf: true }));
const folders = [{ key: 'docs', title: 'Documents', children: files }];

export const Explorer = (props) => (
  <Tree
    ref={(tree) => void (window.tree = tree)}
    aria-label="Files"
    defaultTreeData={folders}
    height={240}
    {...{ blockNode: true, checkable: true, draggable: true, editable: true, stickyParents: true }}
    contextMenu={() => ['Open', 'Rename', 'Delete'].map((name) => <button key={name}>{name}</button>)}
    onTreeDataChange={(_, change) => window.log.push(change)}
    {...props}
  />
);

export function InShadow(props) {
  const [root, setRoot] = useState(null);
  const content = (
    <>
      <link rel="stylesheet" href="/stdin.css" />
      <Explorer {...props} />
    </>
  );
  return (
    <div ref={(host) => void (host && !host.shadowRoot && setRoot(host.attachShadow({ mode: 'open' })))}>
      {root && createPortal(content, root)}
    </div>
  );
}

/** From now on, `leftovers()` names what the page's own scripts have started and not ended. */
function watch() {
  const live = new Set();
  const note = (entry) => new Error().stack.split('\n')[3].includes(location.origin) && live.add(entry);
  const end = (test) => live.forEach((entry) => test(entry) && live.delete(entry));
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [begin, cancel] = [window[start], window[stop]];
    const forget = (id) => end((entry) => entry.name === start && entry.id === id);
    window[start] = (task, delay) => {
      const id = begin((time) => (forget(id), task(time)), delay);
      note({ name: start, id });
      return id;
    };
    window[stop] = (id) => (forget(id), cancel(id));
  }
  for (const target of [window, document]) {
    const { addEventListener: add, removeEventListener: remove } = target;
    target.addEventListener = (name, listener, options) => {
      note({ name, target, listener });
      options?.signal?.addEventListener('abort', () => target.removeEventListener(name, listener, options));
      add.call(target, name, listener, options);
    };
    target.removeEventListener = (name, listener, options) => {
      end((entry) => entry.target === target && entry.name === name && entry.listener === listener);
      remove.call(target, name, listener, options);
    };
  }
  window.ResizeObserver = class extends ResizeObserver {
    observe(element, options) {
      note({ name: 'ResizeObserver', target: this, element });
      super.observe(element, options);
    }
    unobserve(element) {
      end((entry) => entry.target === this && entry.element === element);
      super.unobserve(element);
    }
    disconnect() {
      end((entry) => entry.target === this);
      super.disconnect();
    }
  };
  window.leftovers = () => [...live].map(({ name }) => name);
  const { animate } = Element.prototype;
  window.holdAnimations = () => {
    Element.prototype.animate = function (keyframes) {
      return animate.call(this, keyframes, 60_000);
    };
  };
}

export function Watched({ shown, ...props }) {
  if (!window.leftovers) watch();
  return shown ? <Explorer {...props} /> : null;
}
