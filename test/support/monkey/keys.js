// The user's keys and clicks. Each notes what it is aimed at, for the checks.
import { act, click, isHeading, keyDown, keyOf, keysOf, namesIn } from './page.js';
import { isDisabledBy } from './picking.js';

export const KEYS = [
  ...'ArrowDown ArrowDown ArrowUp ArrowRight ArrowLeft Home End PageDown Enter Escape * n F2 Insert Delete F3'
    .split(' ')
    .map((key) => ({ key })),
  ...[...'xcvvzzya'].map((key) => ({ key, ctrlKey: true })),
  { key: ' ' },
  { key: 'ArrowDown', shiftKey: true },
];

export const cursorOf = (side) => side.ref.current.getState().activeKey;

/** Notes that a new node was asked for. It takes the cursor, though it cannot exist until the editing code has come. */
export function noteCreate(world, side) {
  if (!world.hasEditing) side.createdAt = { cursor: cursorOf(side) };
}

/** Notes a node that the user picks up while it is only shown here, and may yet stay in the other tree. */
export function noteTaken(world, side, key) {
  if (!side.server.find(key)) world.takenEarly.add(key);
}

/** Gives a test of whether a key is among the nodes that have these keys now. */
export function targets(world, side, keys) {
  const marks = keys.map((key) => world.marks.get(key));
  const orNew = !world.hasEditing && side.createdAt?.cursor === cursorOf(side);
  return (key) => marks.includes(world.marks.get(key)) || (orNew && side.drafts.has(world.marks.get(key)));
}

export const aim = (world, side, what, keys) => side.aims[what].push(targets(world, side, keys));

export async function focus(side) {
  if (!side.hasFocus()) await act(() => side.list().focus({ preventScroll: true }));
}

/** A key acts on the selection if the cursor is in it or there is none, and otherwise on the cursor's row. */
export async function press(world, side, init) {
  await focus(side);
  const { activeKey, selectedKeys } = side.ref.current.getState();
  const inField = document.activeElement.matches('input');
  const name = `${init.ctrlKey ? 'Mod+' : ''}${init.shiftKey ? 'Shift+' : ''}${init.key === ' ' ? 'Space' : init.key}`;
  world.log(side, `${name} ${inField ? 'in the field' : `on ${activeKey}`}`);
  const what = !inField && { Delete: 'delete', 'Mod+x': 'cut' }[name];
  const onSelection = selectedKeys.includes(activeKey) || !side.list().hasAttribute('aria-activedescendant');
  if (what) aim(world, side, what, onSelection ? [...selectedKeys, activeKey] : [activeKey]);
  if (name === 'Mod+x' || name === 'Mod+c') noteTaken(world, side, activeKey);
  if (name === 'Mod+c' && !inField) world.copiedIn = side;
  if (name === 'Insert' && !inField) noteCreate(world, side);
  side.lastChecked = undefined;
  await keyDown(init);

  const field = document.activeElement.matches('input') ? document.activeElement : undefined;
  const opened = name === 'F2' && !inField && keyOf(field?.closest('[data-name], [data-row]'));
  const actedOn = name === 'Space' ? side.lastChecked : opened;
  if (actedOn && actedOn !== activeKey) world.fault('keys', `${name} on ${activeKey} acted on ${actedOn}.`);
  if (document.activeElement === document.body) world.fault('focus', `After ${name}, nothing has focus.`);
}

export async function clickRow(world, side, part, init) {
  const row = world.random.one(side.rows());
  const named = (part === 'title' && row && world.random.one(namesIn(row))) || row;
  const target = named?.querySelector(`.rc-tree-${part}`);
  if (!target) return;
  world.log(side, `click on the ${part} of ${keyOf(named)} ${Object.keys(init ?? {}).filter((it) => init[it])}`);
  const hadField = side.field();
  await click(target, init);
  // Leaving one field may open another, whose title was refused.
  const stays = keyOf(row) && row.isConnected && [hadField, null].includes(side.field()) && !row.contains(side.field());
  if (part === 'title' && stays && !isHeading(row) && cursorOf(side) !== keyOf(named)) {
    world.fault('focus', `After a click on ${keyOf(named)}, the cursor is on ${cursorOf(side)}.`);
  }
}

/** F2, a title and Enter. The title starts as all the others do, so it would move the cursor if it missed the field. */
export async function renameByKeys(world, side) {
  await focus(side);
  const key = cursorOf(side);
  const row = side.rows().find((each) => keysOf(each).includes(key));
  if (document.activeElement.matches('input') || !row) return;
  const node = side.ref.current.getNode(key);
  if (isDisabledBy(side.setup, node) || side.props.editable.rename?.(node) === false) return;
  const title = world.unique('n00');
  world.typedFor.set(title, targets(world, side, [key]));
  await press(world, side, { key: 'F2' });
  world.log(side, `types ${title}`);
  for (const letter of title) await keyDown({ key: letter });
  if (cursorOf(side) !== key) world.fault('keys', `The title typed for ${key} moved the cursor to ${cursorOf(side)}.`);
  await press(world, side, { key: 'Enter' });
}
