// A scenario is a fixture and steps. A step does its untimed setup, then returns the timed
// `act` and `done`, the DOM outcome, which must be false before and true after.
import { retitleFirstLeaf } from './data.js';

const leaves = (t) =>
  t.top
    .slice(0, 20)
    .filter((each) => !each.children)
    .map((each) => each.title);

export const mount = (lastRow) => (t) => ({ act: () => t.render(), done: () => !!t.row(t.top[lastRow].title) });

// Row 1 holds about a ninth of the tree.
const toggle = (open) => (t) => {
  const target = t.tree.switcher(t.row('Node 1'));
  return {
    act: () => t.click(target),
    done: () => !!t.row(open ? 'Node 11' : 'Node 2') && !t.row(open ? 'Node 2' : 'Node 11'),
  };
};

// Both ends of the cascade are verified: the leaf, and its parent or the root.
const check = (which, on) => (t) => {
  const leaf = leaves(t)[0];
  const parent = t.top[t.top.findIndex((each) => !each.children) - 1].title;
  const state = (title) => t.tree.checkState(t.row(title));
  const target = t.tree.checkbox(t.row(which === 'root' ? 'Node 0' : leaf));
  const above = which === 'root' ? () => state('Node 0') === on : () => state(parent) === (on && 'mixed');
  return { act: () => t.click(target), done: () => state(leaf) === on && above() };
};

export function select(t, round) {
  const title = leaves(t)[1 + (round % 2)];
  const target = t.tree.label(t.row(title));
  return { act: () => t.click(target), done: () => t.tree.isSelected(t.row(title)) };
}

export async function arrow(t) {
  const at = () => {
    const row = t.rows().find(t.tree.isActive);
    return row ? t.top.findIndex((each) => each.title === t.tree.title(row)) : -1;
  };
  t.tree.focusTarget().focus();
  await t.frame();
  if (at() < 0) t.arrowDown();
  await t.until(() => at() >= 0);
  const next = at() + 1;
  return { act: t.arrowDown, done: () => at() === next };
}

export function rerender(t) {
  const next = t.tick() + 1;
  return { act: () => t.render(), done: () => t.tick() === next && !!t.row('Node 1') };
}

function update(t, round) {
  const leaf = t.top.find((each) => !each.children);
  const retitle = t.tree.retitle ?? retitleFirstLeaf;
  const title = `${leaf.title} v${round}`;
  const input = retitle(t.input(), title, leaf.key);
  return {
    act: () => t.render({ input }),
    done: () => !!t.row(title),
    async cleanUp() {
      t.render({ input: retitle(input, leaf.title, leaf.key) });
      await t.until(() => t.row(leaf.title));
    },
  };
}

// The first match must be shown, and the first leaf that the term before it showed must be gone.
// A tree may show its first matches early. Unless `early` is set, the time runs until it has them all.
const search = (before, term, last, early) => (t) => {
  const first = (text) => t.top.find((each) => !each.children && each.title.includes(text)).title;
  const [gone, shown] = [first(before), first(term)];
  async function cleanUp() {
    t.render({ term: '' });
    await t.until(() => t.row(first('')));
  }
  const done = () => (early || !t.tree.isSearching?.()) && !!t.row(shown) && !t.row(gone);
  return { act: () => t.render({ term }), done, cleanUp: last && cleanUp };
};

/** `repeat` moves, one a frame, each of which must advance `position()`. */
function frames(t, repeat, move, position, cleanUp) {
  let moves = 0;
  async function act() {
    for (; moves < repeat; moves++) {
      const before = position();
      move(moves);
      await t.until(() => position() > before);
      await t.frame();
    }
  }
  return { act, done: () => moves === repeat, repeat, cleanUp };
}

export function scroll(t) {
  const index = new Map(t.top.map((each, i) => [each.title, i]));
  return frames(
    t,
    10,
    () => t.wheel(300),
    () => index.get(t.titleAt(590)) ?? -1,
  );
}

// Drags the first leaf down over its siblings; the drop marker must follow.
async function drag(t) {
  const [source, ...targets] = leaves(t).slice(0, 9);
  const mouse = t.has('mouseDrag');
  const dataTransfer = new DataTransfer();
  const send = (name, title) => {
    const label = t.tree.label(t.row(title));
    const { left, bottom } = label.getBoundingClientRect();
    const target = name === 'dragstart' ? label.closest('[draggable=true]') : label;
    t.fire(target, mouse ? MouseEvent : DragEvent, name, { clientX: left + 30, clientY: bottom - 3, dataTransfer });
  };
  const over = (title) => (mouse ? ['mousemove'] : ['dragenter', 'dragover']).forEach((name) => send(name, title));
  const marker = () => document.querySelector(t.tree.dropMarker)?.getBoundingClientRect().top ?? -1;
  send(mouse ? 'mousedown' : 'dragstart', source);
  for (let i = 0; i < 3; i++) await t.frame().then(() => over(targets[0]));
  await t.until(() => marker() >= 0);
  return frames(
    t,
    7,
    (i) => over(targets[i + 1]),
    marker,
    async () => {
      send(mouse ? 'mouseup' : 'dragend', source);
      await t.frame();
    },
  );
}

const open = { expanded: true };
const half = { ...open, checkable: true, halfChecked: true };
const toggles = { collapse: toggle(false), expand: toggle(true) };
const checks = (which) => ({ on: check(which, true), off: check(which, false) });

// Neighbours that name the same fixture object share a page. `fresh` takes a new page every round.
export const scenarios = {
  'mount-collapsed': { fixture: {}, fresh: true, steps: { '': mount(0) } },
  'mount-expanded': { fixture: open, fresh: true, heap: true, steps: { '': mount(20) } },
  toggle: { fixture: open, steps: toggles },
  select: { fixture: open, steps: { '': select } },
  arrow: { fixture: open, steps: { '': arrow } },
  rerender: { fixture: open, steps: { '': rerender } },
  update: { fixture: open, steps: { '': update } },
  search: { fixture: open, needs: ['search'], steps: { '"77"': search('', '77'), '"777"': search('77', '777', true) } },
  'first-matches': { fixture: open, needs: ['search'], steps: { '"77"': search('', '77', true, true) } },
  scroll: { fixture: open, steps: { '': scroll } },
  'update-immutable': { fixture: { ...open, immutable: true }, needs: ['immutable'], steps: { '': update } },
  'toggle-controlled': { fixture: { ...open, controlled: 'expanded' }, needs: ['controlled'], steps: toggles },
  check: { fixture: half, needs: ['checkable'], steps: checks('leaf') },
  'check-controlled': { fixture: { ...half, controlled: 'checked' }, needs: ['checkable'], steps: checks('leaf') },
  'check-root': { fixture: { ...open, checkable: true }, needs: ['checkable'], steps: checks('root') },
  drag: { fixture: { ...open, draggable: true }, needs: ['draggable'], steps: { '': drag } },
};
