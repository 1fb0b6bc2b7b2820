// Mixes every feature at random, and checks the tree against the reference model. Runs in jsdom and in a browser.
import { act as actInTest, createRef, StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Tree from 'react-espalier';
import { everyNode, filled, visibleRows } from '../../model/reference.js';
import { createServer } from './server.js';

// In a browser the tree also renders on scrolls and resizes of its own, so there it runs on the real scheduler.
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const act = (work) => (globalThis.IS_REACT_ACT_ENVIRONMENT ? actInTest(work) : flushSync(work).then(nextTask));

function randomness(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  return { chance: (p) => next() < p, one: (list) => list[Math.floor(next() * list.length)] };
}

const KEYS = [
  ...'ArrowDown ArrowDown ArrowUp ArrowRight ArrowLeft Home End PageDown Enter Escape * n F2 Insert Delete F3'
    .split(' ')
    .map((key) => ({ key })),
  ...[...'xcvvzzya'].map((key) => ({ key, ctrlKey: true })),
  { key: ' ' },
  { key: 'ArrowDown', shiftKey: true },
];
/** What the tree may rightly report when edits and loads race. */
const EXPECTED_ERRORS = ['unknown-key', 'invalid-change', 'change-failed', 'load-failed', 'limit'];

export async function monkey(seed, steps) {
  const { chance, one } = randomness(seed);
  const trace = [];
  const faults = [];
  /** Answers that are still to come, in any order; and a late store's updates, in order. */
  const later = [];
  const stores = [];
  const delayed = (work) => new Promise((resolve) => later.push(resolve)).then(work);

  let made = 0;
  const leaf = () => ({ key: `n${made}`, title: `n${made++}`, ...(chance(0.06) && { disabled: true }) });
  const grow = (depth) =>
    Array.from({ length: one([2, 3, 4]) }, () =>
      depth && chance(0.6) ? { ...leaf(), children: grow(depth - 1) } : leaf(),
    );
  const server = createServer(grow(2));
  const owner = one(['tree', 'app', 'server']);
  const ref = createRef();
  let calm = false;
  let set;

  const source = {
    tree: { defaultTreeData: server.data() },
    app: { treeData: server.data() },
    server: {
      loadChildren: (parent, { cursor }) =>
        delayed(() =>
          !calm && chance(0.1) ? Promise.reject(new Error('down')) : server.page(parent?.key ?? null, cursor),
        ),
    },
  }[owner];
  const optional = {
    height: () => one([undefined, 120, 120, 'page']),
    searchTerm: () => one(['', '', 'n1', '2', 'nothing']),
    searchMode: () => one(['filter', 'highlight']),
    sortBy: () => one([undefined, undefined, (a, b) => b.title.localeCompare(a.title)]),
    selectionBehavior: () => one(['toggle', 'replace']),
    checkStrategy: () => one(['all', 'parent', 'leaf']),
    stickyParents: () => chance(0.5),
    optimistic: () => chance(0.5),
    maxDepth: () => one([undefined, undefined, 4]),
    direction: () => one(['ltr', 'rtl']),
    beforeChange: () =>
      one([undefined, () => delayed(() => (chance(0.1) ? Promise.reject(new Error('no')) : chance(0.9)))]),
  };
  let props = {
    ...source,
    ...Object.fromEntries(Object.entries(optional).map(([name, pick]) => [name, name === 'searchTerm' ? '' : pick()])),
    ...{ checkable: true, multiple: true, editable: true, draggable: true, itemHeight: 24, defaultExpandDepth: 2 },
    ...(chance(0.4) && { expandedKeys: [], onExpand: (expandedKeys) => set({ expandedKeys }) }),
    ...(chance(0.4) && { checkedKeys: [], onCheck: (checkedKeys) => set({ checkedKeys }) }),
    ...(chance(0.4) && { selectedKeys: [], onSelect: (selectedKeys) => set({ selectedKeys }) }),
    createNode: ({ source: original }) => ({ ...original, key: `n${made}`, title: `n${made++}` }),
    onError: (error) => EXPECTED_ERRORS.includes(error.code) || faults.push(error),
    onTreeDataChange(treeData, change) {
      trace.push(`  ${JSON.stringify(change)}`);
      try {
        server.apply(change, owner !== 'server');
      } catch (error) {
        faults.push(error);
      }
      if (owner === 'app') stores.push(() => set({ treeData }));
    },
  };
  trace.push(
    `${owner} ${JSON.stringify(props)} ${Object.keys(props).filter((name) => typeof props[name] === 'function')}`,
  );

  function App() {
    const [shown, setShown] = useState(props);
    set = (change) => setShown((props = { ...props, ...change }));
    return <Tree ref={ref} {...shown} />;
  }
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const rows = () => [...host.querySelectorAll('[role=treeitem]:not([aria-hidden])')];
  const list = () => host.querySelector('[role=tree]');
  const fire = (target, Type, name, init) =>
    act(async () => void target?.dispatchEvent(new Type(name, { bubbles: true, cancelable: true, ...init })));
  const press = (init) => (trace.push(`  ${JSON.stringify(init)}`), fire(list(), KeyboardEvent, 'keydown', init));
  const anyRow = () => {
    const row = one(rows());
    trace.push(`  on ${row?.textContent}`);
    return row;
  };
  const click = (part, init) => fire(anyRow()?.querySelector(`.rc-tree-${part}`), MouseEvent, 'click', init);
  const anyKey = () => one(server.keys()) ?? 'none';
  const answer = () => act(async () => later.length && later.splice(later.indexOf(one(later)), 1)[0]());
  const store = () => act(async () => stores.shift()?.());

  async function finishTyping(key) {
    const field = host.querySelector('input[data-title-field]');
    if (field) field.value = `t${made++}`;
    await fire(field, KeyboardEvent, 'keydown', { key });
  }

  const actions = {
    toggle: () => click('switcher'),
    check: () => click('checkbox'),
    select: () => click('title', { shiftKey: chance(0.2), ctrlKey: chance(0.3) }),
    retry: () => fire(host.querySelector('.rc-tree-retry'), MouseEvent, 'click'),
    key: () => press(one(KEYS)),
    keys: async () => (await press(one(KEYS)), press(one(KEYS))),
    focus: () => act(async () => (chance(0.8) ? list().focus() : list().blur())),
    type: () => finishTyping(chance(0.8) ? 'Enter' : 'Escape'),
    async scroll() {
      const holder = host.querySelector('.rc-tree-list-holder');
      holder.scrollTop = one([0, 50, 200, 1000]);
      await fire(holder, Event, 'scroll', { bubbles: false });
    },
    async drag() {
      const Drag = globalThis.DragEvent ?? MouseEvent;
      const dataTransfer = globalThis.DataTransfer && new DataTransfer();
      const at = (row) => {
        const { left, top } = row?.getBoundingClientRect() ?? {};
        return { dataTransfer, clientX: left + one([5, 40, 90]) || 0, clientY: top + one([2, 12, 22]) || 0 };
      };
      const from = anyRow();
      if (!from?.draggable) return;
      await fire(from, Drag, 'dragstart', at(from));
      if (chance(0.3)) await one([answer, store, actions.foreign])();
      const to = anyRow();
      const point = at(to);
      for (const name of ['dragenter', 'dragover', ...(chance(0.9) ? ['drop'] : [])]) await fire(to, Drag, name, point);
      await fire(from, Drag, 'dragend', point);
    },
    async dragByKeys() {
      await press({ key: 'D', ctrlKey: true, shiftKey: true });
      for (let i = 0; i < 3; i++) await press({ key: one(['ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight']) });
      await press({ key: chance(0.8) ? 'Enter' : 'Escape' });
    },
    call() {
      const [name, ...args] = one([
        ['move', anyKey(), anyKey()],
        ['move', anyKey(), null, 0],
        ['reveal', anyKey(), { select: true }],
        ['reload', chance(0.5) ? anyKey() : null],
        ['create', anyKey()],
        ['expandAll'],
        ['undo'],
      ]);
      trace.push(`  ${name} ${JSON.stringify(args)}`);
      return act(async () => void ref.current[name](...args));
    },
    props() {
      const name = one(Object.keys(optional));
      const value = optional[name]();
      trace.push(`  ${name}=${typeof value === 'function' || value}`);
      return act(async () => set({ [name]: value }));
    },
    /** Someone else's edit. */
    async foreign() {
      if (owner === 'server') return;
      while (stores.length) await store();
      const key = anyKey();
      if (key === 'none') return;
      const change = {
        cause: 'edit',
        ...one([
          { type: 'delete', keys: [key] },
          { type: 'rename', key, title: `f${made++}` },
        ]),
      };
      trace.push(`  foreign ${JSON.stringify(change)}`);
      await act(async () => {
        if (owner === 'tree') return ref.current.apply(change);
        server.apply(change, true);
        set({ treeData: server.data() });
      });
    },
    answer,
    store,
    async rest() {
      for (let turns = 0; later.length || stores.length; turns++) {
        if (turns === 500) throw new Error('The tree asks without end.');
        await (stores.length ? store() : answer());
      }
    },
  };

  function expectSame(what, actual, expected) {
    const [a, b] = [JSON.stringify(actual), JSON.stringify(expected)];
    if (a !== b) throw new Error(`${what}\n  tree:      ${a}\n  reference: ${b}`);
  }

  function verify() {
    if (faults.length) throw faults[0];
    const tree = ref.current;
    const active = list().getAttribute('aria-activedescendant');
    if (active && !rows().some((row) => row.id === active)) throw new Error('The active row is not mounted.');
    const shape = (nodes) => nodes.map(({ key, title, children }) => [key, title, children && shape(children)]);
    if (owner !== 'server') expectSame('The data differs.', shape(tree.getTreeData()), shape(server.data()));
    if (owner === 'server' || later.length || stores.length || host.querySelector('input')) return;

    const data = server.data();
    const { expandedKeys, checkedKeys } = tree.getState();
    const { checked, half } = filled(data, checkedKeys);
    expectSame('The checks are not filled.', checkedKeys.toSorted(), [...checked].sort());
    const shown = rows().map((row) => [
      row.dataset.row.slice(1),
      Number(row.dataset.level) - 1,
      row.getAttribute('aria-checked'),
    ]);
    const expected = visibleRows(data, new Set(expandedKeys), props.sortBy).map(({ key, depth }) => [
      key,
      depth,
      String(checked.has(key) || (half.has(key) && 'mixed')),
    ]);
    if (props.searchTerm) return;
    expectSame(
      'The rows differ.',
      shown,
      props.height ? expected.filter(([key]) => shown.some(([each]) => each === key)) : expected,
    );
    if (expected.length && !shown.length) throw new Error('No row is shown.');
  }

  /** Loads all that there is: the tree must then have each of the server's nodes, under the same parent. */
  async function verifyLoaded() {
    await act(async () => set({ searchTerm: '', height: undefined }));
    const places = (nodes, parent) =>
      nodes.flatMap((node) => [`${parent}/${node.key} ${node.title}`, ...places(node.children ?? [], node.key)]);
    const visit = async (nodes, path) => {
      for (const node of nodes) {
        await act(async () => void ref.current.reveal([...path, node.key]));
        await actions.rest();
        await visit(node.children ?? [], [...path, node.key]);
      }
    };
    await visit(server.data(), []);
    expectSame(
      'The loaded data differs.',
      places(ref.current.getTreeData(), '').sort(),
      places(server.data(), '').sort(),
    );
  }

  try {
    await act(async () =>
      root.render(
        <StrictMode>
          <App />
        </StrictMode>,
      ),
    );
    for (let step = 0; step < steps && everyNode(server.data()).length < 150; step++) {
      const name = one(Object.keys(actions));
      trace.push(name);
      await actions[name]();
      verify();
    }
    calm = true;
    await actions.rest();
    // Each refused title opens again in turn.
    for (let i = 0; i < 20 && host.querySelector('input'); i++) await finishTyping('Escape');
    if (host.querySelector('input')) throw new Error('Escape does not close the field.');
    verify();
    if (owner === 'server') await verifyLoaded();
    return trace.filter((line) => line.includes('"cause"')).length;
  } catch (error) {
    error.message = `Seed ${seed}: ${error.message}\n${[trace[0], ...trace.slice(1).slice(-40)].join('\n')}`;
    throw error;
  } finally {
    await act(async () => root.unmount());
    host.remove();
  }
}
