import type { Loose } from '../../data/nodes';

/**
 * How many nodes some data has if an object counts once for each of its places. The cost follows the number of
 * distinct arrays, and not the result. An array that lies inside itself adds nothing there.
 */
export function expandedSize(roots: readonly Loose[], childrenField: string): number {
  /** 0 while the arrays below are being counted. */
  const sizes = new Map<readonly Loose[], number>();
  const stack = [roots];
  while (stack.length) {
    const list = stack[stack.length - 1];
    const inner = list.map((node) => node?.[childrenField]).filter(Array.isArray);
    if (sizes.has(list)) {
      sizes.set(list, sizes.get(list) || inner.reduce((sum, each) => sum + (sizes.get(each) as number), list.length));
      stack.pop();
    } else {
      sizes.set(list, 0);
      for (const each of inner) if (!sizes.has(each)) stack.push(each);
    }
  }
  return sizes.get(roots) as number;
}
