import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      { find: /^react-espalier$/, replacement: local('src/index.ts') },
      { find: 'react-espalier/data', replacement: local('src/data/index.ts') },
      { find: 'react-espalier/theme', replacement: local('src/theme.ts') },
      { find: /^react-espalier\/(?:es|lib)\/(.+)/, replacement: local('src/deep/$1.ts') },
      { find: 'react-espalier/styles.css', replacement: local('styles/index.css') },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    css: { include: [/\?inline$/] },
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['test/{model,data,demo,package}/**/*.test.{js,jsx}'] },
      },
      {
        extends: true,
        test: {
          name: 'dom',
          environment: 'jsdom',
          // One jsdom for each worker, since starting it costs more than most files' tests do.
          isolate: false,
          include: ['test/dom/**/*.test.{js,jsx}'],
          setupFiles: ['test/support/dom-setup.js'],
        },
      },
      {
        extends: true,
        test: { name: 'browser', include: ['test/browser/**/*.test.js'], expect: { poll: { timeout: 10_000 } } },
      },
    ],
  },
});
