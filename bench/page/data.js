export const node = (key, children, title = `Node ${key}`) => (children ? { key, title, children } : { key, title });

/** One root and exactly `size` nodes: node i is the parent of 10i+1 to 10i+10. */
export function fanOut(size, prefix = 'k') {
  const make = (i) => {
    const children = [];
    for (let c = 10 * i + 1; c <= 10 * i + 10 && c < size; c++) children.push(make(c));
    return node(`${prefix}${i}`, children.length ? children : undefined, `Node ${i}`);
  };
  return [make(0)];
}

/** Nodes in display order, without recursion. `limit` also ends a walk round a cycle. */
export function preorder(roots, limit = Infinity) {
  const out = [];
  const stack = [...roots].reverse();
  while (stack.length && out.length < limit) {
    const next = stack.pop();
    out.push(next);
    for (let i = (next.children?.length ?? 0) - 1; i >= 0; i--) stack.push(next.children[i]);
  }
  return out;
}

/** New data in which the first leaf has a new title; every node off its path is shared. */
export function retitleFirstLeaf([first, ...rest], title) {
  const change = first.children ? { children: retitleFirstLeaf(first.children, title) } : { title };
  return [{ ...first, ...change }, ...rest];
}
