// Times a toggle with and without compactFolders and isSection, on the same data, in Chromium.
//   node bench/shape.mjs [--size 1000000] [--runs 41]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { bundlePage, launch } from './browser.mjs';
import { median } from './report.mjs';

const { values } = parseArgs({
  options: { size: { type: 'string', default: '1000000' }, runs: { type: 'string', default: '41' } },
});
const [size, runs] = [Number(values.size), Number(values.runs)];

const addBundle = await bundlePage('page/shape.jsx', { minify: true });
const browser = await launch();
try {
  console.log(`Chromium ${browser.version()}, ${cpus()[0]?.model}, ${size.toLocaleString('en')} nodes.`);
  console.log(`Median of ${runs} runs, in ms for one toggle with its layout.\n`);
  console.log('| Keys | Open | Without | With both | Ratio |\n| --- | --- | --- | --- | --- |');
  for (const controlled of [false, true]) {
    for (const allOpen of [false, true]) {
      const page = await browser.newPage();
      await addBundle(page);
      const times = await page.evaluate((options) => globalThis.measure(options), { size, runs, controlled, allOpen });
      const [without, both] = times.map(median);
      const cells = [controlled ? 'controlled' : 'uncontrolled', allOpen ? 'all' : 'sections'];
      console.log(`| ${[...cells, ...[without, both, both / without].map((n) => n.toFixed(2))].join(' | ')} |`);
      await page.close();
    }
  }
} finally {
  await browser.close();
}
