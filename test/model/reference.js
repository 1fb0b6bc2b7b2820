// A slow, plainly right tree model, and random trees to try it on.
import fc from 'fast-check';

export const everyNode = (nodes) => nodes.flatMap((node) => (node ? [node, ...everyNode(node.children ?? [])] : []));

export const isBarrier = (node) => !!(node.disabled || node.disableCheckbox || node.checkable === false);

/** Trees over a small pool of keys, so that two of them share most keys in other places. */
export const trees = (most = 25) =>
  fc
    .uniqueArray(fc.record({ id: fc.nat(most), under: fc.nat(most), flag: fc.nat(14) }), {
      selector: (each) => each.id,
      maxLength: most,
      size: 'max',
    })
    .map((specs) => {
      const top = [];
      const all = [];
      for (const { id, under, flag } of specs) {
        const node = { key: id % 2 ? `k${id}` : id, title: `T${(id * 7) % 11}` };
        Object.assign(node, [{ disabled: true }, { disableCheckbox: true }, { checkable: false }][flag]);
        const parent = all[under % (all.length + 1)];
        const list = parent ? (parent.children ??= []) : top;
        if (flag === 3) list.push(null);
        list.push(node);
        all.push(node);
      }
      return top;
    });

export function visibleRows(nodes, open, sortBy, depth = 0) {
  const level = nodes.filter(Boolean).toSorted(sortBy ?? (() => 0));
  return level.flatMap((node, rank) => [
    { key: node.key, depth, rank, siblings: level.length },
    ...(open.has(node.key) ? visibleRows(node.children ?? [], open, sortBy, depth + 1) : []),
  ]);
}

/** The rows under `isSection` and `compactFolders`. `keys` holds all the names in a row. */
export function shapedRows(nodes, open, props, depth = 0, indent = 0) {
  const { sortBy = () => 0, isSection = () => false, isDisabled = () => false, compactFolders } = props;
  const isFolder = (node) => !node.isLeaf && (node.children?.length > 0 || node.isLeaf === false);
  const canJoin = (node) =>
    compactFolders && isFolder(node) && !isSection(node) && !isBarrier(node) && !isDisabled(node);
  const chainFrom = (node) =>
    canJoin(node) && node.children?.length === 1 && canJoin(node.children[0])
      ? [node, ...chainFrom(node.children[0])]
      : [node];
  return nodes.toSorted(sortBy).flatMap((node, rank) => {
    const chain = chainFrom(node);
    const { key, children = [] } = chain.at(-1);
    const isOpen = !!isSection(node) || chain.every((each) => open.has(each.key));
    return [
      { keys: chain.map((each) => each.key), key, depth, indent, rank, siblings: nodes.length, open: isOpen },
      ...(isOpen ? shapedRows(children, open, props, depth + 1, indent + Number(!isSection(node))) : []),
    ];
  });
}

const counted = (node) => (isBarrier(node) ? [] : (node.children ?? []).filter((kid) => kid && !isBarrier(kid)));

export function filled(nodes, keys) {
  const all = everyNode(nodes);
  const checked = new Set(all.map((node) => node.key).filter((key) => keys.includes(key)));
  const half = new Set();
  for (const node of all) if (checked.has(node.key)) for (const kid of counted(node)) checked.add(kid.key);
  for (const node of all.toReversed()) {
    const kids = counted(node);
    if (kids.length && kids.every((kid) => checked.has(kid.key))) checked.add(node.key);
    else if (kids.some((kid) => checked.has(kid.key) || half.has(kid.key))) half.add(node.key);
  }
  return { checked, half };
}

export function unchecked(nodes, keys, key) {
  const reach = (node) => [node.key, ...counted(node).flatMap(reach)];
  const all = everyNode(nodes);
  const gone = [
    ...reach(all.find((node) => node.key === key)),
    ...all.filter((node) => reach(node).includes(key)).map((node) => node.key),
  ];
  return filled(
    nodes,
    keys.filter((each) => !gone.includes(each)),
  );
}
