import { act } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, outline } from '../support/tree.jsx';
import { leaves, serve } from './loading.server.js';

async function start(props) {
  const server = serve('fruit[fig,lime,nuts[pecan,cashew]],tools[saw,drill]');
  const tree = mount({ loadChildren: server.load, searchMode: 'server', checkable: true, ...props });
  const search = async (searchTerm, answer) => {
    tree.set({ searchTerm });
    if (answer) await server.answer('top', answer);
    await server.drain();
  };
  await server.drain();
  return { server, tree, search, keys: () => tree.api.getCheckedKeys().sort() };
}

test('the results are kept apart, and clearing brings the tree back with no request', async () => {
  const onExpand = vi.fn();
  const props = { defaultExpandedKeys: ['tools'], defaultCheckedKeys: ['saw'], defaultSelectedKeys: ['drill'] };
  const { server, tree, search } = await start({ ...props, onExpand });
  tree.set({ searchTerm: 'pe' });
  await search('pecan');
  expect(server.calls.at(-2)).toMatchObject({ term: 'pe', signal: { aborted: true } });
  expect([tree.titles(), tree.announced()]).toEqual([['fruit', 'nuts', 'pecan'], '1 match']);
  tree.toggle('nuts');
  await search('');
  expect(tree.titles()).toEqual(['fruit', 'tools', 'saw', 'drill']);
  expect([tree.checked(), tree.selected(), server.calls.length]).toEqual([['saw'], ['drill'], 4]);
  expect(onExpand).not.toHaveBeenCalled();
});

test('what the server found counts as a match even if its text lacks the term', async () => {
  const { tree, search } = await start();
  await search('sweet', leaves('fig,lime'));
  expect(tree.announced()).toBe('2 matches');
});

test('the error of a failed search names the term', async () => {
  const onError = vi.fn();
  const { server, tree } = await start({ onError });
  tree.set({ searchTerm: 'pe' });
  await server.answer('top', new Error('down'));
  expect(onError.mock.calls.map(([{ message }]) => message.split(':')[0])).toEqual([
    'The results for "pe" could not be loaded',
  ]);
});

test('a row that is picked as the search ends is loaded and shown', async () => {
  const { server, tree, search } = await start({ onSelect: () => tree.set({ searchTerm: '' }) });
  await search('pecan');
  tree.click('pecan');
  await server.drain();
  expect(tree.selected()).toEqual(['pecan']);
});

test('a tree that mounts with a term has its defaults, and keeps what is checked meanwhile', async () => {
  const { tree, search, keys } = await start({ searchTerm: 'fig', defaultCheckedKeys: ['saw'], defaultExpandDepth: 1 });
  tree.check('fig');
  expect(keys()).toEqual(['fig', 'saw']);
  await search('');
  expect(tree.checked()).toEqual(['fig', 'saw']);
});

describe.each(['uncontrolled', 'all', 'parent', 'leaf'])('checks, %s', (strategy) => {
  async function checking(initial, defaultExpandedKeys = ['fruit', 'nuts']) {
    const onCheck = (checkedKeys) => made.tree.set({ checkedKeys });
    const controlled = { checkedKeys: initial, checkStrategy: strategy, onCheck };
    const props = strategy === 'uncontrolled' ? { defaultCheckedKeys: initial } : controlled;
    const made = await start({ ...props, defaultExpandedKeys });
    return made;
  }

  test('a check does not spread to what the results leave out', async () => {
    const { server, tree, search } = await checking([], []);
    await search('pecan');
    tree.check('fruit');
    await search('');
    tree.call((api) => api.expand(['fruit', 'nuts']));
    await server.drain();
    expect([tree.checked(), tree.mixed()]).toEqual([['pecan'], ['fruit', 'nuts']]);
  });

  test.each([
    ['nested', undefined],
    ['flat', leaves('pecan')],
    ['flat, with an ancestor', [...nodes('fruit'), ...leaves('pecan')]],
    ['without the top', [{ key: 'nuts', title: 'nuts', children: leaves('pecan') }]],
  ])('an uncheck lasts and takes nothing else, in results that are %s', async (_, answer) => {
    const { tree, search, keys } = await checking(['fruit']);
    const before = keys();
    await search('pecan', answer);
    expect(keys()).toEqual(before);
    expect(tree.checked()).toContain('pecan');
    tree.check('pecan');
    await search('');
    expect(tree.checked()).toEqual(['fig', 'lime', 'cashew']);
  });

  test('a folder shows the checks that it has in the loaded tree, and clears them', async () => {
    const { tree, search, keys } = await checking(['pecan', 'fig']);
    await search('nuts');
    expect(tree.mixed()).toEqual(['fruit', 'nuts']);
    tree.check('nuts');
    tree.check('nuts');
    await search('');
    expect(keys()).toEqual(['fig']);
  });

  test('unchecking an unloaded folder clears what was checked in it through a search', async () => {
    const { tree, search, keys } = await checking([], []);
    await search('pecan');
    tree.check('pecan');
    await search('');
    tree.check('fruit');
    tree.check('fruit');
    expect(keys()).toEqual([]);
  });
});

test('edits among the results reach the tree behind them', async () => {
  const { server, tree, search } = await start({ editable: true, defaultExpandedKeys: ['fruit', 'tools'] });
  await search('x', nodes('fruit[lime,nuts[pecan]],tools[saw]'));
  await act(async () => void (await tree.api.remove('lime'), await tree.api.move('pecan', 'tools')));
  server.data = nodes('fruit[fig,nuts[cashew]],tools[saw,drill,pecan]');
  await search('');
  expect(outline(tree.api.getTreeData())).toBe('fruit[fig,nuts],tools[saw,drill,pecan]');
});

test('undoing the deletion of a result brings back all of its children', async () => {
  const { server, tree, search } = await start({ editable: true, defaultExpandedKeys: ['tools'] });
  await search('saw');
  await act(() => tree.api.remove('tools'));
  await search('');
  await act(() => tree.api.undo());
  await server.drain();
  expect(tree.titles()).toEqual(expect.arrayContaining(['saw', 'drill']));
});

test('an uncheck of a result that is not loaded reaches the checked keys in it, and loads only the way there', async () => {
  const { server, tree, search, keys } = await start({ defaultCheckedKeys: ['nuts', 'pecan', 'cashew', 'saw'] });
  await search('nuts');
  tree.check('nuts');
  expect(tree.api.getState().unchecked).toMatchObject([{ folders: ['nuts'], ancestors: ['fruit'] }]);
  await search('');
  expect([keys(), server.asked().slice(2)]).toEqual([['saw'], ['fruit', 'nuts']]);
});

test('among flat results, a folder does not move into a node that it may hold', async () => {
  const onError = vi.fn();
  const onTreeDataChange = vi.fn();
  const { tree, search } = await start({ editable: true, onError, onTreeDataChange });
  await search('sweet', [...nodes('fruit,nuts'), ...leaves('saw')]);
  await act(() => tree.api.move(['fruit'], { parentKey: 'nuts' }));
  expect(onError.mock.calls[0][0]).toMatchObject({ code: 'invalid-change', key: 'fruit' });
  expect(onError.mock.calls[0][0].message).toContain('may lie in it');
  expect(onTreeDataChange).not.toHaveBeenCalled();
});

test('under leavesOnly, a loaded folder has no box even if the results show it empty', async () => {
  const server = serve('fruit[fig],nut');
  const props = { searchMode: 'server', checkable: true, leavesOnly: true, defaultExpandedKeys: ['fruit'] };
  const tree = mount({ ...props, loadChildren: server.load });
  await server.drain();
  tree.set({ searchTerm: 'u' });
  await server.answer('top', nodes('fruit[],nut[]'));
  expect(tree.titles().filter((title) => tree.part(title, 'checkbox'))).toEqual(['nut']);
});
