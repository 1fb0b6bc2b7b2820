// The server gives a new node its key while the user is typing in its row.
import { act, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { editor, server } from './edit.helpers.jsx';

const withKey = (change) => ({ ...change, nodes: [{ ...change.nodes[0], key: 'id' }] });

/** Presses Enter when the answer has come, but React has yet to render it. */
const answerAndEnter = (saving, field) =>
  act(async () => {
    saving.waiting.shift().resolve(withKey(saving.asked[0]));
    for (let turn = 0; turn < 20; turn++) await null;
    fireEvent.keyDown(field, { key: 'Enter' });
  });

test('an Enter that comes just after the key saves the title', async () => {
  const saving = server();
  const tree = editor('a', { beforeChange: saving.beforeChange });
  tree.create(null, 'first');
  tree.call((api) => api.rename('n1'));
  tree.type('second');
  await answerAndEnter(saving, tree.field());
  expect([saving.asked[1], tree.field()]).toMatchObject([{ key: 'id', title: 'second' }, null]);
});
