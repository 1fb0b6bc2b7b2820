interface Branch {
  children?: readonly Branch[];
}

const sizes = new WeakMap<readonly Branch[], number>();

/** Edits share the lists that they leave alone, so only the lists on the way to an edit are counted again. */
export function countNodes(nodes: readonly Branch[]): number {
  const lists = [nodes];
  for (const list of lists) for (const { children } of list) if (children && !sizes.has(children)) lists.push(children);
  for (const list of lists.reverse()) {
    let size = list.length;
    for (const { children } of list) if (children) size += sizes.get(children)!;
    sizes.set(list, size);
  }
  return sizes.get(nodes)!;
}
