// What is stored or submitted is what the boxes show, also for folders that are not loaded.
import { describe, expect, test } from 'vitest';
import stored from '../fixtures/state-v1-unchecked.json';
import { lazyEditor } from './replaying.helpers.jsx';

const TEXT = 'admin[read,write[logs]],staff[view,edit]';
const STATE = {
  version: 1,
  expandedKeys: [],
  selectedKeys: [],
  checkedKeys: ['admin', 'read', 'write', 'logs', 'view'],
  activeKey: null,
  top: null,
};
const visit = (defaultState) =>
  lazyEditor(TEXT, { checkable: true, defaultState: JSON.parse(JSON.stringify(defaultState)) });

describe('a closed folder that was restored checked, and is then unchecked', () => {
  test('is loaded to take its children out of the checks, and no other folder is', async () => {
    const tree = await visit(STATE);
    tree.check('admin');
    await tree.server.drain();
    expect(tree.api.getState()).toMatchObject({ version: 1, checkedKeys: ['view'], expandedKeys: [] });
    expect(tree.server.asked()).toEqual(['top', 'admin', 'write']);
  });

  test('stays unchecked on the next visit, even if that load never ended', async () => {
    const first = await visit(STATE);
    first.check('admin');
    const state = first.api.getState();
    first.unmount();
    expect(state).toMatchObject({ ...stored, top: expect.anything() });
    const tree = await visit(stored);
    await tree.loadAll();
    expect([state.version, tree.checked(), tree.mixed()]).toEqual([1, ['view'], ['staff']]);
    expect(tree.api.getState()).not.toHaveProperty('unchecked');
  });

  test('is whole again if it is checked once more', async () => {
    const tree = await visit(STATE);
    tree.check('admin');
    tree.check('admin');
    expect(tree.api.getState()).not.toHaveProperty('unchecked');
    await tree.loadAll();
    expect(tree.checked()).toEqual(['admin', 'read', 'write', 'logs', 'view']);
  });
});

test('unchecking a folder loads nothing if no checked key is unknown', async () => {
  const tree = await visit({ ...STATE, checkedKeys: ['admin'] });
  tree.check('admin');
  await tree.server.drain();
  expect(tree.server.asked()).toEqual(['top']);
});

test('a saved state with a damaged list of unchecked folders is ignored', async () => {
  const tree = await visit({ ...STATE, unchecked: [{ folders: 'admin' }] });
  expect([tree.errors[0].code, tree.checked()]).toEqual(['invalid-state', []]);
});

describe('a folder that is moved into an unchecked one keeps the checks in it', () => {
  const moveIn = (tree) => tree.push({ type: 'move', keys: ['staff'], parentKey: 'admin', beforeKey: null });

  test('once the unchecked one has been loaded, which also ends the note in the state', async () => {
    const tree = await visit(STATE);
    tree.check('admin');
    await tree.server.drain();
    expect(tree.api.getState()).not.toHaveProperty('unchecked');
    moveIn(tree);
    await tree.loadAll();
    expect(tree.checked()).toEqual(['view']);
  });

  test('while the unchecked one is being loaded', async () => {
    const tree = await visit(STATE);
    tree.check('admin');
    moveIn(tree);
    await tree.loadAll();
    expect(tree.checked()).toEqual(['view']);
  });
});

test("under 'leaf', a checked folder is reported while a node that was moved into it is not loaded", async () => {
  const tree = await lazyEditor(TEXT, { checkable: true, checkStrategy: 'leaf' });
  await tree.served((api) => api.expand('staff'));
  tree.check('staff');
  tree.toggle('staff');
  tree.push({ type: 'move', keys: ['read'], parentKey: 'staff', beforeKey: null });
  expect(tree.api.getCheckedKeys()).toEqual(['staff', 'view', 'edit']);
  await tree.served((api) => api.expand('staff'));
  expect(tree.api.getCheckedKeys()).toEqual(['view', 'edit', 'read']);
});

test('an uncheck reaches the keys in an unloaded folder while a new node is being named there', async () => {
  const tree = await lazyEditor('p[q[a],b],c', { checkable: true, defaultCheckedKeys: ['p', 'a'] });
  tree.call((api) => api.create('p'));
  tree.type('new');
  await tree.served((api) => api.uncheck('p'));
  expect([tree.api.getCheckedKeys(), tree.field().value]).toEqual([[], 'new']);
  tree.key('Enter');
  await tree.server.drain();
  expect([tree.data(), tree.stored()]).toEqual(Array(2).fill('p[q[a],b,new],c'));
});
