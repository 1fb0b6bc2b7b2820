import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { typeErrors } from '../package/support/typeErrors.js';

test("the app's own node and key types compile, and so does code for earlier releases", { timeout: 180_000 }, () => {
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/types'], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});

test('a wrong prop gives one short error, about that prop', { timeout: 180_000 }, () => {
  const paths = { 'react-espalier': [resolve('src/index.ts')] };
  const errors = typeErrors(resolve('test/mistakes'), ['props.tsx'], {
    paths,
    types: ['vite/client'],
    lib: ['es2023', 'dom'],
  });
  const reasons = errors.map((error) => error.split('\n').slice(2).join('\n').trim());
  expect(reasons).toEqual([
    expect.stringMatching(/^Type '"tall"' is not assignable to type .*"fill"/),
    expect.stringMatching(/^Type 'string' is not assignable to type 'boolean/),
    expect.stringMatching(/^Type 'string' is not assignable to type 'readonly Key\[\]'/),
    expect.stringMatching(/Property 'checkeable' does not exist.*Did you mean 'checkable'/),
  ]);
  for (const error of errors) expect(error.length).toBeLessThan(500);
});
