// Times TreeTable beside other tree tables, by the main thread's CPU clock. See docs/performance.md.
//   node bench/table.mjs [--sizes 100000,1000000] [--rounds 3] [--only peers,edit,scroll] [--tables espalier,antd]
//                        [--cap 20] [--build FOLDER] [--profile FOLDER]
import { existsSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { here, launch, openPage, servePages } from './browser.mjs';
import { median } from './report.mjs';

/** The peers have no totals, so `espalier` has none either, and `totals` is ours with a sum and a footer. */
const TABLES = {
  espalier: { adapter: 'espalier' },
  totals: { adapter: 'espalier', props: { totals: true } },
  tanstack: { adapter: 'tanstack' },
  antd: { adapter: 'antd' },
  wunderbaum: { adapter: 'wunderbaum' },
};
const PARTS = ['peers', 'edit', 'scroll'];
/** A peer that took this many times as long as the best one, in each step, gets no more rounds. */
const OUT_OF_REACH = 3;

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: options } = parseArgs({
  options: {
    sizes: text('100000,1000000'),
    rounds: text('3'),
    only: text(PARTS.join()),
    tables: text(Object.keys(TABLES).join()),
    cap: text('20'),
    build: text(join(here, '..')),
    profile: text(''),
  },
});
const [only, names] = [options.only.split(','), options.tables.split(',')];
const [sizes, rounds, cap] = [options.sizes.split(',').map(Number), Number(options.rounds), Number(options.cap)];
const dist = resolve(options.build, 'dist');
for (const [fits, message] of [
  [only.every((part) => PARTS.includes(part)), `--only takes ${PARTS.join(', ')}.`],
  [names.every((name) => Object.hasOwn(TABLES, name)), `--tables takes ${Object.keys(TABLES).join(', ')}.`],
  [sizes.every((size) => Number.isInteger(size) && size >= 1000), '--sizes takes whole numbers from 1000 up.'],
  [rounds >= 1 && cap > 0, '--rounds and --cap take positive numbers.'],
  [existsSync(join(dist, 'table.css')), `${options.build} holds no build. Make one with: npm run build`],
]) {
  if (fits) continue;
  console.error(message);
  process.exit(2);
}

const adapters = new Set(['espalier', ...names.map((name) => TABLES[name].adapter)]);
const pageOf = (name) => ({ name, entry: 'table/harness.jsx', alias: { adapter: `./table/${name}.jsx`, build: dist } });
const server = await servePages([...adapters].map(pageOf), { minify: !options.profile });
const browser = await launch();

const isPeer = (name) => TABLES[name].adapter !== 'espalier';
const count = (size) => size.toLocaleString('en');
const figure = (value) => value.toFixed(value < 10 ? 1 : 0);
const costOf = (samples) => (samples?.length ? median(samples.map(({ cpu, after }) => cpu + after)) : Infinity);
const ratio = (a, b) => (Number.isFinite(a) && Number.isFinite(b) ? `${(a / b).toFixed(1)} ×` : 'n/a');
const shown = (samples) => (samples.length ? figure(costOf(samples)) : (samples.error ?? 'not reached'));
const line = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function heading(...cells) {
  console.log();
  line(...cells);
  line(...cells.map((_, i) => (i ? '---:' : '---')));
}

async function open(adapter, size, props) {
  const page = await openPage(browser, `${server.origin}/${adapter}`, cap);
  await page.call('load', size, props);
  return page;
}

async function sample(page, step, label) {
  if (options.profile) await page.cdp.send('Profiler.enable').then(() => page.cdp.send('Profiler.start'));
  const repeat = await page.call('step', step);
  if (options.profile) {
    const { profile } = await page.cdp.send('Profiler.stop');
    writeFileSync(join(options.profile, `${label}-${step}.cpuprofile`), JSON.stringify(profile));
  }
  const { start, commit, end } = await page.takeStamps();
  const result = { cpu: (commit - start) / repeat, after: (end - commit) / repeat };
  console.error(`${label} ${step}: ${figure(result.cpu)} +${figure(result.after)}`);
  return result;
}

/** Each round gives each table a new page, in which it mounts, sorts, and closes its first folder. */
async function besidePeers(size) {
  const steps = ['mount', 'sort', 'close'];
  const samples = Object.fromEntries(names.map((name) => [name, { mount: [], sort: [], close: [] }]));
  const best = (step) => Math.min(...names.filter(isPeer).map((name) => costOf(samples[name][step])));
  const isOutOfReach = (name) =>
    isPeer(name) && steps.every((step) => costOf(samples[name][step]) >= OUT_OF_REACH * best(step));
  for (let round = 0; round < rounds; round++) {
    const order = names.filter((name) => !round || !isOutOfReach(name));
    order.push(...order.splice(0, round % order.length));
    for (const name of order) {
      const page = await open(TABLES[name].adapter, size, TABLES[name].props);
      for (const step of steps) {
        try {
          // The garbage of the step before is not this one's cost.
          await page.heapMb();
          samples[name][step].push(await sample(page, step, `${name}-${size}`));
        } catch (error) {
          samples[name][step].error = /crash/i.test(error.message) ? 'tab crashed' : error.message.split('\n')[0];
          break;
        }
      }
      await page.close();
    }
  }
  heading(`${count(size)} open rows`, ...names, 'Best peer ÷ espalier');
  for (const step of steps)
    line(step, ...names.map((name) => shown(samples[name][step])), ratio(best(step), costOf(samples.espalier?.[step])));
}

/** Our table in two forms, which take turns. Each is `[label, size, props]`. */
async function compare(title, forms, steps, turns) {
  const pages = [];
  for (const [, size, props] of forms) {
    const page = await open('espalier', size, props);
    await page.call('step', 'mount');
    await page.takeStamps();
    await page.heapMb();
    pages.push(page);
  }
  heading(title, ...forms.map(([label]) => label), 'Ratio');
  for (const step of steps) {
    const samples = forms.map(() => []);
    for (let turn = 0; turn < turns; turn++)
      for (const [i, page] of pages.entries()) samples[i].push(await sample(page, step, forms[i][0]));
    const [small, large] = samples;
    line(step, ...samples.map(shown), ratio(costOf(large), costOf(small)));
    // What is built for the first time shows in no median.
    const [firstSmall, firstLarge] = samples.map((each) => costOf(each.slice(0, 1)));
    line(`${step}, the first time`, figure(firstSmall), figure(firstLarge), ratio(firstLarge, firstSmall));
  }
  for (const page of pages) await page.close();
}

try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}.`);
  console.log('Median CPU ms on the main thread, from the action until 300 ms after the outcome.');
  for (const size of only.includes('peers') ? sizes : []) await besidePeers(size);
  if (only.includes('edit')) {
    const props = { totals: true, editable: true };
    const forms = [10_000, Math.max(...sizes)].map((size) => [`${count(size)} rows`, size, props]);
    await compare('A cell edit with totals', forms, ['edit'], 3 * rounds);
  }
  if (only.includes('scroll')) {
    const forms = [10, 200].map((columns) => [`${columns} columns`, sizes[0], { columns }]);
    await compare('A scroll step', forms, ['down', 'sideways'], rounds);
  }
} finally {
  await browser.close();
  server.close();
}
