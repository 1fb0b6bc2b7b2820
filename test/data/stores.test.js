import fc from 'fast-check';
import { fromRows, fromStore, moveNodes, removeNodes, toRows, toStore, updateNode } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { check, flatten, forests, freeze, show, thrown } from './support.js';

const options = { fieldNames: { key: 'key' } };
const storeOf = (lists, ...rootIds) => ({
  byId: Object.fromEntries(
    Object.entries(lists).map(([key, childIds]) => [key, childIds ? { key, childIds } : { key }]),
  ),
  rootIds,
});

/** Frozen stores in which an item may stand under several parents. An item lists only later ones. */
const stores = fc
  .tuple(fc.array(fc.array(fc.nat(), { maxLength: 2 }), { minLength: 1, maxLength: 12 }), fc.boolean())
  .map(([picks, asMap]) => {
    const items = picks.map((_, i) => ({ key: i % 3 ? `n${i}` : i, tags: ['a'] }));
    const rootIds = [];
    picks.forEach((parents, i) => {
      if (!i || !parents.length) rootIds.push(items[i].key);
      else for (const at of new Set(parents.map((pick) => pick % i))) (items[at].childIds ??= []).push(items[i].key);
    });
    const entries = freeze(items).map((item) => [item.key, item]);
    return freeze({ byId: asMap ? new Map(entries) : Object.fromEntries(entries), rootIds });
  });

const entriesOf = ({ byId }) => (byId instanceof Map ? [...byId] : Object.values(byId).map((item) => [item.key, item]));
const like = (store, entries) => ({
  ...store,
  byId: store.byId instanceof Map ? new Map(entries) : Object.fromEntries(entries),
});
function slowly(store, ids = store.rootIds) {
  const items = new Map(entriesOf(store));
  return ids
    .map((id) => items.get(id))
    .map((item) => ({ ...item, ...(item.childIds && { children: slowly(store, item.childIds) }) }));
}

/** Every subtree that is equal to an earlier one with its key is that one. */
function expectShared(nodes, previous) {
  const earlier = new Map(flatten(previous).map((node) => [node.key, node]));
  for (const node of flatten(nodes))
    expect(node === earlier.get(node.key)).toBe(JSON.stringify(node) === JSON.stringify(earlier.get(node.key)));
}

describe('fromStore and toStore', () => {
  test('a store comes back from its nodes, and as the same objects with previous', () =>
    check(stores, (store) => {
      const nodes = freeze(fromStore(store, options));
      expect(nodes).toStrictEqual(slowly(store));
      expect(like(store, entriesOf(toStore(nodes, options)))).toEqual(store);
      const back = toStore(nodes, { ...options, previous: store });
      expect([back.byId === store.byId, back.rootIds === store.rootIds]).toEqual([true, true]);
    }));

  test('previous changes no result, and all of it that is unchanged is shared', () =>
    check(stores, fc.array(fc.tuple(fc.nat(), fc.nat(3)), { maxLength: 5 }), (first, edits) => {
      let store = first;
      let previous = freeze(fromStore(store, options));
      for (const [pick, kind] of edits) {
        const entries = entriesOf(store);
        const [key, item] = entries[pick % entries.length];
        const reversed = item.childIds && { childIds: item.childIds.toReversed() };
        const next = [{ ...item, size: pick }, structuredClone(item), { ...item, ...reversed }, item][kind];
        store = like(store, [...entries, [key, next]]);
        const nodes = freeze(fromStore(store, { ...options, previous }));
        expect(nodes).toStrictEqual(slowly(store));
        expectShared(nodes, previous);
        if (kind % 2) expect(nodes).toBe(previous);
        previous = nodes;
      }
    }));

  test('an edit of the nodes changes just its items', () =>
    check(forests, fc.nat(), fc.nat(), fc.nat(2), (forest, first, second, kind) => {
      const previous = freeze(toStore(forest, options));
      const nodes = fromStore(previous, options);
      const all = flatten(nodes);
      const [node, parent] = [all[first % all.length], all[second % all.length]];
      fc.pre(!flatten([node]).includes(parent));
      const edited = [
        moveNodes(nodes, [node.key], { parentKey: parent.key }),
        removeNodes(nodes, [node.key]),
        updateNode(nodes, node.key, { title: 'new' }),
      ][kind];
      const store = toStore(edited, { ...options, previous });
      expect(show(fromStore(store, { ...options, previous: nodes }))).toBe(show(edited));
      const changed = Object.keys(store.byId).filter((id) => store.byId[id] !== previous.byId[id]);
      expect(changed.length).toBeLessThanOrEqual([2, 1, 1][kind]);
      if (kind === 2) expect(store.byId[node.key].title).toBe('new');
    }));

  test('items may lack their id, list ids in children, and spell them either way', () => {
    const store = {
      byId: new Map([
        [1, { children: ['2'] }],
        [2, { name: 'b' }],
      ]),
      rootIds: ['1'],
    };
    const nodes = fromStore(store, { childIds: 'children' });
    expect(nodes).toEqual([{ id: 1, children: [{ id: 2, name: 'b' }] }]);
    expect(toStore(nodes, { childIds: 'children', previous: store }).byId).toBe(store.byId);
  });

  test('__proto__ and constructor are ordinary ids and fields', () => {
    const text =
      '{"byId":{"__proto__":{"id":"__proto__","childIds":["get"]},"get":{"id":"get","__proto__":{"a":1}}},"rootIds":["__proto__"]}';
    const previous = fromStore(JSON.parse(text));
    expect(JSON.stringify(toStore(previous))).toBe(text);
    expect(() => fromStore(storeOf({}, 'constructor'))).toThrow('rootIds lists "constructor", which is not in byId.');
  });

  test('items that the top level does not lead to are refused, shown or kept aside', () => {
    const store = storeOf({ a: null, c: null, b: ['c'] }, 'a');
    const previous = fromStore(storeOf({ a: null }, 'a'), options);
    expect(thrown(() => fromStore(store, { ...options, previous }))).toMatchObject({
      code: 'missing-parent',
      key: 'b',
    });
    expect(show(fromStore(store, { ...options, orphans: 'root' }))).toBe('a b[c]');
    expect(show(fromStore(store, { ...options, orphans: 'ignore' }))).toBe('a');
    expect(toStore([], { ...options, previous: store, orphans: 'ignore' })).toEqual(storeOf({ c: null, b: ['c'] }));
    expect(toStore([], { ...options, previous: store, orphans: 'root' })).toEqual(storeOf({}));
  });

  test.each([
    ['cycle', '"a" is its own ancestor, by way of its parent "b"', storeOf({ a: ['b'], b: ['a'] }, 'a')],
    ['cycle', '"b" is its own ancestor', storeOf({ a: null, b: ['b'] }, 'a')],
    ['unknown-key', 'The item "a" lists "b", which is not in byId', storeOf({ a: ['b'] }, 'a')],
    ['invalid-key', 'The item "a" lists null', storeOf({ a: [null] }, 'a')],
    ['invalid-key', 'The item "a" has "b" as its "key"', { byId: { a: { key: 'b' } }, rootIds: ['a'] }],
    ['invalid-node', 'of the item "a" must be an array', storeOf({ a: 'b' }, 'a')],
    ['invalid-node', 'The item "a" is null', { byId: { a: null }, rootIds: ['a'] }],
    ['invalid-node', '"a" has a field "children"', { byId: { a: { children: 2 } }, rootIds: ['a'] }],
    ['invalid-node', 'must be { byId, rootIds }', { entities: {}, ids: [] }],
    [
      'duplicate-key',
      'the id "1" twice',
      {
        byId: new Map([
          [1, {}],
          ['1', {}],
        ]),
        rootIds: [1],
      },
    ],
  ])('%s: %s', (code, message, store) => {
    const previous = fromStore(storeOf({ a: null }, 'a'), options);
    for (const each of [options, { ...options, previous }])
      expect(thrown(() => fromStore(store, each))).toMatchObject({ code, message: expect.stringContaining(message) });
  });

  test('toStore refuses a node without an id, and two that share one but differ', () => {
    expect(() => toStore([{ id: 1, children: [{ id: 2 }, {}] }])).toThrow('index 1 under 1 has no id in "id"');
    const twice = [
      { id: 1, children: [{ id: 3 }] },
      { id: 2, children: [{ id: 3, name: 'c' }] },
    ];
    expect(thrown(() => toStore(twice))).toMatchObject({ code: 'duplicate-key', key: 3 });
  });

  test('an item is read once, in however many places it stands', () => {
    const store = storeOf(
      Object.fromEntries(Array.from({ length: 80 }, (_, i) => [i, i < 79 && [`${i + 1}`, `${i + 1}`]])),
      '0',
    );
    const nodes = fromStore(store, options);
    expect(fromStore(store, { ...options, previous: nodes.slice() })[0] === nodes[0]).toBe(true);
    expect(toStore(nodes, options)).toEqual(store);
  });

  test('a changed item costs the reading of its path, and of no other item', () => {
    const read = new Set();
    const watched = (item) => new Proxy(item, { get: (target, name) => (read.add(target.key), target[name]) });
    const { byId } = storeOf({ a: ['b', 'c'], b: ['d'], c: null, d: null });
    for (const id in byId) byId[id] = watched(byId[id]);
    const previous = fromStore({ byId, rootIds: ['a'] }, options);
    read.clear();
    fromStore({ byId: { ...byId, d: { key: 'd', size: 1 } }, rootIds: ['a'] }, { ...options, previous });
    expect([...read].sort()).toEqual(['a', 'b', 'd']);
  });

  test.each([
    ['300,000 siblings', 300_000, (id, size) => (id ? undefined : Array.from({ length: size - 1 }, (_, i) => i + 1))],
    ['a chain 100,000 deep', 100_000, (id, size) => (id < size - 1 ? [id + 1] : undefined)],
  ])('%s', (_, size, childIdsOf) => {
    const byId = Array.from({ length: size }, (_, id) => ({ id, childIds: childIdsOf(id, size) }));
    const previous = fromStore({ byId, rootIds: [0] });
    const nodes = fromStore({ byId: byId.with(-1, { id: size - 1, done: true }), rootIds: [0] }, { previous });
    const store = toStore(nodes, { previous: { byId, rootIds: [0] } });
    expect(byId.filter((item) => store.byId[item.id] !== item).map(({ id }) => store.byId[id].done)).toEqual([true]);
  });
});

describe('fromRows', () => {
  test('with previous gives the same nodes, and shares all that a refetch left equal', () =>
    check(forests, forests, fc.boolean(), (first, second, same) => {
      const fetched = (forest) => toRows(forest, options).map((row) => ({ ...row, at: new Date(5), tags: ['a'] }));
      const previous = freeze(fromRows(fetched(first), options));
      const rows = fetched(same ? first : second);
      const nodes = fromRows(rows, { ...options, previous });
      expect(nodes).toStrictEqual(fromRows(rows, options));
      expectShared(nodes, previous);
      if (same) expect(nodes).toBe(previous);
    }));

  test('with previous notices a field that came or went', () => {
    const [plain, more, other] = [{ id: 1 }, { id: 1, a: undefined }, { id: 1, b: 1 }];
    for (const [before, row] of [
      [plain, more],
      [more, plain],
      [more, other],
      [other, more],
    ])
      expect(fromRows([row], { previous: fromRows([before]) })).toStrictEqual([{ ...row, children: [] }]);
  });

  test("with orphans: 'root' puts a row that is its own parent at the top level", () => {
    const rows = [
      { key: 2, parentId: 1 },
      { key: 1, parentId: '1' },
    ];
    expect(show(fromRows(rows, { ...options, orphans: 'root' }))).toBe('1[2]');
    expect(thrown(() => fromRows(rows, options)).code).toBe('cycle');
  });
});
