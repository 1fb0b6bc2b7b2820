// The true data of one tree, changed in the plainest way.

export const below = (node) => [node, ...(node.children ?? []).flatMap(below)];
export const stepsOf = (change) => (change.type === 'batch' ? change.changes.flatMap(stepsOf) : [change]);
export const fieldsOf = ({ children: _, ...fields }) => fields;

/** `lazy`: the tree has only a part of the data. `cursors` is `'none'`, `'offset'` or `'key'`. */
export function createServer(data, { lazy, cursors, flat }) {
  let root = { key: null, children: data };
  const all = () => below(root).slice(1);
  const find = (key) => below(root).find((node) => node.key === key);
  const parentOf = (key) => below(root).find((node) => node.children?.some((child) => child.key === key));
  const pathTo = (key) => (key === null ? [] : [...pathTo(parentOf(key).key), key]);

  function need(key) {
    if (!find(key)) throw new Error(`The server has no ${key}.`);
    return find(key);
  }

  /** A key that lies in another of the keys goes along with it, as in `applyChange`. */
  function take(keys) {
    const isInside = (key) => pathTo(parentOf(key).key).some((above) => keys.includes(above));
    const places = keys.map((key) => [need(key), parentOf(key)]).filter(([{ key }]) => !isInside(key));
    for (const [node, parent] of places) parent.children = parent.children.filter((each) => each !== node);
    return places.map(([node]) => node);
  }

  function put(nodes, { parentKey, beforeKey, index }, exact) {
    const siblings = (need(parentKey).children ??= []);
    const at = beforeKey === null ? siblings.length : siblings.findIndex((node) => node.key === beforeKey);
    if (at < 0) throw new Error(`${beforeKey} is not a child of ${parentKey}.`);
    if (exact && at !== index) throw new Error(`index ${index} and beforeKey ${beforeKey} disagree.`);
    siblings.splice(at, 0, ...nodes);
  }

  /** Gives the nodes that the step is about. */
  function applyStep(step, exact) {
    if (step.type === 'delete') return take(step.keys);
    if (step.type === 'move' || step.type === 'insert') {
      const nodes = step.type === 'move' ? take(step.keys) : structuredClone(step.nodes);
      put(nodes, step, exact);
      if (new Set(all().map((node) => node.key)).size !== all().length) throw new Error('A key is there twice.');
      return nodes;
    }
    const node = need(step.key);
    for (const [name, value] of Object.entries(step.patch ?? { title: step.title })) {
      if (name === 'children' && (lazy || node.children?.length)) continue;
      if (value === undefined) delete node[name];
      else node[name] = structuredClone(value);
    }
    return [node];
  }

  /** Applies all of a change or none of it. Gives each step with its nodes. `exact` checks `index` too. */
  function apply(change, exact) {
    const before = structuredClone(root);
    try {
      return stepsOf(change).map((step) => ({ step, nodes: structuredClone(applyStep(step, exact)) }));
    } catch (error) {
      root = before;
      throw error;
    }
  }

  function search(parent, term) {
    const matches = (node) => !!node.title?.includes(term);
    if (flat) return parent === root ? all().filter(matches).map(fieldsOf) : [];
    if (pathTo(parent.key).map(find).some(matches)) return (parent.children ?? []).map(fieldsOf);
    const nested = (node) => {
      if (matches(node)) return [fieldsOf(node)];
      return (node.children ?? []).flatMap(nested).map((child) => ({ ...fieldsOf(node), children: [child] }));
    };
    return (parent.children ?? []).flatMap(nested);
  }

  /** Joins neighbours that repeat an ancestor. */
  function joined(nodes) {
    return [...new Set(nodes.map((node) => node.key))].map((key) => {
      const same = nodes.filter((node) => node.key === key);
      return same[0].children ? { ...same[0], children: joined(same.flatMap((node) => node.children)) } : same[0];
    });
  }

  /** A key cursor names the last node that was sent. If that has left the level, the level starts again. */
  function page(parentKey, cursor, term) {
    const parent = need(parentKey);
    const level = term ? search(parent, term) : (parent.children ?? []).map(fieldsOf);
    if (cursors === 'none') return joined(level);
    const nameOf = (node) => below(node).at(-1).key;
    const start = cursors === 'offset' ? (cursor ?? 0) : level.findIndex((node) => nameOf(node) === cursor) + 1;
    const nodes = level.slice(start, start + 2);
    if (start + 2 >= level.length) return { nodes: joined(nodes) };
    return { nodes: joined(nodes), nextCursor: cursors === 'offset' ? start + 2 : nameOf(nodes.at(-1)) };
  }

  return { apply, page, all, find, pathTo, data: () => structuredClone(root.children) };
}
