import { createRequire } from 'node:module';
import { renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import * as root from 'react-espalier';
import * as util from 'react-espalier/es/util';
import * as conductUtil from 'react-espalier/es/utils/conductUtil';
import * as keyUtil from 'react-espalier/es/utils/keyUtil';
import * as treeUtil from 'react-espalier/es/utils/treeUtil';
import { FIELD_NAMES, pick, picks, renamed, trees } from './differential.trees.js';

const require = createRequire(import.meta.url);
const modules = {
  index: root,
  util,
  'utils/conductUtil': conductUtil,
  'utils/keyUtil': keyUtil,
  'utils/treeUtil': treeUtil,
};
const ours = { ...util, ...conductUtil, ...treeUtil };
const anyTree = fc.oneof(
  trees(),
  trees((index) => 40 - index),
);
const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 150 });

describe.each(['rc-tree', '@rc-component/tree'])('beside %s', (name) => {
  const load = (path) => require(`../../node_modules/${name}/lib/${path}.js`);
  const theirs = { ...load('util'), ...load('utils/conductUtil'), ...load('utils/treeUtil') };
  const agree = (run) => void expect(run(ours)).toEqual(run(theirs));
  const entitiesOf = (lib, treeData) => lib.convertDataToEntities(treeData).keyEntities;

  it.each(Object.keys(modules))('%s has every export', (path) => {
    expect(Object.keys(modules[path])).toEqual(expect.arrayContaining(Object.keys(load(path))));
  });

  it('builds the same entities, however keys and children are named', () => {
    forAll(anyTree, ({ treeData }) => {
      const data = renamed(treeData);
      agree((lib) => lib.convertDataToEntities(treeData));
      agree((lib) => lib.convertDataToEntities(data, { fieldNames: FIELD_NAMES }));
      agree((lib) => lib.convertDataToEntities(data, { childrenPropName: 'items' }));
      agree((lib) => lib.convertDataToEntities(data, { childrenPropName: 'items', externalGetKey: 'label' }));
      agree((lib) => lib.convertDataToEntities(treeData, undefined, (node) => (node.disabled ? null : node.title)));
    });
  });

  it('calls the entity hooks in the same order, with the maps as filled so far', () => {
    forAll(anyTree, ({ treeData }) =>
      agree((lib) =>
        lib.convertDataToEntities(treeData, {
          initWrapper: (maps) => ({ ...maps, calls: [] }),
          processEntity: (entity, maps) =>
            maps.calls.push([
              entity.key,
              entity.children,
              entity.parent?.children.length,
              Object.keys(maps.posEntities),
            ]),
          onProcessFinished: (maps) => maps.calls.push('end'),
        }),
      ),
    );
  });

  it('traverses and flattens alike', () => {
    forAll(anyTree, picks, ({ treeData, keys }, open) => {
      for (const config of [undefined, 'title', { fieldNames: { key: 'none' } }]) {
        agree((lib) => {
          const visits = [];
          lib.traverseDataNodes(treeData, (visit) => visits.push({ ...visit }), config);
          return visits;
        });
      }
      agree((lib) => lib.flattenTreeData(treeData, pick(keys, open)));
      agree((lib) => lib.flattenTreeData(renamed(treeData), true, { ...FIELD_NAMES, _title: ['name', 'label'] }));
    });
  });

  it('fills and cleans checks, with the keys in the same order', () => {
    const barriers = fc.constantFrom(undefined, (node) => node.selectable === false);
    forAll(anyTree, picks, picks, barriers, ({ treeData, keys }, on, off, isBarrier) =>
      agree((lib) => {
        const entities = entitiesOf(lib, treeData);
        const filled = lib.conductCheck(pick(keys, on), true, entities, isBarrier);
        const kept = filled.checkedKeys.filter((key) => !pick(keys, off).includes(key));
        const clean = (checked, halfCheckedKeys) =>
          lib.conductCheck(checked, { checked: false, halfCheckedKeys }, entities, isBarrier);
        return [filled, clean(kept, filled.halfCheckedKeys), clean(pick(keys, on), pick(keys, off))];
      }),
    );
  });

  it('finds the same ancestors, descendants and places among siblings', () => {
    forAll(anyTree, picks, ({ treeData, keys }, some) =>
      agree((lib) => {
        const entities = entitiesOf(lib, treeData);
        const about = (key) => [
          lib.getDragChildrenKeys(key, entities),
          lib.isFirstChild(entities[key]),
          lib.isLastChild(entities[key]),
          lib.isCheckDisabled(entities[key].node),
          lib.posToArr(entities[key].pos),
        ];
        return [lib.conductExpandParent(['unknown', ...pick(keys, some)], entities), keys.map(about)];
      }),
    );
  });

  it('gives the same row props and event nodes', () => {
    const names = ['expanded', 'selected', 'loaded', 'loading', 'checked', 'halfChecked'];
    const lists = fc.tuple(...names.map(() => picks));
    forAll(anyTree, lists, fc.constantFrom(-1, 0, 1, null), ({ treeData, keys }, chosen, dropPosition) =>
      agree((lib) => {
        const keyEntities = entitiesOf(lib, treeData);
        const state = Object.fromEntries(names.map((flag, index) => [`${flag}Keys`, pick(keys, chosen[index])]));
        return [...keys, 'unknown'].map((key) => {
          const props = lib.getTreeNodeProps(key, { ...state, keyEntities, dropPosition, dragOverNodeKey: keys[0] });
          return [props, lib.convertNodePropsToEventData({ ...props, active: true, data: keyEntities[key]?.node })];
        });
      }),
    );
  });

  it('makes the same elements of data, and data of elements', () => {
    const processProps = ({ key, title }) => ({ title: `${key} ${title}` });
    const plain = (elements) => elements.map(({ key, props }) => ({ key, ...props, children: plain(props.children) }));
    forAll(anyTree, ({ treeData }) =>
      agree((lib) => {
        const elements = lib.convertDataToTree(treeData, { processProps });
        return [plain(elements), elements.every(lib.isTreeNode), lib.convertTreeToData(elements)];
      }),
    );
  });

  it('handles key lists alike', () => {
    for (const list of [undefined, null, [], [1], [1, '1', 2, 1]]) {
      agree((lib) => [1, '1', 3].map((key) => [lib.arrAdd(list, key), lib.arrDel(list, key)]));
      agree((lib) => [true, false].map((multiple) => lib.calcSelectedKeys(list, { multiple })));
      agree((lib) =>
        [list, { checked: list }, { checked: [5], halfChecked: list }].map((keys) => lib.parseCheckedKeys(keys)),
      );
      agree((lib) => [lib.getKey(list?.[0], '0-1'), lib.getKey(0, '0-1'), lib.getPosition('0-1', 2)]);
    }
  });
});

it('places a drop as rc-tree does', () => {
  const theirs = require('rc-tree/lib/util');
  const pointer = fc.record({ clientX: fc.integer({ min: 0, max: 200 }), clientY: fc.constantFrom(5, 20) });
  const target = { getBoundingClientRect: () => ({ top: 0, height: 24 }) };
  const directions = fc.constantFrom('ltr', 'rtl');
  forAll(
    trees(),
    picks,
    pointer,
    fc.subarray([-1, 0, 1]),
    directions,
    ({ treeData, keys }, closed, at, refused, dir) => {
      const open = keys.filter((key) => !pick(keys, closed).includes(key));
      const rows = ours.flattenTreeData(treeData, open);
      const { keyEntities } = ours.convertDataToEntities(treeData);
      const allow = ({ dropPosition }) => !refused.includes(dropPosition);
      for (const { key } of rows) {
        const given = [
          { ...at, target },
          { data: treeData[0] },
          { eventKey: key },
          24,
          { x: 100, y: 0 },
          allow,
          rows,
          keyEntities,
          open,
          dir,
        ];
        expect(ours.calcDropPosition(...given)).toEqual(theirs.calcDropPosition(...given));
      }
    },
  );
});

it('tells leaves as @rc-component/tree does', () => {
  const { isLeafNode } = require('../../node_modules/@rc-component/tree/lib/utils/treeUtil.js');
  const given = fc.tuple(
    fc.constantFrom(true, false, undefined),
    fc.constantFrom(undefined, vi.fn()),
    fc.boolean(),
    fc.boolean(),
  );
  forAll(given, (parts) => ours.isLeafNode(...parts) === Boolean(isLeafNode(...parts)));
});

it('useTree gives the paths of @rc-component/tree, from one function that follows new data', () => {
  const config = { fieldNames: FIELD_NAMES };
  const [mine, other] = [root.useTree, require('@rc-component/tree').useTree].map((useTree) =>
    renderHook((data) => useTree(data, config), { initialProps: [] }),
  );
  const { getPath } = mine.result.current;
  forAll(anyTree, ({ treeData, keys }) => {
    for (const hook of [mine, other]) hook.rerender(renamed(treeData));
    for (const key of [keys.at(-1), 'unknown']) expect(getPath(key)).toEqual(other.result.current.getPath(key));
  });
  expect(mine.result.current.getPath).toBe(getPath);
});

describe('data that rc-tree cannot take', () => {
  it('works on a chain 100,000 deep', () => {
    let top = { key: 'k99999' };
    for (let level = 99_998; level >= 0; level--) top = { key: `k${level}`, children: [top] };
    const { keyEntities } = ours.convertDataToEntities([top]);
    expect(keyEntities.k99999.nodes).toHaveLength(100_000);
    expect(keyEntities.k99999.nodes[0] === top).toBe(true);
    expect(ours.conductCheck(['k50000'], true, keyEntities).checkedKeys).toHaveLength(100_000);
    expect(ours.conductExpandParent(['k99999'], keyEntities)).toHaveLength(100_000);
    expect(ours.getDragChildrenKeys('k0', keyEntities)).toHaveLength(99_999);
    expect(ours.flattenTreeData([top], true).at(-1).isEnd).toHaveLength(100_000);
  });

  it('treats the names on Object.prototype as ordinary keys', () => {
    const { keyEntities } = ours.convertDataToEntities([{ key: '__proto__', children: [{ key: 'constructor' }] }]);
    expect(ours.conductCheck(['constructor', 'toString'], true, keyEntities).checkedKeys).toEqual([
      'constructor',
      '__proto__',
    ]);
    expect(keyUtil.default({}, '__proto__')).toBeUndefined();
  });

  it('passes over holes, and says where a cycle is', () => {
    const node = { key: 'a', children: [null, { key: 'b' }] };
    expect(ours.flattenTreeData([node], true).map((row) => row.pos)).toEqual(['0-0', '0-0-1']);
    node.children.push(node);
    expect(() => ours.convertDataToEntities([node])).toThrow('The node at position 0-0-2 contains itself.');
  });

  it('warns of a missing and of a repeated key', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    ours.warningWithoutKey([{ id: 1, children: [{}, { id: '1' }] }], { key: 'id' });
    expect(error.mock.calls).toEqual([['The node at position 0-0-0 has no key.'], ['Two nodes have the key "1".']]);
  });
});
