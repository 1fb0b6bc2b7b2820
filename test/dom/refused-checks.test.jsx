// A node that an optimistic edit had taken away comes back with the checks that it had.
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import Tree from 'react-espalier';
import { editor, server } from './edit.helpers.jsx';

function ControlledChecks({ defaultCheckedKeys, ...props }) {
  const [keys, setKeys] = useState(defaultCheckedKeys);
  return <Tree {...props} checkedKeys={keys} onCheck={setKeys} />;
}

describe.each([
  ['its own', undefined],
  ["the app's", ControlledChecks],
])('an optimistic tree whose checks are %s', (_, Component) => {
  function deleting(text, defaultCheckedKeys, key) {
    const { beforeChange, answer } = server();
    const tree = editor(text, { checkable: true, optimistic: true, defaultCheckedKeys, beforeChange }, Component);
    tree.call((api) => void api.remove(key));
    const moveInto = (parentKey, moved) => tree.call((api) => api.apply({ type: 'move', keys: [moved], parentKey }));
    return Object.assign(tree, { answer, moveInto });
  }

  test('leaves a node unchecked that was moved into a checked folder before its delete was refused', async () => {
    const tree = deleting('f[a],x', ['f'], 'x');
    tree.moveInto('f', 'x');
    await tree.answer(false);
    expect([tree.data(), tree.checked(), tree.mixed()]).toEqual(['f[a,x]', ['a'], ['f']]);
  });

  test('keeps the checks inside such a node', async () => {
    const tree = deleting('f[a],x[y,z]', ['f', 'y'], 'x');
    tree.moveInto('f', 'x');
    await tree.answer(false);
    expect(tree.checked()).toEqual(['a', 'y']);
  });

  test('keeps the folder checked if the delete is saved', async () => {
    const tree = deleting('f[a],x', ['f'], 'x');
    tree.moveInto('f', 'x');
    await tree.answer(true);
    expect(tree.checked()).toEqual(['f', 'a']);
  });

  test('leaves a node unchecked that is moved out of a folder that is being deleted', () => {
    const tree = deleting('f[a],d[x,y]', ['f'], 'd');
    tree.moveInto('f', 'x');
    expect(tree.checked()).toEqual(['a']);
  });

  test('leaves the only unchecked child of a folder unchecked when its delete is refused', async () => {
    const tree = deleting('f[a,x],b', ['a'], 'x');
    await tree.answer(false);
    expect(tree.checked()).toEqual(['a']);
  });

  test('does so too if another node was checked meanwhile', async () => {
    const tree = deleting('f[a,x],b', ['a'], 'x');
    tree.check('b');
    await tree.answer(false);
    expect(tree.checked()).toEqual(['a', 'b']);
  });

  test('gives a checked node its check back if another node was checked meanwhile', async () => {
    const tree = deleting('f[a,x],b', ['x'], 'x');
    tree.check('b');
    await tree.answer(false);
    expect(tree.checked()).toEqual(['x', 'b']);
  });

  test('keeps a node checked that is moved out of a folder that is being deleted', () => {
    const tree = deleting('f[a],d[x,y]', ['f', 'x'], 'd');
    tree.moveInto('f', 'x');
    expect(tree.checked()).toEqual(['f', 'a', 'x']);
  });

  test('leaves a node unchecked whose move is refused after another node was checked', async () => {
    const { beforeChange, answer } = server();
    const props = { checkable: true, optimistic: true, defaultCheckedKeys: ['a'], beforeChange };
    const tree = editor('f[a,x],b', props, Component);
    tree.call((api) => void api.move('x', null));
    tree.check('b');
    await answer(false);
    expect(tree.checked()).toEqual(['a', 'b']);
  });

  test('leaves a node unchecked that another tree has refused', async () => {
    const { beforeChange, answer } = server();
    const props = { checkable: true, optimistic: true, defaultCheckedKeys: ['a'], dragGroup: 'files' };
    const from = editor('f[a,x],b', props, Component);
    const to = editor('t', { dragGroup: 'files', beforeChange });
    from.call((api) => api.cut('x'));
    to.call((api) => void api.paste(null));
    from.check('b');
    await answer(false);
    expect(from.checked()).toEqual(['a', 'b']);
  });
});
