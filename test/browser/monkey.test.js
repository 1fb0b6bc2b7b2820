import { expect, test } from 'vitest';
import { scenes } from '../support/browser.js';

const open = scenes(new URL('./monkey.scenes.jsx', import.meta.url));
// `MONKEY=1-500 npx vitest run monkey` plays other seeds, and `MONKEY_LINES=500` quotes more of a failed one.
const [first, last = first] = (process.env.MONKEY ?? '101-103').split('-').map(Number);
const lines = Number(process.env.MONKEY_LINES ?? 40);

for (let seed = first; seed <= last; seed++) {
  test(`random use loses nothing, and keeps two trees and their servers in step (seed ${seed})`, async () => {
    const page = await open('Monkey');
    const { edits, pushes } = await page.evaluate((args) => window.monkey(...args), [seed, { lines }]);
    expect(edits + pushes).toBeGreaterThan(0);
  });
}
