import { join, resolve } from 'node:path';
import { createServer, normalizePath, type Plugin } from 'vite';
import { diskPlugin } from './plugin';
import { chooseSource } from './source';

/** Does what the `browser` field of package.json does, so that editing, loading and dragging come on demand. */
const lazyFeatures = (source: string): Plugin => ({
  name: 'demo-lazy-features',
  enforce: 'pre',
  resolveId: (id, importer) =>
    /^\..*\/chunk$/.test(id) && importer?.startsWith(`${source}/`)
      ? normalizePath(join(importer, '..', `${id}.browser.ts`))
      : undefined,
});

/** Starts the demo for `npm start -- [PATH]`, and prints where it is. */
export async function serve(checkout: string, args: readonly string[], env: NodeJS.ProcessEnv): Promise<void> {
  if (args.length > 1) throw new Error('Usage: npm start -- [FOLDER or FILE]. Put quotes round a path with spaces.');
  const port = Number(env.PORT || 5173);
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw new Error(`PORT must be from 0 to 65535, not "${env.PORT}".`);
  // npm runs scripts in the checkout, and keeps the user's own folder in INIT_CWD.
  const source = await chooseSource(args.length ? resolve(env.INIT_CWD ?? '', args[0]) : checkout, !args.length);
  const local = (path: string): string => join(checkout, path);

  const server = await createServer({
    configFile: false,
    root: local('stories/demo'),
    cacheDir: local('node_modules/.vite/demo'),
    appType: 'mpa',
    logLevel: 'warn',
    clearScreen: false,
    plugins: [diskPlugin(source), lazyFeatures(normalizePath(local('src')))],
    // React's production build has no development JSX runtime.
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: {
      alias: [
        { find: /^react-espalier$/, replacement: local('src/index.ts') },
        { find: /^react-espalier\/(data|select|table|locales)$/, replacement: local('src/$1/index.ts') },
        { find: 'react-espalier/theme', replacement: local('src/theme.ts') },
        { find: 'react-espalier/styles.css', replacement: local('styles/index.css') },
        { find: /^react-espalier\/(select|table)\.css$/, replacement: local('styles/$1.css') },
      ],
    },
    server: {
      host: '127.0.0.1',
      port,
      strictPort: !!env.PORT,
      cors: false,
      // Otherwise a change to the source reloads the page, and the user's edits are gone.
      hmr: false,
      fs: {
        allow: ['stories', 'src', 'styles', 'node_modules/.vite/demo', 'node_modules/vite/dist/client'].map(local),
      },
    },
  });
  await server.listen();
  console.log(`Showing ${source.path}\nOpen ${server.resolvedUrls!.local[0]}`);
}
