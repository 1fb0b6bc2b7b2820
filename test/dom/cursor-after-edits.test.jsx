// The next key acts on the node that the user has just dragged or named.
import { fireEvent } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { dragCodeLoaded } from './drag.helpers.js';
import { editor, MOD, server, withLateStore } from './edit.helpers.jsx';

const DRAGS = { draggable: true, dragGroup: 'files', defaultExpandAll: false };

async function dropInto(folder, row) {
  await dragCodeLoaded();
  folder.getBoundingClientRect = () => ({ top: -12, height: 24 });
  fireEvent.dragStart(row);
  for (const type of ['dragenter', 'dragover', 'drop'])
    fireEvent(folder, new MouseEvent(type, { bubbles: true, cancelable: true }));
  fireEvent.dragEnd(row);
}

test('after a drop, Delete removes the dragged node', async () => {
  const tree = editor('inbox[mail],admin[a],payroll', DRAGS);
  tree.go('inbox');
  await dropInto(tree.row('admin'), tree.row('payroll'));
  tree.press('Delete');
  expect(tree.data()).toBe('inbox[mail],admin[a]');
});

test('after a drop in another tree, the focus is there too', async () => {
  const [from, to] = [editor('inbox[mail],report', DRAGS), editor('drawer[x]', DRAGS)];
  from.go('inbox');
  await dropInto(to.row('drawer'), from.row('report'));
  expect(to.data()).toBe('drawer[report,x]');
  fireEvent.keyDown(document.activeElement, { key: 'Delete' });
  expect([from.data(), to.data()]).toEqual(['inbox[mail]', 'drawer[x]']);
});

test.each([
  [false, false],
  [true, false],
  [true, true],
])('the cursor stays on a child whose new folder gets its key (optimistic: %s, open: %s)', async (optimistic, open) => {
  const { beforeChange, answer } = server();
  const createNode = ((made) => () => ({ key: `n${++made}`, title: '', children: [] }))(0);
  const withKey = (change) => ({ ...change, nodes: [{ ...change.nodes[0], key: `saved-${change.nodes[0].key}` }] });
  const tree = editor('payroll', { beforeChange, optimistic, createNode });
  tree.go('payroll');
  tree.create(null, 'folder');
  tree.press('Enter', MOD);
  if (!open) tree.enter('kid');
  await answer(withKey);
  if (open) tree.enter('kid');
  expect(tree.active()).toBe('kid');
  await answer(withKey);
  expect([tree.data(), tree.active()]).toEqual(['payroll,folder[kid[]]', 'kid']);
});

test('a drop in another tree leaves the focus with a user who has gone on in the source', async () => {
  const { beforeChange, answer } = server();
  const [from, to] = [editor('report,old', DRAGS), editor('drawer[x]', { ...DRAGS, height: 200, beforeChange })];
  from.go('report');
  await dropInto(to.row('drawer'), from.row('report'));
  from.press('ArrowDown');
  await answer(true);
  fireEvent.keyDown(document.activeElement, { key: 'Delete' });
  expect([from.data(), to.data()]).toEqual(['', 'drawer[report,x]']);
});

test.each(['drop', 'paste'])(
  'with optimistic, the next key acts on the node of a %s from another tree',
  async (way) => {
    const { beforeChange, answer } = server();
    const props = { ...DRAGS, height: 200, optimistic: true, beforeChange };
    const [from, to] = [editor('report,payroll', props), editor('drawer[x]', props)];
    from.go('report');
    if (way === 'drop') await dropInto(to.row('drawer'), from.row('report'));
    else {
      from.press('x', MOD);
      to.go('drawer');
      to.press('v', MOD);
    }
    fireEvent.keyDown(document.activeElement, { key: 'Delete' });
    for (let i = 0; i < 3; i++) await answer(true);
    expect([from.data(), to.data()]).toEqual(['payroll', 'drawer[x]']);
  },
);

test('the cursor comes back from an optimistic paste that is refused', async () => {
  const { beforeChange, answer } = server();
  const tree = editor('report,drawer[x]', { optimistic: true, beforeChange });
  tree.go('report');
  tree.press('c', MOD);
  tree.go('drawer');
  tree.press('v', MOD);
  expect(tree.active()).toBe('report');
  await answer(false);
  expect(tree.active()).toBe('drawer');
});

describe.each([false, true])('when the server pushes an edit before it answers (optimistic: %s)', (optimistic) => {
  function echoing(data, props) {
    const { asked, beforeChange, answer } = server();
    const tree = editor(data, { optimistic, beforeChange, ...props });
    const echo = (reply = true) => (tree.call((api) => api.apply(asked.at(-1))), answer(reply));
    return Object.assign(tree, { echo });
  }

  test('the focus follows a drop in another tree', async () => {
    const [from, to] = [editor('report,payroll', DRAGS), echoing('drawer[x]', DRAGS)];
    from.go('report');
    await dropInto(to.row('drawer'), from.row('report'));
    await to.echo();
    fireEvent.keyDown(document.activeElement, { key: 'Delete' });
    await to.echo();
    expect([from.data(), to.data()]).toEqual(['payroll', 'drawer[x]']);
  });

  test('an undone delete is checked again if the store is late too', async () => {
    const { asked, beforeChange, answer } = server();
    const props = { optimistic, beforeChange, checkable: true, defaultCheckedKeys: ['mail'] };
    const tree = withLateStore('inbox[mail,spam],payroll', props);
    for (const edit of [(api) => api.remove('inbox'), (api) => api.undo()]) {
      tree.call((api) => void edit(api));
      tree.call((api) => api.apply(structuredClone(asked.at(-1))));
      await answer(true);
      while (tree.queue.length) tree.store();
    }
    expect([tree.data(), tree.api.getCheckedKeys()]).toEqual(['inbox[mail,spam],payroll', ['mail']]);
  });

  test.each([true, structuredClone])('an undone delete is announced, active and checked again (%#)', async (reply) => {
    const tree = echoing('inbox[mail,spam],payroll', { checkable: true, defaultCheckedKeys: ['mail'] });
    tree.go('inbox');
    tree.press('Delete');
    await tree.echo(reply);
    expect(tree.announced()).toMatch(/inbox/);
    tree.press('z', MOD);
    await tree.echo(reply);
    expect([tree.active(), tree.checked(), tree.errors]).toEqual(['inbox', ['mail'], []]);
  });
});

test.each([
  ['target', true],
  ['source', true],
  ['source', false],
])('the focus goes back with a drop that the %s refuses (optimistic: %s)', async (side, optimistic) => {
  const { beforeChange, answer } = server();
  const props = (name) => ({ ...DRAGS, height: 200, optimistic, ...(name === side && { beforeChange }) });
  const [from, to] = [editor('report,payroll', props('source')), editor('drawer[x]', props('target'))];
  from.go('report');
  await dropInto(to.row('drawer'), from.row('report'));
  await answer(false);
  expect([document.activeElement === from.list(), from.active()]).toEqual([true, 'report']);
});
