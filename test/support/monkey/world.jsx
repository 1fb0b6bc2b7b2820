// A page with a form, and in it two linked trees, each with its own app and server.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { holdChunks } from './chunks.js';
import { stopClock } from './clock.js';
import { createLedger } from './ledger.js';
import { act, frame } from './page.js';
import { push } from './pushes.js';
import { randomness } from './random.js';
import { createSide } from './side.jsx';

export async function createWorld(seed) {
  const random = randomness(seed);
  const { chance, one } = random;
  const chunks = await holdChunks();
  const clock = stopClock();
  const form = document.body.appendChild(document.createElement('form'));
  const root = createRoot(form);
  let made = 0;

  const world = {
    random,
    chunks,
    form,
    ledger: createLedger(),
    trace: [],
    faults: [],
    counts: { edits: 0, transfers: 0, pushes: 0 },
    /** Whether a server has `refused` a part of a transfer, and whether a tree has `warned` of a node in both. */
    sinceQuiet: {},
    /** Once it is set, nothing fails or is refused by chance. */
    calm: false,
    /** The editing code has come, and has run what waited for it. */
    hasEditing: false,
    /** The mark of each key, the tree that each mark came to last, and the target of each typed title. */
    marks: new Map(),
    lastCameTo: new Map(),
    typedFor: new Map(),
    takenEarly: new Set(),
    log: (side, text) => void world.trace.push(`  ${side.name} ${text}`),
    fault: (check, message) => void world.faults.push(Object.assign(new Error(message), { check })),
    unique: (prefix) => prefix + made++,

    makeNode(fields) {
      const key = world.unique('n');
      world.marks.set(key, key);
      return { note: 'first', ...fields, key, title: key, mark: key };
    },
    withNewKey(node) {
      const key = world.unique('s');
      world.marks.set(key, node.mark);
      return { ...node, key };
    },

    isQuiet: () => !chunks.asked().length && world.sides.every((side) => !side.pending().length),
    /** Lets one thing that is under way happen. */
    async answer() {
      const next = one(world.sides.flatMap((side) => side.pending()));
      if (next) await act(next);
      for (const side of world.sides) if (side.backend.echoed() && !world.calm && chance(0.4)) await push(world, side);
      // A tree takes emptied data for a refetch, and an accepted edit waits this long for it.
      if (world.isQuiet() && world.sides.some(({ props }) => props.treeData?.length === 0)) await world.wait(10_000);
      await world.guardKeys();
    },
    async guardKeys() {
      for (const side of world.sides.filter((each) => each.mustCheckKeys()))
        await act(() => side.set({ beforeChange: side.backend.checkKeys }));
    },
    async endChunk() {
      const name = one(chunks.asked());
      if (!name) return;
      const fails = !world.calm && chance(0.25);
      world.trace.push(`  the ${name} code ${fails ? 'fails' : 'comes'}`);
      await act(() => chunks.end(name, fails));
      world.hasEditing = chunks.has('editing');
    },
    async wait(ms) {
      if (ms >= 1000) world.trace.push(`  ${ms / 1000} s pass`);
      // A timer that is due earlier has all its effects before a later one runs.
      for (const part of ms > 4000 ? [4000, ms - 4000] : [ms]) if (clock.advance(part)) await act(clock.runDue);
      await frame();
    },
    async rest() {
      for (let turns = 0; !world.isQuiet(); turns++) {
        if (turns === 2000) throw Object.assign(new Error('The tree asks without end.'), { check: 'rest' });
        await (chunks.asked().length ? world.endChunk() : world.answer());
        if (world.isQuiet()) await world.wait(0);
      }
    },

    /** Opens the page anew. */
    async visit(lateChunks) {
      await act(() => root.render(null));
      chunks.reset(lateChunks);
      world.hasEditing = !lateChunks;
      for (const side of world.sides) side.visit();
      const apps = world.sides.map(({ name, App }) => <App key={name} />);
      await act(() => root.render(<StrictMode>{apps}</StrictMode>));
      if (lateChunks && !chunks.asked().length) throw new Error('The trees do not use the code that is held back.');
      await frame();
    },
    async close() {
      try {
        await act(() => root.unmount());
      } finally {
        form.remove();
        clock.restore();
        chunks.restore();
      }
    },
  };

  const grow = (depth) =>
    Array.from({ length: one([2, 3, 4, 5].slice(0, depth + 2)) }, () => {
      const node = world.makeNode(chance(0.06) && { disabled: true });
      if (depth && chance(0.55)) return { ...node, children: grow(depth - 1) };
      return chance(0.6) ? { ...node, isLeaf: true } : node;
    });
  world.sides = ['A', 'B'].map((name) => {
    const data = grow(2);
    for (const node of data) world.ledger.add(node);
    return createSide(world, name, data);
  });
  world.sides.forEach((side, i) => (side.other = world.sides[1 - i]));
  return world;
}
