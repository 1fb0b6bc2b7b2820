import type { Step } from '../../data/steps';
import type { Key, Place } from '../../data/types';
import { sameKey } from '../index/KeyTable';
import { topmost } from '../index/subtrees';
import { type Node, NONE, ROOT, type TreeIndex } from '../index/TreeIndex';
import { hasOtherPlace, involvesRepeat } from './repeats';

type Placing = Extract<Step<Node>, Place>;

/** Up to this many steps stay as they are, since each names only the nodes that the user edited. */
const FEW = 50;

/** Splits steps into stretches of moves, or of inserts, to one parent. */
export function stretchesOf(steps: readonly Step<Node>[]): Step<Node>[][] {
  const stretches: Step<Node>[][] = [];
  steps.forEach((step, i) => {
    const last = steps[i - 1] as Placing | undefined;
    if ('parentKey' in step && last?.type === step.type && sameKey(last.parentKey, step.parentKey))
      stretches[stretches.length - 1].push(step);
    else stretches.push([step]);
  });
  return stretches;
}

/**
 * Putting back every second node of a list takes a step for each, which a server would have to take one by one. This gives two
 * steps with the same result: the nodes go to the end, and then the part of the list that they belong in is ordered.
 */
export function mergeRuns(data: { readonly index: TreeIndex }, stretch: Step<Node>[]): Step<Node>[] {
  const steps = stretch as Placing[];
  const [{ type, cause, parentKey }] = steps;
  if (steps.length <= FEW || (cause !== 'undo' && cause !== 'redo')) return stretch;
  const { index } = data;
  if (index.irregular) return stretch;
  const parent = parentKey === null ? ROOT : index.find(parentKey);
  if (parent === NONE || steps.some((step) => involvesRepeat(index, step))) return stretch;
  if (index.kids(parent).some((kid) => hasOtherPlace(index, kid))) return stretch;

  // The children as a ring, with the end as one more link.
  type Link = { key: Key | null; previous: Link; next: Link; placed: boolean };
  const end = { key: null } as Link;
  end.previous = end.next = end;
  const links = new Map<string, Link>();
  const put = (key: Key, next: Link, placed: boolean): void => {
    const old = links.get(String(key));
    if (old) [old.previous.next, old.next.previous] = [old.next, old.previous];
    const link = { key, previous: next.previous, next, placed };
    links.set(String(key), (next.previous = link.previous.next = link));
  };
  for (const kid of index.kids(parent)) put(index.key(kid), end, false);
  for (const step of steps) {
    const next = step.beforeKey === null ? end : links.get(String(step.beforeKey));
    const keys = step.type === 'move' ? step.keys : step.nodes.map((node) => node[index.fields.key] as Key);
    if (!next || keys.some((key) => sameKey(key, next.key))) return stretch;
    for (const key of keys) put(key, next, true);
  }

  const order: Link[] = [];
  for (let link = end.next; link !== end; link = link.next) order.push(link);
  const placed = order.filter((link) => link.placed);
  const last = placed[placed.length - 1];
  const keysOf = (some: Link[]): Key[] => some.map((link) => link.key as Key);
  const keys = keysOf(placed);
  const slots = type === 'move' ? keys.map((key) => index.find(key)) : [];
  if (!last || topmost(index, slots).length < slots.length) return stretch;
  const atEnd = { cause, parentKey, index: Infinity, beforeKey: null };
  const nodes = steps.flatMap((step) => (step.type === 'insert' ? step.nodes : []));
  const span = order.slice(order.indexOf(placed[0]), order.indexOf(last) + 1);
  return [
    type === 'move' ? { ...atEnd, type, keys } : { ...atEnd, type, nodes },
    { ...atEnd, type: 'move', keys: keysOf(span), beforeKey: last.next.key },
  ];
}
