import { expect, test } from 'vitest';
import { editor, MOD, server, withLateStore } from './edit.helpers.jsx';

function withSelection(props) {
  const tree = editor('src[main,util],docs,shop', props);
  tree.call((api) => api.select(['src', 'shop']));
  return tree;
}

test('Delete takes the selection when the active row is in it', () => {
  const tree = withSelection();
  tree.go('shop');
  tree.press('Delete');
  expect(tree.data()).toBe('docs');
});

test('Delete takes only the active row when that is not selected', () => {
  const tree = withSelection();
  tree.go('shop');
  tree.press('ArrowUp');
  tree.press('Delete');
  expect(tree.data()).toBe('src[main,util],shop');
});

test('Delete on a match inside a selected folder takes the match', () => {
  const tree = withSelection();
  tree.go('src');
  tree.set({ searchTerm: 'util' });
  tree.press('F3');
  tree.press('Delete');
  expect(tree.data()).toBe('src[main],docs,shop');
});

test('cut, copy and a function of the keymap follow the same rule', () => {
  const got = [];
  const tree = withSelection({ keymap: { F4: ({ keys }) => got.push(keys) } });
  tree.go('docs');
  tree.press('F4');
  tree.press('x', MOD);
  tree.call((api) => api.paste('src'));
  tree.go('main');
  tree.press('c', MOD);
  tree.call((api) => api.paste(null));
  expect([got, tree.data()]).toEqual([[['docs']], 'src[main,util,docs],shop,main']);
});

test('the ref removes the selection wherever the active row is', async () => {
  const tree = withSelection();
  tree.go('docs');
  await tree.run((api) => api.remove());
  expect(tree.data()).toBe('docs');
});

test('a click takes the cursor while the field of a refused title stays open', () => {
  const tree = editor('a,b,c', { validateTitle: () => 'No.' });
  tree.rename('a', 'x');
  tree.focus();
  tree.click('c');
  expect([tree.fieldError(), tree.api.getState().activeKey]).toEqual(['No.', 'c']);
});

test.each([
  ['beforeChange', (props) => editor('p[],q[a,b]', { ...props, beforeChange: server().beforeChange })],
  ["the app's store", (props) => withLateStore('p[],q[a,b]', props)],
])('while a paste out of a closed folder waits for %s, Space does not check that folder', (_, start) => {
  const tree = start({ checkable: true });
  tree.call((api) => api.cut('a'));
  tree.toggle('q');
  tree.go('p');
  tree.press('v', MOD);
  tree.press(' ');
  expect([tree.api.getState().activeKey, tree.checked()]).toEqual(['a', []]);
});
