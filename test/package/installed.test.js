// The packed package, installed into an app on React 18.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DEEP_PATHS } from '../../scripts/entries.mjs';
import { installApp, run } from './support/install.js';
import { typeErrors } from './support/typeErrors.js';

let app;
const node = (...args) => run(process.execPath, args, app.folder);

beforeAll(async () => {
  app = await installApp('react18');
  const legacy = readFileSync(join(app.folder, 'legacy.tsx'), 'utf8');
  writeFileSync(join(app.folder, 'migrated.tsx'), legacy.replaceAll("'rc-tree", "'react-espalier"));
}, 600_000);
afterAll(() => app?.remove());

describe.each([
  ['require', 'commonjs', 'require'],
  ['import', 'module', 'await import'],
])('loaded by %s in Node', (_, type, load) => {
  const evaluate = (code) => node(`--input-type=${type}`, '--no-experimental-require-module', '-e', code);

  it('renders a draggable tree to a string', async () => {
    const html = await evaluate(`
      const { default: Tree } = ${load}('react-espalier');
      const { fromPaths } = ${load}('react-espalier/data');
      const { createElement } = ${load}('react');
      const { renderToString } = ${load}('react-dom/server');
      console.error = (message) => { throw new Error(message); };
      const props = { treeData: fromPaths(['src/main.c']), draggable: true, defaultExpandAll: true, height: 200 };
      console.log(renderToString(createElement(Tree, props)));`);
    expect(html.match(/role="treeitem"/g)).toHaveLength(2);
    expect(html).toContain('>main.c<');
  });

  it('serves every deep path from the same modules as the root', async () => {
    const paths = ['', '/index', ...DEEP_PATHS.flatMap((path) => [`/${path}`, `/${path}.js`])];
    const loads = ['es', 'lib'].flatMap((folder) => paths.map((path) => `${load}('react-espalier/${folder}${path}');`));
    const printed = await evaluate(`${loads.join('')}
      const root = ${load}('react-espalier');
      console.log([
        root.Tree === (${load}('react-espalier/lib/Tree')).default,
        root.UnstableContext === (${load}('react-espalier/es/contextTypes')).UnstableContext,
        (${load}('react-espalier/theme')).stylesFor('x').includes('.x-treenode'),
      ].join());`);
    expect(printed.trim()).toBe('true,true,true');
  });
});

it('has files at the deep paths for resolvers that ignore exports', async () => {
  const code = `console.log(require('./node_modules/react-espalier/lib/util').arrAdd([1], 2).join())`;
  expect((await node('-e', code)).trim()).toBe('1,2');
});

it('renders under Jest and jsdom with no configuration', async () => {
  const { numPassedTests } = JSON.parse(
    await node('node_modules/jest/bin/jest.js', '--json', '--no-cache', '--no-watchman', '--testTimeout=60000'),
  );
  expect(numPassedTests).toBe(4);
}, 180_000);

describe('an app written for rc-tree, with only the import changed', () => {
  it.each([
    ['bundler', 'esnext'],
    ['node10', 'commonjs'],
    ['node16', 'node16'],
  ])('type-checks under %s resolution', (moduleResolution, module) => {
    const options = { moduleResolution, module, ignoreDeprecations: '6.0' };
    expect(typeErrors(app.folder, ['migrated.tsx'], options)).toEqual([]);
  });

  it('type-checks on rc-tree too', () => {
    expect(typeErrors(app.folder, ['legacy.tsx'], { skipLibCheck: true, noUncheckedSideEffectImports: false })).toEqual(
      [],
    );
  });

  it('shows and logs what it did before', async () => {
    const play = async (name) => {
      const options = { bundle: true, format: 'cjs', jsx: 'automatic', external: ['react', 'react-dom'] };
      await build({ ...options, absWorkingDir: app.folder, entryPoints: [`${name}.tsx`], outfile: `out/${name}.js` });
      return JSON.parse(await node('play.cjs', `./out/${name}.js`));
    };
    const [before, after] = await Promise.all([play('legacy'), play('migrated')]);
    expect(before.log).toHaveLength(6);
    expect(after).toEqual(before);
  });
});

describe("in an app's bundle", () => {
  async function bundle(contents) {
    const { metafile, outputFiles } = await build({
      absWorkingDir: app.folder,
      stdin: { contents, resolveDir: app.folder },
      bundle: true,
      minify: true,
      splitting: true,
      format: 'esm',
      write: false,
      metafile: true,
      outdir: 'out',
      external: ['react', 'react-dom'],
      define: { 'process.env.NODE_ENV': '"production"' },
    });
    const eager = new Set(['out/stdin.js', 'out/stdin.css'].filter((file) => metafile.outputs[file]));
    for (const file of eager) {
      for (const { path, kind, external } of metafile.outputs[file].imports) {
        if (kind === 'import-statement' && !external) eager.add(path);
      }
    }
    const modulesIn = (files) =>
      files
        .flatMap((file) => Object.entries(metafile.outputs[file].inputs))
        .filter(([, { bytesInOutput }]) => bytesInOutput)
        .map(([path]) => path);
    const text = outputFiles.map((file) => file.text).join('');
    return { eager: modulesIn([...eager]), all: modulesIn(Object.keys(metafile.outputs)), text };
  }
  const TREE = `export { default } from 'react-espalier'; import 'react-espalier/styles.css';`;

  it("Tree brings none of rc-tree's utilities, and editing, loading and dragging only in lazy chunks", async () => {
    const { eager, all, text } = await bundle(TREE);
    expect(all.filter((path) => /compat\/rc\/|DirectoryTree/.test(path))).toEqual([]);
    expect(text).not.toContain('useTreeNode works only');
    expect(all.some((path) => path.includes('/react-dnd/'))).toBe(true);
    expect(eager.filter((path) => /react-dnd|dnd-core|\/(browser|features)\//.test(path)).sort()).toEqual([
      'node_modules/react-espalier/dist/esm/browser/index.js',
      'node_modules/react-espalier/dist/esm/browser/tree.js',
    ]);
  });

  it('has one Tree, one TreeError and one context for rows, whichever path they come from', async () => {
    const contents = `
      import { renderToString } from 'react-dom/server';
      import Tree, { DirectoryTree, TreeError, useTreeNode } from 'react-espalier';
      import { fromRows } from 'react-espalier/data';
      import DeepTree from 'react-espalier/es/Tree';
      const Title = () => useTreeNode().node.key;
      const html = renderToString(<DirectoryTree treeData={[{ key: 'only' }]} titleRender={() => <Title />} />);
      try {
        fromRows([{ key: 1 }, { key: 1 }]);
      } catch (error) {
        console.log([Tree === DeepTree, error instanceof TreeError, html.includes('>only<')].join());
      }`;
    const { metafile } = await build({
      absWorkingDir: app.folder,
      stdin: { contents, resolveDir: app.folder, loader: 'jsx' },
      bundle: true,
      format: 'cjs',
      jsx: 'automatic',
      external: ['react', 'react-dom'],
      metafile: true,
      outfile: 'out/same.cjs',
    });
    expect(Object.keys(metafile.inputs).filter((path) => /TreeError|\/tree\.js|TreeView/.test(path))).toEqual([
      'node_modules/react-espalier/dist/esm/data/TreeError.js',
      'node_modules/react-espalier/dist/esm/browser/tree.js',
    ]);
    expect((await node('out/same.cjs')).trim()).toBe('true,true,true');
  });

  it('a utility brings no component', async () => {
    const { eager } = await bundle(`export { arrAdd } from 'react-espalier';`);
    expect(eager).toContain('node_modules/react-espalier/dist/esm/compat/rc/keyLists.js');
    expect(eager.filter((path) => !/react-espalier\/dist\/esm\/(compat|data)\//.test(path))).toEqual([]);
  });
});
