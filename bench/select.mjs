// Times TreeSelect beside antd's at 100,000 nodes, and its keystrokes at 1,000,000.
// Usage, after `npm run build` and `npm ci --prefix bench`: node bench/select.mjs [--only steps|keys] [--dist FOLDER]
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { here, launch, openPage, servePages } from './browser.mjs';

const { values: options } = parseArgs({
  options: { only: { type: 'string' }, dist: { type: 'string', default: join(here, '../dist') } },
});
const SELECTS = ['espalier', 'antd'];
const ROUNDS = 3;
/** Searches that match every node, then fewer and fewer, then more again. The second Enter checks all the nodes. */
const KEYS = [...'node 54321', 'Enter', ...Array(4).fill('Backspace'), 'Escape', 'Backspace'].concat(
  'ArrowDown',
  'Home',
  'Enter',
  'ArrowDown',
  'Space',
  'Backspace',
  'Escape',
);

const round = (ms) => Number(ms.toFixed(1));
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** The main thread's CPU time for each step, once in each round. Every round has new data and a new select. */
async function timeSteps(browser, url) {
  const page = await openPage(browser, url, 60);
  const times = {};
  for (let i = 0; i < ROUNDS; i++) {
    await page.call('load', 100_000);
    await page.heapMb();
    for (const step of await page.call('steps')) {
      await page.call('step', step);
      const { start, end } = await page.takeStamps();
      (times[step] ??= []).push(end - start);
      if (step !== 'mount closed') await page.call('rest');
    }
  }
  await page.close();
  return times;
}

/** The longest task of the page's main thread, by the clock and in CPU time, from a key until its work has ended. */
async function timeKeys(browser, url) {
  const page = await openPage(browser, url, 60);
  await page.call('load', 1_000_000);
  await page.heapMb();
  await page.call('step', 'mount closed');
  await page.tab.focus('[role=combobox]');
  const rows = [];
  for (const key of KEYS) {
    await browser.startTracing(page.tab, { categories: ['toplevel'] });
    await page.tab.keyboard.press(key);
    const after = await page.call('settle');
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(({ tid }) => tid);
    const tasks = traceEvents.filter(({ name, tid }) => name.endsWith('RunTask') && threads.includes(tid));
    if (!tasks.length) throw new Error('The trace has no tasks.');
    const longest = (field) => round(tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000);
    rows.push({ key, ...after, 'longest task (ms)': longest('dur'), 'in CPU time': longest('tdur') });
  }
  await page.close();
  return rows;
}

const pages = SELECTS.map((name) => ({
  name,
  entry: 'select/page.jsx',
  alias: { adapter: `./select/${name}.jsx`, built: resolve(options.dist) },
}));
const server = await servePages(pages, { minify: true });
const browser = await launch();
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  if (options.only !== 'keys') {
    const ours = await timeSteps(browser, `${server.origin}/espalier`);
    const theirs = await timeSteps(browser, `${server.origin}/antd`);
    const rowFor = (step) => ({
      'react-espalier': round(median(ours[step])),
      antd: round(median(theirs[step])),
      'times faster': round(median(theirs[step]) / median(ours[step])),
      'first: react-espalier': round(ours[step][0]),
      'first: antd': round(theirs[step][0]),
    });
    console.log(`100,000 nodes: CPU ms, the median of ${ROUNDS} rounds and the first round`);
    console.table(Object.fromEntries(Object.keys(ours).map((step) => [step, rowFor(step)])));
  }
  if (options.only !== 'steps') {
    console.log('1,000,000 nodes: typing starts as soon as the select has mounted');
    console.table(await timeKeys(browser, `${server.origin}/espalier`));
  }
} finally {
  await browser.close();
  server.close();
}
