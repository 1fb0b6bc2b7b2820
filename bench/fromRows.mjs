// Times fromRows beside performant-array-to-tree, in turns, on the same rows.
//   node bench/fromRows.mjs [--sizes 100000,1000000] [--runs 5]
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { median } from './report.mjs';

const { values } = parseArgs({
  options: { sizes: { type: 'string', default: '100000,1000000' }, runs: { type: 'string', default: '5' } },
});

function loadPeer() {
  try {
    return createRequire(import.meta.url)('performant-array-to-tree');
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
    console.error('performant-array-to-tree is not installed. Run: npm install --prefix bench');
    process.exit(1);
  }
}

const { arrayToTree } = loadPeer();
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('../src/data/index.ts', import.meta.url))],
  bundle: true,
  format: 'esm',
  write: false,
});
const { fromRows } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

// `dataField: null` gives the same shape as fromRows. The peer's default wraps each row instead of copying it.
const contenders = {
  fromRows: (rows) => fromRows(rows),
  'peer, same shape': (rows) => arrayToTree(rows, { dataField: null }),
  'peer, default': (rows) => arrayToTree(rows),
};

const ID_KINDS = {
  numeric: (n) => n + 1,
  string: (n) => `${(Math.imul(n + 1, 2654435761) >>> 0).toString(16).padStart(8, '0')}-node`,
};

function makeRows(size, idOf, shuffled) {
  let seed = 1;
  const below = (n) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * n);
  const rows = Array.from({ length: size }, (_, n) => ({
    id: idOf(n),
    parentId: n < 10 ? null : idOf(below(Math.ceil(n / 8))),
    title: `Node ${n}`,
    size: below(1000),
  }));
  for (let i = shuffled ? size - 1 : 0; i > 0; i--) {
    const j = below(i + 1);
    [rows[i], rows[j]] = [rows[j], rows[i]];
  }
  return JSON.stringify(rows);
}

function count(nodes) {
  const lists = [nodes];
  for (const list of lists) for (const node of list) lists.push(node.children);
  return lists.length - 1;
}

console.log(`Node ${process.version}, ${cpus()[0]?.model}. Median of ${values.runs} runs, in ms.\n`);
console.log(`| Rows | Ids | Order | ${Object.keys(contenders).join(' | ')} | Faster peer / fromRows |`);
console.log(`|${' --- |'.repeat(7)}`);
for (const size of values.sizes.split(',').map(Number)) {
  for (const [kind, idOf] of Object.entries(ID_KINDS)) {
    for (const shuffled of [false, true]) {
      const json = makeRows(size, idOf, shuffled);
      const times = Object.values(contenders).map(() => []);
      for (let run = 0; run < Number(values.runs); run++) {
        Object.entries(contenders).forEach(([name, nest], i) => {
          // Fresh rows, as from a response, so that nobody profits from strings that another has hashed.
          const rows = JSON.parse(json);
          collect();
          const start = performance.now();
          const tree = nest(rows);
          times[i].push(performance.now() - start);
          if (count(tree) !== size) throw new Error(`${name} lost rows`);
        });
      }
      const [ours, ...peers] = times.map(median);
      const cells = [size.toLocaleString('en'), kind, shuffled ? 'shuffled' : 'parents first'];
      const ratio = (Math.min(...peers) / ours).toFixed(1);
      console.log(`| ${[...cells, ...[ours, ...peers].map((time) => time.toFixed(0)), ratio].join(' | ')} |`);
    }
  }
}
