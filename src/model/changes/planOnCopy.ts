// The counterpart of `planStep` for a working copy. It takes only the plain cases, and needs no new index for them.
import type { Step } from '../../data/steps';
import type { ChangeCause, Key, Place } from '../../data/types';
import type { Item, WorkingCopy } from '../../data/WorkingCopy';
import { MAX_NODES } from '../index/limits';
import type { Node, TreeIndex } from '../index/TreeIndex';
import { invertUpdate } from './invert';
import type { Planned, PlanRules } from './planStep';
import { involvesRepeat } from './repeats';

/** Fits a step to a working copy of `base` and applies it there. Gives nothing if the step needs an index. */
export function planOnCopy(
  copy: WorkingCopy<Node>,
  base: TreeIndex,
  step: Step<Node>,
  rules: PlanRules,
  back: ChangeCause,
): Planned | undefined {
  const { fields, size } = base;
  if (involvesRepeat(base, step)) return undefined;
  if (step.type === 'rename' || step.type === 'update') {
    const [item, patch] = [copy.find(step.key), copy.patchOf(step)];
    if (!item || !patch) return undefined;
    const { node } = item;
    if (Object.keys(patch).every((name) => node[name] === patch[name])) return { inverse: [] };
    copy.update(item, patch);
    return { step, inverse: [invertUpdate(node, step, back, fields)] };
  }
  if (step.type !== 'delete' && (rules.limits || rules.afterKey !== undefined)) return undefined;
  const shift = copy.shiftOf(step);
  if (!shift || shift.items.some((item) => item.parent !== shift.items[0].parent)) return undefined;
  if (shift.added && size + copy.added + shift.added > MAX_NODES) return undefined;
  if (shift.stays) return { inverse: [] };

  const keyOf = (item: Item<Node>): Key => item.node[fields.key] as Key;
  const placeOf = (parent: Item<Node>, index: number, before?: Item<Node>): Place => ({
    parentKey: parent === copy.root ? null : keyOf(parent),
    index,
    beforeKey: before ? keyOf(before) : null,
  });
  const { items, parent, before } = shift;
  const from = items[0].parent;
  const inverse: Step<Node>[] = from?.level ? [] : [{ type: 'delete', cause: back, keys: items.map(keyOf) }];
  if (from?.level) {
    const { level } = from;
    const ranks = items.map((item) => level.rankOf(item)).sort((a, b) => a - b);
    for (let start = 0, end = 1; start < ranks.length; start = end++) {
      while (ranks[end] === ranks[end - 1] + 1) end++;
      const run = ranks.slice(start, end).map((rank) => level.at(rank)!);
      const place = placeOf(from, ranks[start], level.at(ranks[end - 1] + 1));
      inverse.push(
        parent
          ? { type: 'move', cause: back, keys: run.map(keyOf), ...place }
          : { type: 'insert', cause: back, nodes: run.map((item) => copy.nodeOf(item)), ...place },
      );
    }
  }
  if (parent && !rules.lazy && !parent.changed && !parent.node[fields.children]) {
    const patch = { [fields.children]: parent.node[fields.children] };
    inverse.push({ type: 'update', cause: back, key: keyOf(parent), patch });
  }
  copy.shift(shift);
  return { step: parent ? { ...step, ...placeOf(parent, parent.level!.rankOf(items[0]), before) } : step, inverse };
}
