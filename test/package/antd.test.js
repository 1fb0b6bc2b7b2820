// The packed package under the alias beside antd 5 and 6. Each scenario is also played on the original tree.
import { readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bundleAntd, show } from './support/antd.js';
import { installApp, run } from './support/install.js';
import { typeErrors } from './support/typeErrors.js';
import { connectChromium, frames } from '../support/browser.js';
import { SCENARIOS } from './antd.scenarios.js';

let app;
let browser;

beforeAll(async () => {
  [app, browser] = await Promise.all([installApp('antd'), connectChromium()]);
}, 600_000);
afterAll(async () => {
  await browser?.close();
  app?.remove();
});

/** Runs in a page. Counts the pixels that differ by more than rounding. */
async function countDifferences(pictures) {
  const [a, b] = await Promise.all(
    pictures.map(async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return canvas.getImageData(0, 0, image.width, image.height).data;
    }),
  );
  let count = 0;
  for (let at = 0; at < a.length; at += 4)
    if ([0, 1, 2].some((part) => Math.abs(a[at + part] - b[at + part]) > 8)) count++;
  return count;
}

describe.each([
  [5, 'rc-tree'],
  [6, '@rc-component/tree'],
])('antd %i', (major, alias) => {
  const pages = {};

  beforeAll(async () => {
    for (const side of ['original', 'ours']) {
      const { code, inputs } = await bundleAntd(app.folder, 'app.tsx', { major, original: side === 'original' });
      expect(inputs.some((path) => path.includes(`/${alias}/dist/esm/browser/`))).toBe(side === 'ours');
      expect(inputs.some((path) => path.includes('/original-'))).toBe(side === 'original');
      const page = Object.assign(await browser.newPage({ viewport: { width: 440, height: 480 } }), { problems: [] });
      page.setDefaultTimeout(20_000);
      page.on('pageerror', (error) => page.problems.push(error.stack));
      page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
      await show(page, code);
      pages[side] = page;
    }
  }, 240_000);
  afterAll(() => Promise.all(Object.values(pages).map((page) => page.close())));

  async function play(page, { screen, act, holdsButton }) {
    page.problems.length = 0;
    await page.evaluate(() => window.show('blank'));
    await page.waitForSelector('#blank');
    await page.evaluate((name) => {
      log.length = 0;
      window.show(name);
    }, screen);
    await page.waitForSelector(`#${screen}`);
    await frames(page);
    await act?.(page);
    if (holdsButton) onTestFinished(() => page.mouse.up());
    else await page.mouse.move(439, 479);
  }

  const scenarios = SCENARIOS.filter(({ only = major }) => only === major);

  it.each(scenarios.map((scenario) => [scenario.name, scenario]))('%s', async (_, scenario) => {
    const both = [pages.original, pages.ours];
    await Promise.all(both.map((page) => play(page, scenario)));
    const { log: expected = [], originalRepeats = 1 } = scenario;
    await expect.poll(() => pages.original.evaluate(() => log)).toEqual(Array(originalRepeats).fill(expected).flat());
    await expect.poll(() => pages.ours.evaluate(() => log)).toEqual(expected);
    expect(pages.ours.problems.filter((problem) => !pages.original.problems.includes(problem))).toEqual([]);

    // `width` leaves out the scrollbar, which is the browser's own here.
    const clip = { x: 0, y: 0, width: scenario.width ?? 440, height: 480 };
    const saved = join(tmpdir(), `react-espalier-tests/antd${major}-${scenario.screen}`);
    const differences = async () => {
      const shots = await Promise.all(both.map((page) => page.screenshot({ clip, animations: 'disabled' })));
      if (shots[0].equals(shots[1])) return 0;
      shots.forEach((shot, index) => writeFileSync(`${saved}-${index ? 'ours' : 'original'}.png`, shot));
      return pages.ours.evaluate(
        countDifferences,
        shots.map((shot) => shot.toString('base64')),
      );
    };
    await expect.poll(differences, { message: `Pixels that differ, in ${saved}-*.png` }).toBe(0);
  });

  it('type-checks', () => {
    const files = ['app', 'types'].map((name) => {
      const source = readFileSync(join(app.folder, `${name}.tsx`), 'utf8');
      const file = `${name}${major}.tsx`;
      writeFileSync(
        join(app.folder, file),
        source.replaceAll("'antd'", `'antd${major}'`).replaceAll("'rc-tree'", `'${alias}'`),
      );
      return file;
    });
    expect(typeErrors(app.folder, files)).toEqual([]);
  }, 180_000);

  it('renders on a server, through require', async () => {
    const code = `
      const Tree = require('antd${major}/lib/tree').default;
      const treeData = [{ key: 1, title: 'Parent', children: [{ key: 2, title: 'Child' }] }];
      const tree = require('react').createElement(Tree.DirectoryTree, { treeData, defaultExpandAll: true });
      console.log(require('react-dom/server').renderToString(tree));`;
    expect(await run(process.execPath, ['-e', code], app.folder)).toMatch(/aria-level="2".*>Child</);
  });
});
