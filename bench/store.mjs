// Times a change to one item of a normalised store until it is painted, beside nesting the store anew for rc-tree.
//   node bench/store.mjs [--size 100000] [--runs 11] [--profile]
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { here, launch, openPage, servePages } from './browser.mjs';
import { printProfile, startProfile } from './profile.mjs';
import { median } from './report.mjs';

const { values } = parseArgs({
  options: {
    size: { type: 'string', default: '100000' },
    runs: { type: 'string', default: '11' },
    profile: { type: 'boolean' },
  },
});
const [size, runs] = [Number(values.size), Number(values.runs)];
if (!Number.isInteger(size) || size < 100) throw new Error('--size must be a whole number from 100 up.');
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs must be a whole number from 1 up.');
const WARM_UP = 3;
const CAP_SECONDS = 120;

async function bundle(contents, loader) {
  const { outputFiles } = await build({
    stdin: { contents, loader, resolveDir: here },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: { 'react-espalier': join(here, '../src'), react: 'react', 'react-dom': 'react-dom' },
  });
  return outputFiles[0].text;
}

const SHEETS = { 'react-espalier': '../styles/index.css', 'rc-tree': 'rc-tree/assets/index.css' };
const files = new Map([['/store.js', await bundle(`import './page/store.jsx';`, 'js')]]);
for (const [tree, sheet] of Object.entries(SHEETS)) {
  const css = await bundle(`@import '${sheet}';`, 'css');
  const body = '<div id="host"></div><script type="module" src="/store.js"></script>';
  files.set(`/${tree}`, `<!doctype html><meta charset="utf-8"><style>${css}</style>${body}`);
}

/** Medians of the main thread's CPU time, in ms: for the app's copy of `byId`, and from there to the paint. */
async function measure(browser, origin, setup) {
  const page = await openPage(browser, `${origin}/${setup.tree}`, CAP_SECONDS);
  const profiles = values.profile && setup.tree !== 'rc-tree';
  try {
    await page.call('mount', setup);
    const stamps = [];
    for (let run = 0; run < WARM_UP + runs; run++) {
      if (profiles && run === WARM_UP) await startProfile(page);
      await page.call('change');
      stamps.push(await page.takeStamps());
    }
    if (profiles) await printProfile(page, `${setup.kind}, ${setup.ids} ids`);
    const between = (from, to) => median(stamps.slice(WARM_UP).map((each) => each[to] - each[from]));
    return { copy: between('start', 'stored'), show: between('stored', 'end') };
  } finally {
    await page.close();
  }
}

const server = await servePages([], { files });
const browser = await launch();
try {
  console.log(`${size.toLocaleString('en')} items, all open. Chromium ${browser.version()}, ${cpus()[0]?.model}.`);
  console.log(`Main-thread CPU time in ms, median of ${runs} changes.\n`);
  console.log(
    "| `byId` | Ids | react-espalier | rc-tree | Times faster | The app's copy | Times faster with the copy |",
  );
  console.log(`|${' --- |'.repeat(7)}`);
  for (const kind of ['object', 'Map']) {
    for (const ids of ['numeric', 'string']) {
      const ours = await measure(browser, server.origin, { tree: 'react-espalier', size, kind, ids });
      const peer = await measure(browser, server.origin, { tree: 'rc-tree', size, kind, ids });
      const withCopy = (peer.show + peer.copy) / (ours.show + ours.copy);
      const figures = [ours.show, peer.show, peer.show / ours.show, ours.copy, withCopy];
      console.log(`| ${[kind, ids, ...figures.map((figure) => figure.toFixed(1))].join(' | ')} |`);
    }
  }
} finally {
  await browser.close();
  server.close();
}
