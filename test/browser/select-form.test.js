import { expect, test } from 'vitest';
import { chunks, scenes } from '../support/browser.js';

const open = scenes(new URL('./select-form.scenes.jsx', import.meta.url));
const input = (page) => page.getByRole('combobox');
const tags = (page) => page.locator('.rc-tree-select-tag').allTextContents();
const log = (page) => page.evaluate(() => window.log);

async function pick(page, text) {
  await input(page).pressSequentially(text);
  await page.keyboard.press('Enter');
}

test("an action gets the value, and React's reset brings back the default", async () => {
  const page = await open('Action');
  await pick(page, 'mint');
  await page.getByText('Send').click();
  await expect.poll(() => page.locator('output').textContent()).toBe('1');
  await expect.poll(() => tags(page)).toEqual(['Pear']);
  expect(await log(page)).toEqual([['Pear', 'Mint']]);
});

test('in a disabled fieldset it neither opens nor is submitted, until that is enabled', async () => {
  const page = await open('Action', { disabled: true });
  await page.locator('.rc-tree-select-arrow').click({ force: true });
  expect(await page.locator('.rc-tree-select-popup, .rc-tree-select-remove').count()).toBe(0);
  await page.getByText('Send').click();
  await page.evaluate(() => setProps({ disabled: false }));
  await page.getByText('Send').click();
  await expect.poll(() => log(page)).toEqual([[], ['Pear']]);
});

test('react-hook-form refuses it while empty, focuses it, reads it and resets it', async () => {
  const page = await open('HookForm');
  await page.getByText('Send').click();
  await page.locator('[role=combobox][aria-invalid=true]:focus').waitFor();
  await pick(page, 'mint');
  await page.keyboard.press('Enter');
  await expect.poll(() => log(page)).toEqual([{ plant: 'Mint' }]);
  await expect.poll(() => input(page).inputValue()).toBe('');
});

test("a server's markup submits the value before it hydrates, and keeps its elements and size after", async () => {
  const page = await open('FromServer');
  const read = () =>
    page.evaluate(() => {
      const [form] = document.forms;
      const field = form.querySelector('.rc-tree-select-field');
      return [new FormData(form).getAll('plant'), form.offsetHeight, (window.field ??= field) === field];
    });
  await page.evaluate(() => window.serve({ checkable: true, checkStrategy: 'leaf', defaultValue: ['Herbs'] }));
  expect([await read(), await tags(page)]).toEqual([
    [['Basil', 'Mint'], 36, true],
    ['Basil', 'Mint'],
  ]);
  await page.evaluate(() => window.hydrate());
  await chunks(page);
  await pick(page, 'pear');
  expect(await read()).toEqual([['Basil', 'Mint', 'Pear'], 36, true]);
});

test('with a server it labels a preset, opens at it through pages, searches, and loads nothing twice', async () => {
  const page = await open('Lazy', { checkable: true, showPath: true, defaultValue: ['Mint'], searchDelay: 60_000 });
  const active = () => page.locator('.rc-tree-treenode-active').allTextContents();
  await expect.poll(() => tags(page)).toEqual(['Herbs / Mint']);
  await input(page).click();
  await expect.poll(active).toEqual(['Mint']);
  await pick(page, 'Pear');
  await expect.poll(() => tags(page)).toEqual(['Herbs / Mint', 'Fruit / Pear']);
  await page.getByRole('button', { name: 'Remove Herbs / Mint' }).click();
  await page.keyboard.press('Escape');
  await input(page).click();
  await expect.poll(active).toEqual(['Pear']);
  expect([await tags(page), await page.getByRole('treeitem', { name: 'Mint' }).count()]).toEqual([['Fruit / Pear'], 1]);
  const requests = await log(page);
  expect(requests.filter((each) => /^(\?|Herbs)/.test(each))).toEqual(['Herbs/0', 'Herbs/1', '?Pear']);
});
