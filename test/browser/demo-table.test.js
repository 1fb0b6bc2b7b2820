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
