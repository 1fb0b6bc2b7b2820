import { act, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import RcTree from 'rc-tree';
import { forwardRef, useState } from 'react';
import Tree from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, outline, settle } from '../support/tree.jsx';
import { leaves, names, serve } from './loading.server.js';

async function start(text, props, size) {
  const server = serve(text, size);
  const onError = vi.fn();
  const tree = mount({ loadChildren: server.load, onError, ...props });
  await server.answer('top');
  return { server, tree, onError };
}
const data = (tree) => outline(tree.api.getTreeData());
const checkedKeys = (tree, strategy) => tree.api.getCheckedKeys(strategy).sort();
const FAILED = 'Could not load. Retry';
const LOADING = 'Loading… ';

describe('requests', () => {
  test('each level is asked for once and kept, whatever function the app passes', async () => {
    const onLoad = vi.fn();
    const { server, tree } = await start('a[b],e[]', { onLoad });
    tree.toggle('a');
    tree.toggle('e');
    tree.set({ loadChildren: (...given) => server.load(...given) });
    await server.drain();
    tree.toggle('a');
    tree.toggle('a');
    expect(tree.titles()).toEqual(['a', 'b', 'e']);
    expect(server.asked()).toEqual(['top', 'a', 'e']);
    expect(onLoad.mock.calls.map(([keys]) => keys)).toEqual([['a'], ['a', 'e']]);
  });

  test('closing a folder aborts its request, and the late answer is ignored', async () => {
    const { server, tree } = await start('a[b]');
    tree.toggle('a');
    tree.toggle('a');
    tree.toggle('a');
    expect(server.calls[1].signal.aborted).toBe(true);
    await server.answer(server.calls[1], leaves('stale'));
    await server.drain();
    expect(data(tree)).toBe('a[b]');
  });

  test('expandAll over 2,000 folders runs six requests at a time, and collapseAll ends them', async () => {
    const { server, tree } = await start(names('f', 2000, '[]'), { height: 100, itemHeight: 20 });
    tree.call((api) => api.expandAll());
    for (let turn = 0; turn < 30; turn++) {
      expect(server.waiting()).toHaveLength(6);
      await server.answer(server.waiting()[turn % 6]);
    }
    tree.call((api) => api.collapseAll());
    expect(server.waiting()).toEqual([]);
    expect(new Set(server.asked()).size).toBe(server.calls.length);
  });

  test('unmounting aborts the requests and ends the calls that wait', async () => {
    const { server, tree, onError } = await start('a[b],c[d]');
    const calls = tree.call((api) => [api.reveal(['a', 'b']), api.reload('c')]);
    tree.unmount();
    expect(server.waiting()).toEqual([]);
    expect(await Promise.all(calls)).toEqual([false, undefined]);
    await server.answer(server.calls[1], new Error('aborted'));
    expect(onError).not.toHaveBeenCalled();
  });

  test.each([
    { defaultExpandedKeys: ['eu', 'fr'] },
    { expandedKeys: ['fr', 'eu'] },
    { defaultExpandDepth: 2 },
    { defaultState: { version: 1, expandedKeys: ['fr', 'eu'], selectedKeys: [], checkedKeys: [] } },
  ])('levels that start open load by themselves: %j', async (props) => {
    const { server, tree } = await start('eu[fr[paris[]]]', props);
    await server.drain();
    expect(tree.titles()).toEqual(['eu', 'fr', 'paris']);
    expect(server.asked()).toEqual(['top', 'eu', 'fr']);
  });

  test('a key that is expanded before the top level has come joins the default ones', async () => {
    const server = serve('a[b],c[d]');
    const tree = mount({ loadChildren: server.load, defaultExpandedKeys: ['a'] });
    tree.call((api) => api.expand('c'));
    await server.drain();
    expect(tree.titles()).toEqual(['a', 'b', 'c', 'd']);
  });

  test('answers in any order, late or never, end in the tree that loading in order gives', async () => {
    const text = 'a[b[c,d,e],f[],g[h[i,j,k]],l],m[n,o[p],q],r,s[t]';
    const folders = ['a', 'b', 'f', 'g', 'h', 'm', 'o', 's'];
    const props = { checkable: true, defaultCheckedKeys: ['g', 'c', 'p'], defaultExpandedKeys: folders };
    const outcome = (tree) => [data(tree), tree.titles(), checkedKeys(tree), tree.mixed()];
    const orderly = await start(text, props, 2);
    await orderly.server.drain();
    const expected = outcome(orderly.tree);
    expect(expected[0]).toBe(text);
    const step = fc.tuple(fc.constantFrom('answer', 'answer', 'answer', 'fail', 'toggle', 'reload'), fc.nat(99));
    const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30 }), async (steps) => {
      const { server, tree } = await start(text, props, 2);
      for (const [what, n] of steps) {
        const open = server.calls.filter(({ done }) => !done);
        const call = open[n % open.length];
        const key = folders[n % folders.length];
        if (what === 'reload') tree.call((api) => api.reload(n % 3 ? key : null));
        else if (what === 'toggle') tree.call((api) => (n % 3 ? api.collapse(key) : api.expand(key)));
        else if (call && what === 'fail') await server.answer(call, new Error('down'));
        else if (call) await server.answer(call, call.signal.aborted ? leaves('stale') : undefined);
        const running = server.waiting().map(({ name }) => name);
        expect(new Set(running).size).toBe(running.length);
      }
      // What is still under way never gets its answer.
      tree.call((api) => api.collapseAll());
      tree.call((api) => api.expand(folders));
      for (let retry = true; retry;) {
        await server.drain();
        retry = tree.container.querySelector('.rc-tree-retry');
        if (retry) fireEvent.click(retry);
      }
      expect(outcome(tree)).toEqual(expected);
      tree.unmount();
    });
    await fc.assert(property, { seed: 5, numRuns: 15, endOnFailure: true });
  });
});

describe('failures', () => {
  test('an error row shows once, and Enter on it tries again', async () => {
    const { server, tree, onError } = await start('a[b],c');
    tree.focus();
    tree.press('ArrowRight');
    await server.answer('a', new Error('down'));
    expect(tree.titles()).toEqual(['a', FAILED, 'c']);
    expect(onError.mock.calls).toMatchObject([[{ code: 'load-failed', key: 'a', cause: { message: 'down' } }]]);
    expect(server.waiting()).toEqual([]);
    tree.press('ArrowDown');
    expect(tree.active()).toBe(FAILED);
    tree.press('Enter');
    await server.answer('a');
    expect([tree.titles(), tree.active()]).toEqual([['a', 'b', 'c'], 'a']);
  });

  test.each([
    ['throws', () => JSON.parse('')],
    ['gives no list', async () => ({ items: [] })],
    ['gives empty pages without end', async (_, { cursor = 0 }) => ({ nodes: [], nextCursor: cursor + 1 })],
  ])('a loader that %s gets an error row, under a filter too', async (_, loadChildren) => {
    const onError = vi.fn();
    const tree = mount({ loadChildren, onError, searchTerm: 'x', empty: 'Nothing' });
    await settle();
    expect(tree.titles()).toEqual([FAILED]);
    expect(onError).toHaveBeenCalledOnce();
  });

  test('loadData that keeps failing under controlled loadedKeys stops, and reopening tries again', async () => {
    const loadData = vi.fn(() => Promise.reject(new Error('down')));
    const onError = vi.fn();
    const tree = mount({ treeData: nodes('a'), loadedKeys: [], expandedKeys: ['a'], loadData, onError });
    for (let turn = 0; turn < 15; turn++) await settle();
    expect(loadData).toHaveBeenCalledTimes(10);
    expect(tree.container.querySelector('.rc-tree-icon_loading')).toBeNull();
    expect(onError.mock.calls).toMatchObject([[{ key: 'a' }]]);
    tree.set({ expandedKeys: [] });
    tree.set({ expandedKeys: ['a'] });
    await settle();
    expect(loadData).toHaveBeenCalledTimes(11);
  });

  test('a loadData that fails after a click is called as often as under rc-tree, and its node closes', async () => {
    async function play(Component) {
      let fail;
      const loadData = vi.fn(() => new Promise((_, reject) => (fail = reject)));
      const { container } = render(<Component treeData={nodes('a')} loadData={loadData} onError={() => {}} />);
      await act(async () => fireEvent.click(container.querySelector('.rc-tree-switcher')));
      await act(async () => fail(new Error('down')));
      return [loadData.mock.calls.length, container.querySelectorAll('.rc-tree-treenode-switcher-open').length];
    }
    expect(await play(Tree)).toEqual([(await play(RcTree))[0], 0]);
  });

  test('with loadedKeys always empty, loadData runs once for each opening', async () => {
    const loadData = vi.fn(async () => {});
    const tree = mount({ treeData: nodes('a'), loadedKeys: [], loadData });
    for (let turn = 0; turn < 3; turn++) {
      tree.toggle('a');
      await settle();
      await settle();
    }
    expect(loadData).toHaveBeenCalledTimes(2);
  });
});

describe('pages', () => {
  const paged = async (pages, props) => {
    const onError = vi.fn();
    const loadChildren = vi.fn(async () => {
      const [text, nextCursor] = pages[Math.min(loadChildren.mock.calls.length, pages.length) - 1];
      return { nodes: text.includes('[') ? nodes(text) : leaves(text), nextCursor };
    });
    const tree = mount({ loadChildren, onError, ...props });
    for (let turn = 0; turn < 8; turn++) await settle();
    return { tree, onError, loadChildren };
  };

  test('empty and overlapping pages are passed over', async () => {
    const { tree, onError } = await paged([['', 1], ['a,b', 2], ['b', 3], ['b,c,c']]);
    expect(tree.titles()).toEqual(['a', 'b', 'c']);
    expect(onError).not.toHaveBeenCalled();
  });

  test('pages that repeat a folder add up its children', async () => {
    const { tree } = await paged([['a[b[c]]', 1], ['a[b[d],e]', 2], ['a[e],f[]']]);
    expect(data(tree)).toBe('a[b[c,d],e],f[]');
  });

  test('a repeated cursor ends the level once it brings nothing new', async () => {
    const { tree, onError, loadChildren } = await paged([
      ['a', { at: 1 }],
      ['b', { at: 1 }],
    ]);
    expect(tree.titles()).toEqual(['a', 'b']);
    expect(loadChildren).toHaveBeenCalledTimes(3);
    expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining('repeated a cursor') }]]);
  });

  test('a cursor may be any object', async () => {
    const cyclic = {};
    cyclic.self = cyclic;
    const { tree } = await paged([['', new Map()], ['', new Map()], ['a', cyclic], ['b']]);
    expect(tree.titles()).toEqual(['a', 'b']);
  });

  test('the set size is unknown until the last page, and the keyboard goes on into a new page', async () => {
    const { server, tree } = await start('a,b,c', {}, 2);
    expect(tree.row('a').getAttribute('aria-setsize')).toBe('-1');
    tree.focus();
    tree.press('End');
    expect(tree.active()).toBe(LOADING);
    await server.drain();
    expect([tree.row('a').getAttribute('aria-setsize'), tree.active()]).toEqual(['3', 'c']);
  });
});

describe('checks', () => {
  const Controlled = forwardRef(function Controlled({ initial, onCheck, ...props }, ref) {
    const [keys, setKeys] = useState(initial);
    return <Tree ref={ref} {...props} checkedKeys={keys} onCheck={(next) => (setKeys(next), onCheck(next))} />;
  });

  test('keys that are not loaded are kept, reported, and shown when they come', async () => {
    const onCheck = vi.fn();
    const props = { checkable: true, checkedKeys: ['deep'], defaultSelectedKeys: ['deep'], onCheck };
    const { server, tree, onError } = await start('a[deep,b],c', props);
    tree.check('c');
    expect(onCheck.mock.lastCall[0]).toEqual(['deep', 'c']);
    tree.toggle('a');
    await server.drain();
    expect([tree.checked(), tree.mixed(), tree.selected()]).toEqual([['deep'], ['a'], ['deep']]);
    expect(onError).not.toHaveBeenCalled();
  });

  test('default checks are reported before the top level has come', () => {
    const tree = mount({ loadChildren: serve('a').load, checkable: true, defaultCheckedKeys: ['a'] });
    expect(checkedKeys(tree)).toEqual(['a']);
  });

  test('children arrive checked under a checked folder, and each strategy covers what is still to come', async () => {
    const { server, tree } = await start('a[b,c[x],d]', { checkable: true }, 2);
    tree.check('a');
    expect(checkedKeys(tree, 'leaf')).toEqual(['a']);
    tree.toggle('a');
    await server.answer('a');
    expect([checkedKeys(tree, 'leaf'), checkedKeys(tree, 'parent')]).toEqual([['a', 'b', 'c'], ['a']]);
    await server.drain();
    expect(checkedKeys(tree, 'leaf')).toEqual(['b', 'c', 'd']);
  });

  test('children never check a parent that has pages left', async () => {
    const { server, tree } = await start('a[b,c,d]', { checkable: true, defaultExpandedKeys: ['a'] }, 2);
    await server.answer('a');
    tree.check('b');
    tree.check('c');
    expect(checkedKeys(tree, 'parent')).toEqual(['b', 'c']);
    await server.drain();
    expect([tree.checked(), tree.mixed()]).toEqual([['b', 'c'], ['a']]);
  });

  test.each([
    ['uncontrolled', Tree, { defaultCheckedKeys: ['deep', 'far'] }],
    ['controlled', Controlled, { initial: ['deep', 'far'] }],
  ])('a key that arrives under a folder that was unchecked is unchecked: %s', async (_, Component, props) => {
    const server = serve('a[b[deep,x]],c[far,y]');
    const onCheck = vi.fn();
    const tree = mount({ loadChildren: server.load, checkable: true, onCheck, ...props }, Component);
    await server.drain();
    tree.check('a');
    tree.check('a');
    tree.call((api) => api.expand(['a', 'b', 'c']));
    await server.drain();
    expect(tree.checked()).toEqual(['far']);
    expect(onCheck.mock.lastCall[0]).toEqual(['far']);
  });

  test('an uncheck does not reach keys that the app has set since, nor a folder that was checked again', async () => {
    const onCheck = vi.fn((keys) => tree.set({ checkedKeys: keys }));
    const { server, tree } = await start('a[deep,x],b[far,y]', { checkable: true, checkedKeys: ['deep'], onCheck });
    tree.check('a');
    tree.check('a');
    tree.set({ checkedKeys: ['deep', 'far'] });
    for (let turn = 0; turn < 3; turn++) tree.check('b');
    tree.call((api) => api.expandAll());
    await server.drain();
    expect(tree.checked()).toEqual(['deep', 'b', 'far', 'y']);
  });
});

describe('reload', () => {
  test.each(['a', null])('of %s keeps the old rows until the answer, and their state after it', async (key) => {
    const props = { checkable: true, defaultExpandedKeys: ['a', 'b'], defaultCheckedKeys: ['c'] };
    const { server, tree } = await start('a[b[c,d],gone]', props);
    await server.drain();
    tree.call((api) => api.focus('c'));
    server.data = nodes('a[new,b[c,d,e]]');
    const done = tree.call((api) => api.reload(key));
    expect(tree.titles()).toEqual(['a', 'b', 'c', 'd', 'gone']);
    await server.drain();
    await done;
    expect([tree.titles(), tree.checked(), tree.active()]).toEqual([['a', 'new', 'b', 'c', 'd', 'e'], ['c'], 'c']);
  });

  test('follows a node that the server has moved', async () => {
    const { server, tree, onError } = await start('a[x,y],b[]', { defaultExpandedKeys: ['a'] });
    await server.drain();
    tree.toggle('a');
    server.data = nodes('x,a[],b[y]');
    tree.call((api) => api.reload());
    await server.drain();
    tree.toggle('b');
    await server.drain();
    expect(data(tree)).toBe('x,a[],b[y]');
    expect(onError).not.toHaveBeenCalled();
  });

  test('replaces a load that is under way, and keeps the rows if it fails', async () => {
    const { server, tree } = await start('a[b]', { defaultExpandedKeys: ['a'] });
    tree.call((api) => api.reload('a'));
    expect(server.calls[1].signal.aborted).toBe(true);
    await server.drain();
    const done = tree.call((api) => api.reload('a'));
    await server.answer('a', new Error('down'));
    await done;
    expect(tree.titles()).toEqual(['a', 'b', FAILED]);
    server.data = nodes('a[c]');
    fireEvent.click(tree.getByText('Retry'));
    await server.drain();
    expect(tree.titles()).toEqual(['a', 'c']);
  });

  test('keeps edits that are made meanwhile, and a title that is being typed', async () => {
    const { server, tree } = await start('a[b,c,d],e', { defaultExpandedKeys: ['a'], editable: true });
    await server.drain();
    tree.call((api) => api.reload('a'));
    await act(async () => void (await tree.api.remove('b'), await tree.api.move('e', 'a')));
    tree.call((api) => api.rename('c'));
    fireEvent.change(tree.getByRole('textbox'), { target: { value: 'typed' } });
    await server.drain();
    fireEvent.keyDown(tree.getByRole('textbox'), { key: 'Enter' });
    await settle();
    expect(data(tree)).toBe('a[typed,d,e]');
  });
});

describe('reveal', () => {
  test('loads and pages each level, and opens each with one onExpand', async () => {
    const onExpand = vi.fn((expandedKeys) => tree.set({ expandedKeys }));
    const { server, tree } = await start('a[x,y,b[z,w,c,v,u]]', { expandedKeys: [], onExpand }, 2);
    const found = tree.call((api) => api.reveal(['a', 'b', 'c'], { select: true, focus: true }));
    await server.drain();
    expect([await found, tree.selected(), tree.active()]).toEqual([true, ['c'], 'c']);
    expect(onExpand.mock.calls.map(([keys]) => keys)).toEqual([['a'], ['a', 'b']]);
  });

  test('gives false for a missing node, a failure, or too many pages', async () => {
    const { server, tree } = await start('a[x,y,z],b[c]', {}, 2);
    const far = tree.call((api) => api.reveal(['a', 'z'], { maxPages: 1 }));
    await server.drain();
    const missing = tree.call((api) => api.reveal(['a', 'none']));
    await server.drain();
    const failing = tree.call((api) => api.reveal(['b', 'c']));
    await server.answer('b', new Error('down'));
    expect([await far, await missing, await failing]).toEqual([false, false, false]);
    expect(tree.titles()).toEqual(['a', 'x', 'y', 'z', 'b', 'Could not load. Retry']);
  });

  test('a newer call ends the one before, and aborts a request that no open row needs', async () => {
    const onExpand = (keys) => tree.set({ expandedKeys: keys.filter((key) => key !== 'a') });
    const { server, tree } = await start('a[b],c[d]', { expandedKeys: [], onExpand });
    const [first, second] = tree.call((api) => [api.reveal(['a', 'b']), api.reveal(['c', 'd'])]);
    expect([await first, server.calls[1].signal.aborted]).toEqual([false, true]);
    await server.drain();
    expect([await second, tree.titles()]).toEqual([true, ['a', 'c', 'd']]);
  });

  test('works with loadData', async () => {
    const server = serve('');
    const tree = mount({ treeData: nodes('a'), loadData: server.load });
    const found = tree.call((api) => api.reveal(['a', 'b', 'c']));
    for (const [key, text] of Object.entries({ a: 'a[b]', b: 'a[b[c]]' })) {
      tree.set({ treeData: nodes(text) });
      await server.answer(key);
      await settle();
    }
    expect([await found, tree.titles(), server.asked()]).toEqual([true, ['a', 'b', 'c'], ['a', 'b']]);
  });
});

describe('edits in a folder that is not loaded', () => {
  test.each(['a[b]', 'a[b,x]'])('a moved node joins the real children, which are %s', async (after) => {
    const { server, tree } = await start('a[b],x', { checkable: true, defaultCheckedKeys: ['x'] });
    await act(() => tree.api.move('x', 'a'));
    server.data = nodes(after);
    tree.call((api) => api.expand('a'));
    await server.drain();
    expect([data(tree), checkedKeys(tree)]).toEqual(['a[b,x]', ['x']]);
  });

  test('a checked node that is shown there optimistically does not check the folder', async () => {
    const beforeChange = () => new Promise(() => {});
    const props = { checkable: true, defaultCheckedKeys: ['x'], optimistic: true, beforeChange };
    const { server, tree } = await start('a[b],x', props);
    tree.call((api) => api.move('x', 'a'));
    expect(checkedKeys(tree)).toEqual(['x']);
    tree.call((api) => api.expand('a'));
    await server.drain();
    expect(tree.titles().sort()).toEqual(['a', 'b', 'x']);
  });

  test('a new node joins the real children', async () => {
    const { server, tree } = await start('a[b]', { editable: true });
    tree.call((api) => api.create('a'));
    fireEvent.change(await tree.findByRole('textbox'), { target: { value: 'new' } });
    fireEvent.keyDown(tree.getByRole('textbox'), { key: 'Enter' });
    await server.drain();
    expect(data(tree)).toBe('a[b,new]');
  });
});
