// The versions of the data that the app has been given and has not passed back yet.
import type { Reported } from '../../../core/state/data';
import type { Change } from '../../../data/types';
import { reindex } from '../../../model/index/reindex';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';

/** An app that never stores what it is told must not make the tree hold on to every version. */
const MAX_REPORTED = 100;

/** For the oldest version that is kept, those before it that are not. */
const dropped = new WeakMap<Reported, WeakSet<readonly Node[]>>();

export function withReported(reported: readonly Reported[], version: Reported): Reported[] {
  if (reported.length < MAX_REPORTED) return [...reported, version];
  const [oldest, ...rest] = reported;
  dropped.set(rest[0], (dropped.get(oldest) ?? new WeakSet()).add(oldest.roots));
  return [...rest, version];
}

/** Is this a version so far behind that it is no longer kept? */
export const isDropped = ([oldest]: readonly Reported[], roots: readonly Node[]): boolean =>
  !!dropped.get(oldest)?.has(roots);

/** A version that is indexed only if it is looked at, since an app skips most versions of a feed. */
export function lazyVersion(base: TreeIndex, roots: readonly Node[], change: Change<Node>): Reported {
  let index: TreeIndex | undefined;
  return {
    roots,
    change,
    get index() {
      return (index ??= reindex(base, roots, true));
    },
  };
}
