// The reference model: the true data, changed in the plainest way by each change that the tree reports.

export function createServer(data) {
  const root = { key: null, children: structuredClone(data) };
  const trash = new Map();
  const all = (node = root) => [node, ...(node.children ?? []).flatMap((child) => all(child))];
  const find = (key) => all().find((node) => node.key === key);

  function need(key) {
    if (!find(key)) throw new Error(`A change names ${key}, which the server does not have.`);
    return find(key);
  }

  function take(key) {
    const node = need(key);
    const parent = all().find((each) => each.children?.includes(node));
    parent.children = parent.children.filter((each) => each !== node);
    return node;
  }

  function put(nodes, { parentKey, beforeKey, index }, whole) {
    const siblings = (need(parentKey).children ??= []);
    const at = beforeKey === null ? siblings.length : siblings.findIndex((node) => node.key === beforeKey);
    if (whole && at !== index) throw new Error(`index ${index} and beforeKey ${beforeKey} disagree.`);
    siblings.splice(at < 0 ? index : at, 0, ...nodes);
  }

  /** `whole`: the tree has all of the data. If not, an undo brings back what the tree had not loaded, from the trash. */
  function apply(change, whole) {
    const restores = !whole && (change.cause === 'undo' || change.cause === 'redo');
    if (change.type === 'batch') change.changes.forEach((each) => apply(each, whole));
    if (change.type === 'rename') need(change.key).title = change.title;
    if (change.type === 'move') put(change.keys.map(take), change, whole);
    if (change.type === 'delete') for (const key of change.keys) trash.set(key, take(key));
    if (change.type === 'insert') {
      put(
        change.nodes.map((node) => (restores && trash.get(node.key)) || structuredClone(node)),
        change,
        whole,
      );
    }
    for (const [name, value] of Object.entries(change.patch ?? {})) {
      if (value === undefined) delete need(change.key)[name];
      else need(change.key)[name] = value;
    }
    if (new Set(all().map((node) => node.key)).size !== all().length) throw new Error('A key is there twice.');
  }

  /** A cursor lists the keys still to come, so that edits between pages skip nothing. */
  function page(parentKey, cursor) {
    const children = find(parentKey)?.children ?? [];
    const keys = cursor ?? children.map((node) => node.key);
    const nodes = children.filter((node) => keys.slice(0, 2).includes(node.key));
    return {
      nodes: nodes.map(({ children: _, ...node }) => node),
      nextCursor: keys.length > 2 ? keys.slice(2) : undefined,
    };
  }

  return {
    apply,
    page,
    keys: () =>
      all()
        .slice(1)
        .map((node) => node.key),
    data: () => structuredClone(root.children),
  };
}
