import type { ShowRules } from './ShownChildren';

type ChainRules = Pick<ShowRules, 'index' | 'unfinished' | 'compact' | 'sections'> &
  Partial<Pick<ShowRules, 'filter' | 'disabled'>>;

/**
 * Does a node share its row with its only child? Both must be folders. Neither may be a section, nor a barrier, since
 * the row has one checkbox. It indexes no level of more than one node.
 */
export function joinsChild(
  { index, compact, sections, disabled, unfinished, filter }: ChainRules,
  slot: number,
): boolean {
  if (!compact || !index.has(slot) || index.childrenOf(slot)?.length !== 1 || unfinished.has(slot)) return false;
  const [kid] = index.kids(slot);
  const canJoin = (each: number): boolean =>
    !index.node(each).isLeaf && !index.isBarrier(each) && !sections?.has(each) && !disabled?.has(each);
  return (
    !!kid &&
    canJoin(slot) &&
    canJoin(kid) &&
    (!filter?.narrows(slot) || filter.shows(kid)) &&
    (!!index.childrenOf(kid)?.length ||
      index.node(kid).isLeaf === false ||
      unfinished.has(kid) ||
      compact.mayHaveChildren(index, kid))
  );
}
