// The server gives a new node its key while the user is typing in its row.
import { act, fireEvent } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { editor, server, withLateStore } from './edit.helpers.jsx';
import { mountTable, part } from './table-values.helpers.jsx';

const withKey = (change) => ({ ...change, nodes: [{ ...change.nodes[0], key: 'id' }] });

/** Acts when the answer has come, but React has yet to render it. */
const justAfterKey = (saving, action) =>
  act(async () => {
    saving.waiting.shift().resolve(withKey(saving.asked[0]));
    for (let turn = 0; turn < 20; turn++) await null;
    action();
  });

describe('a title', () => {
  /** The new node "first" waits for its key, and its title is open again. */
  function typing(text, props) {
    const saving = server();
    const tree = editor('a', { beforeChange: saving.beforeChange, ...props });
    tree.create(null, 'first');
    tree.call((api) => api.rename('n1'));
    tree.type(text);
    return { tree, saving };
  }

  test.each([
    ['an Enter', (tree) => tree.key('Enter')],
    ['a blur', (tree) => tree.list().focus()],
  ])('is saved by %s that comes just after the key', async (_, end) => {
    const { tree, saving } = typing('second');
    await justAfterKey(saving, () => end(tree));
    expect([saving.asked[1], tree.field()]).toMatchObject([{ key: 'id', title: 'second' }, null]);
  });

  test('is cancelled by an Escape that comes just after the key', async () => {
    const { tree, saving } = typing('second');
    await justAfterKey(saving, () => tree.key('Escape'));
    expect([saving.asked.length, tree.field(), tree.active()]).toEqual([1, null, 'first']);
  });

  test('is saved by a click that the key comes in the middle of', async () => {
    const { tree, saving } = typing('second');
    fireEvent.mouseDown(tree.row('a'));
    act(() => tree.list().focus());
    await saving.answer(withKey);
    fireEvent.mouseUp(tree.row('a'));
    expect([saving.asked[1], tree.field()]).toMatchObject([{ key: 'id', title: 'second' }, null]);
  });

  test('comes back if it was refused and has made way for another', async () => {
    const { tree, saving } = typing('bad', { validateTitle: (title) => title === 'bad' && 'No.' });
    tree.focus();
    tree.click('a');
    tree.press('F2');
    await saving.answer(withKey);
    tree.key('Escape');
    expect([tree.field()?.value, tree.field()?.closest('[data-row]').dataset.row]).toEqual(['bad', 'nid']);
  });

  test('of a cancelled new node gives the cursor back to the row that got the key', async () => {
    const saving = server();
    const tree = editor('a,b', { beforeChange: saving.beforeChange });
    tree.create(null, 'first');
    tree.call((api) => api.create(null, 0));
    await saving.answer(withKey);
    tree.key('Escape');
    expect(tree.active()).toBe('first');
  });
});

/** The new row "first" waits for its key. */
function withNewRow(column, props = { defaultTreeData: [part('a')] }) {
  const saving = server();
  const table = mountTable({
    ...props,
    columns: [{ key: 'title' }, { key: 'kind', editor: 'text', ...column }],
    editable: true,
    onError() {},
    createNode: () => ({ key: 'n1', title: '' }),
    beforeChange: saving.beforeChange,
  });
  const title = () => table.container.querySelector('[data-title-field]');
  table.call((api) => api.create(null));
  fireEvent.change(title(), { target: { value: 'first' } });
  fireEvent.keyDown(title(), { key: 'Enter' });
  const type = (text) => (fireEvent.doubleClick(table.cell('first', 'kind')), table.type(text));
  return { table, saving, title, type };
}

describe('a cell', () => {
  test.each([
    ['an Enter', (table) => table.press('Enter')],
    ['a Tab', (table) => table.press('Tab', { shiftKey: true })],
    ['a blur', (table) => table.container.querySelector('[role=treegrid]').focus()],
  ])('is saved by %s that comes just after the key', async (_, end) => {
    const { table, saving, type } = withNewRow();
    type('steel');
    await justAfterKey(saving, () => end(table));
    expect([saving.asked[1], table.notice()]).toMatchObject([{ key: 'id', patch: { kind: 'steel' } }, undefined]);
  });

  test('is reached by a Tab from the title that comes just after the key', async () => {
    const { table, saving, title } = withNewRow();
    table.call((api) => api.rename('n1'));
    fireEvent.change(title(), { target: { value: 'second' } });
    await justAfterKey(saving, () => fireEvent.keyDown(title(), { key: 'Tab' }));
    expect([saving.asked[1], table.cursor()]).toMatchObject([{ key: 'id', title: 'second' }, ['first', 'kind']]);
  });

  test('keeps a value that is refused after the key has come', async () => {
    const { table, saving, type } = withNewRow();
    type('steel');
    table.press('Enter');
    await saving.answer(withKey);
    await saving.fail(new Error('No.'));
    expect(table.cell('first', 'kind').querySelector('input')?.value).toBe('steel');
  });

  test('keeps an invalid value that the user has left', async () => {
    const { table, saving, type } = withNewRow({ validate: () => 'No.' });
    type('steel');
    act(() => table.container.querySelector('[role=treegrid]').focus());
    fireEvent.click(table.cell('a', 'kind'));
    await saving.answer(withKey);
    expect([table.cell('first', 'kind').querySelector('input')?.value, table.cursor()[0]]).toEqual(['steel', 'a']);
  });

  test('keeps its field and the focus', async () => {
    const { table, saving, type } = withNewRow();
    type('ste');
    await saving.answer(withKey);
    expect([table.field().value, document.activeElement]).toEqual(['ste', table.field()]);
  });

  test('goes on with a run of Tabs', async () => {
    const { table, saving } = withNewRow();
    fireEvent.doubleClick(table.cell('a', 'kind'));
    table.press('Tab');
    await saving.answer(withKey);
    table.press('Tab', { shiftKey: true });
    expect(table.cursor()).toEqual(['a', 'kind']);
  });
});

describe("when the app's store is late with the new key", () => {
  function typing() {
    const saving = server();
    const tree = withLateStore('a', { beforeChange: saving.beforeChange });
    tree.create(null, 'first');
    tree.call((api) => api.rename('n1'));
    tree.type('sec');
    return { tree, saving };
  }

  test('letters reach the title', async () => {
    const { tree, saving } = typing();
    await saving.answer(withKey);
    expect(document.activeElement.value).toBe('sec');
    fireEvent.input(document.activeElement, { target: { value: 'second' } });
    tree.store();
    expect([tree.field().value, document.activeElement === tree.field()]).toEqual(['second', true]);
  });

  test.each(['just after the key', 'later'])('an Enter that comes %s saves the title', async (when) => {
    const { tree, saving } = typing();
    const enter = () => fireEvent.keyDown(document.activeElement, { key: 'Enter' });
    if (when === 'later') await saving.answer(withKey).then(enter);
    else await justAfterKey(saving, enter);
    tree.store();
    expect([saving.asked[1], tree.field(), tree.active()]).toMatchObject([{ key: 'id', title: 'sec' }, null, 'first']);
    expect(document.activeElement === tree.list()).toBe(true);
  });

  test('an Enter saves a cell', async () => {
    const stored = [];
    const props = { treeData: [part('a')], onTreeDataChange: (data) => stored.push(data) };
    const { table, saving, type } = withNewRow({}, props);
    type('steel');
    await saving.answer(withKey);
    table.press('Enter');
    table.set({ treeData: stored[0] });
    expect([saving.asked[1], table.notice()]).toMatchObject([{ key: 'id', patch: { kind: 'steel' } }, undefined]);
  });
});
