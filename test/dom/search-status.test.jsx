import { fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';
import { serve } from './loading.server.js';

function listen() {
  const heard = [];
  return [heard, { onSearchStatus: (status) => heard.push(status), onSearchResult: ({ count }) => heard.push(count) }];
}

test("a server's search says that it waits, has failed or is done, before its count", async () => {
  const [heard, listeners] = listen();
  const server = serve('a[pear],peach');
  const tree = mount({ loadChildren: server.load, searchMode: 'server', onError: () => {}, ...listeners });
  await server.drain();
  expect(heard).toEqual([]);
  tree.set({ searchTerm: 'pea' });
  await server.answer('top', new Error('down'));
  fireEvent.click(tree.getByText('Retry'));
  await server.drain();
  expect(heard).toEqual(['searching', 'failed', 'searching', 'done', 2]);
});

test('a search that is cleared while it waits is done', async () => {
  const [heard, listeners] = listen();
  const server = serve('a');
  const tree = mount({ loadChildren: server.load, searchMode: 'server', ...listeners });
  await server.drain();
  tree.set({ searchTerm: 'a' });
  tree.set({ searchTerm: '' });
  expect(heard).toEqual(['searching', 'done']);
});

test('a search that has its result at once reports only that', () => {
  const [heard, listeners] = listen();
  mount({ treeData: nodes('pear,plum'), ...listeners }).set({ searchTerm: 'pear' });
  expect(heard).toEqual([1]);
});
