// Loads that race with edits and pushes.
import { expect, test } from 'vitest';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

test('a deleted node that comes back inside another is loaded there', async () => {
  const tree = await lazyEditor('x,p[q[]]');
  await tree.served((api) => api.remove('x'));
  tree.push({ type: 'insert', nodes: [{ key: 'f', title: 'f', children: [leaf('x')] }], parentKey: 'q' });
  expect(await tree.loadAll()).toBe('p[q[f[x]]]');
});
