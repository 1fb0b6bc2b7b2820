import { expect, test } from 'vitest';
import { violationsInBothSchemes } from './stories.axe.js';
import { stories } from './stories.bundle.js';

const open = stories();
const row = (page, name) => page.getByRole('treeitem', { name, exact: true });
const current = (page) => page.getByRole('treeitem').and(page.locator('[aria-current=page]'));

test('the sidebar story follows its router, keeps one project open, and marks a page as read by keys', async () => {
  const page = await open('screens/AppSidebar');
  const heading = () => page.getByRole('heading', { level: 2 }).innerText();
  await page.getByRole('link', { name: 'payments pull requests' }).click();
  await expect.poll(() => current(page).innerText()).toMatch(/^Pull requests/);
  expect(await row(page, 'Storefront 5 unread').getAttribute('aria-expanded')).toBe('false');

  await page.getByRole('searchbox').focus();
  for (const key of ['Tab', 'ArrowUp', 'Enter', 'ArrowRight']) await page.keyboard.press(key);
  await expect.poll(heading).toBe('Issues');
  expect(await violationsInBothSchemes(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expect.poll(() => current(page).innerText()).toBe('Issues');
  expect(await page.evaluate(() => document.activeElement.role)).toBe('tree');

  await page.getByRole('button', { name: 'Back' }).click();
  await expect.poll(heading).toBe('Pull requests');
});

test('a click on a page keeps its count, and leaves the group beside it open', async () => {
  const page = await open('screens/AppSidebar');
  await row(page, 'Inbox 12 unread').click();
  await expect.poll(() => current(page).innerText()).toMatch(/^Inbox\s+12$/);
  await row(page, 'Settings').click();
  await row(page, 'Teams').click();
  expect(await row(page, 'Settings').getAttribute('aria-expanded')).toBe('true');
});

test('the React Router recipe moves the current row by a click', async () => {
  const page = await open('recipes/ReactRouter');
  expect(await current(page).innerText()).toBe('Install');
  await row(page, 'Home').click();
  await expect.poll(() => current(page).innerText()).toBe('Home');
});
