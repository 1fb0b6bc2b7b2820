// Someone changes a node while the undo that deletes it is being saved.
import { describe, expect, test } from 'vitest';
import { editor, server } from './edit.helpers.jsx';

describe.each([
  ['title', { type: 'rename', key: 'n1', title: 'theirs' }],
  ['note', { type: 'update', key: 'n1', patch: { note: 'theirs' } }],
])('a node whose %s is changed while its undo is being saved', (field, change) => {
  function changed() {
    const approver = server();
    const tree = editor('a');
    tree.create(null, 'mine');
    tree.set({ beforeChange: approver.beforeChange });
    tree.call((api) => void api.undo());
    tree.call((api) => api.apply(change));
    return [tree, approver];
  }

  test('stays, and is sent back with that change', async () => {
    const [tree, { answer, asked }] = changed();
    await answer(true);
    expect(asked[1]).toMatchObject({ type: 'insert', nodes: [{ key: 'n1', [field]: 'theirs' }] });
    await answer(true);
    expect(tree.api.getNode('n1')[field]).toBe('theirs');
    expect(tree.notice()).toContain('"n1", which has changed since');
  });

  test.each([
    ['the server will not take it back', (_, answer) => answer(true).then(() => answer(false))],
    [
      "the delete's echo comes first",
      (tree, answer) => (tree.call((api) => api.apply({ type: 'delete', keys: ['n1'] })), answer(true)),
    ],
  ])('is handed to the app if %s', async (_, end) => {
    const [tree, { answer }] = changed();
    await end(tree, answer);
    expect([tree.data(), tree.errors[0]?.nodes]).toMatchObject(['a', [{ [field]: 'theirs' }]]);
    expect(tree.notice()).toContain('"n1" was changed while its delete was being saved');
  });
});

test.each([false, true])(
  'of two titles that cross an undo, only the later is sent again (echo: %s)',
  async (echoes) => {
    const app = server();
    const tree = editor('a');
    tree.rename('a', 'mine');
    tree.set({ beforeChange: app.beforeChange });
    tree.call((api) => void api.undo());
    for (const title of ['first', 'second']) tree.call((api) => api.apply({ type: 'rename', key: 'a', title }));
    while (app.waiting.length) {
      if (echoes) tree.call((api) => api.apply(app.asked.at(-1)));
      await app.answer(true);
    }
    expect([app.asked.map(({ title }) => title), tree.data()]).toEqual([['a', 'second'], 'second']);
  },
);
