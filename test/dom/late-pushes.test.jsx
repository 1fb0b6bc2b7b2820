// Pushes that have to wait for the editing code.
import { act } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { holdChunks } from '../support/monkey/chunks.js';
import { nodes, settle } from '../support/tree.jsx';
import { editor } from './edit.helpers.jsx';
import { serve } from './loading.server.js';

test('a pushed removal that waits for the editing code makes no page of results skip a node', async () => {
  const chunks = await holdChunks();
  onTestFinished(chunks.restore);
  chunks.reset(true);
  const server = serve('hit1,hit2,hit3', 2);
  const tree = editor(undefined, { loadChildren: server.load, editable: false, searchMode: 'server' });
  await act(async () => chunks.end('loading'));
  await settle();
  await server.answer('top');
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
