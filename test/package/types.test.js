import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test("callbacks give back the app's own node type", { timeout: 180_000 }, () => {
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/types'], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});
