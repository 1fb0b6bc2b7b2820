// 10,000 changes a second into 100,000 nodes, sorted and searched.
import { showTree } from './showTree.jsx';

const SIZE = 100_000;
const RATE = 10_000;
/** The changes of one message. */
const MESSAGE = 100;

const sortBy = (a, b) => (a.title < b.title ? -1 : Number(a.title > b.title));
const table = {
  columns: [{ key: 'title' }, { key: 'size', total: 'sum' }],
  defaultSort: [{ key: 'size', direction: 'asc' }],
  footer: true,
};

/** `width` is the children of a folder, and `churn` the share of inserts and deletes. */
export const feeds = {
  'A call for each change, ten to a folder': { props: { sortBy } },
  'A call for each change, with the data in the app': { props: { sortBy, held: true } },
  'A call for each change, all in one level': { props: { sortBy }, width: SIZE },
  'A call for each change, into a table with totals': { props: table },
  'Only inserts and deletes': { props: { sortBy }, churn: 1 },
  'Batches of 100': { props: { sortBy }, batches: true },
  'Batches of 100, with all checked': {
    props: { sortBy, checkable: true, defaultCheckedKeys: Array.from({ length: 10 }, (_, i) => i) },
    batches: true,
  },
};

export async function startFeed({ props, width = 10, churn = 0.2, batches }) {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const title = () => `Node ${random(SIZE)}`;
  let all = Array.from({ length: SIZE }, (_, key) => ({ key, title: title(), size: random(1000) }));
  for (let i = width; i < SIZE; i++) (all[Math.floor(i / width) - 1].children ??= []).push(all[i]);
  const leaves = all.filter(({ children }) => !children).map(({ key }) => key);
  const folderCount = SIZE - leaves.length;
  const tree = await showTree(all.slice(0, width), { ...props, searchTerm: '77' });
  all = undefined;

  let made = SIZE;
  let sent = 0;
  const place = () => ({ parentKey: folderCount ? random(folderCount) : null, index: random(width) });
  function next() {
    const at = random(leaves.length);
    const key = leaves[at];
    const draw = random(1000) / 1000;
    if (draw >= churn + 0.1) return { type: 'update', key, patch: { title: title(), size: random(1000) } };
    if (draw >= churn) return { type: 'move', keys: [key], ...place() };
    if (sent++ % 2) {
      leaves[at] = leaves.at(-1);
      leaves.pop();
      return { type: 'delete', keys: [key] };
    }
    leaves.push(made);
    return { type: 'insert', nodes: [{ key: made++, title: title(), size: random(1000) }], ...place() };
  }

  return {
    /** Each message is a task of its own, as from a socket. Resolves once all that were due in that time are taken. */
    play: (seconds) =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        const [start, total] = [performance.now(), seconds * RATE];
        let [posted, count] = [0, 0];
        const timer = setInterval(() => {
          const due = Math.min(total, ((performance.now() - start) * RATE) / 1000);
          for (; posted < due; posted += MESSAGE) port1.postMessage(0);
        }, 10);
        port2.onmessage = () => {
          const changes = Array.from({ length: MESSAGE }, next);
          if (batches) tree.apply({ type: 'batch', changes });
          else for (const change of changes) tree.apply(change);
          if ((count += MESSAGE) < total) return;
          clearInterval(timer);
          port2.close();
          requestAnimationFrame(() => resolve({ count, ms: performance.now() - start }));
        };
      }),
    check() {
      const found = [...tree.getTreeData()];
      for (const node of found) for (const child of node.children ?? []) found.push(child);
      if (found.length !== folderCount + leaves.length || !leaves.every((key) => tree.getNode(key)))
        throw new Error('The tree does not have the nodes of the feed.');
      if (!document.querySelector('[data-row]')) throw new Error('No row is shown.');
    },
  };
}
