// Times a check click in antd's Tree, on the original tree and under the alias.
// Usage: node bench/antd.mjs [NODES]
import { cpus } from 'node:os';
import { bundleAntd, show } from '../test/package/support/antd.js';
import { installApp } from '../test/package/support/install.js';
import { launchChromium } from '../test/support/chromium.js';
import { median } from './report.mjs';

const nodes = Number(process.argv[2] ?? 100_000);
if (!Number.isInteger(nodes) || nodes < 1000) throw new Error('NODES must be a whole number from 1000 up.');
const WARM_UP = 4;
const CLICKS = 20;

/** Runs in the page. Each time covers the handlers, React's render and the layout, but not the paint. */
async function timeClicks({ selector, count }) {
  const times = [];
  for (let click = 0; click < count; click++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)));
    const isChecked = () => document.querySelector(selector).matches('.ant-tree-checkbox-checked');
    const before = isChecked();
    const box = document.querySelector(selector);
    const start = performance.now();
    window.flushSync(() => box.click());
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    if (isChecked() === before) throw new Error('The click did not change the checkbox.');
  }
  return times;
}

const TARGETS = { leaf: '.ant-tree-treenode-leaf .ant-tree-checkbox', 'top-level parent': '.ant-tree-checkbox' };
const app = await installApp('antd');
const browser = await launchChromium();
const results = [];
try {
  for (const major of [5, 6]) {
    for (const original of [true, false]) {
      const { code } = await bundleAntd(app.folder, 'timing.tsx', { major, original, mode: 'production' });
      const page = await browser.newPage();
      await show(page, code);
      await page.evaluate((count) => window.mount(count), nodes);
      const result = { antd: major, tree: original ? 'original' : 'react-espalier' };
      for (const [name, selector] of Object.entries(TARGETS)) {
        const times = (await page.evaluate(timeClicks, { selector, count: WARM_UP + CLICKS })).slice(WARM_UP);
        result[`${name} (ms)`] = Number(median(times).toFixed(1));
      }
      results.push(result);
      await page.close();
    }
  }
  console.log(
    `${nodes} nodes, median of ${CLICKS} clicks, Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`,
  );
  console.table(results);
} finally {
  await browser.close();
  app.remove();
}
