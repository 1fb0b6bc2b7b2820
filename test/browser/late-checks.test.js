// Checks in a lazy tree while the chunk for checks is on its way.
import { expect, test } from 'vitest';
import { chunks, scenes } from '../support/browser.js';

const open = scenes(new URL('./late-checks.scenes.jsx', import.meta.url));

const checkedKeys = (page) => page.evaluate(() => window.tree.getCheckedKeys());

async function openLate() {
  let arrive;
  const held = new Promise((resolve) => (arrive = resolve));
  const beforeShow = (page) => page.route(/\/UnloadedChecks-/, (route) => held.then(() => route.continue()));
  const page = await open('Lazy', {}, { beforeShow });
  await page.getByText('other').waitFor();
  return Object.assign(page, { arrive });
}

test('a check is made at once', async () => {
  const page = await openLate();
  await page.evaluate(() => window.tree.check('other'));
  expect(await checkedKeys(page)).toEqual(['folder', 'inner', 'other']);
  page.arrive();
});

test('an uncheck waits, with the calls after it, and then reaches the nodes that were not loaded', async () => {
  const page = await openLate();
  await page.getByRole('checkbox').first().click();
  await page.evaluate(() => window.tree.check('other'));
  expect(await checkedKeys(page)).toEqual(['folder', 'inner']);
  page.arrive();
  await expect.poll(() => checkedKeys(page)).toEqual(['other']);
  expect(await page.evaluate(() => log.slice(0, 2))).toEqual(['folder false', 'other true']);
});

test.each([
  ['unchecking all', () => window.tree.uncheck(), ['folder']],
  ['a reset of the form', () => document.forms[0].reset(), ['folder', 'inner']],
])('%s is not undone by the calls that waited before it', async (_, replace, keys) => {
  const page = await openLate();
  await page.evaluate(() => (window.tree.uncheck('folder'), window.tree.check('other')));
  await page.evaluate(replace);
  await page.evaluate(() => window.tree.check('folder'));
  page.arrive();
  await chunks(page);
  expect(await checkedKeys(page)).toEqual(keys);
});
