import { expect, test } from 'vitest';
import { monkey } from '../support/monkey/monkey.js';

// `MONKEY=1-500 npx vitest run monkey` plays other seeds, and `MONKEY_LINES=500` quotes more of a failed one.
const [first, last = first] = (process.env.MONKEY ?? '1-6').split('-').map(Number);
const lines = Number(process.env.MONKEY_LINES ?? 40);
const play = (seed) => monkey(seed, { lines });

for (let seed = first; seed <= last; seed++) {
  test(`random use loses nothing, and keeps two trees and their servers in step (seed ${seed})`, async () => {
    const { edits, pushes } = await play(seed);
    expect(edits + pushes).toBeGreaterThan(0);
  });
}

test.skipIf(process.env.MONKEY)('a seed plays the same each time, with edits, transfers and pushes', async () => {
  // Not every seed has a transfer, and which ones do changes with the mix.
  let seed = 7;
  let run = await play(seed);
  while (!run.transfers && seed < 12) run = await play(++seed);
  expect(Math.min(run.edits, run.transfers, run.pushes)).toBeGreaterThan(0);
  expect(await play(seed)).toEqual(run);
});
