// Drives the demo's two tables.
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { connectChromium } from '../support/browser.js';
import { startDemo } from './demo.helpers.js';
import { violationsInBothSchemes } from './stories.axe.js';

const folder = mkdtempSync(join(tmpdir(), 'espalier-usage-'));
let demo;
let browser;
beforeAll(async () => {
  mkdirSync(join(folder, 'photos'));
  for (const [path, size, day] of [
    ['notes.txt', 500, 1],
    ['photos/a.jpg', 3000, 3],
    ['photos/list.txt', 1500, 2],
  ]) {
    const time = new Date(Date.UTC(2024, 0, day, 12));
    writeFileSync(join(folder, path), 'x'.repeat(size));
    utimesSync(join(folder, path), time, time);
  }
  demo = startDemo(folder);
  browser = await connectChromium();
});
afterAll(async () => {
  demo?.server.kill();
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function show(name) {
  const page = await browser.newPage({ locale: 'en-US', timezoneId: 'UTC' });
  await page.goto(await demo.address);
  await page.getByRole('button', { name }).click();
  return page;
}
async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return file.createReadStream().then(async (stream) => Buffer.concat(await stream.toArray()).toString());
}

test('the disk usage has the real sizes and dates, and its totals follow a filter', async () => {
  const page = await show('Disk usage');
  const column = (key) => page.locator(`[role=gridcell][data-column=${key}]`).allTextContents();
  await expect.poll(() => column('size'), { timeout: 15_000 }).toEqual(['4.5 kB', '500 B', '5.0 kB']);
  expect((await column('modified'))[0]).toMatch(/^Jan 3, 2024, 12:00/);
  await page.getByRole('button', { name: 'Filter Type' }).click();
  await page.getByRole('dialog').getByLabel('txt').click();
  expect(await violationsInBothSchemes(page)).toEqual([]);
  expect((await saved(page, 'Save as CSV')).split('\r\n').slice(1)).toEqual([
    '1,photos,1500,30,1,,2024-01-02 12:00:00',
    '2,list.txt,1500,30,1,txt,2024-01-02 12:00:00',
    '1,notes.txt,500,10,1,txt,2024-01-01 12:00:00',
    ',Total,2000,40,2,,2024-01-02 12:00:00',
  ]);
});

test('the disk usage can be saved only once it has been read', async () => {
  const page = await show('Overview');
  await page.route('**/api/listing*', (route) => route.abort(), { times: 1 });
  await page.getByRole('button', { name: /^A table/ }).click();
  const save = page.getByRole('button', { name: 'Save as CSV' });
  await page.getByRole('alert').waitFor();
  expect(await save.isDisabled()).toBe(true);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect.poll(() => save.isDisabled()).toBe(false);
});

test("a CSV file's cells are edited in a table, and saved in its own shape", async () => {
  const page = await show('Your file');
  const lines = [
    'id,parent,name,price,due,note',
    '1,,Bike,,,',
    '2,1,Bell,5.50,2024-01-01,007',
    '3,1,Seat,20.00,,"a, b"',
  ];
  const buffer = Buffer.from(lines.join('\n'));
  await page.locator('[type=file]').setInputFiles({ name: 'parts.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('button', { name: 'Show as a table' }).click();
  const cell = (title, key) =>
    page.locator('[role=row]', { has: page.getByText(title, { exact: true }) }).locator(`[data-column="${key}"]`);
  const edit = async (title, key, text) => {
    await cell(title, key).dblclick();
    await cell(title, key).locator('input').fill(text);
    await page.keyboard.press('Enter');
  };
  await edit('Bell', 'cell:price', '-1,000');
  await edit('Bell', 'cell:due', '2/3/2025');
  await edit('Bell', 'cell:note', '=1+1');
  await edit('Bike', 'id', '3');
  await expect.poll(() => cell('Bike', 'cell:price').textContent()).toBe('-980');
  await page.getByRole('button', { name: 'Save a copy' }).click();
  await page.getByText('Two rows have the id "3"').waitFor();
  await edit('Bike', 'id', 'B');
  expect(await violationsInBothSchemes(page)).toEqual([]);
  await page.getByRole('button', { name: 'Show as a tree' }).click();
  expect((await saved(page, 'Save a copy')).split('\n')).toEqual([
    lines[0],
    'B,,Bike,,,',
    "2,B,Bell,-1000,2025-02-03,'=1+1",
    '3,B,Seat,20.00,,"a, b"',
  ]);
});
