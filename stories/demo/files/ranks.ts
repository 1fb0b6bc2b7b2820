import type { FileNode } from './types';

/** Puts each node under the nearest one before it that has a lower rank. Gives the top level, and each one's parent. */
export function nestByRank(all: readonly FileNode[], ranks: readonly number[]): [FileNode[], parents: number[]] {
  const top: FileNode[] = [];
  const parents: number[] = [];
  all.forEach((node, i) => {
    let parent = i - 1;
    while (parent >= 0 && ranks[parent] >= ranks[i]) parent = parents[parent];
    parents.push(parent);
    (parent < 0 ? top : (all[parent].children ??= [])).push(node);
  });
  return [top, parents];
}
