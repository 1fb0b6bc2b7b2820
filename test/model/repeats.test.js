// Data in which keys repeat, against slow models that know only keys and their parents.
import fc from 'fast-check';
import { applyChange } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { fillFieldNames } from '../../src/data/fields';
import { Checks } from '../../src/features/checks/Checks';
import { planChange } from '../../src/model/changes/plan';
import { reindex } from '../../src/model/index/reindex';
import { ROOT, TreeIndex } from '../../src/model/index/TreeIndex';

const fields = { ...fillFieldNames(), sharedKeys: true };
const holds = (property, numRuns = 300) => fc.assert(property, { seed: 20261229, numRuns });
const KEYS = [...'abcdefgh'];
const key = fc.constantFrom(...KEYS);

/** Lists of children by key, with `top` for the top level. A key has only later keys as children. */
const graphs = fc
  .array(fc.shuffledSubarray(KEYS, { maxLength: 4 }), { minLength: 9, maxLength: 9 })
  .map(([top, ...lists]) => ({
    top,
    ...Object.fromEntries(KEYS.map((own, i) => [own, lists[i].filter((kid) => kid > own)])),
  }));

function nested(graph, titles = {}, made = {}, parent = 'top') {
  return graph[parent].map(
    (own) => (made[own] ??= { key: own, title: titles[own] ?? own, children: nested(graph, titles, made, own) }),
  );
}

/** The places of a key may have other children, be disabled or not, and lie under each other's children. */
const looseTrees = fc.array(fc.tuple(key, fc.nat(), fc.nat(7)), { minLength: 2, maxLength: 16 }).map((entries) => {
  const spots = [{ children: [], above: [] }];
  for (const [own, at, die] of entries) {
    const { children, above } = spots[at % spots.length];
    if (above.includes(own)) continue;
    children.push({ key: own, disabled: die === 0, children: [] });
    spots.push({ children: children.at(-1).children, above: [...above, own] });
  }
  return spots[0].children;
});

const anyData = fc.oneof(graphs.map(nested), looseTrees);
const everyPlace = (data) => data.flatMap((node) => [node, ...everyPlace(node.children)]);
const shapeOf = (index, parent = ROOT) =>
  index.kids(parent).map((slot) => ({ node: index.node(slot), key: index.key(slot), kids: shapeOf(index, slot) }));
const wanted = (data) => data.map((node) => ({ node, key: node.key, kids: wanted(node.children) }));

test('new data has every place, and each key is found', () => {
  holds(
    fc.property(fc.array(anyData, { minLength: 2, maxLength: 4 }), fc.boolean(), (versions, trusted) => {
      let index = new TreeIndex([], fields);
      for (const data of versions) {
        index = reindex(index, data, trusted);
        const all = everyPlace(data).map((node) => node.key);
        expect(shapeOf(index)).toEqual(wanted(data));
        expect([index.size, index.repeats, index.problems]).toEqual([all.length, all.length - new Set(all).size, []]);
        for (const own of KEYS)
          expect(index.places(index.find(own))).toHaveLength(all.filter((each) => each === own).length);
      }
    }),
  );
});

describe('shared checks', () => {
  const edgesOf = (data) =>
    everyPlace(data).flatMap((node) =>
      node.disabled ? [] : node.children.filter((kid) => !kid.disabled).map((kid) => [node.key, kid.key]),
    );

  function reach(keys, edges) {
    const all = new Set(keys);
    for (const own of all) for (const [from, to] of edges) if (from === own) all.add(to);
    return all;
  }

  function slowClick(edges, checked, own, checks) {
    const upwards = edges.map(([parent, kid]) => [kid, parent]);
    const below = reach([own], edges);
    const cleared = reach(below, upwards);
    const next = new Set(checks ? [...checked, ...below] : checked.filter((each) => !cleared.has(each)));
    for (let round = 0; round < KEYS.length; round++)
      for (const [parent] of edges) if (edges.every(([from, to]) => from !== parent || next.has(to))) next.add(parent);
    return { checked: [...next].sort(), half: [...reach(next, upwards)].filter((each) => !next.has(each)).sort() };
  }

  test('agree with a slow model in every place, and each report gives them back', () => {
    const rules = { strict: false, keepUnknown: false, partial: new Set() };
    holds(
      fc.property(anyData, fc.array(fc.nat(), { minLength: 1, maxLength: 8 }), (data, clicks) => {
        const index = new TreeIndex(data, fields);
        fc.pre(index.repeats > 0);
        const places = KEYS.flatMap((own) => index.places(index.find(own)));
        const read = (checks) => ({ checked: checks.list.keys().sort(), half: checks.half(index).keys().sort() });
        let checks = Checks.fill(index, rules, []);
        let slow = { checked: [] };
        for (const slot of clicks.map((at) => places[at % places.length])) {
          slow = slowClick(edgesOf(data), slow.checked, index.key(slot), !checks.isChecked(slot));
          checks = checks.set(index, [slot], !checks.isChecked(slot));
          expect(read(checks)).toEqual(slow);
          expect(places.map((place) => [checks.isChecked(place), checks.isHalf(place)])).toEqual(
            places.map((place) => [slow.checked.includes(index.key(place)), slow.half.includes(index.key(place))]),
          );
          for (const strategy of ['all', 'leaf', 'parent'])
            expect(read(Checks.fill(index, rules, checks.report(index, strategy).slots))).toEqual(slow);
        }
      }),
      500,
    );
  });
});

describe('edits', () => {
  const below = (graph, own) => [own, ...graph[own].flatMap((kid) => below(graph, kid))];
  const keyOf = (parent) => (parent === 'top' ? null : parent);

  /** The graph after an edit, or nothing if it must be refused. */
  function slowEdit(graph, { type, own, from, to, names }) {
    const present = new Set(below(graph, 'top'));
    const parents = [...present].filter((each) => graph[each].includes(own));
    const source = names ? from : parents.length === 1 && parents[0];
    const next = { ...graph };
    if (type !== 'insert') {
      if (!parents.includes(source)) return undefined;
      next[source] = graph[source].filter((each) => each !== own);
    }
    if (type === 'delete') return next;
    if (!present.has(to) || next[to].includes(own) || below(graph, own).includes(to)) return undefined;
    return { ...next, [to]: [own, ...next[to]] };
  }

  const parent = fc.constantFrom('top', ...KEYS);
  const edits = fc.record({
    type: fc.constantFrom('move', 'delete', 'insert', 'rename'),
    own: key,
    from: parent,
    to: parent,
    names: fc.boolean(),
  });

  test('reach every place or are refused, agree with applyChange, and are undone whole', () => {
    let applied = 0;
    holds(
      fc.property(graphs, fc.array(edits, { minLength: 6, maxLength: 12 }), (first, list) => {
        let [graph, titles, index] = [first, {}, new TreeIndex(nested(first), fields)];
        const history = [];
        for (const edit of list) {
          const { type, own, from, to, names } = edit;
          const renames = type === 'rename';
          const change = renames
            ? { type, cause: 'edit', key: own, title: `${titles[own] ?? own}!` }
            : {
                type,
                cause: 'edit',
                ...(type === 'insert' ? { nodes: nested({ ...graph, top: [own] }, titles) } : { keys: [own] }),
                ...(type !== 'insert' && names && { fromKey: keyOf(from) }),
                ...(type !== 'delete' && { parentKey: keyOf(to), index: 0 }),
              };
          const next = renames ? below(graph, 'top').includes(own) && graph : slowEdit(graph, edit);
          if (!next) {
            expect(() => planChange(index, change, {})).toThrow(expect.objectContaining({ name: 'TreeError' }));
            continue;
          }
          const plan = planChange(index, change, {});
          if (renames) titles = { ...titles, [own]: change.title };
          expect(shapeOf(plan.after)).toEqual(wanted(nested(next, titles)));
          expect(applyChange(index.roots, plan.change)).toEqual(plan.after.roots);
          history.unshift([plan.inverse, index.roots]);
          [graph, index] = [next, plan.after];
          applied++;
        }
        for (const [inverse, roots] of history) {
          const plan = planChange(index, inverse, {});
          expect([plan.after.roots, applyChange(index.roots, plan.change)]).toEqual([roots, roots]);
          index = plan.after;
        }
      }),
    );
    expect(applied).toBeGreaterThan(300);
  });

  test('an undo in many folders grows with the job, though a key repeats', () => {
    function readsFor(count) {
      let reads = 0;
      const counting = (target) => new Proxy(target, { get: (own, name) => (reads++, own[name]) });
      const node = (own, children) => counting({ key: own, children: children && counting(children) });
      const folders = Array.from({ length: count }, (_, i) => node(`d${i}`, [node(`a${i}`), node(`b${i}`)]));
      const index = new TreeIndex([...folders, node('b0')], fillFieldNames());
      index.advance(Infinity);
      const keys = folders.map((_, i) => `a${i}`);
      const { after, inverse } = planChange(index, { type: 'delete', cause: 'edit', keys }, {});
      // An edit copies the arrays, so what the index does is counted as well.
      const { get } = Object.getPrototypeOf(index.nodes);
      Object.getPrototypeOf(index.nodes).get = function (slot) {
        reads++;
        return get.call(this, slot);
      };
      try {
        reads = 0;
        const undone = planChange(after, inverse, {}).after;
        expect([undone.size, undone.repeats, undone.table === index.table]).toEqual([index.size, 1, true]);
        return reads;
      } finally {
        Object.getPrototypeOf(index.nodes).get = get;
      }
    }
    expect(readsFor(2000) / readsFor(200)).toBeLessThan(15);
  });
});

describe('data that expands past the limit is refused after little work', () => {
  test.each([
    ['with keys', (level, side) => `${level}${side}`],
    ['without keys', () => undefined],
  ])('when each level doubles, %s', (_, keyAt) => {
    let children = [];
    for (let level = 0; level < 60; level++) {
      const below = children;
      children = ['l', 'r'].map((side) => ({ key: keyAt(level, side), children: below }));
    }
    const index = new TreeIndex(children, fields);
    expect(index.problems.map(({ code }) => code)).toEqual(['limit']);
    expect(index.size).toBeLessThan(20_000);
  });

  test('when all nodes contain each other', () => {
    const all = Array.from({ length: 20 }, (_, i) => ({ key: i }));
    for (const node of all) node.children = all;
    const index = new TreeIndex(all, fields);
    expect(index.problems.map(({ code }) => code)).toContain('limit');
    expect(index.size).toBeLessThan(500_000);
  });
});
