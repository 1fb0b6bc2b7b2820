// One of the two trees, with the app around it.
import { createRef, useState } from 'react';
import Tree from 'react-espalier';
import { TreeTable } from 'react-espalier/table';
import { everyNode } from '../../model/reference.js';
import { createBackend } from './backend.js';
import { checkError, checkLimit, checkTargets } from './checks.js';
import { filledBy } from './picking.js';
import { choose, PROPS, SETUP } from './props.js';
import { describe } from './trace.js';

const COLUMNS = [
  { key: 'title', header: 'Title', sortable: false },
  { key: 'note', header: 'Note', sortable: false, editor: 'text' },
];

/** The state of an earlier visit. Some of its checked keys lie in folders that are closed. */
function savedState({ chance }, setup, data) {
  const some = (p) => everyNode(data).flatMap(({ key }) => (chance(p) ? [key] : []));
  const checkedKeys = [...filledBy(setup, data, some(0.25)).checked];
  return { version: 1, expandedKeys: some(0.4), selectedKeys: [], checkedKeys, activeKey: null, top: null };
}

export function createSide(world, name, data) {
  const { random, log } = world;
  const setup = choose(SETUP, random);
  const lazy = setup.owner === 'server';
  setup.restoresByKey &&= lazy;
  const ref = createRef();
  const host = createRef();
  // Selectors with attributes would take a quarter of a run in jsdom.
  const find = (part) => Array.from(host.current.querySelectorAll(`.rc-tree-${part}`));
  let render;

  const side = {
    name,
    setup,
    lazy,
    ref,
    find,
    saved: setup.returns ? savedState(random, setup, data) : undefined,
    /** The updates that the app's store has yet to make, in order. */
    stores: [],
    /** What the user's keys and calls were aimed at, as tests of a key. */
    aims: { delete: [], cut: [] },
    /** The marks of the nodes that the user has created. */
    drafts: new Set(),
    /** The marks of the copies of the other tree's nodes. This tree may have an older copy under the original's key. */
    foreignCopies: new Set(),
    /** The keys whose title or insert was refused. */
    refused: new Set(),
    list: () => find('list')[0],
    rows: () => find('treenode').filter((row) => !row.hasAttribute('aria-hidden')),
    field: () => host.current.querySelector('input:not([type=hidden])'),
    hasFocus: () => host.current.contains(document.activeElement),
    has: (mark) => side.server.all().some((node) => node.mark === mark),
    set: (change) => render((side.props = { ...side.props, ...change })),
    /** A lazy app can do without `beforeChange` only until the other tree has one of its keys. */
    mustCheckKeys: () =>
      lazy && !side.props.beforeChange && side.server.all().some(({ key }) => side.other.server.find(key)),
    pending: () => [
      ...backend.pending(),
      ...(side.stores.length ? [() => (log(side, 'store answers'), side.stores.shift()())] : []),
    ],
    /** Readies the props for a visit to the page, with the server's data and the state that was saved. */
    visit() {
      const source = { tree: 'defaultTreeData', app: 'treeData' }[setup.owner];
      Object.assign(side.props, source && { [source]: side.server.data() }, { defaultState: side.saved });
      side.versionAtMount = backend.version();
      side.loadFailed = false;
      side.createdAt = undefined;
    },
    App() {
      const [props, setProps] = useState(side.props);
      render = setProps;
      return (
        <div ref={host}>
          {setup.isTable ? <TreeTable ref={ref} columns={COLUMNS} {...props} /> : <Tree ref={ref} {...props} />}
        </div>
      );
    },
  };
  const backend = createBackend(world, side, data);
  Object.assign(side, { backend, server: backend.server });

  const asks = setup.saves === 'beforeChange' || setup.asks;
  const control = (prop) => (keys) => setup.controls.includes(prop) && side.set({ [prop]: keys });
  const hear = (change) => (log(side, `edit: ${describe(change)}`), checkTargets(world, side, change));
  side.props = {
    ...choose(PROPS, random, side),
    ...Object.fromEntries(setup.controls.map((prop) => [prop, side.saved?.[prop] ?? []])),
    ...(lazy && { loadChildren: backend.loadChildren, restoresByKey: setup.restoresByKey }),
    ...(lazy && setup.findsPaths && { loadPaths: backend.loadPaths }),
    name,
    id: `tree-${name}`,
    leavesOnly: setup.leavesOnly,
    isDisabled: setup.isDisabled,
    searchTerm: '',
    createNode({ source }) {
      const node = world.makeNode(source && { ...source, copyOf: source.mark });
      if (!source) side.drafts.add(node.mark);
      else if (world.copiedIn !== side) side.foreignCopies.add(node.mark);
      return node;
    },
    validateTitle(title, { key }) {
      if (!setup.validates || !/[37]$/.test(title)) return undefined;
      side.refused.add(key);
      return 'Not that one.';
    },
    beforeChange: asks ? (change) => (hear(change), backend.beforeChange(change)) : undefined,
    onExpand: control('expandedKeys'),
    onSelect: control('selectedKeys'),
    onCheck(keys, info) {
      side.lastChecked ??= info.node.key;
      checkLimit(world, side, keys, info);
      control('checkedKeys')(keys);
    },
    onNavigate(href, { key }) {
      if (href !== `#${key}`) world.fault('keys', `The link ${href} was followed for ${key}.`);
      side.set({ currentKey: key });
    },
    onStateChange: (state) => (side.saved = JSON.parse(JSON.stringify(state))),
    onError: (error) => (log(side, `onError ${error.code}: ${error.message}`), checkError(world, side, error)),
    onTreeDataChange(treeData, change, info) {
      if (setup.owner === 'app') {
        side.stores.push(() => side.set({ treeData: setup.clones ? structuredClone(treeData) : treeData }));
      }
      if (info?.remote || setup.saves === 'beforeChange') return;
      if (side.applying) return world.fault('remote', 'A change from the server is not reported as remote.');
      if (!asks) hear(change);
      backend.saveApplied(change);
    },
  };
  return side;
}
