// What an app's users download, in minified and gzipped bytes, with the stylesheet and without React.
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { connectChromium } from '../support/browser.js';
import { installApp } from './support/install.js';

// The target for what loads at once is 52,000. Until that is met, the budget is the size that has been reached.
const BUDGETS = { atOnce: 66_200, dragging: 10_000, loading: 10_000 };
/** What each further entry may add to that. */
const ADDED = { select: 16_000, table: 22_000 };

let app;
let browser;
beforeAll(async () => {
  app = await installApp('react18');
  browser = await connectChromium();
}, 600_000);
afterAll(() => Promise.all([app?.remove(), browser?.close()]));

/** Bundles a script as an app would. Gives the text of each file by its address, and the addresses that load at once. */
async function bundle(contents, external = []) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: app.folder,
    stdin: { contents: `import 'react-espalier/styles.css'; ${contents}`, resolveDir: app.folder, loader: 'jsx' },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    metafile: true,
    outdir: 'out',
    external,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const eager = new Set(['out/stdin.js', 'out/stdin.css']);
  for (const file of eager) {
    for (const { path, kind, external } of metafile.outputs[file].imports) {
      if (kind === 'import-statement' && !external) eager.add(path);
    }
  }
  const address = (path) => `/${basename(path)}`;
  return { files: new Map(outputFiles.map(({ path, text }) => [address(path), text])), eager: [...eager].map(address) };
}

const bytesOf = (addresses, files) =>
  addresses.reduce((sum, address) => sum + gzipSync(files.get(address), { level: 9 }).length, 0);

const HTML = `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="/stdin.css">
<main></main><script type="module" src="/stdin.js"></script>`;
const TYPES = { js: 'text/javascript', css: 'text/css' };

/** Shows an element in Chromium, lets `play` work with the page, and gives the bytes that came after the first load. */
async function fetchedLater(element, play) {
  const { files, eager } = await bundle(`
    import { createRoot } from 'react-dom/client';
    import Tree from 'react-espalier';
    const nodes = [
      { key: 'a', title: 'Apples', children: [{ key: 'b', title: 'Braeburn', isLeaf: true }] },
      { key: 'c', title: 'Cherries', isLeaf: true },
    ];
    createRoot(document.querySelector('main')).render(${element});`);
  const requested = new Set();
  const server = createServer(({ url }, response) => {
    if (url !== '/') requested.add(url);
    response.writeHead(200, { 'content-type': TYPES[url.split('.').pop()] ?? 'text/html' });
    response.end(files.get(url) ?? HTML);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(() => server.close()));
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));

  await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: 'networkidle' });
  await play(page);
  // A chunk may ask for another, so the count ends only after half a second with no request.
  for (let seen = -1; seen < requested.size; await page.waitForTimeout(500)) seen = requested.size;
  expect(errors).toEqual([]);
  return bytesOf(
    [...requested].filter((address) => !eager.includes(address)),
    files,
  );
}

async function openAndSelect(page) {
  await page.locator('.rc-tree-switcher_close').click();
  await page.getByText('Braeburn').click();
}

/** Uses the mouse, and then some keys, among them those that would edit. */
async function browse(page) {
  await openAndSelect(page);
  for (const key of ['ArrowDown', 'Escape', 'F2', 'Delete']) await page.keyboard.press(key);
  await expect.poll(() => page.locator('.rc-tree-treenode-active').textContent()).toBe('Cherries');
}

const TREE = `export { default } from 'react-espalier';`;
const REACT = ['react', 'react-dom'];
/** Each entry as an app uses it, and text that only its code or its stylesheet has. */
const ENTRIES = {
  select: [
    `import 'react-espalier/select.css'; export { TreeSelect } from 'react-espalier/select';`,
    ['aria-autocomplete', 'No options', '.rc-tree-select-field', 'referenceHidden'],
  ],
  table: [
    `import 'react-espalier/table.css'; export { TreeTable } from 'react-espalier/table';`,
    ['columnheader', 'aria-sort', '.rc-tree-table'],
  ],
  locales: [`export { de } from 'react-espalier/locales';`, ['PluralRules', 'Keine Treffer']],
};

it('keeps what `import Tree` loads at once within its budget', async () => {
  const { files, eager } = await bundle(TREE, REACT);
  expect(bytesOf(eager, files)).toBeLessThanOrEqual(BUDGETS.atOnce);
});

it.each(Object.keys(ADDED))('keeps what the %s adds to Tree within its budget', async (name) => {
  const [alone, both] = await Promise.all([bundle(TREE, REACT), bundle(TREE + ENTRIES[name][0], REACT)]);
  expect(bytesOf(both.eager, both.files) - bytesOf(alone.eager, alone.files)).toBeLessThanOrEqual(ADDED[name]);
});

it.each(Object.keys(ENTRIES))(
  'ships nothing of the %s, in any chunk, to an app that imports only Tree',
  async (name) => {
    const [script, marks] = ENTRIES[name];
    const marksIn = async (contents) => {
      const text = [...(await bundle(contents, REACT)).files.values()].join();
      return marks.filter((mark) => text.includes(mark));
    };
    expect([await marksIn(TREE), await marksIn(TREE + script)]).toEqual([[], marks]);
  },
);

it('keeps what a draggable tree in the style of rc-tree fetches for a mouse within its budget', async () => {
  const tree = `<Tree treeData={nodes} draggable onDrop={({ dragNode }) => (window.dropped = dragNode.key)} />`;
  const bytes = await fetchedLater(tree, async (page) => {
    await openAndSelect(page);
    await page.getByText('Cherries').dragTo(page.getByText('Apples'), { steps: 4 });
    await expect.poll(() => page.evaluate(() => window.dropped)).toBe('c');
  });
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(BUDGETS.dragging);
});

it('fetches nothing later for a read-only tree with defaultTreeData', async () => {
  expect(await fetchedLater(`<Tree defaultTreeData={nodes} height={200} checkable />`, browse)).toBe(0);
});

it('keeps what a read-only tree with loadChildren fetches within its budget', async () => {
  const load = `async (node) => (node ? nodes[0].children : nodes.map(({ children, ...rest }) => rest))`;
  const bytes = await fetchedLater(`<Tree loadChildren={${load}} height={200} />`, browse);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(BUDGETS.loading);
});
