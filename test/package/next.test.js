// The packed package in a Next.js app: built for production, rendered on its server, and hydrated in Chromium.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { installApp, ROOT, run } from './support/install.js';
import { tryExample, writeExample } from './support/readme.js';
import { connectChromium } from '../support/browser.js';

const NEXT = 'node_modules/next/dist/bin/next';
const env = { NEXT_TELEMETRY_DISABLED: '1' };

let app;
let server;
let origin;
let browser;

beforeAll(async () => {
  app = await installApp('next');
  writeExample(join(app.folder, 'app/all/example.jsx'));
  await run(process.execPath, [NEXT, 'build'], app.folder, env);
  server = spawn(process.execPath, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: app.folder,
    env: { ...process.env, NODE_ENV: 'production', ...env },
  });
  origin = await new Promise((resolve, reject) => {
    let printed = '';
    const read = (text) => {
      printed += text;
      if (printed.includes('Ready')) resolve(printed.match(/http:\/\/127\.0\.0\.1:\d+/)[0]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`next start ended.\n${printed}`)));
  });
  browser = await connectChromium();
}, 900_000);

afterAll(async () => {
  await browser?.close();
  server?.kill();
  app?.remove();
});

/** Opens a path, and waits until React has taken over its trees. An error in the page fails the test. */
async function visit(path, options) {
  const page = await browser.newPage(options);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(origin + path);
  if (options?.javaScriptEnabled === false) return page;
  await page.waitForFunction(() =>
    [...document.querySelectorAll('[data-row]')].every((row) => Object.keys(row).some((name) => /^__react/.test(name))),
  );
  return page;
}

const current = (page) => page.locator('[aria-current=page]').allInnerTexts();
const heading = (page) => page.getByRole('heading').innerText();

test('the recipe in the docs is the file that runs here', () => {
  const read = (path) => readFileSync(join(ROOT, path), 'utf8');
  expect(read('docs/sidebar.md')).toContain(read('test/package/apps/next/app/Sidebar.jsx'));
});

test("with no script, the server's sidebar shows the current page, and its links work", async () => {
  const page = await visit('/guides/install', { javaScriptEnabled: false });
  expect(await current(page)).toEqual(['Install']);
  await page.getByRole('link', { name: 'API' }).click();
  await expect.poll(() => current(page)).toEqual(['API']);
});

test('a click, Enter, a link in the page and Back all change the page with no reload', async () => {
  const page = await visit('/guides/install');
  await page.evaluate(() => void (window.isFirstLoad = true));
  await page.getByRole('tree').getByText('Home').click();
  await expect.poll(() => heading(page)).toBe('/');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect.poll(() => heading(page)).toBe('/guides');
  await page.getByText('All props').click();
  await expect.poll(() => current(page)).toEqual(['Props']);
  await page.goBack();
  await expect.poll(() => current(page)).toEqual(['Guides']);
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
});

test('a tree from a Server Component fetches its editing code, and renames', async () => {
  const page = await visit('/files');
  const files = page.getByRole('tree', { name: 'Files' });
  await files.getByText('README.md').click();
  await page.keyboard.press('F2');
  await page.keyboard.type('NOTES');
  await page.keyboard.press('Enter');
  await expect.poll(() => files.getByRole('treeitem').allInnerTexts()).toEqual(['src', 'NOTES.md']);
});

test("the README's example, with all three components, is rendered on the server and works", async () => {
  const still = await visit('/all', { javaScriptEnabled: false });
  expect(await still.getByRole('treegrid').innerText()).toContain('8320');
  await tryExample(await visit('/all'));
});
