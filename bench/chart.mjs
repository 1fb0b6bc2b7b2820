// Draws the README's chart from a saved run: `node bench/chart.mjs out.json > docs/images/speed.svg`.
import { readFileSync } from 'node:fs';
import { median } from './report.mjs';

const TABLE = '100,000 nodes';
const PANELS = {
  'mount-expanded': 'Mount, all open',
  'toggle expand': 'Open a node',
  'toggle collapse': 'Close a node',
  'search "77"': 'Search',
};
const NAMES = {
  espalier: 'react-espalier',
  'rc-tree': 'rc-tree',
  arborist: 'react-arborist',
  headless: 'headless-tree',
  aria: 'React Aria',
  pierre: '@pierre/trees',
};
const [WIDTH, LABEL, BAR, LINE] = [400, 110, 200, 20];
const HEIGHT = LINE * (Object.keys(NAMES).length + 2);

function panel(heading, cells) {
  const timeOf = (cell) => (cell?.samples.length ? median(cell.samples.map(({ wall }) => wall)) : undefined);
  const longest = Math.max(...Object.keys(NAMES).map((name) => timeOf(cells[name]) ?? 0));
  const bars = Object.entries(NAMES).map(([name, label], i) => {
    const time = timeOf(cells[name]);
    const width = time === undefined ? 0 : Math.max(1, Math.round((BAR * time) / longest));
    const missing = cells[name] ? 'did not finish' : 'not measured';
    const figure = time === undefined ? missing : `${Math.round(time).toLocaleString('en')} ms`;
    const y = LINE * (i + 1);
    return `<g class="${name === 'espalier' ? 'ours' : 'peer'}"><text y="${y}">${label}</text>
<rect x="${LABEL}" y="${y - 11}" width="${width}" height="13"/><text x="${LABEL + width + 6}" y="${y}">${figure}</text></g>`;
  });
  return [`<text font-weight="bold">${heading}</text>`, ...bars].join('\n');
}

const rows = JSON.parse(readFileSync(process.argv[2])).tables[TABLE];
const panels = Object.entries(PANELS).map(([row, heading], i) => {
  const [x, y] = [16 + WIDTH * (i % 2), 28 + HEIGHT * (i >> 1)];
  return `<g transform="translate(${x} ${y})">${panel(heading, rows[row])}</g>`;
});
console.log(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * WIDTH + 8} ${2 * HEIGHT + 8}" font-family="sans-serif" font-size="13">
<title>Times at ${TABLE}. Shorter is better.</title>
<style>text{fill:#24292f}.peer rect{fill:#afb8c1}.ours *{fill:#1a7343;font-weight:bold}</style>
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${panels.join('\n')}
</svg>`);
