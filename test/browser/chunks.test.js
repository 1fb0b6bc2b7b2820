// The build that browsers get, in which editing, loading and dragging come as chunks.
import { expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';

const open = scenes(new URL('./chunks.scenes.jsx', import.meta.url));

const FEATURE = /\/(editing|loadingCode|dragging|gestures|reactDnd)-/;
const fetched = async (page) =>
  (await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name)))
    .flatMap((name) => name.match(FEATURE)?.[1] ?? [])
    .sort();
const titles = (page) => page.locator('.rc-tree-title').allTextContents();

test('a tree that only shows, checks and searches fetches no feature, and one that drags does', async () => {
  const page = await open('Plain', { searchTerm: 'b' });
  await page.getByRole('checkbox').click();
  await frames(page);
  expect([await titles(page), await fetched(page)]).toEqual([['b'], []]);
  await page.evaluate(() => setProps({ draggable: true }));
  await expect.poll(() => fetched(page)).toEqual(['dragging']);
});

test('a tree that owns its data fetches the editing code only if the app holds its ref', async () => {
  const page = await open('Owned', { ref: null });
  await page.getByText('b').click();
  await frames(page);
  expect(await fetched(page)).toEqual([]);
  await page.evaluate(() => setProps({ ref: (tree) => void (window.tree = tree) }));
  await expect.poll(() => fetched(page)).toEqual(['editing']);
});

test('edits that are called for before their code has come are made, in order', async () => {
  const page = await open('EditsAtOnce');
  expect(await page.evaluate(() => window.edits)).toEqual([true, true, true]);
  expect(
    await page.evaluate(() => [window.tree.getTreeData(), window.tree.canUndo(), window.tree.canRedo()]),
  ).toMatchObject([[{ key: 'c', children: [{ key: 'a' }] }], true, false]);
});

test('reveal waits for the loading code', async () => {
  const page = await open('RevealsAtOnce');
  expect(await page.evaluate(() => window.found)).toBe(true);
  await expect.poll(() => titles(page)).toEqual(['a', 'b', 'deep', 'c']);
});

test('renaming and dragging work', async () => {
  const page = await open('Owned', { editable: true, draggable: true });
  await expect.poll(() => fetched(page)).toContain('dragging');
  await page.getByRole('tree').press('F2');
  await page.getByRole('textbox').fill('z');
  await page.keyboard.press('Enter');
  await page
    .getByRole('treeitem', { name: 'z' })
    .dragTo(page.getByRole('treeitem', { name: 'c' }), { targetPosition: { x: 60, y: 22 } });
  await expect.poll(() => titles(page)).toEqual(['b', 'c', 'z']);
});

test('a chunk that cannot be fetched is reported, and the tree goes on without it', async () => {
  const page = await open('Plain');
  await page.route(FEATURE, (route) => route.abort());
  await page.evaluate(() =>
    setProps({ editable: true, onTreeDataChange() {}, onError: (error) => log.push(error.message) }),
  );
  expect(await page.evaluate(() => window.tree.remove('a'))).toBe(false);
  await page.getByText('b').click();
  expect(await page.evaluate(() => [log[0], window.tree.getState().selectedKeys])).toEqual([
    'The code for editing could not be loaded.',
    ['b'],
  ]);
  page.problems = page.problems.filter((problem) => !problem.includes('ERR_FAILED'));
});

test('without the loading code, the top level shows an error row', async () => {
  const page = await open('Later');
  await page.route(FEATURE, (route) => route.abort());
  await page.evaluate(() => setProps({ shown: true }));
  await page.getByRole('button', { name: 'Retry' }).waitFor();
  expect(await page.evaluate(() => log)).toContain('The code for loading could not be loaded.');
  page.problems = page.problems.filter((problem) => !problem.includes('ERR_FAILED'));
});
