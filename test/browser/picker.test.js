// The picker story, with the code for its limit fetched as a browser does.
import { expect, test } from 'vitest';
import { stories } from './stories.bundle.js';

const open = stories();
const box = (page, title) => page.getByRole('checkbox', { name: `Select ${title}`, exact: true });
const blocked = (page) =>
  page.locator('[role=checkbox][aria-disabled]').evaluateAll((all) => all.map((each) => each.ariaLabel.slice(7)));

test('a group that would pass the limit is blocked, then all the rest, and the form sends what is chosen', async () => {
  const page = await open('screens/Picker');
  await expect.poll(() => blocked(page)).toEqual(['Forecast revenue', 'Customers', 'Slowest pages']);
  await box(page, 'Sales').click();
  await page.getByText('5 of 5').waitFor();
  expect(await blocked(page)).toEqual(expect.arrayContaining(['Response time', 'Storefront', 'Warehouse']));
  await page.getByText('Response time').click();
  await page.getByText('At most 5 can be checked.').waitFor({ state: 'attached' });
  await page.getByRole('button', { name: 'Remove Churn' }).click();
  await box(page, 'Response time').click();
  await page.getByRole('button', { name: 'Save' }).click();
  const sent = (await page.locator('output').innerText()).replace('Saved: ', '').split(', ');
  expect(sent.sort()).toEqual(['average-order-value', 'error-rate', 'orders', 'response-time', 'revenue']);
});
