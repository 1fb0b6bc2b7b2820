import { expect, test } from 'vitest';
import { editor, MOD, server } from './edit.helpers.jsx';

test('a node that someone moves during its move between trees is not said to be where it was', async () => {
  const { beforeChange, answer } = server();
  const from = editor('f[a],h[]', { dragGroup: 'files', sharedKeys: true });
  const to = editor('x', { dragGroup: 'files', beforeChange });
  from.go('a');
  from.press('x', MOD);
  to.call((api) => void api.paste(null));
  from.call((api) => api.apply({ type: 'move', keys: ['a'], fromKey: 'f', parentKey: 'h' }));
  await answer(true);
  await answer(true);
  expect([from.data(), to.data()]).toEqual(['f[],h[a]', 'x']);
  expect(to.notice()).toBe('"a" changed during the move, so it stays in the tree that it came from.');
});
