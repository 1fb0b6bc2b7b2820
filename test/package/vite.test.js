// The README's first example in a Vite app, with the package installed from a tarball and from a git URL.
import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { connectChromium } from '../support/browser.js';
import { installApp, ROOT, run } from './support/install.js';
import { tryExample, writeExample } from './support/readme.js';

const VITE = 'node_modules/vite/bin/vite.js';

/** Starts `vite dev` or `vite preview` in an app, and tries the example on its page. */
async function tryApp(folder, command) {
  writeExample(join(folder, 'example.jsx'));
  if (command === 'preview') await run(process.execPath, [VITE, 'build'], folder);
  const server = spawn(process.execPath, [VITE, command, '--host', '127.0.0.1', '--port', '0'], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: undefined, NO_COLOR: '1' },
  });
  onTestFinished(() => server.kill());
  const origin = await new Promise((resolve, reject) => {
    let printed = '';
    const read = (text) => {
      const [address] = (printed += text).match(/http:\/\/127\.0\.0\.1:\d+\//) ?? [];
      if (address) resolve(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`vite ${command} ended.\n${printed}`)));
  });
  const browser = await connectChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
  await page.goto(origin);
  await tryExample(page);
  expect(problems).toEqual([]);
}

test.each(['dev', 'preview'])(
  'from a tarball, all three components run under vite %s',
  async (command) => {
    const app = await installApp('vite');
    onTestFinished(app.remove);
    await tryApp(app.folder, command);
  },
  600_000,
);

test('from a git URL, the package builds itself and all three components run', async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'react-espalier-git-'));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const [repository, app] = [join(scratch, 'repository'), join(scratch, 'app')];
  const manifests = ['package.json', 'package-lock.json', '.npmrc', 'tsconfig.json', 'tsconfig.build.json'];
  for (const path of [...manifests, '.gitignore', 'LICENSE', 'src', 'styles', 'scripts'])
    cpSync(join(ROOT, path), join(repository, path), { recursive: true });
  const git = (...args) => run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], repository);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'The source as it is now');

  cpSync(join(ROOT, 'test/package/apps/vite'), app, { recursive: true });
  const manifest = readFileSync(join(app, 'package.json'), 'utf8');
  writeFileSync(join(app, 'package.json'), manifest.replace('PACKED', `git+${pathToFileURL(repository)}`));
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline'], app);
  await tryApp(app, 'preview');
}, 600_000);
