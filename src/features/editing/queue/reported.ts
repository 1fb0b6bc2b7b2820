// The versions of the data that the app has been given and has not passed back yet.
import type { Reported } from '../../../core/state/data';
import type { Change } from '../../../data/types';
import { reindex } from '../../../model/index/reindex';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';

/** An app that never stores what it is told must not make the tree hold on to every version. */
const MAX_REPORTED = 100;

/** Of this many earlier versions the changes are kept, so that a clone of one can still be recognised. */
const MAX_DROPPED = 10_000;

/** A version that is no longer kept, as the change that led to it from the one before. Only the first has an index. */
interface Trail {
  readonly first: Reported;
  readonly change: Change<Node>;
  readonly before?: Trail;
  readonly count: number;
}

/** For the oldest version that is kept, those before it that are not. */
const dropped = new WeakMap<Reported, { roots: WeakSet<readonly Node[]>; trail?: Trail }>();

export function withReported(reported: readonly Reported[], version: Reported): Reported[] {
  if (reported.length < MAX_REPORTED) return [...reported, version];
  const [oldest, ...rest] = reported;
  const earlier = dropped.get(oldest);
  const before = earlier?.trail;
  const count = (before?.count ?? 0) + 1;
  const goesOn = !earlier || (before && count <= MAX_DROPPED);
  dropped.set(rest[0], {
    roots: (earlier?.roots ?? new WeakSet()).add(oldest.roots),
    trail: goesOn ? { first: before?.first ?? oldest, change: oldest.change, before, count } : undefined,
  });
  return [...rest, version];
}

/** Is this a version so far behind that it is no longer kept? */
export const isDropped = ([oldest]: readonly Reported[], roots: readonly Node[]): boolean =>
  !!dropped.get(oldest)?.roots.has(roots);

/** The first of the versions that are no longer kept, and the change that led to each of them. */
export function droppedBefore([oldest]: readonly Reported[]): { first?: Reported; changes: Change<Node>[] } {
  const last = dropped.get(oldest)?.trail;
  const changes: Change<Node>[] = [];
  for (let trail = last; trail; trail = trail.before) changes.push(trail.change);
  return { first: last?.first, changes: changes.reverse() };
}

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
