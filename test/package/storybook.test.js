import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { connectChromium } from '../support/browser.js';
import { storyNames } from '../browser/stories.bundle.js';

test('the static Storybook lists every story, and shows one with its Tailwind classes', async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'espalier-storybook-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  await promisify(execFile)('npm', ['run', 'build-storybook', '--', '--quiet', '--output-dir', outDir], {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const { entries } = JSON.parse(readFileSync(join(outDir, 'index.json'), 'utf8'));
  expect(Object.keys(entries)).toHaveLength(storyNames.length);

  const server = await preview({ configFile: false, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const browser = await connectChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=recipes--tailwind`);
  expect((await page.getByRole('treeitem', { name: 'docs' }).boundingBox()).height).toBe(32);
}, 120_000);
