// The package's JavaScript and CSS.
import { basename, dirname, join, relative, resolve } from 'node:path';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { BROWSER_CHUNKS, CLIENT_ENTRIES, ENTRIES } from './entries.mjs';

/** These ship only as ES modules, which Jest cannot `require`, so the CommonJS build carries a copy. */
const ESM_ONLY = ['react-dnd', 'react-dnd-html5-backend', 'dnd-core'];

const packagesOf = (manifest) => Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

async function bundle(root, outDir, externals, entries, output) {
  const result = await vite({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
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
      lib: { entry: Object.fromEntries(entries.map((entry) => [entry, join(root, 'src', `${entry}.ts`)])) },
      rolldownOptions: {
        external: (id) => externals.some((name) => id === name || id.startsWith(`${name}/`)),
        experimental: { attachDebugInfo: 'none' },
        checks: { pluginTimings: false },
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

/** One file per source module, so that an app's bundler drops unused ones and splits at each `import()`. */
export const buildModules = (root, outDir, manifest) =>
  bundle(root, outDir, packagesOf(manifest), [...ENTRIES, ...BROWSER_CHUNKS], {
    format: 'es',
    preserveModules: true,
    preserveModulesRoot: join(root, 'src'),
  });

/** Resolves to the paths of all the files that went in. */
export const buildCommonJs = (root, outDir, manifest) =>
  bundle(
    root,
    outDir,
    packagesOf(manifest).filter((name) => !ESM_ONLY.includes(name)),
    ENTRIES,
    // Jest has no `import()` without a flag, so a lazy chunk is loaded by a deferred `require`.
    { format: 'cjs', strict: true, esModule: true, dynamicImportInCjs: false, chunkFileNames: 'chunks/[name].js' },
  );

export async function buildStyles(root) {
  const { outputFiles } = await esbuild({
    entryPoints: [join(root, 'styles/index.css')],
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}
