import { expect, test } from 'vitest';
import { scenes } from '../support/browser.js';

const open = scenes(new URL('./monkey.scenes.jsx', import.meta.url));
// `MONKEY=1-500 npx vitest run monkey` runs other seeds.
const [first, last = first] = (process.env.MONKEY ?? '101-106').split('-').map(Number);

test(
  'random use keeps the tree and the reference model in step',
  { timeout: 20_000 * (last - first + 1) },
  async () => {
    const page = await open('Monkey');
    await page.waitForLoadState('networkidle');
    let edits = 0;
    for (let seed = first; seed <= last; seed++) {
      edits += await page.evaluate((each) => window.monkey(each, 150), seed);
      expect(page.problems, `seed ${seed}`).toEqual([]);
    }
    expect(edits).toBeGreaterThan(last - first);
  },
);
