// A typed text is refused while a refetch has emptied the data.
import { expect, test } from 'vitest';
import { nodes } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';
import { mountTable } from './table-values.helpers.jsx';

async function refusedMeanwhile(view, saving, data) {
  view.set({ treeData: [], loading: true });
  await saving.fail(new Error('No.'));
  view.set({ treeData: nodes(data), loading: false });
}

test.each([
  ['is back with its row', 'a,b', 'bad'],
  ['is only quoted if its row is gone', 'b', undefined],
])('a title %s', async (_, data, text) => {
  const saving = server();
  const tree = editor(undefined, { treeData: nodes('a,b'), beforeChange: saving.beforeChange });
  tree.rename('a', 'bad');
  await refusedMeanwhile(tree, saving, data);
  expect([tree.field()?.value, tree.notice()]).toEqual([text, expect.stringContaining('"bad"')]);
});

test.each([
  ['is back with its row', 'a,b', 'bad'],
  ['is only quoted if its row is gone', 'b', undefined],
])("a cell's value %s", async (_, data, text) => {
  const saving = server();
  const { beforeChange } = saving;
  const table = mountTable({
    treeData: nodes('a,b'),
    editable: true,
    beforeChange,
    onTreeDataChange() {},
    onError() {},
  });
  table.edit('a', 'kind', 'bad');
  await refusedMeanwhile(table, saving, data);
  expect([table.field()?.value, table.notice()]).toEqual([text, expect.stringContaining('bad')]);
});
