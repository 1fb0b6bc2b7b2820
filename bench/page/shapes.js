// Other shapes of data. Each has one root and `size` nodes with distinct titles.
import { fanOut, node, preorder } from './data.js';

const numbered = (i, children) => node(`k${i}`, children, `Node ${i}`);

function rekeyed(size, keyOf) {
  const data = fanOut(size);
  for (const each of preorder(data)) {
    each.key = keyOf(each, each.parentKey);
    for (const child of each.children ?? []) child.parentKey = each.key;
  }
  // As from a server: flat strings, and objects of one shape.
  return JSON.parse(JSON.stringify(data, (name, value) => (name === 'parentKey' ? undefined : value)));
}

export const shapes = {
  flat: (size) => [
    numbered(
      0,
      Array.from({ length: size - 1 }, (_, i) => numbered(i + 1)),
    ),
  ],

  /** A spine 500 deep with a leaf at each level, and all the rest under its end. */
  lopsided(size) {
    let [top] = fanOut(size - 1000);
    for (let i = size - 1000; i < size; i += 2) top = numbered(i, [numbered(i + 1), top]);
    return [top];
  },

  /** This checkout's node_modules, as many times over as it takes. */
  async files(size) {
    const entries = await (await fetch('/files.json')).json();
    const root = node('/', [], 'Node 0');
    const made = [];
    for (let i = 0; i < size - 1; i++) {
      const [name, parent] = entries[i % entries.length];
      const holder = parent < 0 ? root : made[i - (i % entries.length) + parent];
      made[i] = node(`${holder.key}/${parent < 0 ? i : name}`, undefined, `${name} ${i}`);
      (holder.children ??= []).push(made[i]);
    }
    return JSON.parse(JSON.stringify([root]));
  },

  numeric: (size) => rekeyed(size, ({ key }) => Number(key.slice(1))),

  paths: (size) => rekeyed(size, ({ key }, parent = '/srv/storage/projects') => `${parent}/folder-name-${key}`),
};
