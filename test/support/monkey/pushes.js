// Changes that someone else makes on the server, to any node, loaded or not.
import { act } from './page.js';
import { below, stepsOf } from './server.js';
import { describe } from './trace.js';

const keysOf = (change) => stepsOf(change).flatMap((step) => step.keys ?? step.key ?? step.nodes.map(({ key }) => key));

function invent(world, side) {
  const { one, chance } = world.random;
  // While a node is on its way between the servers, others know it only where it was.
  const isArriving = ({ mark }) => side.other.has(mark) && world.lastCameTo.get(mark) === side;
  const nodes = side.server.all().filter((node) => !isArriving(node));
  // An answer that is overtaken can do most harm to a change of the same node.
  const edited = side.backend.echoed() ? keysOf(side.backend.echoed()) : [];
  const node = one(nodes.filter(({ key }) => edited.includes(key))) ?? one(nodes);
  const type = node ? one(['insert', 'move', 'move', 'delete', 'rename', 'update']) : 'insert';
  if (type === 'delete') return { type, keys: [node.key] };
  if (type === 'rename') return { type, key: node.key, title: world.unique('theirs') };
  if (type === 'update') return { type, key: node.key, patch: { note: world.unique('note') } };
  const moving = type === 'move' ? below(node) : [];
  const parent = one([side.server.find(null), ...nodes.filter((each) => !each.isLeaf && !moving.includes(each))]);
  const siblings = [...(parent.children ?? []).filter((each) => each !== moving[0]), { key: null }];
  const before = one(siblings);
  const place = {
    parentKey: parent.key,
    beforeKey: before.key,
    ...(chance(0.7) && { index: siblings.indexOf(before) }),
  };
  if (type === 'move') return { type, keys: [node.key], ...place };
  return { type, nodes: [world.makeNode(chance(0.5) && { isLeaf: true })], ...place };
}

export async function push(world, side) {
  const { backend, setup, server } = side;
  const hasCode = world.hasEditing;
  // An app that saves after the edit has no answer to put in order with the pushes, so none may be on its way.
  const now = setup.saves === 'onTreeDataChange';
  if (now && !hasCode) return;
  const asNewData = setup.owner === 'app' && hasCode && (now || backend.isIdle()) && world.random.chance(0.4);
  while (asNewData && side.stores.length) await act(side.stores.shift());
  const change = invent(world, side);
  const version = backend.version() + 1;
  world.log(side, `v${version} by another${asNewData ? ', as new treeData' : ''}: ${describe(change)}`);
  if (asNewData) return act(() => backend.push(change, () => side.set({ treeData: server.data() }), true));
  const deliver = () => {
    if (!now) world.log(side, `gets v${version}`);
    side.applying = now;
    side.ref.current.apply(structuredClone(change));
    side.applying = false;
  };
  await act(() => backend.push(change, deliver, now));
}
