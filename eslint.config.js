import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers, ownFields } from './scripts/eslint-layers.mjs';

export default [
  { ignores: ['dist', 'es', 'lib', 'coverage', 'storybook-static', 'test/package/apps'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    files: ['**/*.{js,jsx,mjs,ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // Functions that a test sends into its page read these.
    files: ['test/{browser,package}/**'],
    languageOptions: { globals: { log: 'readonly', setProps: 'readonly' } },
  },
  {
    files: ['{src,stories}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { espalier: { rules: { layers, 'own-fields': ownFields } } },
    rules: { 'espalier/layers': 'error', 'espalier/own-fields': 'error' },
  },
  {
    files: ['src/{model,data}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'requestAnimationFrame'] },
  },
];
