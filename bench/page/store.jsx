// The page of store.mjs: one store, shown through fromStore and this tree, or nested anew for rc-tree.
import RcTree from 'rc-tree';
import { useMemo, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Tree from 'react-espalier';
import { fromStore } from 'react-espalier/data';

const fieldNames = { key: 'id' };
const shared = { fieldNames, height: 600, itemHeight: 24, showIcon: false, defaultExpandAll: true };

const ID_KINDS = {
  numeric: (n) => n + 1,
  string: (n) => `${(Math.imul(n + 1, 2654435761) >>> 0).toString(16).padStart(8, '0')}-item`,
};

const CONTAINERS = {
  object: {
    make: (items) => Object.fromEntries(items.map((item) => [item.id, item])),
    get: (byId, id) => byId[id],
    with: (byId, item) => ({ ...byId, [item.id]: item }),
  },
  Map: {
    make: (items) => new Map(items.map((item) => [item.id, item])),
    get: (byId, id) => byId.get(id),
    with: (byId, item) => new Map(byId).set(item.id, item),
  },
};

/** Ten children to a parent. They go through JSON, as a server's would. */
function makeItems(size, idOf) {
  const items = Array.from({ length: size }, (_, n) => ({ id: idOf(n), title: `Item ${n}`, size: n % 1000 }));
  for (let n = 10; n < size; n++) (items[Math.floor(n / 10) - 1].childIds ??= []).push(items[n].id);
  return JSON.parse(JSON.stringify(items));
}

let store;
let container;
let shownId;
let previous;
let notify;
const subscribe = (listener) => ((notify = listener), () => {});
const useStore = () => useSyncExternalStore(subscribe, () => store);

const nestWithPrevious = (current) => (previous = fromStore(current, { previous }));

function Ours() {
  const current = useStore();
  return <Tree {...shared} immutableData treeData={useMemo(() => nestWithPrevious(current), [current])} />;
}

/** What an app writes for itself. It checks nothing, and copies only what the tree needs. */
function nestAnew({ byId, rootIds }) {
  const nest = (id) => {
    const { title, childIds } = container.get(byId, id);
    return { id, title, children: childIds?.map(nest) };
  };
  return rootIds.map(nest);
}

function Peer() {
  const current = useStore();
  return <RcTree {...shared} treeData={useMemo(() => nestAnew(current), [current])} />;
}

const afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
let changes = 0;

window.bench = {
  async mount({ tree, size, kind, ids }) {
    const items = makeItems(size, ID_KINDS[ids]);
    container = CONTAINERS[kind];
    store = { byId: container.make(items), rootIds: items.slice(0, 10).map(({ id }) => id) };
    // The first leaf: as deep as any item, and on screen.
    shownId = store.rootIds[0];
    for (let childIds; (childIds = container.get(store.byId, shownId).childIds);) [shownId] = childIds;
    flushSync(() => createRoot(document.getElementById('host')).render(tree === 'rc-tree' ? <Peer /> : <Ours />));
    await afterFrame();
  },
  async change() {
    const title = `Changed ${++changes}.`;
    await afterFrame();
    console.timeStamp('start');
    store = { ...store, byId: container.with(store.byId, { ...container.get(store.byId, shownId), title }) };
    console.timeStamp('stored');
    flushSync(notify);
    if (!document.getElementById('host').textContent.includes(title)) throw new Error('The change is not on screen.');
    await afterFrame();
    console.timeStamp('end');
  },
};
