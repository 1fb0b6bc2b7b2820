// What can happen in one step. Each action gets the world and one of its two trees.
import { aim, clickRow, cursorOf, focus, KEYS, noteCreate, noteTaken, press, renameByKeys } from './keys.js';
import { act, buttonDown, click, fire, isHeading, keyDown, keyOf, namesIn } from './page.js';
import { PROPS } from './props.js';
import { push } from './pushes.js';
import { settings } from './trace.js';

const mod = (key) => ({ key, ctrlKey: true });

export async function finishTyping(world, side, key) {
  const field = side.field();
  if (!field) return;
  field.value = world.unique('t');
  world.log(side, `types ${field.value} and ${key}`);
  await act(() => field.focus({ preventScroll: true }));
  await keyDown({ key });
}

async function drag(world, side) {
  const { one, chance } = world.random;
  const Drag = globalThis.DragEvent ?? MouseEvent;
  const dataTransfer = globalThis.DataTransfer && new DataTransfer();
  const at = (row) => {
    const { left, top } = row?.getBoundingClientRect() ?? {};
    return { dataTransfer, clientX: left + one([5, 40, 90]) || 0, clientY: top + one([2, 12, 22]) || 0 };
  };
  const rowOrName = (row) => (row && one(namesIn(row))) || row;
  const from = rowOrName(one(side.rows()));
  if (!from) return;
  await buttonDown(from);
  if (!world.chunks.has('dragging') && !world.chunks.asked().length) {
    world.fault('chunks', 'A press does not fetch the dragging code that failed.');
  }
  if (!from.draggable || !from.isConnected) return fire(document.body, MouseEvent, 'mouseup');
  world.log(side, `drags ${keyOf(from)}`);
  noteTaken(world, side, keyOf(from));
  await fire(from, Drag, 'dragstart', at(from));
  await world.wait(0);
  if (chance(0.3)) await one([world.answer, () => push(world, side)])();
  const target = chance(0.4) ? side.other : side;
  const to = rowOrName(one(target.rows())) ?? target.list();
  const point = at(to);
  const drops = chance(0.9);
  world.log(target, `${drops ? 'drop on' : 'no drop on'} ${keyOf(to)}`);
  for (const name of ['dragenter', 'dragover', drops ? 'drop' : 'dragleave']) await fire(to, Drag, name, point);
  await fire(from, Drag, 'dragend', point);
  // The pointer moves on, which ends a drag whose row has gone.
  await fire(document.body, MouseEvent, 'mousemove');
}

function call(world, side) {
  const { one, chance } = world.random;
  const { server } = side;
  const anyKey = () => one(server.all())?.key ?? 'none';
  const key = anyKey();
  const [name, ...args] = one([
    ['move', key, anyKey()],
    ['move', key, null, 0],
    ['remove', key],
    ['reveal', server.find(key) && chance(0.7) ? server.pathTo(key) : key, { select: true }],
    ['reload', chance(0.5) ? key : null],
    ['create', key],
    ['expandAll'],
    [one(['expand', 'collapse']), key, { deep: true }],
    ['undo'],
    ['redo'],
  ]);
  world.log(side, `ref.${name}(${JSON.stringify(args).slice(1, -1)})`);
  if (name === 'create') noteCreate(world, side);
  if (name === 'remove') aim(world, side, 'delete', [key]);
  return act(() => side.ref.current[name](...args));
}

function setProp(world, side, name) {
  const value = PROPS[name](world.random, side);
  world.log(side, settings({ [name]: value }) || `no ${name}`);
  return act(() => side.set({ [name]: value }));
}

/** Each action, after how often it is chosen. */
export const ACTIONS = {
  toggle: [3, (world, side) => clickRow(world, side, 'switcher', { altKey: world.random.chance(0.2) })],
  check: [4, (world, side) => clickRow(world, side, 'checkbox')],
  select: [
    3,
    (world, side) =>
      clickRow(world, side, 'title', { shiftKey: world.random.chance(0.2), ctrlKey: world.random.chance(0.3) }),
  ],
  retry: [1, (_, side) => click(side.find('retry')[0])],
  key: [4, (world, side) => press(world, side, world.random.one(KEYS))],
  keysWithNoPause: [
    4,
    async (world, side) => {
      const { one, chance } = world.random;
      await clickRow(world, side, 'title');
      for (let i = one([1, 2, 3]); i--;) await press(world, side, one(KEYS));
      if (chance(0.4)) await press(world, side, { key: 'Delete' });
      if (chance(0.5)) await clickRow(world, side, 'title');
    },
  ],
  rename: [2, renameByKeys],
  editCell: [
    2,
    async (world, side) => {
      if (!side.setup.isTable) return;
      await clickRow(world, side, 'title');
      for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'n']) await press(world, side, { key });
      if (world.random.chance(0.7)) await finishTyping(world, side, 'Enter');
    },
  ],
  type: [3, (world, side) => finishTyping(world, side, world.random.chance(0.8) ? 'Enter' : 'Escape')],
  paste: [
    4,
    async (world, side) => {
      const { chance } = world.random;
      await clickRow(world, side, 'title');
      await press(world, side, mod(chance(0.75) ? 'x' : 'c'));
      const target = chance(0.6) ? side.other : side;
      await clickRow(world, target, 'title');
      await press(world, target, mod('v'));
    },
  ],
  undo: [4, (world, side) => press(world, side, mod(world.random.chance(0.7) ? 'z' : 'y'))],
  focus: [1, (world, side) => (world.random.chance(0.8) ? focus(side) : act(() => document.activeElement.blur()))],
  /** A screen reader focuses the row that it is on. */
  focusRow: [
    1,
    async (world, side) => {
      const row = world.random.one(side.rows().filter((each) => keyOf(each) && !isHeading(each)));
      if (!row || side.field() || row === document.activeElement) return;
      world.log(side, `focus on ${keyOf(row)}`);
      await act(() => row.focus({ preventScroll: true }));
      if (cursorOf(side) !== keyOf(row)) world.fault('focus', `${keyOf(row)} got focus, but not the cursor.`);
    },
  ],
  scroll: [
    1,
    (world, side) => {
      const [holder] = side.find('list-holder');
      holder.scrollTop = world.random.one([0, 50, 200, 1000]);
      world.log(side, `scrolls to ${holder.scrollTop}`);
      return fire(holder, Event, 'scroll', { bubbles: false });
    },
  ],
  background: [
    1,
    async (world, side) => {
      const [holder] = side.find('list-holder');
      const opensMenu = world.random.chance(0.5);
      world.log(side, `${opensMenu ? 'right click' : 'click'} under the rows`);
      if (!opensMenu) return click(holder);
      await fire(holder, MouseEvent, 'contextmenu', { button: 2 });
      await click(document.querySelector('[role=menuitem]'));
    },
  ],
  drag: [3, drag],
  dragByKeys: [
    1,
    async (world, side) => {
      const { one, chance } = world.random;
      await press(world, side, { key: 'D', ctrlKey: true, shiftKey: true });
      for (let i = 0; i < 3; i++) await press(world, side, { key: `Arrow${one(['Down', 'Up', 'Left', 'Right'])}` });
      await press(world, side, { key: chance(0.8) ? 'Enter' : 'Escape' });
    },
  ],
  call: [4, call],
  prop: [
    2,
    (world, side) => setProp(world, side, world.random.one(Object.keys(PROPS).filter((name) => PROPS[name].call))),
  ],
  search: [3, (world, side) => setProp(world, side, 'searchTerm')],
  push: [6, push],
  answers: [
    12,
    async (world) => {
      for (let i = world.random.one([1, 2, 4, 8]); i--;) await world.answer();
    },
  ],
  chunk: [3, (world) => world.endChunk()],
  wait: [1, (world) => world.wait(world.random.one([1000, 1000, 100_000]))],
  rest: [4, (world) => world.rest()],
  /** The user comes back later, and the trees start from their saved states. */
  visit: [
    1,
    async (world) => {
      await world.rest();
      const late = world.random.chance(0.6);
      world.trace.push(`a new visit${late ? ', with late code' : ''}`);
      await world.visit(late);
    },
  ],
};
