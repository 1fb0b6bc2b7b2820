// Times jobs at two sizes, and plays a live feed, in Chromium. Times are CPU time of the main thread.
//   node bench/growth.mjs [--only growth|feed|TEXT] [--runs 3] [--seconds 5] [--profile]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { bundlePage, launch } from './browser.mjs';
import { median } from './report.mjs';

const { values } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    runs: { type: 'string', default: '3' },
    seconds: { type: 'string', default: '5' },
    profile: { type: 'boolean' },
  },
});
const [runs, seconds] = [Number(values.runs), Number(values.seconds)];
const isWanted = (part, name) => values.only.split(',').some((text) => text === part || name.includes(text));
const row = (cells) => console.log(`| ${cells.join(' | ')} |`);
const head = (cells) => (console.log(), row(cells), row(cells.map(() => '---')));

const addBundle = await bundlePage('page/growth.jsx', { minify: !values.profile });

async function openPage(browser) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => ((process.exitCode = 1), console.error(error)));
  await addBundle(page);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable');
  return {
    page,
    cdp,
    call: (name, ...args) => page.evaluate(([method, given]) => globalThis.bench[method](...given), [name, args]),
    cpuMs: async () =>
      (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000,
    async heapMb() {
      await cdp.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize = 0 } = await cdp.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
  };
}

/** Under `--profile`, prints the functions that `work` spends the most time in. */
async function profiled({ cdp }, work) {
  if (!values.profile) return work();
  await cdp.send('Profiler.enable');
  await cdp.send('Profiler.start');
  const result = await work();
  const { profile } = await cdp.send('Profiler.stop');
  const hits = new Map();
  const nameOf = ({ callFrame }) => callFrame.functionName || '(anonymous)';
  const byId = new Map(profile.nodes.map((node) => [node.id, node]));
  for (const parent of profile.nodes) {
    for (const node of (parent.children ?? []).map((id) => byId.get(id))) {
      const name = `${nameOf(parent)} > ${nameOf(node)}`;
      hits.set(name, (hits.get(name) ?? 0) + node.hitCount);
    }
  }
  for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, 14))
    console.log(`    ${((100 * count) / profile.samples.length).toFixed(1)}% ${name}`);
  return result;
}

async function growth(browser, { name, size }) {
  const tab = await openPage(browser);
  const time = async (n, isLast) => {
    await tab.call('prepare', name, n);
    await tab.heapMb();
    const start = await tab.cpuMs();
    await (isLast ? profiled(tab, () => tab.call('run')) : tab.call('run'));
    const end = await tab.cpuMs();
    await tab.call('check');
    return end - start;
  };
  // Code that runs for the first time would make the small size look dear, and so the ratio low.
  for (let i = 0; i < 2; i++) await time(size);
  const [small, large] = [[], []];
  for (let run = 1; run <= runs; run++) {
    large.push(await time(size * 10, run === runs));
    small.push(await time(size));
  }
  const [a, b] = [median(small), median(large)];
  row([name, size.toLocaleString('en'), a.toFixed(1), b.toFixed(1), (b / a).toFixed(1)]);
  await tab.page.close();
}

async function feed(browser, name) {
  const tab = await openPage(browser);
  await tab.call('mountFeed', name);
  // The app keeps its first data, so the heap grows until most nodes have been replaced once.
  await tab.call('play', seconds);
  const heap = await tab.heapMb();
  await browser.startTracing(tab.page, { categories: ['disabled-by-default-devtools.timeline'] });
  const start = await tab.cpuMs();
  const { count, ms } = await profiled(tab, () => tab.call('play', seconds));
  const busy = ((await tab.cpuMs()) - start) / ms;
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const main = traceEvents.find((event) => event.name === 'UpdateCounters');
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && event.tid === main.tid && event.tdur);
  const longest = tasks.reduce((most, { tdur }) => Math.max(most, tdur / 1000), 0);
  const after = await tab.heapMb();
  await tab.call('checkFeed');
  const rate = Math.round((count * 1000) / ms).toLocaleString('en');
  row([name, rate, longest.toFixed(0), `${(busy * 100).toFixed(0)}%`, heap.toFixed(1), after.toFixed(1)]);
  await tab.page.close();
}

const browser = await launch();
try {
  console.log(`Chromium ${browser.version()}, ${cpus()[0]?.model}.`);
  const tab = await openPage(browser);
  const { jobs, feeds } = await tab.call('list');
  await tab.page.close();
  head(['Job', 'N', 'ms at N', 'ms at 10 N', 'Ratio']);
  for (const job of jobs) if (isWanted('growth', job.name)) await growth(browser, job);
  head(['Feed', 'Changes a second', 'Longest task, ms', 'Busy', 'Heap before, MB', 'Heap after, MB']);
  for (const name of feeds) if (isWanted('feed', name)) await feed(browser, name);
} finally {
  await browser.close();
}
