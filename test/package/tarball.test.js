import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, expect, it } from 'vitest';
import { ROOT, pack, run } from './support/install.js';
import { describeApi } from './support/publicApi.js';

let packed;
const read = (path) => readFileSync(join(packed.folder, path), 'utf8');

beforeAll(async () => {
  packed = await pack();
}, 300_000);

it('passes publint', async () => {
  const { messages, pkg } = await publint({ pkgDir: packed.folder, pack: false, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

it('has the right types under every module resolution', async () => {
  const entries = [
    '.',
    'select',
    'table',
    'locales',
    'data',
    'theme',
    'es/util',
    'lib/Tree',
    'lib/interface',
    'lib/utils/treeUtil',
  ];
  const printed = await run(
    'npx',
    ['--no', '--', 'attw', packed.tarball, '--no-definitely-typed', '--entrypoints', ...entries],
    ROOT,
  );
  expect(printed).toContain('No problems found');
}, 180_000);

it.each(['esm', 'cjs'])('marks the %s components as client code, and leaves data and theme to servers', (format) => {
  const isClient = (entry) => /^("use strict";\s*)?"use client"/.test(read(`dist/${format}/${entry}.js`));
  const components = ['index', 'select/index', 'table/index', 'deep/Tree'];
  expect([...components, 'locales/index', 'data/index', 'theme', 'deep/util'].filter(isClient)).toEqual(components);
});

it('has source maps with the sources in them, and no path of the machine that built it', () => {
  const { sources, sourcesContent } = JSON.parse(read('dist/esm/components/Tree.js.map'));
  expect(sources).toEqual(['../../../src/components/Tree.tsx']);
  expect(sourcesContent[0]).toContain('Tree');
  const bundled = JSON.parse(read('dist/esm/browser/index.js.map'));
  expect(bundled.sourcesContent[bundled.sources.indexOf(sources[0])]).toBe(sourcesContent[0]);
  const files = readdirSync(packed.folder, { recursive: true }).filter((file) => /\.(js|ts|map)$/.test(file));
  expect(files.filter((file) => read(file).includes(ROOT))).toEqual([]);
});

it('shortens internal names for browsers, and keeps those that it reads from the objects of apps', () => {
  const scripts = readdirSync(join(packed.folder, 'dist/esm/browser')).filter((file) => file.endsWith('.js'));
  const code = scripts.map((file) => read(`dist/esm/browser/${file}`)).join('');
  const names = ['hasKids', 'checkedKids', 'motionName', 'motionDeadline', 'onLeaveEnd', 'isLeaf', 'loadChildren'];
  expect(names.filter((name) => !new RegExp(`\\.${name}\\b|\\b${name}[,:]`).test(code))).toEqual([
    'hasKids',
    'checkedKids',
  ]);
});

it('carries its licence and those of the bundled code', () => {
  expect(read('LICENSE')).toContain('MIT License');
  const bundled = [...read('dist/THIRD-PARTY-LICENSES.md').matchAll(/^## (\S+)/gm)].map(([, name]) => name);
  expect(bundled).toEqual(expect.arrayContaining(['react-dnd', 'react-dnd-html5-backend', 'dnd-core', 'redux']));
});

it('has the recorded public API (after a deliberate change, run `npm run api`)', async () => {
  await expect(describeApi(packed.folder)).toMatchFileSnapshot('public-api.txt');
});
