import { fireEvent } from '@testing-library/react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { holdChunks } from '../support/monkey/chunks.js';
import { settle } from '../support/tree.jsx';
import { editor } from './edit.helpers.jsx';

const typeHere = (value) => {
  fireEvent.input(document.activeElement, { target: { value } });
  fireEvent.keyDown(document.activeElement, { key: 'Enter' });
};
const rowOfField = (tree) => tree.field().closest('[data-row]').dataset.row.slice(1);

describe.each([
  ['validateTitle', { validateTitle: (title) => title === 'bad' && 'No.' }],
  [
    'beforeChange',
    {
      async beforeChange({ title, nodes }) {
        if ((title ?? nodes[0].title) === 'bad') throw new Error('No.');
      },
    },
  ],
])('a title that %s has refused, and that the user has left', (_, props) => {
  async function left(action = 'rename') {
    const tree = editor('p[a],q[],b', props);
    tree[action](action === 'rename' ? 'a' : 'p', 'bad');
    await settle();
    tree.focus();
    tree.click('b');
    return tree;
  }

  test('does not take the cursor when someone moves its node', async () => {
    const tree = await left();
    tree.call((api) => api.apply({ type: 'move', keys: ['a'], parentKey: 'q' }));
    expect([tree.active(), tree.field().value]).toEqual(['b', 'bad']);
  });

  test('does not take a click while a search hides it', async () => {
    const tree = await left();
    tree.set({ searchTerm: 'q' });
    fireEvent.pointerDown(tree.row('q'));
    expect(tree.active()).not.toBe('a');
    tree.click('q');
    expect([tree.active(), document.activeElement === tree.list()]).toEqual(['q', true]);
    tree.set({ searchTerm: '' });
    expect(tree.field().value).toBe('bad');
  });

  test.each([
    ['rename', 'F2', 'p[a],q[],good'],
    ['rename', 'Insert', 'p[a],q[],b,good'],
    ['create', 'F2', 'p[a],q[],good'],
    ['create', 'Insert', 'p[a],q[],b,good'],
  ])('from a %s does not take what is typed after %s on another row', async (action, key, data) => {
    const tree = await left(action);
    tree.press(key);
    expect(tree.notice()).toBe('The name "bad" was not saved. No.');
    typeHere('good');
    await settle();
    expect([tree.data(), tree.active(), document.activeElement]).toEqual([data, 'good', tree.list()]);
    expect([tree.field().value, tree.fieldError()]).toEqual(['bad', 'No.']);
  });

  test('stays in its closed folder, and F2 on its row goes back to it', async () => {
    const tree = await left();
    tree.toggle('p');
    tree.go('b');
    tree.press('F2');
    typeHere('good');
    await settle();
    expect(tree.titles()).toEqual(['p', 'q', 'good']);
    tree.toggle('p');
    tree.go('a');
    tree.press('F2');
    expect([document.activeElement.value, rowOfField(tree)]).toEqual(['bad', 'a']);
  });

  test('is found by F2 behind a second one', async () => {
    const tree = await left();
    tree.press('F2');
    typeHere('bad');
    await settle();
    tree.focus();
    tree.go('a');
    tree.press('F2');
    expect([document.activeElement.value, rowOfField(tree), tree.fieldError()]).toEqual(['bad', 'a', 'No.']);
    typeHere('good');
    await settle();
    expect([tree.data(), rowOfField(tree)]).toEqual(['p[good],q[],b', 'b']);
  });

  test('is back at once if the other field cannot open', async () => {
    const tree = await left();
    tree.call((api) => api.create('nowhere'));
    expect([tree.field().value, tree.active(), document.activeElement]).toEqual(['bad', 'b', tree.list()]);
  });
});

test('of two titles that wait for the editing code, a refused one does not cost the other', async () => {
  const chunks = await holdChunks();
  onTestFinished(chunks.restore);
  chunks.reset(true);
  const tree = editor('a,b', { validateTitle: (title) => title === 'bad' && 'No.' });
  tree.go('a');
  tree.press('F2');
  typeHere('bad');
  tree.press('ArrowDown');
  tree.press('F2');
  typeHere('good');
  chunks.end('editing');
  await settle();
  expect([tree.data(), tree.field()?.value, tree.active()]).toEqual(['a,good', 'bad', 'good']);
});

test("a new node whose first title is refused waits while the app's search hides it", () => {
  const tree = editor('p[a],q', { validateTitle: () => 'No.', createNode: () => ({ key: 'new', title: 'New' }) });
  tree.call((api) => api.create('p'));
  tree.set({ searchTerm: 'q' });
  expect(tree.titles()).toEqual(['q']);
  tree.set({ searchTerm: '' });
  expect([tree.field().value, tree.fieldError()]).toEqual(['New', 'No.']);
});

test('a refused title does not take the name of a new node that waited for the code, and cannot be made', async () => {
  const chunks = await holdChunks();
  onTestFinished(chunks.restore);
  chunks.reset(true);
  const tree = editor('a,b', { validateTitle: (title) => title === 'bad' && 'No.', maxDepth: 1 });
  tree.go('a');
  tree.press('F2');
  typeHere('bad');
  tree.call((api) => api.create('b'));
  typeHere('child');
  chunks.end('editing');
  await settle();
  expect([tree.data(), tree.field()?.value, tree.notice()]).toEqual(['a,b', 'bad', expect.stringContaining('"child"')]);
});
