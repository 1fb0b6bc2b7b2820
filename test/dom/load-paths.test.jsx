import { act } from '@testing-library/react';
import { useState } from 'react';
import Tree from 'react-espalier';
import { pathTo, updateNode } from 'react-espalier/data';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';
import { serve } from './loading.server.js';

const TEXT = 'europe[france[paris,lyon],spain[madrid]],asia[japan[tokyo]],mars[]';

/** Adds `loadPaths` to a server. An answer is from the moment of the call, whenever the test hands it out. */
function servePaths(server) {
  const bare = ({ children, ...node }) => (children ? node : { ...node, isLeaf: true });
  const calls = [];
  return {
    calls,
    asked: () => calls.map(({ keys }) => keys.join()),
    load: (keys, { signal }) =>
      new Promise((resolve, reject) => {
        const paths = keys.map((key) => pathTo(server.data, key)?.map(bare) ?? null);
        calls.push({ keys, signal, paths, resolve, reject });
      }),
    async answer(result, call = calls.find(({ done, signal }) => !done && !signal.aborted)) {
      call.done = true;
      if (result instanceof Error) call.reject(result);
      else call.resolve(result ?? call.paths);
      await settle();
    },
  };
}

/** A lazy tree with its top level loaded, and no path answered yet. */
async function start(props, { text = TEXT, size, Component } = {}) {
  const server = serve(text, size);
  const paths = servePaths(server);
  const errors = [];
  const onError = (error) => errors.push(error);
  const tree = mount(
    { checkable: true, loadChildren: server.load, loadPaths: paths.load, onError, ...props },
    Component,
  );
  await settle();
  if (server.waiting().length) await server.answer('top');
  async function drain() {
    await settle();
    for (;;) {
      if (paths.calls.some(({ done, signal }) => !done && !signal.aborted)) await paths.answer();
      else if (server.waiting().length) await server.drain();
      else return;
    }
  }
  const pathOf = (key) =>
    tree.api
      .getPath(key)
      .map(({ title }) => title)
      .join('/');
  return Object.assign(tree, { server, paths, errors, drain, pathOf });
}

async function ready(...args) {
  const tree = await start(...args);
  await tree.drain();
  return tree;
}

describe('keys that are not loaded', () => {
  test('are asked for in one call, and give half checks and nodes with no level loaded', async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris', 'lyon'], defaultSelectedKeys: ['tokyo'] });
    expect([tree.paths.asked(), tree.server.asked()]).toEqual([['paris,lyon,tokyo'], ['top']]);
    expect([tree.mixed(), tree.pathOf('tokyo')]).toEqual([['europe'], 'asia/japan/tokyo']);
    expect(tree.api.getNode('paris')).toEqual({ key: 'paris', title: 'paris', isLeaf: true });
    expect(tree.api.getTreeData().some((node) => node.children)).toBe(false);
  });

  test('keep their half checks level by level, and are not asked for again', async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris'] });
    for (const key of ['europe', 'france']) {
      tree.toggle(key);
      await tree.drain();
      expect(tree.mixed()).toEqual(['europe', 'france']);
    }
    tree.check('paris');
    expect([tree.mixed(), tree.paths.asked()]).toEqual([[], ['paris']]);
  });

  test('are in what onCheck reports, and a click beside them leaves their half checks', async () => {
    const onCheck = vi.fn();
    const tree = await ready({ defaultCheckedKeys: ['paris'], defaultExpandedKeys: ['europe'], onCheck });
    tree.check('spain');
    tree.check('spain');
    const [keys, info] = onCheck.mock.lastCall;
    expect([keys, info.halfCheckedKeys, tree.mixed()]).toEqual([['paris'], ['france', 'europe'], ['europe', 'france']]);
    expect(info.checkedNodes.map(({ title }) => title)).toEqual(['paris']);
  });

  test('give half checks from a later page', async () => {
    const tree = await start({ defaultCheckedKeys: ['c'], defaultExpandedKeys: ['p'] }, { text: 'p[a,b,c]', size: 2 });
    await tree.server.answer('p');
    await tree.paths.answer();
    expect(tree.mixed()).toEqual(['p']);
  });

  test('give none under checkStrictly, nor through a disabled node', async () => {
    expect((await ready({ defaultCheckedKeys: ['paris'], checkStrictly: true })).mixed()).toEqual([]);
    const tree = await start({ defaultCheckedKeys: ['paris'] });
    await tree.paths.answer([nodes('europe,france,paris', { france: { disabled: true } })]);
    expect([tree.mixed(), tree.pathOf('paris')]).toEqual([[], 'europe/france/paris']);
  });

  test('are unchecked with their folder at once, with no load', async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris', 'tokyo', 'gone'], checkStrategy: 'parent' });
    tree.check('europe');
    expect(tree.api.getCheckedKeys()).toEqual(['tokyo', 'gone', 'europe']);
    tree.check('europe');
    await tree.drain();
    expect([tree.api.getCheckedKeys('all'), tree.server.asked()]).toEqual([['tokyo', 'gone'], ['top']]);
  });

  test('are unchecked when their path comes after the uncheck', async () => {
    const tree = await start({ defaultCheckedKeys: ['europe', 'paris', 'tokyo'] });
    tree.check('europe');
    await tree.paths.answer();
    expect([tree.api.getCheckedKeys(), tree.mixed(), tree.server.waiting()]).toEqual([['tokyo'], ['asia'], []]);
  });

  test.each([
    ['the folder', 'europe', ['europe', 'france', 'spain']],
    ['a folder in it', 'france', ['france']],
  ])('are kept on the next visit if %s was checked again before their path came', async (_, again, checked) => {
    const defaultCheckedKeys = ['europe', 'france', 'spain', 'paris', 'lyon', 'madrid'];
    const first = await start({ defaultCheckedKeys, defaultExpandedKeys: ['europe'] });
    await first.server.answer('europe');
    first.check('europe');
    first.check(again);
    const defaultState = first.api.getState();
    first.unmount();
    const server = serve(TEXT);
    const paths = servePaths(server);
    const tree = mount({ checkable: true, loadChildren: server.load, loadPaths: paths.load, defaultState });
    await settle();
    await paths.answer();
    await server.drain();
    expect(tree.checked()).toEqual(checked);
  });

  test('are reported under leavesOnly, though a checked key has become their folder', async () => {
    const tree = await ready({ defaultCheckedKeys: ['france', 'paris'], leavesOnly: true, checkStrategy: 'parent' });
    expect(tree.api.getCheckedKeys()).toContain('paris');
  });

  test('take the check from their folder when they are unchecked', async () => {
    const tree = await ready({ defaultCheckedKeys: ['europe', 'france', 'paris', 'lyon'] });
    tree.call((api) => api.uncheck('paris'));
    expect([tree.api.getCheckedKeys(), tree.mixed()]).toEqual([['lyon'], ['europe']]);
  });

  test('work with loadData, whose new treeData asks for nothing again', async () => {
    function App(props) {
      const [treeData, setTreeData] = useState(() => nodes('europe,asia'));
      const loadData = async ({ key }) => {
        const children = pathTo(nodes(TEXT), key)
          .at(-1)
          .children.map(({ key }) => ({ key, title: key }));
        setTreeData((data) => updateNode(data, key, { children }));
      };
      return <Tree {...props} treeData={treeData} loadData={loadData} />;
    }
    const tree = await ready({ loadChildren: undefined, defaultCheckedKeys: ['paris'] }, { Component: App });
    expect(tree.mixed()).toEqual(['europe']);
    const found = tree.call((api) => api.reveal('paris'));
    for (let turn = 0; turn < 5; turn++) await settle();
    expect([await found, tree.checked(), tree.paths.asked()]).toEqual([true, ['paris'], ['paris']]);
  });

  test('keep their half checks through a server search', async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris'], searchMode: 'server', searchDelay: 0 });
    tree.set({ searchTerm: 'lyon' });
    await tree.drain();
    expect([tree.titles(), tree.mixed()]).toEqual([
      ['europe', 'france', 'lyon'],
      ['europe', 'france'],
    ]);
    tree.check('lyon');
    await tree.drain();
    tree.set({ searchTerm: '' });
    tree.call((api) => api.uncheck('paris'));
    await tree.drain();
    expect([tree.api.getCheckedKeys(), tree.mixed()]).toEqual([['lyon'], ['europe']]);
  });
});

describe('calls', () => {
  test('ask only for new keys, and are aborted when none of theirs is needed', async () => {
    const tree = await start({ checkedKeys: ['paris'] });
    tree.set({ checkedKeys: ['paris', 'tokyo'], loadPaths: (...args) => tree.paths.load(...args) });
    await settle();
    tree.set({ checkedKeys: ['tokyo'] });
    expect(tree.paths.calls.map(({ keys, signal }) => [keys, signal.aborted])).toEqual([
      [['paris'], true],
      [['tokyo'], false],
    ]);
    await tree.paths.answer(undefined, tree.paths.calls[0]);
    expect(tree.api.getNode('paris')).toBeUndefined();
    tree.unmount();
    expect(tree.paths.calls[1].signal.aborted).toBe(true);
  });

  test('end with the prop, as do the half checks', async () => {
    const tree = await ready({ checkedKeys: ['paris'] });
    tree.set({ checkedKeys: ['paris', 'tokyo'] });
    await settle();
    tree.set({ loadPaths: undefined });
    expect([tree.mixed(), tree.paths.calls[1].signal.aborted]).toEqual([[], true]);
  });

  test('keep a key that the server does not know, and ask again only once it is inserted', async () => {
    const tree = await ready({ defaultCheckedKeys: ['osaka'] });
    tree.check('mars');
    await tree.drain();
    expect([tree.api.getCheckedKeys(), tree.paths.asked(), tree.errors]).toEqual([['osaka', 'mars'], ['osaka'], []]);
    tree.server.data = nodes('europe[],asia[japan[osaka]],mars[]');
    tree.call((api) => api.apply({ type: 'insert', parentKey: 'japan', nodes: nodes('osaka') }));
    await tree.drain();
    expect(tree.mixed()).toEqual(['asia']);
  });

  test('that fail are reported once, lose no key, and are made again by reload', async () => {
    const tree = await start({ defaultCheckedKeys: ['paris', 'tokyo'] });
    await tree.paths.answer(new Error('Offline'));
    tree.check('mars');
    await tree.drain();
    expect(tree.errors.map(({ code, message }) => [code, message])).toEqual([
      ['load-failed', 'The paths of "paris" and 1 more could not be loaded: Offline'],
    ]);
    expect([tree.paths.calls.length, tree.api.getCheckedKeys()]).toEqual([1, ['paris', 'tokyo', 'mars']]);
    tree.call((api) => void api.reload());
    await tree.drain();
    expect(tree.mixed()).toEqual(['europe', 'asia']);
  });

  test('that fail are made again with a level that failed', async () => {
    const tree = await start({ defaultCheckedKeys: ['paris'], defaultExpandedKeys: ['asia'] });
    await tree.server.answer('asia', new Error('Offline'));
    await tree.paths.answer(new Error('Offline'));
    act(() => tree.container.querySelector('.rc-tree-retry').click());
    await tree.drain();
    expect(tree.mixed()).toEqual(['europe']);
  });

  test.each([
    [{ paris: [] }, 'must resolve to an array'],
    [['europe'], 'Entry 0 of the answer is neither'],
    [[['europe', 'paris']], 'has a node without a "key"'],
    [[nodes('europe,france')], 'ends at "france"'],
    [[nodes('europe,europe,paris')], 'has the key "europe" twice'],
  ])('name what is wrong with the answer %j', async (answer, message) => {
    const tree = await start({ defaultCheckedKeys: ['paris'] });
    await tree.paths.answer(answer);
    expect(tree.errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
  });

  test('take paths in any order, beside a bad one, and ignore the children of their nodes', async () => {
    const tree = await start({ defaultCheckedKeys: ['paris', 'madrid', 'tokyo'] });
    await tree.paths.answer([pathTo(nodes(TEXT), 'tokyo'), 5, pathTo(nodes(TEXT), 'paris')]);
    expect([tree.mixed(), tree.api.getNode('lyon'), tree.errors[0].key]).toEqual([
      ['europe', 'asia'],
      undefined,
      'madrid',
    ]);
  });

  test('take a path 50,000 deep', async () => {
    const tree = await start({ defaultCheckedKeys: [49_999] });
    await tree.paths.answer([Array.from({ length: 50_000 }, (_, key) => ({ key: key || 'asia' }))]);
    expect([tree.mixed(), tree.api.getPath(49_999).length]).toEqual([['asia'], 50_000]);
  });
});

describe('when the data changes', () => {
  const MOVED = 'europe[france[lyon],spain[madrid]],asia[japan[tokyo,paris]],mars[]';

  test.each(['before', 'after'])('a push %s the answer moves, renames and deletes', async (when) => {
    const tree = await start({ defaultCheckedKeys: ['paris'], defaultSelectedKeys: ['tokyo'] });
    if (when === 'after') await tree.drain();
    tree.server.data = nodes('europe[spain[madrid]],asia[],mars[france[paris]]', { paris: { title: 'Paris' } });
    tree.call((api) => {
      api.apply({ type: 'move', keys: ['france'], parentKey: 'mars' });
      api.apply({ type: 'rename', key: 'paris', title: 'Paris' });
      api.apply({ type: 'delete', keys: ['japan'] });
    });
    if (when === 'before') await tree.paths.answer();
    expect([tree.mixed(), tree.pathOf('paris'), tree.pathOf('tokyo')]).toEqual([['mars'], 'mars/france/Paris', '']);
  });

  test('a push to a folder that is not known asks again, and the node stays known meanwhile', async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris'] });
    tree.server.data = nodes(MOVED);
    tree.call((api) => api.apply({ type: 'move', keys: ['paris'], parentKey: 'japan' }));
    expect([tree.mixed(), tree.pathOf('paris')]).toEqual([[], 'paris']);
    await tree.drain();
    expect(tree.mixed()).toEqual(['asia']);
  });

  test("the server's delete of a folder takes its keys out of the checks", async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris', 'tokyo'] });
    tree.call((api) => api.apply({ type: 'delete', keys: ['europe'] }));
    await tree.drain();
    expect([tree.api.getCheckedKeys(), tree.paths.calls.length]).toEqual([['tokyo'], 1]);
  });

  test("the undo of the user's delete brings the checks back", async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris'], editable: true });
    tree.call((api) => void api.remove('europe'));
    await tree.drain();
    expect(tree.api.getCheckedKeys()).toEqual([]);
    tree.call((api) => void api.undo());
    await tree.drain();
    expect(tree.api.getCheckedKeys()).toEqual(['paris']);
  });

  test('a half-checked folder that moves into a checked one stays half-checked', async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris', 'mars'], defaultExpandedKeys: ['mars'], editable: true });
    tree.call((api) => void api.move('europe', 'mars'));
    await settle();
    expect([tree.api.getCheckedKeys(), tree.mixed()]).toEqual([['paris'], ['mars', 'europe']]);
  });

  test('a level that arrives without the node asks for its path again', async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris'] });
    tree.server.data = nodes(MOVED);
    tree.call((api) => api.expand(['europe', 'france']));
    await tree.drain();
    expect([tree.mixed(), tree.paths.asked()]).toEqual([['asia'], ['paris', 'paris']]);
  });

  test('a path that the loaded levels deny gives its node, no half check and no more calls', async () => {
    const tree = await start({ defaultCheckedKeys: ['paris'], defaultExpandedKeys: ['mars'] });
    await tree.server.drain();
    await tree.paths.answer([nodes('mars,paris')]);
    expect([tree.mixed(), tree.pathOf('paris'), tree.paths.calls.length]).toEqual([[], 'mars/paris', 1]);
  });

  test('reveal follows a node that has moved', async () => {
    const tree = await ready({ defaultCheckedKeys: ['paris'] });
    tree.server.data = nodes(MOVED);
    const found = tree.call((api) => api.reveal('paris'));
    await tree.drain();
    expect([await found, tree.checked()]).toEqual([true, ['paris']]);
  });
});

describe('reveal by a key alone', () => {
  test('loads only the levels on its path', async () => {
    const tree = await ready();
    const found = tree.call((api) => api.reveal('tokyo', { select: true }));
    await tree.drain();
    expect([await found, tree.selected(), tree.server.asked()]).toEqual([true, ['tokyo'], ['top', 'asia', 'japan']]);
  });

  test('gives false for an unknown key and after a failure, and asks again when called again', async () => {
    const tree = await ready();
    for (const [answer, expected] of [
      [[null], false],
      [new Error('Offline'), false],
      [undefined, true],
    ]) {
      const found = tree.call((api) => api.reveal('tokyo'));
      await settle();
      await tree.paths.answer(answer);
      await tree.drain();
      expect(await found).toBe(expected);
    }
  });

  test.each([
    ['a newer call', (tree) => tree.call((api) => void api.reveal('mars'))],
    ['a key press', (tree) => tree.press('ArrowDown')],
    ['unmounting', (tree) => tree.unmount()],
  ])('is ended by %s, which aborts its call', async (_, interrupt) => {
    const tree = await ready();
    const found = tree.call((api) => api.reveal('tokyo'));
    await settle();
    interrupt(tree);
    await settle();
    expect([await found, tree.paths.calls[0].signal.aborted, tree.server.asked()]).toEqual([false, true, ['top']]);
  });
});

test('a paste that waits gets a new key if a path has since shown that its own is in use', async () => {
  const answers = [];
  const source = mount({ defaultTreeData: nodes('tokyo'), editable: true, dragGroup: 'places' });
  const tree = await start({
    editable: true,
    dragGroup: 'places',
    defaultCheckedKeys: ['tokyo'],
    createNode: ({ source: node }) => ({ ...node, key: 'copy' }),
    beforeChange: ({ type }) => type !== 'delete' || new Promise((resolve) => answers.push(resolve)),
  });
  source.call((api) => api.copy('tokyo'));
  tree.call((api) => (api.remove('mars'), api.paste(null)));
  await tree.drain();
  await act(async () => answers[0](true));
  await tree.drain();
  expect(tree.api.getTreeData().map(({ key }) => key)).toEqual(['europe', 'asia', 'copy']);
});
