import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const inChromium = {
  globalSetup: ['test/support/browser-setup.js'],
  expect: { poll: { timeout: 10_000, interval: 20 } },
};

/** These run the demo's server, or render the stories. */
const STORIES = ['test/browser/{demo*,stories,screens,recipes}.test.js'];

export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      { find: /^react-espalier$/, replacement: local('src/index.ts') },
      { find: /^react-espalier\/(data|select|table|locales)$/, replacement: local('src/$1/index.ts') },
      { find: 'react-espalier/theme', replacement: local('src/theme.ts') },
      { find: /^react-espalier\/(?:es|lib)\/(.+)/, replacement: local('src/deep/$1.ts') },
      { find: 'react-espalier/styles.css', replacement: local('styles/index.css') },
      { find: /^react-espalier\/(select|table)\.css$/, replacement: local('styles/$1.css') },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // A worker loads jsdom, Playwright or TypeScript once, since that costs more than most files' tests do.
    isolate: false,
    // Tests make much short-lived data, and a larger young heap is collected less often.
    execArgv: ['--max-semi-space-size=64'],
    css: { include: [/\?inline$/] },
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['test/{model,data,demo,docs,types}/**/*.test.{js,jsx}'] },
      },
      {
        extends: true,
        test: {
          name: 'dom',
          environment: 'jsdom',
          include: ['test/dom/**/*.test.{js,jsx}'],
          setupFiles: ['test/support/dom-setup.js'],
        },
      },
      {
        extends: true,
        test: { name: 'browser', include: ['test/browser/**/*.test.js'], exclude: STORIES, ...inChromium },
      },
      {
        extends: true,
        test: { name: 'stories', include: STORIES, ...inChromium },
      },
      {
        extends: true,
        test: { name: 'package', include: ['test/package/*.test.js'], ...inChromium },
      },
    ],
  },
});
