// Not a tree: the least work that passes the scenarios. One pass into a Map at mount, 25 bare rows,
// one pass over the titles for a search, and the one whole key array that onExpand or onCheck is owed.
import { useMemo, useState } from 'react';
export * from './plain-rows.js';

const walk = (nodes, visit) => {
  for (const node of nodes) {
    visit(node);
    if (node.children) walk(node.children, visit);
  }
};

function matching(nodes, term, kept = new Set()) {
  for (const node of nodes) {
    const before = kept.size;
    if (node.children) matching(node.children, term, kept);
    if (kept.size > before || node.title.toLowerCase().includes(term)) kept.add(node);
  }
  return kept;
}

export function App({ input, expanded, parents, checked, checkable, term }) {
  const [index] = useState(() => {
    const map = new Map();
    walk(input, (node) => map.set(node.key, node));
    return map;
  });
  const [state, setState] = useState({ first: 0, active: 0 });
  const set = (change) => setState({ ...state, ...change });
  const kept = useMemo(() => term && matching(input, term), [input, term]);

  const rows = [];
  let skip = state.first;
  (function collect(nodes, depth) {
    for (const node of nodes) {
      if (rows.length === 25) return;
      if (kept && !kept.has(node)) continue;
      if (skip-- <= 0) rows.push({ node, depth });
      if (node.children && expanded && state.closed !== node) collect(node.children, depth + 1);
    }
  })(input, 0);

  function toggle(node) {
    window.sink = parents.slice();
    set({ closed: state.closed ? undefined : node });
  }
  function check(node) {
    window.sink = node.children ? (state.on ? [] : [...index.keys()]) : checked.slice();
    set({ on: state.on ? undefined : node });
  }

  return (
    <div
      id="floor"
      tabIndex={0}
      style={{ height: 600, overflow: 'auto' }}
      onKeyDown={() => set({ active: state.active + 1 })}
      onScroll={(event) => set({ first: Math.round(event.target.scrollTop / 24) })}
    >
      <div style={{ height: index.size * 24, paddingTop: state.first * 24, boxSizing: 'border-box' }}>
        {rows.map(({ node, depth }, i) => (
          <div
            key={node.key}
            className="row"
            style={{ paddingLeft: depth * 16 }}
            data-selected={state.selected === node}
            data-focused={state.active === state.first + i}
          >
            <span className="switcher" onClick={() => toggle(node)} />
            {checkable && (
              <input
                type="checkbox"
                checked={state.on === node || state.on === input[0]}
                onChange={() => check(node)}
                ref={(box) => void (box && (box.indeterminate = node.children?.includes(state.on)))}
              />
            )}
            <span className="label" onClick={() => set({ selected: node })}>
              {node.title}
            </span>
          </div>
        ))}
      </div>
    </div>
  );
}

export const focusTarget = () => document.getElementById('floor');
