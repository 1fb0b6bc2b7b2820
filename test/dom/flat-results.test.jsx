import { expect, test } from 'vitest';
import { mount, settle } from '../support/tree.jsx';
import { leaves, serve } from './loading.server.js';

test('a flat result that also comes in its opened folder is shown once, and is no error', async () => {
  const server = serve('');
  const errors = [];
  const onError = (error) => errors.push(error.message);
  const tree = mount({ loadChildren: server.load, searchMode: 'server', searchTerm: 'doc', onError });
  await settle();
  await server.answer('top', { nodes: [{ key: 'docs', title: 'docs' }, ...leaves('doc1')], nextCursor: 2 });
  tree.toggle('docs');
  await server.answer('docs', leaves('doc1,doc2'));
  await server.answer('top', leaves('doc2,doc3'));
  expect([tree.titles(), errors]).toEqual([['docs', 'doc2', 'doc1', 'doc3'], []]);
});
