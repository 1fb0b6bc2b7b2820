// Drives the page that a plain `npm start` opens.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { connectChromium } from '../support/browser.js';
import { startDemo } from './demo.helpers.js';
import { violationsInBothSchemes } from './stories.axe.js';

let demo;
let browser;
beforeAll(async () => {
  demo = startDemo();
  browser = await connectChromium();
});
afterAll(async () => {
  demo?.server.kill();
  await browser?.close();
});

async function open(options) {
  const page = await browser.newPage({ locale: 'en-US', ...options });
  await page.goto(await demo.address);
  return [page, page.locator('.view:not([inert])')];
}

test('the tree, the table and the select show one state, and a view has an address', async () => {
  const [page, view] = await open();
  const [tree, table] = [view.getByRole('tree'), view.getByRole('treegrid')];
  const cost = (part) => table.getByRole('row', { name: part }).locator('[data-column=cost]');
  await cost('Fork').dblclick();
  await table.locator('input').fill('35');
  await page.keyboard.press('Enter');
  await expect.poll(() => cost('Frame set').innerText()).toBe('€493.50');

  const select = view.getByRole('region', { name: 'TreeSelect' });
  await tree.getByRole('checkbox', { name: 'Headset' }).click();
  await expect.poll(() => select.innerText()).toMatch(/Fork[^]*Headset/);
  await tree.getByText('Fork').click();
  await page.keyboard.press('Delete');
  await expect.poll(() => cost('Frame set').innerText()).toBe('€458.50');
  expect(await select.innerText()).not.toMatch(/Fork/);
  expect(await violationsInBothSchemes(page)).toEqual([]);

  await view.getByRole('button', { name: 'In a form' }).click();
  await page.reload();
  await view.getByRole('form').waitFor();
  await page.goBack();
  await table.waitFor();
});

test('the last part that is deleted comes back through the menu of the empty tree', async () => {
  const [page, view] = await open();
  const tree = view.getByRole('tree');
  for (const part of ['Frame set', 'Wheels', 'Drivetrain', 'Saddle']) {
    await tree.getByText(part).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
  }
  await view.getByText('No parts.').first().click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Undo' }).click();
  await view.getByRole('treegrid').getByText('Saddle').waitFor();
});

test('at 390 px, a view starts with rows on the screen and is no wider than it', async () => {
  const [page, view] = await open({ viewport: { width: 390, height: 700 } });
  for (const name of ['Overview', 'Two trees', 'Lazy loading', 'A server']) {
    await page.getByRole('navigation').getByRole('button', { name }).click();
    const { y, height } = await view.getByRole('tree').first().getByRole('treeitem').nth(2).boundingBox();
    expect(y + height, name).toBeLessThan(700);
    expect(await view.evaluate((each) => each.scrollWidth), name).toBeLessThanOrEqual(390);
  }
});
