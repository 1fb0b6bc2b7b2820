// Drives the demo's form.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { connectChromium } from '../support/browser.js';
import { startDemo } from './demo.helpers.js';
import { violationsInBothSchemes } from './stories.axe.js';

let demo;
let browser;
beforeAll(async () => {
  demo = startDemo(import.meta.dirname);
  browser = await connectChromium();
});
afterAll(async () => {
  demo?.server.kill();
  await browser?.close();
});

test('the form labels its preset role, sends what was picked, and resets', async () => {
  const page = await browser.newPage();
  await page.goto(await demo.address);
  await page.getByRole('button', { name: 'A form' }).click();
  const field = (name) => page.getByRole('combobox', { name });
  const preset = 'Europe / Legal / Manager, team 1';
  await expect.poll(() => field('Role').inputValue()).toBe(preset);
  await field('Role').focus();
  await page.keyboard.type('planner\n');
  await expect.poll(() => field('Role').inputValue()).toBe('Africa / Design / Planner, team 1');
  await field('Trees').click();
  await page.getByRole('treeitem', { name: 'Orchard 2' }).click();
  expect(await violationsInBothSchemes(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Submit' }).click();
  expect(await page.locator('.form-view dd').allInnerTexts()).toEqual([
    'Africa/Design/4',
    'orders, reports.view',
    expect.stringMatching(/^2\.1\.1, .* and 9,892 more$/),
  ]);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => field('Role').inputValue()).toBe(preset);
});
