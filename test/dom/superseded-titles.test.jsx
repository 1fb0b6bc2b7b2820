// A title is refused when the user has already given its node another.
import { expect, test } from 'vitest';
import { editor, server } from './edit.helpers.jsx';

function renamed(props) {
  const saving = server();
  const tree = editor('a,b', { beforeChange: saving.beforeChange, ...props });
  tree.rename('a', 'typo');
  return { tree, saving };
}

test.each([false, true])('it does not reopen over a newer title that waits (optimistic: %s)', async (optimistic) => {
  const { tree, saving } = renamed({ optimistic });
  tree.rename('a', 'right');
  await saving.fail(new Error('No.'));
  expect([tree.field(), tree.notice()]).toEqual([null, 'The name "typo" was not saved. No.']);
  await saving.answer(true);
  expect([tree.data(), tree.field()]).toEqual(['right,b', null]);
});

test('it does not come back when the newer title is entered', async () => {
  const { tree, saving } = renamed();
  tree.call((api) => api.rename('a'));
  tree.type('right');
  await saving.fail(new Error('No.'));
  tree.key('Enter');
  await saving.answer(true);
  expect([tree.data(), tree.field()]).toEqual(['right,b', null]);
});

test('it comes back if the newer title is cancelled', async () => {
  const { tree, saving } = renamed();
  tree.call((api) => api.rename('a'));
  await saving.fail(new Error('No.'));
  tree.key('Escape');
  expect(tree.field().value).toBe('typo');
});

test('of two refused titles of a node, only the newer reopens', async () => {
  const { tree, saving } = renamed();
  tree.rename('a', 'other');
  await saving.fail(new Error('No.'));
  await saving.fail(new Error('No.'));
  expect(tree.field().value).toBe('other');
  tree.key('Escape');
  expect(tree.field()).toBe(null);
});

test.each([false, true])('a refused new node reopens with its newest title (optimistic: %s)', async (optimistic) => {
  const saving = server();
  const tree = editor('a', { beforeChange: saving.beforeChange, optimistic });
  tree.create(null, 'typo');
  tree.rename('n1', 'right');
  await saving.fail(new Error('No.'));
  expect([tree.field().value, tree.fieldError(), tree.notice()]).toEqual(['right', 'No.', undefined]);
  tree.key('Enter');
  await saving.answer(true);
  expect([tree.data(), tree.field()]).toEqual(['a,right', null]);
});

test('a new node that is refused while it is renamed keeps what is typed', async () => {
  const saving = server();
  const tree = editor('a', { beforeChange: saving.beforeChange });
  tree.create(null, 'typo');
  tree.call((api) => api.rename('n1'));
  tree.type('right');
  await saving.fail(new Error('No.'));
  expect([tree.field().value, document.activeElement]).toEqual(['right', tree.field()]);
  tree.key('Enter');
  await saving.answer(true);
  expect([tree.data(), tree.field()]).toEqual(['a,right', null]);
});
