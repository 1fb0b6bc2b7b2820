// A batch is gathered in a working copy. It must give what its steps give one by one.
import { applyChange } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { fillFieldNames } from '../../src/data/fields';
import { Replay } from '../../src/features/editing/queue/Replay';
import { editLoaded } from '../../src/features/editing/server/editSource';
import { Follower } from '../../src/features/editing/server/Follower';
import { applyStepTo } from '../../src/model/changes/apply';
import { planChange } from '../../src/model/changes/plan';
import { planStep } from '../../src/model/changes/planStep';
import { TreeIndex } from '../../src/model/index/TreeIndex';
import { statusRowId } from '../../src/model/rows/rowIds';
import { sortSiblings } from '../../src/model/rows/sortSiblings';
import { randomData, randomStep, seeded, textOf } from '../support/randomSteps.js';

const fields = fillFieldNames();
const batchOf = (changes) => ({ type: 'batch', cause: 'edit', changes });
const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return { error: error.message };
  }
}

/** Takes random steps one by one. Most faulty ones are left out, and one that is kept ends the run. */
function run(random, data, take) {
  const steps = [];
  let now = data;
  while (steps.length < 30) {
    const step = randomStep(random, now);
    const result = attempt(() => take(step));
    if (result.error && random(40)) continue;
    steps.push(step);
    if (result.error) return { steps, error: result.error };
    now = result;
  }
  return { steps };
}

describe('a batch', () => {
  test('gives applyChange the data of its steps', () => {
    for (const seed of seeds(400)) {
      const random = seeded(seed);
      const data = randomData(random, seed % 40 ? 25 : 1200);
      let now = data;
      const { steps, error } = run(random, data, (step) => (now = applyChange(now, step)));
      const result = attempt(() => applyChange(data, batchOf(steps)));
      expect(textOf(result), `seed ${seed}`).toBe(textOf(error ? { error } : now));
    }
  });

  test('has the plan and the inverse of its steps', () => {
    for (const seed of seeds(400)) {
      const random = seeded(seed);
      const data = randomData(random, seed % 40 ? 25 : 1200);
      const rules = { mayBeShown: !random(2), lazy: !random(4) };
      const [fitted, inverse] = [[], []];
      let index = new TreeIndex(data, fields);
      const { steps, error } = run(random, data, (step) => {
        const planned = planStep(index, step, rules, 'undo');
        if (planned.step) fitted.push(planned.step);
        inverse.unshift(...planned.inverse);
        return (index = planned.after).roots;
      });
      const plan = attempt(() => planChange(new TreeIndex(data, fields), batchOf(steps), rules));
      expect(plan.error, `seed ${seed}`).toBe(error);
      if (error) continue;
      expect(textOf([plan.after.roots, plan.change.changes, plan.inverse.changes]), `seed ${seed}`).toBe(
        textOf([index.roots, fitted, inverse]),
      );
      expect(plan.after.size).toBe(index.size);
    }
  });

  test('leaves the nodes and the pages of a lazy tree as its steps do', () => {
    const origin = { remote: true, since: 0 };
    const kinds = [{ status: 'more' }, { status: 'done', paged: true }, { status: 'done', stale: { addedCount: 0 } }];
    const factsOf = ({ index, pages }) => [
      index.roots,
      [...pages].map(([id, page]) => [id, page.status, page.stale, !!page.unsure, [...(page.unplaced ?? [])]]),
    ];
    for (const seed of seeds(300)) {
      const random = seeded(seed);
      const index = new TreeIndex(randomData(random, 25), fields);
      const parents = [null, 'k1', 'k2', 'k3', 'k4'].filter((key) => !key || index.hasKids(index.find(key)));
      const paged = parents.filter(() => !random(3));
      let source = { index, pages: new Map(paged.map((key) => [statusRowId(key), kinds[random(3)]])) };
      const follower = new Follower(source, 30, origin);
      for (let i = 0; i < 30; i++) {
        const step = randomStep(random, source.index.roots);
        const slow = attempt(() => editLoaded(source, step, origin));
        source = slow[0] ?? source;
        expect(
          attempt(() => follower.take(step)),
          `seed ${seed}`,
        ).toEqual(slow.error ? slow : slow[1]);
      }
      expect(textOf(factsOf(follower.source)), `seed ${seed}`).toBe(textOf(factsOf(source)));
    }
  });

  test('keeps the order of a level that it makes wide', () => {
    const random = seeded(1);
    const [keys, changes] = [[], []];
    for (let key = 1; key <= 3000; key++) {
      const index = random(keys.length + 1);
      changes.push({ type: 'insert', parentKey: null, index, nodes: [{ key }] });
      keys.splice(index, 0, key);
      if (!random(3)) changes.push({ type: 'delete', keys: keys.splice(random(keys.length), 1) });
    }
    expect(applyChange([], batchOf(changes)).map(({ key }) => key)).toEqual(keys);
  });

  test('shares the nodes that it does not touch', () => {
    const data = [
      { key: 'a', children: [{ key: 'b' }, { key: 'c' }] },
      { key: 'd', children: [{ key: 'e' }] },
    ];
    const changes = [
      { type: 'rename', key: 'b', title: 'B' },
      { type: 'move', keys: ['c'], parentKey: null, beforeKey: null },
    ];
    const [, d, c] = applyChange(data, batchOf(changes));
    expect([d === data[1], c === data[0].children[1]]).toEqual([true, true]);
  });
});

function withChange(index, { change }) {
  const after = attempt(() => (change.changes ?? [change]).reduce(applyStepTo, index));
  return after.error ? index : after;
}

test('the pending edits show as if all were replayed, whatever joins, is confirmed, is refused or is pushed', () => {
  for (const seed of seeds(150)) {
    const random = seeded(seed);
    let base = new TreeIndex(randomData(random, 20), fields);
    let pending = [];
    let replay = new Replay(base, pending);
    for (let turn = 0; turn < 30; turn++) {
      const step = () => randomStep(random, replay.index.roots);
      const event = pending.length ? random(10) : 0;
      if (event < 5) pending = [...pending, { change: random(6) ? step() : batchOf([step(), step()]) }];
      if (event === 5 || event === 6) base = withChange(base, pending[0]);
      if (event === 7 || event === 8) base = withChange(base, { change: step() });
      if (event >= 5 && event !== 8) pending = pending.slice(1);
      replay = new Replay(base, pending, replay);
      expect(textOf(replay.index.roots), `seed ${seed}`).toBe(textOf(pending.reduce(withChange, base).roots));
    }
  }
});

test('deletes, moves and renames that are refused one by one show as if the rest were replayed', () => {
  for (const seed of seeds(1000)) {
    const random = seeded(seed);
    const base = new TreeIndex(randomData(random, 14), fields);
    base.advance(Infinity);
    let pending = [];
    let replay = new Replay(base, pending);
    while (pending.length < 5) {
      const change = randomStep(random, replay.index.roots);
      if (change.type === 'insert' || change.type === 'update') continue;
      replay = new Replay(base, (pending = [...pending, { change }]), replay);
    }
    while (pending.length) {
      replay = new Replay(base, (pending = pending.slice(1)), replay);
      expect(textOf(replay.index.roots), `seed ${seed}`).toBe(textOf(pending.reduce(withChange, base).roots));
    }
  }
});

test('a level that is sorted again has the order of a fresh sort, ties included', () => {
  const sortBy = (a, b) => (a.title < b.title ? -1 : Number(a.title > b.title));
  for (const seed of seeds(30)) {
    const random = seeded(seed);
    let index = new TreeIndex(randomData(random, 120), fields);
    let last;
    for (let turn = 0; turn < 40; turn++) {
      for (let count = random(4); count--;) {
        const after = attempt(() => applyStepTo(index, randomStep(random, index.roots)));
        if (after.table === index.table) index = after;
      }
      const slots = index.kids(0).filter(() => turn % 5 || random(4));
      last = sortSiblings(index, slots, sortBy, last);
      const fresh = [...slots].sort((a, b) => sortBy(index.node(a), index.node(b)));
      expect(last.order.join(), `seed ${seed}`).toBe(fresh.join());
    }
  }
});
