// What the keys of the tree pattern do. Each says whether it applied.
import { cursorIndex, cursorSlot, entryRow, setCursor } from '../core/cursor';
import { nameOrRow } from '../core/elements';
import { linkOf } from '../core/eventOwner';
import { setOpen, toggleOpen } from '../core/expansion';
import { Scroller } from '../core/Scroller';
import { anchorOf, selectAll, selectRange, selectReplacing, toggleSelected } from '../core/selection';
import { isAwaited } from '../core/state/deriveCursor';
import { canSelect, hasCheckbox, isDisabled, isLeaf, onlyOpens, stopsChecks } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import type { Store } from '../core/Store';
import { toggleChecked } from '../features/checks/checking';
import { editingChunk } from '../features/editing/chunk';
import { retryLevel } from '../features/loading/loading';
import { rowExtrasChunk } from '../features/rowExtras/chunk';
import { NONE, ROOT } from '../model/index/TreeIndex';
import { walk } from '../model/index/walk';
import { rowIdOf } from '../model/rows/rowIds';
import type { Press } from './keymap';

/** The node under the keyboard's cursor, or `NONE`. */
export function activeSlot({ state }: Store): number {
  const index = cursorIndex(state);
  if (index < 0) return NONE;
  const { slot } = state.rows.at(index);
  if (state.rows.kindOf(slot) !== 'node') return NONE;
  // In a row of compact folders the cursor is on one of the names.
  const name = cursorSlot(state);
  if (name !== NONE) return name;
  // A closed folder stands for a node in it, but not for one that an edit is taking elsewhere.
  return state.pending.length || state.data.reported.length ? NONE : slot;
}

/** Moves the cursor to a row, or on past headings in the direction `way`. */
export function goTo(store: Store, index: number, press: Press = {}, oneStep = false, way = 1): boolean {
  const { rows } = store.state;
  const at = Math.max(0, Math.min(index, rows.count - 1));
  const ahead = rows.itemFrom(at, way);
  const place = ahead ?? rows.itemFrom(at, -way);
  if (!place) return false;
  goToSlot(store, place.slot, press, oneStep);
  // The keys can bring the heading over the first row into view, though they cannot reach it.
  if (place.index === 1 && at === 0) store.part(Scroller).scrollTo({ index: 0 });
  return true;
}

/** Moves the cursor to a slot that is shown, and selects on the way as the modifiers say. */
export function goToSlot(store: Store, slot: number, press: Press = {}, oneStep = false): boolean {
  const { state, props } = store;
  const id = rowIdOf(state.index, slot);
  rowExtrasChunk.code?.announceStep(store, slot);
  const extending = press.shiftKey && props.multiple;
  const replacing = props.selectionBehavior === 'replace';
  if (extending && !(replacing && anchorOf(store))) store.anchor = { id: state.cursor ?? id, selected: false };
  setCursor(store, id, 'keyboard');
  if (state.rows.kindOf(slot) !== 'node') return true;
  if (replacing) {
    if (extending || !(press.ctrlKey || press.metaKey)) selectReplacing(store, slot, press);
  } else if (extending && !oneStep) selectRange(store, slot, false);
  else if (extending && id !== state.cursor) toggleSelected(store, slot);
  return true;
}

/** Moves the cursor by a number of rows. With `wraps` it goes round at the ends. */
export function step(store: Store, by: number, press: Press, wraps = false): boolean {
  const { state } = store;
  const { count } = state.rows;
  const at = cursorIndex(state);
  const way = Math.sign(by);
  const goesRound = wraps && at >= 0 && !state.rows.itemFrom(at + by, way);
  if (at >= 0) return goTo(store, goesRound ? (by > 0 ? 0 : count - 1) : at + by, press, Math.abs(by) === 1, way);
  const { code } = editingChunk;
  if (code && isAwaited(state, state.cursor)) return goTo(store, code.rowAboveAwaited(state) + (by > 0 ? by : by + 1));
  const entry = wraps ? null : entryRow(state);
  return goTo(store, entry ? state.rows.indexOfId(entry) : by < 0 ? count - 1 : 0, press);
}

/** Moves to the next name in the row, opens the active node, or moves to its first child. */
export function goIn(store: Store): boolean {
  const { state } = store;
  const slot = activeSlot(store);
  if (slot === NONE) return false;
  const at = cursorIndex(state);
  const { rows } = state;
  if (rows.lastOf(slot) !== slot) return goToSlot(store, rows.kids(slot)[0]);
  const first = rows.itemFrom(at + 1, 1);
  if (first && first.index < rows.endOf(at)) goToSlot(store, first.slot);
  else if (!isLeaf(state, slot)) setOpen(store, [slot], true);
  return true;
}

/** Moves to the name before in the row, closes the active node, or moves to its parent. */
export function goOut(store: Store): boolean {
  const { state } = store;
  const at = cursorIndex(state);
  if (at < 0) return false;
  const { rows } = state;
  const name = activeSlot(store);
  const slot = name === NONE ? rows.at(at).slot : name;
  let parent = rows.parentOf(slot);
  while (rows.isSection(parent)) parent = rows.parentOf(parent);
  if (rows.firstOf(slot) === slot && rows.isOpen(slot) && !isLeaf(state, slot)) setOpen(store, [slot], false);
  else if (parent !== ROOT) goToSlot(store, parent);
  return true;
}

export function openSiblings(store: Store): boolean {
  const { state } = store;
  const slot = activeSlot(store);
  if (slot === NONE) return false;
  const siblings = state.rows.kids(state.rows.parentOf(state.rows.firstOf(slot)));
  setOpen(
    store,
    siblings.filter((sibling) => !isLeaf(state, sibling)),
    true,
  );
  return true;
}

function retry(store: Store): boolean {
  const { cursor, props } = store.state;
  const isStatusRow = !!props.loadChildren && cursorIndex(store.state) >= 0;
  if (isStatusRow) retryLevel(store, cursor);
  return isStatusRow;
}

/** What Space does: it checks or selects the active node. With `onlyOn` it never unchecks or deselects. */
export function choose(store: Store, press: Press, onlyOn = false): boolean {
  const { state, props } = store;
  const slot = activeSlot(store);
  if (slot === NONE) return retry(store);
  const modified = press.shiftKey || press.ctrlKey || press.metaKey;
  if (onlyOpens(state, slot) && !modified) toggleOpen(store, slot);
  else if (hasCheckbox(state, slot) && !modified) {
    if (!(onlyOn && state.checks.value.isChecked(slot))) toggleChecked(store, [slot]);
  } else if (canSelect(state, slot)) {
    const replacing = props.selectionBehavior === 'replace';
    if (press.shiftKey && props.multiple) selectRange(store, slot, replacing);
    else if (replacing && (onlyOn || !props.multiple)) selectReplacing(store, slot, press);
    else if (!(onlyOn && state.selected.value.has(slot))) toggleSelected(store, slot);
  }
  return true;
}

function activeLink(store: Store): HTMLAnchorElement | undefined {
  const slot = activeSlot(store);
  const row = slot !== NONE && !isDisabled(store.state, slot) && nameOrRow(store, rowIdOf(store.state.index, slot));
  return row ? linkOf(store, row) : undefined;
}

/** Opens the active row's link in a new tab. Not every browser does that for a click that a script makes. */
export function openInNewTab(store: Store): boolean {
  const link = activeLink(store);
  if (!link || link.protocol === 'javascript:') return false;
  const features = link.relList.contains('noreferrer') ? 'noreferrer' : 'noopener';
  link.ownerDocument.defaultView?.open(link.href, '_blank', features);
  return true;
}

/** What Enter does: it activates the node, follows its link, chooses a leaf or toggles a parent. */
export function activate(store: Store): boolean {
  const { state, props } = store;
  const slot = activeSlot(store);
  if (slot === NONE) return retry(store);
  const link = activeLink(store);
  if (props.onActivate && !(link && props.onNavigate)) {
    if (!isDisabled(state, slot)) props.onActivate(state.index.node(slot));
  } else if (link) {
    link.click();
    setCursor(store, state.cursor, 'keyboard');
  } else if (isLeaf(state, slot)) choose(store, {}, true);
  else toggleOpen(store, slot);
  return true;
}

/** The nodes that no parent passes a check to. */
function checkRoots({ props, index, rows }: Snapshot): number[] {
  const tops: number[] = [];
  walk(rows, ROOT, (slot) => {
    const parent = index.parent(slot);
    if (parent === ROOT || props.leavesOnly || stopsChecks(props, index, parent) || rows.isSection(parent))
      tops.push(slot);
  });
  return tops;
}

export function chooseAll(store: Store): boolean {
  const { multiple, selectable, checkable, checkStrictly } = store.props;
  const { rows } = store.state;
  if (multiple && selectable) selectAll(store);
  else if (checkable) toggleChecked(store, checkStrictly ? rows.slots(0, rows.count) : checkRoots(store.state));
  return !!((multiple && selectable) || checkable);
}
