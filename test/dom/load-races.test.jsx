// Loads that race with edits and pushes.
import { act } from '@testing-library/react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { holdChunks } from '../support/monkey/chunks.js';
import { nodes, settle } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';
import { serve } from './loading.server.js';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

test('a deleted node that comes back inside another is loaded there', async () => {
  const tree = await lazyEditor('x,p[q[]]');
  await tree.served((api) => api.remove('x'));
  tree.push({ type: 'insert', nodes: [{ key: 'f', title: 'f', children: [leaf('x')] }], parentKey: 'q' });
  expect(await tree.loadAll()).toBe('p[q[f[x]]]');
});

test('a node that a shifted offset skipped gets its place in front of the later pages', async () => {
  const tree = await lazyEditor('a,b,c,d', {}, 2);
  tree.call((api) => void api.reveal('none'));
  await tree.run((api) => api.remove('a'));
  await tree.server.drain();
  expect(tree.data()).toBe('b,c,d');
});

test.each([
  ['an empty folder', 'f[],g[x]', []],
  ['a folder that is then emptied', 'f[y],g[x]', ['y']],
])('%s can be opened once a push has moved an unloaded node into it', async (_, data, keys) => {
  const tree = await lazyEditor(data);
  await tree.served((api) => api.expand('f'));
  tree.call((api) => api.collapse('f'));
  tree.push({ type: 'move', keys: ['x'], parentKey: 'f' });
  if (keys.length) tree.push({ type: 'delete', keys });
  expect(document.querySelector('[data-row=nf]').getAttribute('aria-expanded')).toBe('false');
  expect(await tree.loadAll()).toBe('f[x],g[]');
});

test('no node is skipped when another comes and leaves while a page is under way', async () => {
  const tree = await lazyEditor('a,b,c,d,e', {}, 2);
  tree.call((api) => void api.reveal('none'));
  await tree.run(() => {});
  const [call] = tree.server.waiting();
  tree.push({ type: 'insert', nodes: [leaf('x')], parentKey: null, beforeKey: 'a' });
  const answer = tree.server.answerTo(call);
  tree.push({ type: 'delete', keys: ['x'] });
  await tree.server.answer(call, answer);
  await tree.server.drain();
  expect(tree.data()).toBe('a,b,c,d,e');
});

test('nodes that were pushed into an unloaded folder get their order from its pages', async () => {
  const tree = await lazyEditor('f[a,b,c]', {}, 2);
  tree.push({ type: 'insert', nodes: [leaf('x')], parentKey: 'f', beforeKey: 'c' });
  tree.push({ type: 'insert', nodes: [leaf('y')], parentKey: 'f', beforeKey: 'b' });
  expect(await tree.loadAll()).toBe('f[a,y,b,x,c]');
});

test('nodes that were pushed during a reload keep their order when the level has become paged', async () => {
  const tree = await lazyEditor('a', {}, 2);
  tree.call((api) => void api.reload(null));
  await tree.run(() => {});
  tree.push({ type: 'move', keys: ['a'], parentKey: null, beforeKey: null });
  tree.push({ type: 'insert', nodes: [leaf('b'), leaf('c')], parentKey: null, beforeKey: null });
  await tree.server.drain();
  expect(await tree.loadAll()).toBe('a,b,c');
});

test('a move is refused if its folder is deleted while it waits', async () => {
  const { beforeChange, answer } = server();
  const tree = await lazyEditor('a,f[x]', { beforeChange });
  await tree.served((api) => api.expand('f'));
  tree.call((api) => void api.move('a', 'f'));
  tree.push({ type: 'delete', keys: ['f'] });
  await answer(true);
  await tree.server.drain();
  expect([tree.data(), tree.saved, tree.errors[0].key]).toEqual(['a', [], 'f']);
});

test.each([
  ['within the folder', ['f']],
  ['out and back', [null, 'f']],
])('a first page from before a node was moved %s does not settle its place', async (_, parents) => {
  const tree = await lazyEditor('f[a],x,y');
  tree.call((api) => api.expand('f'));
  await tree.run((api) => api.move(['x', 'y'], 'f'));
  const stale = tree.server.answerTo({ name: 'f' });
  for (const parent of parents) await tree.run((api) => api.move('x', parent));
  await tree.server.answer('f', stale);
  expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('f[a,y,x]'));
});

test('a level is not loaded without end for a node that no page has', async () => {
  const tree = await lazyEditor('a,b,c,d', { height: 24, itemHeight: 24, onTreeDataChange() {} }, 3);
  tree.call((api) => api.apply({ type: 'insert', nodes: [leaf('pushed')], parentKey: null, beforeKey: 'd' }));
  tree.create(null, 'unsaved');
  tree.set({ height: undefined });
  tree.call((api) => void api.reveal('none'));
  for (let answers = 0; answers < 20 && tree.server.waiting().length; answers++) await tree.server.answer('top');
  expect([tree.server.waiting(), tree.data()]).toEqual([[], expect.stringContaining('unsaved')]);
});

describe('a page that follows a key which has just been moved', () => {
  /** The first page is `a,b`. The second is asked for behind `b`, which the server has by then put at the end. */
  const FIRST = { nodes: [leaf('a'), leaf('b')], nextCursor: 'b' };

  test('leaves no gap once the push comes', async () => {
    const tree = await lazyEditor('f[a,b,c]');
    tree.call((api) => void api.reveal(['f', 'none']));
    await settle();
    await tree.server.answer('f', FIRST);
    await tree.server.answer('f', []);
    tree.push({ type: 'move', keys: ['b'], parentKey: 'f', beforeKey: null });
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('f[a,c,b]'));
  });

  test("leaves no gap once the user's move is accepted", async () => {
    const app = server();
    const tree = await lazyEditor('f[a,b,c]', { beforeChange: app.beforeChange });
    await tree.loadAll();
    tree.call((api) => void api.reload('f'));
    tree.call((api) => void api.move('b', 'f'));
    await tree.server.answer('f', FIRST);
    await tree.server.answer('f', []);
    tree.server.data = nodes('f[a,c,b]');
    await app.answer(true);
    expect(await tree.loadAll()).toBe('f[a,c,b]');
  });
});

/** A tree with pages of two that has its first page, and has yet to get the editing code. */
async function withoutEditingCode(text, props) {
  const chunks = await holdChunks();
  onTestFinished(chunks.restore);
  chunks.reset(true);
  const server = serve(text, 2);
  const tree = editor(undefined, { loadChildren: server.load, editable: false, ...props });
  await act(async () => chunks.end('loading'));
  await settle();
  await server.answer('top');
  return { chunks, server, tree };
}

test('a pushed removal that waits for the editing code makes no page by count skip a node', async () => {
  const { chunks, server, tree } = await withoutEditingCode('a,b,c');
  server.data = nodes('b,c');
  tree.call((api) => api.apply({ type: 'delete', keys: ['a'] }));
  await server.drain();
  await act(async () => chunks.end('editing'));
  await settle();
  await server.drain();
  expect(tree.data()).toBe('b,c');
});

test('a flat result whose move the search has shown before its answer is in its new level afterwards', async () => {
  const app = server();
  const tree = await lazyEditor('p[hit1],hit2', { searchMode: 'server', beforeChange: app.beforeChange });
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', [leaf('hit1'), leaf('hit2')]);
  tree.call((api) => void api.move('hit1', null));
  tree.push({ type: 'move', keys: ['hit2'], parentKey: null, beforeKey: null });
  tree.server.data = nodes('p[],hit2,hit1');
  await tree.server.answer('top', [leaf('hit2'), leaf('hit1')]);
  await app.answer(true);
  tree.set({ searchTerm: '' });
  expect(await tree.loadAll()).toBe('p[],hit2,hit1');
});

describe('a reload that has a node which was placed while it was under way', () => {
  test.each([
    ['at the end', null, 'a,b,x,y'],
    ['in the middle', 'b', 'a,x,y,b'],
  ])('%s keeps it in front of a newer one', async (_, beforeKey, order) => {
    const tree = await lazyEditor('a,b');
    tree.call((api) => void api.reload(null));
    tree.push({ type: 'insert', nodes: [leaf('x')], parentKey: null, beforeKey });
    tree.server.data = nodes(order);
    await tree.server.drain();
    tree.call((api) => api.apply({ type: 'insert', nodes: [leaf('y')], parentKey: null, beforeKey }));
    expect(await tree.loadAll()).toBe(order);
  });

  test('does not take it back to its old place', async () => {
    const tree = await lazyEditor('a,b,c');
    tree.call((api) => void api.reload(null));
    tree.push({ type: 'move', keys: ['a'], parentKey: null, beforeKey: null });
    await tree.server.answer('top', ['a', 'b', 'c'].map(leaf));
    expect(tree.data()).toBe('b,c,a');
  });

  test('does not keep it in a page that it has left for a later one', async () => {
    const tree = await lazyEditor('a,b,c,d', {}, 2);
    tree.call((api) => void api.reload(null));
    const [call] = tree.server.waiting();
    const answer = tree.server.answerTo(call);
    tree.push({ type: 'move', keys: ['b'], parentKey: null, beforeKey: null });
    await tree.server.answer(call, answer);
    expect(await tree.loadAll()).toBe('a,c,d,b');
  });
});

test('a pushed removal that waits for the editing code makes no page of results skip a node', async () => {
  const { chunks, server, tree } = await withoutEditingCode('hit1,hit2,hit3', { searchMode: 'server' });
  tree.set({ searchTerm: 'hit' });
  await server.answer('top');
  server.data = nodes('hit2,hit3');
  tree.call((api) => api.apply({ type: 'delete', keys: ['hit1'] }));
  await server.drain();
  await act(async () => chunks.end('editing'));
  await settle();
  await server.drain();
  expect(tree.titles()).toEqual(['hit2', 'hit3']);
});

test('a node that is put among those behind the loaded pages keeps its place during a reload', async () => {
  const tree = await lazyEditor('a,b,c,d,e,f', {}, 2);
  tree.push({ type: 'insert', nodes: [leaf('x'), leaf('z')], parentKey: null, beforeKey: null });
  tree.call((api) => void api.reload(null));
  tree.push({ type: 'insert', nodes: [leaf('y')], parentKey: null, beforeKey: 'z' });
  await tree.server.answer('top');
  expect(tree.data()).toBe('a,b,x,y,z');
});

test('a search is made again if its answer has a node that was moved while it was under way', async () => {
  const tree = await lazyEditor('f[hit1],g[hit2]', { searchMode: 'server' });
  tree.set({ searchTerm: 'hit' });
  await tree.run(() => {});
  const [call] = tree.server.waiting();
  const answer = tree.server.answerTo(call);
  tree.push({ type: 'move', keys: ['f'], parentKey: 'g', beforeKey: null });
  await tree.server.answer(call, answer);
  await tree.server.drain();
  expect([tree.titles(), tree.server.asked()]).toEqual([
    ['g', 'hit2', 'f', 'hit1'],
    ['top', 'top', 'top'],
  ]);
});
