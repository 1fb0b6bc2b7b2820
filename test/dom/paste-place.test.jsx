// A place that the user chose by its row, while earlier edits wait.
import { describe, expect, test } from 'vitest';
import { editor, MOD, server } from './edit.helpers.jsx';

describe.each([false, true])('a paste stays after its row (optimistic: %s)', (optimistic) => {
  test.each([
    ['is being saved', false],
    ['waits for its turn', true],
  ])('while an undo that takes the next row away %s', async (_, isQueued) => {
    const { beforeChange, answer, asked } = server();
    const tree = editor('a,b,c,x,d,y,z', { optimistic });
    await tree.run((api) => api.move(['x', 'y'], null, 1));
    if (isQueued) tree.rename('d', 'other');
    tree.set({ beforeChange });
    tree.call((api) => (api.undo(), isQueued && api.undo(), api.cut('z')));
    tree.go('a');
    tree.press('v', MOD);
    for (let i = 0; i < asked.length; i++) await answer(true);
    expect(tree.data()).toBe('a,z,b,c,x,d,y');
  });
});
