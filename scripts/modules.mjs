// The package's JavaScript and CSS.
import { basename, dirname, join, relative, resolve } from 'node:path';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { BROWSER_MODULES, CLIENT_ENTRIES, ENTRIES } from './entries.mjs';
import { shortenMembers, shortNames } from './shortNames.mjs';
import { moduleName, reachedFrom, readSources, resolveSource } from './sources.mjs';

/** These ship only as ES modules, which Jest cannot `require`, so the CommonJS build carries a copy. */
const ESM_ONLY = ['react-dnd', 'react-dnd-html5-backend', 'dnd-core'];

const packagesOf = (manifest) => Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const entriesAt = (root, paths) => Object.fromEntries(paths.map((path) => [path, join(root, 'src', `${path}.ts`)]));

async function bundle({ root, outDir, externals, entry, plugins, options, output }) {
  const result = await vite({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins,
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      outDir,
      emptyOutDir: false,
      target: 'es2022',
      minify: false,
      cssMinify: 'esbuild',
      cssTarget: 'esnext',
      sourcemap: true,
      reportCompressedSize: false,
      lib: { entry },
      rolldownOptions: {
        external: (id) => externals.some((name) => id === name || id.startsWith(`${name}/`)),
        experimental: { attachDebugInfo: 'none' },
        checks: { pluginTimings: false },
        ...options,
        output: [
          {
            entryFileNames: '[name].js',
            exports: 'named',
            // The same paths wherever the build is written.
            sourcemapPathTransform: (source, map) =>
              relative(
                join(root, 'dist', basename(outDir), relative(outDir, dirname(map))),
                resolve(dirname(map), source),
              ),
            banner: ({ name }) => (CLIENT_ENTRIES.includes(name) ? '"use client";' : ''),
            ...output,
          },
        ],
      },
    },
  });
  return [result].flat().flatMap((built) => built.output.flatMap((chunk) => chunk.moduleIds ?? []));
}

/**
 * One file per source module, with every feature's code imported at once. Servers and test runners use all of it, and
 * browsers use the entries and the utilities. `shared` lists the files that the browser build imports, which are made
 * entries so that they keep all their exports.
 */
export const buildModules = (root, outDir, manifest, shared) =>
  bundle({
    root,
    outDir,
    externals: packagesOf(manifest),
    entry: { ...entriesAt(root, ENTRIES), ...Object.fromEntries(shared.map((file) => [moduleName(root, file), file])) },
    output: { format: 'es', preserveModules: true, preserveModulesRoot: join(root, 'src') },
  });

/**
 * The tree for browsers, in `browser/`: one file with what every tree needs, one for each component, and one or two for
 * each feature that loads on demand. An app's bundler would split separate modules into many small files, which compress badly. Modules that
 * the utilities use too are imported from `buildModules`' files, so an app has one `TreeError` and one `TreeNode`.
 * Resolves to the paths of those modules.
 */
export async function buildForBrowsers(root, outDir, manifest) {
  const src = join(root, 'src');
  const sources = readSources(src);
  const browserEntries = new Map(
    Object.entries(BROWSER_MODULES).map(([name, paths]) => [
      join(src, `${name}.browser.js`),
      paths.map((path) => join(src, path)),
    ]),
  );
  const replaced = [...browserEntries.values()].flat();
  const entries = Object.values(entriesAt(root, ENTRIES));
  const outside = reachedFrom(entries, sources, { stopAt: replaced });
  const outsideWithTypes = reachedFrom(entries, sources, { stopAt: replaced, types: true });
  const shared = new Set();
  const forBrowsers = (specifier, importer) =>
    resolveSource(`${specifier}.browser`, importer, sources) ?? resolveSource(specifier, importer, sources);
  /** A test for the modules that an entry loads at once. */
  const loadedBy = (name) => {
    const files = reachedFrom(browserEntries.get(join(src, `${name}.browser.js`)), sources, {
      resolveImport: forBrowsers,
    });
    return (id) => files.has(id) && !replaced.includes(id);
  };
  const inEveryTable = loadedBy('table');

  const link = {
    name: 'link-for-browsers',
    enforce: 'pre',
    resolveId(specifier, importer) {
      if (browserEntries.has(specifier)) return specifier;
      const file = importer && resolveSource(specifier, importer, sources);
      if (!file) return undefined;
      if (!outside.has(file)) return forBrowsers(specifier, importer);
      shared.add(file);
      return { id: `../${moduleName(root, file)}.js`, external: true, moduleSideEffects: false };
    },
    load: (id) =>
      browserEntries
        .get(id)
        ?.map((file) => `export * from ${JSON.stringify(file)};`)
        .join(''),
  };
  await bundle({
    root,
    outDir,
    externals: packagesOf(manifest),
    entry: Object.fromEntries([...browserEntries.keys()].map((id) => [`browser/${basename(id, '.browser.js')}`, id])),
    plugins: [link, shortenMembers(shortNames(root, manifest, sources, outsideWithTypes))],
    options: { preserveEntrySignatures: 'strict', makeAbsoluteExternalsRelative: false },
    output: {
      format: 'es',
      chunkFileNames: 'browser/[name].js',
      // The public exports stay out of `tree.js`. A bundler may keep that file for the chunks that import it, and an app
      // that uses only a utility must not load it.
      codeSplitting: {
        groups: [
          { name: 'tree', test: loadedBy('index'), priority: 2 },
          // Without a group, the table's code would be cut into one file for each set of chunks that shares it.
          { name: 'treeTable', test: (id) => id.startsWith(join(src, 'table')) && inEveryTable(id), priority: 1 },
        ],
      },
    },
  });
  return [...shared].sort();
}

/** Resolves to the paths of all the files that went in. */
export const buildCommonJs = (root, outDir, manifest) =>
  bundle({
    root,
    outDir,
    externals: packagesOf(manifest).filter((name) => !ESM_ONLY.includes(name)),
    entry: entriesAt(root, ENTRIES),
    // Jest has no `import()` without a flag, so a lazy chunk is loaded by a deferred `require`.
    output: {
      format: 'cjs',
      strict: true,
      esModule: true,
      dynamicImportInCjs: false,
      chunkFileNames: 'chunks/[name].js',
    },
  });

export async function buildStyles(root, source) {
  const { outputFiles } = await esbuild({
    entryPoints: [join(root, 'styles', source)],
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}
