// Times TreeSelect beside antd's at 100,000 nodes, and its keystrokes at 1,000,000. docs/performance.md has the method.
// Usage, after `npm run build` and `npm ci --prefix bench`:
// node bench/select.mjs [--rounds 5] [--only steps|keys] [--strategy parent|leaf|all] [--dist FOLDER] [--profile]
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { here, launch, openPage, servePages } from './browser.mjs';
import { printProfile, startProfile } from './profile.mjs';
import { median } from './report.mjs';

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    only: { type: 'string' },
    // antd is quickest with this one. Under `leaf`, it takes many seconds to check the root.
    strategy: { type: 'string', default: 'parent' },
    dist: { type: 'string', default: join(here, '../dist') },
    profile: { type: 'boolean', default: false },
  },
});
const rounds = Number(options.rounds);
for (const [isValid, message] of [
  [Number.isInteger(rounds) && rounds > 0, '--rounds takes a whole number above 0.'],
  [[undefined, 'steps', 'keys'].includes(options.only), '--only takes steps or keys.'],
  [['parent', 'leaf', 'all'].includes(options.strategy), '--strategy takes parent, leaf or all.'],
]) {
  if (isValid) continue;
  console.error(message);
  process.exit(2);
}

const SELECTS = ['espalier', 'antd'];
/** Searches that match every node, then fewer and fewer, then more again. The second Enter checks all the nodes. */
const KEYS = [
  ...'node 54321',
  ...'Enter Backspace Backspace Backspace Backspace Escape Backspace'.split(' '),
  ...'ArrowDown Home Enter ArrowDown Space Escape'.split(' '),
];

const round = (ms) => Number(ms.toFixed(1));
const roundedMedian = (times) => round(median(times));

/** The main thread's CPU time for each step, and the size of the value after it, with new data and a new select. */
async function timeSteps(page, name) {
  const results = {};
  await page.call('load', 100_000, options.strategy);
  await page.heapMb();
  for (const step of await page.call('steps')) {
    if (options.profile) await startProfile(page);
    await page.call('step', step);
    if (options.profile) await printProfile(page, `${name} ${step}`);
    const { start, end } = await page.takeStamps();
    results[step] = { ms: end - start, keys: step === 'mount closed' ? 0 : await page.call('rest') };
  }
  // An open select must not take time from the other one's round.
  await page.call('load', 1, options.strategy);
  return results;
}

async function compareSteps(open) {
  const sides = await Promise.all(SELECTS.map(async (name) => ({ name, page: await open(name), runs: [] })));
  for (let i = 0; i < rounds; i++) {
    for (const { name, page, runs } of i % 2 ? sides.toReversed() : sides) runs.push(await timeSteps(page, name));
  }
  for (const { page } of sides) await page.close();
  const rowFor = (step) => {
    const sizes = new Set(sides.flatMap(({ runs }) => runs.map((run) => run[step].keys)));
    if (sizes.size > 1) throw new Error(`After "${step}", the values differ in size: ${[...sizes].join(', ')}.`);
    const [ours, theirs] = sides.map(({ runs }) => runs.map((run) => run[step].ms));
    return {
      espalier: roundedMedian(ours),
      antd: roundedMedian(theirs),
      'times faster': round(roundedMedian(theirs) / roundedMedian(ours)),
      'first: espalier': round(ours[0]),
      'first: antd': round(theirs[0]),
    };
  };
  console.log(`100,000 nodes: CPU ms, as the median of ${rounds} rounds and in the first round`);
  console.table(Object.fromEntries(Object.keys(sides[0].runs[0]).map((step) => [step, rowFor(step)])));
}

/** The longest task of the page's main thread, by the clock and in CPU time, from a key until its work has ended. */
async function timeKeys(browser, page) {
  await page.call('load', 1_000_000, options.strategy);
  await page.heapMb();
  await page.call('step', 'mount closed');
  await page.tab.focus('[role=combobox]');
  const results = [];
  for (const key of KEYS) {
    await browser.startTracing(page.tab, { categories: ['toplevel'] });
    if (options.profile) await startProfile(page);
    await page.tab.keyboard.press(key);
    const after = await page.call('settle');
    if (options.profile) await printProfile(page, key);
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(({ tid }) => tid);
    const tasks = traceEvents.filter(({ name, tid }) => name.endsWith('RunTask') && threads.includes(tid));
    if (!tasks.length) throw new Error('The trace has no tasks.');
    const longest = (field) => tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000;
    results.push({ after, clock: longest('dur'), cpu: longest('tdur') });
  }
  await page.close();
  return results;
}

async function reportKeys(browser, open) {
  const runs = [];
  for (let i = 0; i < rounds; i++) runs.push(await timeKeys(browser, await open('espalier')));
  const rowFor = (key, i) => {
    const [cpu, clock] = ['cpu', 'clock'].map((field) => runs.map((run) => run[i][field]));
    return {
      key,
      ...runs[0][i].after,
      CPU: roundedMedian(cpu),
      'worst CPU': round(Math.max(...cpu)),
      clock: roundedMedian(clock),
    };
  };
  console.log(`1,000,000 nodes: each key's longest task in ms, as the median of ${rounds} new pages`);
  console.table(KEYS.map(rowFor));
}

const pages = SELECTS.map((name) => ({
  name,
  entry: 'select/page.jsx',
  alias: { adapter: `./select/${name}.jsx`, built: resolve(options.dist) },
}));
const server = await servePages(pages, { minify: !options.profile });
const browser = await launch();
const open = (name) => openPage(browser, `${server.origin}/${name}`, 120);
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, strategy ${options.strategy}`);
  if (options.only !== 'keys') await compareSteps(open);
  if (options.only !== 'steps') await reportKeys(browser, open);
} finally {
  await browser.close();
  server.close();
}
