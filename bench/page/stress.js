// Each case mounts awkward data fully expanded and returns a verdict. Throwing is a verdict too.
import { fanOut, node, preorder } from './data.js';

const holds = (t, done) =>
  t.until(done, 250).then(
    () => true,
    (error) => {
      if (error.message !== 'no DOM outcome') throw error;
      return false;
    },
  );
const shown = (t) => t.rows().map(t.tree.title).join();

const reachEnd = (build) => async (t) => {
  const data = build();
  const all = preorder(data);
  t.use(data, { expanded: true }, all);
  const start = performance.now();
  t.render();
  await t.until(() => t.row(all[20].title));
  const mounted = `mount ${((performance.now() - start) / 1000).toFixed(1)} s`;
  for (let tries = 0; tries < 3; tries++) {
    await t.frame();
    t.wheel(1e8);
    if (await holds(t, () => t.titleAt(590) === all.at(-1).title)) return `ok, ${mounted}`;
  }
  const title = t.titleAt(590);
  return `${title ? `stops at row ${all.findIndex((each) => each.title === title) + 1}` : 'blank at the end'}, ${mounted}`;
};

function chain(depth) {
  let top = node(`k${depth}`);
  while (--depth) top = node(`k${depth}`, [top]);
  return [top];
}

const oddKey = (key) => async (t) => {
  const odd = node(t.tree.stringKeys ? String(key) : key, [node('kid', undefined, 'kid')], 'odd');
  const before = Object.getOwnPropertyNames(Object.prototype).length;
  const checkable = t.has('checkable');
  t.use([node('root', [odd, node('z', undefined, 'z')], 'root')], { expanded: true, checkable });
  t.render();
  if (!(await holds(t, () => shown(t) === 'root,odd,kid,z'))) return `shows ${shown(t) || 'nothing'}`;
  const failed = [];
  const attempt = async (name, part, done) => {
    await t.frame();
    if (t.row('odd')) t.click(t.tree[part](t.row('odd')));
    if (!(await holds(t, () => t.row('odd') && done()))) failed.push(name);
  };
  if (t.tree.isSelected(t.row('odd'))) failed.push('starts selected');
  await attempt('collapse', 'switcher', () => shown(t) === 'root,odd,z');
  await attempt('expand', 'switcher', () => shown(t) === 'root,odd,kid,z');
  const state = (title) => t.row(title) && t.tree.checkState(t.row(title));
  if (checkable) await attempt('check', 'checkbox', () => state('kid') === true && state('root') === 'mixed');
  await attempt('select', 'label', () => t.tree.isSelected(t.row('odd')));
  if (Object.getOwnPropertyNames(Object.prototype).length !== before) failed.push('pollutes Object.prototype');
  return failed.length ? `fails ${failed.join(', ')}; shows ${shown(t) || 'nothing'}` : 'ok';
};

// No one answer is right, so this reports the rows; they should at least survive closing and opening.
async function duplicates(t) {
  const leaf = (key, title) => node(key, undefined, title);
  t.use([node('root', [leaf('same', 'a'), leaf('same', 'b'), leaf('z', 'z')], 'root')], { expanded: true });
  t.render();
  await t.until(() => t.row('root'));
  const first = shown(t);
  for (let i = 0; i < 4; i++) {
    await t.frame();
    t.click(t.tree.switcher(t.row('root')));
    await holds(t, () => !!t.row('z') === (i % 2 === 1));
  }
  return shown(t) === first ? `stable: ${first}` : `${first} becomes ${shown(t)}`;
}

async function cycle(t) {
  const a = node('a', [], 'a');
  const b = node('b', [a], 'b');
  a.children.push(b);
  t.use([a], { expanded: true }, [a, b]);
  t.render();
  await t.until(() => t.row('a'));
  return `shows ${shown(t).slice(0, 20)}`;
}

const siblings = (count) => [
  node(
    'root',
    Array.from({ length: count }, (_, i) => node(`k${i}`)),
  ),
];

export const stresses = {
  deep: { run: reachEnd(() => chain(10_000)) },
  siblings: { run: reachEnd(() => siblings(1e6)) },
  'end-1m': { run: reachEnd(() => fanOut(1e6)) },
  'end-2m': { run: reachEnd(() => fanOut(2e6)) },
  'key-proto': { needs: ['keys'], run: oddKey('__proto__') },
  'key-constructor': { needs: ['keys'], run: oddKey('constructor') },
  'key-zero': { needs: ['keys'], run: oddKey(0) },
  'key-empty': { needs: ['keys'], run: oddKey('') },
  'key-plain': { needs: ['keys'], run: oddKey('plain') }, // the control: must be ok everywhere
  duplicates: { needs: ['keys'], run: duplicates },
  cycle: { needs: ['keys'], heapMb: 512, run: cycle },
};
