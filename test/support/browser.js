// Bundles a file of scenes (React components), serves it on loopback and opens one scene per page.
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { STYLESHEETS } from '../../scripts/entries.mjs';
import { launchChromium } from './chromium.js';
import { pagePool } from './pages.js';

const local = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const entry = (file) => `
import './test/support/noReactTracing.js';
import { StrictMode, createElement, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import 'react-espalier/styles.css';
import * as scenes from ${JSON.stringify(file)};
window.log = [];
function Stage({ name, initial }) {
  const [props, setProps] = useState(initial);
  window.setProps = (change) => flushSync(() => setProps((before) => ({ ...before, ...change })));
  return createElement(scenes[name], props);
}
window.root = createRoot(document.getElementById('host'));
window.show = (name, initial) =>
  flushSync(() => window.root.render(createElement(StrictMode, null, createElement(Stage, { name, initial }))));
function Probe({ done }) {
  useEffect(() => void done(), [done]);
}
// React runs the work of all roots in order, so this effect comes after every render and effect that is due.
const rendered = () =>
  new Promise((done) => createRoot(document.createElement('div')).render(createElement(Probe, { done })));
window.chunksSettled = async () => {
  do {
    await Promise.allSettled(globalThis.chunkRequests?.splice(0) ?? []);
    await new Promise((resolve) => setTimeout(resolve));
    await rendered();
  } while (globalThis.chunkRequests?.length);
};
`;

/** Does what the `browser` field of package.json does, so that editing, loading and dragging come as chunks. */
export const browserField = {
  name: 'browser-field',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\..*\/chunk$/ }, ({ path, resolveDir }) =>
      join(resolveDir, path).startsWith(local('src')) ? { path: `${join(resolveDir, path)}.browser.ts` } : undefined,
    ),
};

/** Without this, the `sideEffects` field of package.json would drop the import of that file. */
const keepSetUp = {
  name: 'keep-set-up',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/noReactTracing\.js$/ }, ({ path }) => ({ path: local(path), sideEffects: true })),
};

/** Makes a script list the chunks that it asks for, so that a test can wait for exactly those. */
const withChunkList = (script) =>
  script.replace(
    /\bimport\("\.\/[^"]+"\)/g,
    (call) => `((request) => ((globalThis.chunkRequests ??= []).push(request), request))(${call})`,
  );

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="stylesheet" href="/stdin.css">
<body><main id="host"></main><script type="module" src="/stdin.js"></script>`;
const TYPES = { js: 'text/javascript', css: 'text/css', html: 'text/html' };

/** How esbuild bundles scenes as an app would for a browser, with the chunks in files of their own. */
export const BUNDLING = {
  bundle: true,
  splitting: true,
  format: 'esm',
  jsx: 'automatic',
  write: false,
  outdir: 'out',
  logLevel: 'error',
  alias: Object.fromEntries(
    Object.entries(STYLESHEETS).map(([name, source]) => [`react-espalier/${name}`, local(`styles/${source}`)]),
  ),
  define: { 'process.env.NODE_ENV': '"development"' },
};

/** Resolves to the address of the page. The server lasts as long as the worker. */
async function serveScenes(url, { headers = {}, plugins = [], ...buildOptions } = {}) {
  const { outputFiles } = await build({
    stdin: { contents: entry(fileURLToPath(url)), resolveDir: local('.') },
    ...BUNDLING,
    plugins: [browserField, keepSetUp, ...plugins],
    ...buildOptions,
  });
  const files = new Map(outputFiles.map((file) => [`/${basename(file.path)}`, withChunkList(file.text)]));
  files.set('/stdin.css', `body{margin:0;font:14px sans-serif}${files.get('/stdin.css') ?? ''}`);
  files.set('/index.html', HTML).set('/blank.html', '').set('/favicon.ico', '');
  const server = createServer((request, response) => {
    const [path] = request.url.split('?');
    const type = TYPES[path.split('.').pop()] ?? 'text/plain';
    // From its cache, the browser also takes the compiled code of a script.
    response.setHeader('cache-control', 'max-age=3600');
    response.writeHead(files.has(path) ? 200 : 404, { 'content-type': `${type}; charset=utf-8`, ...headers });
    response.end(files.get(path));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.unref().address().port}/index.html`;
}

/** Connects to the run's Chromium. `close()` ends only this connection, with its pages. */
export const connectChromium = () => chromium.connect(inject('chromium'));

// A worker keeps these from file to file.
const addresses = new Map();
let sharedPages;
let visits = 0;

function addressOf(url, serveOptions) {
  const id = JSON.stringify([url, serveOptions]);
  if (!addresses.has(id)) addresses.set(id, serveScenes(url, serveOptions));
  return addresses.get(id);
}

/**
 * Gives `open(sceneName, props, contextOptions)`, which resolves to a Playwright page. Scenes run in StrictMode.
 * In the page, `setProps(change)` renders the scene again and `log` is a list for the scene to write to.
 * An exception or a console warning fails the test, unless the test takes it out of `page.problems`.
 * The page comes once the chunks that the scene asked for are in use. To hold a chunk back, give `beforeShow(page)`
 * among the context's options: it runs before the scene is shown, and then nothing is waited for.
 * With `args`, the scenes get a Chromium of their own, started with those flags.
 */
export function scenes(url, { args, ...serveOptions } = {}) {
  let address;
  let ownBrowser;
  let pages;
  beforeAll(async () => {
    [address, pages] = await Promise.all([
      addressOf(url, serveOptions),
      args
        ? launchChromium(args).then((browser) => pagePool((ownBrowser = browser)))
        : (sharedPages ??= connectChromium().then(pagePool)),
    ]);
  });
  afterEach(async ({ task }) => {
    expect(await pages.giveBack(task.result.state === 'fail')).toEqual([]);
  });
  afterAll(() => ownBrowser?.close());
  return async function open(name, props = {}, { beforeShow, ...contextOptions } = {}) {
    const page = await pages.take(contextOptions);
    // The same address again would be a reload, which keeps the scroll position.
    await page.goto(`${address}?${visits++}`);
    await beforeShow?.(page);
    await page.evaluate(([scene, initial]) => window.show(scene, initial), [name, props]);
    if (!beforeShow) await chunks(page);
    return page;
  };
}

/** Waits until every chunk that the page has asked for has come or failed, and the page has rendered with it. */
export const chunks = (page) => page.evaluate(() => window.chunksSettled());

/** Waits until the page has painted `count` more frames. */
export const frames = (page, count = 2) =>
  page.evaluate(async (n) => {
    while (n-- > 0) await new Promise((resolve) => requestAnimationFrame(resolve));
  }, count);
