// The keys of the combobox pattern. Each function says whether it used the key.
import type { KeyboardEvent } from 'react';
import { setCursor, showCursor } from '../core/cursor';
import { activeId } from '../core/state/queries';
import { isApple } from '../dom/isApple';
import { searchStatusOf } from '../features/search/matches';
import { isTyping, keyNameOf } from '../input/keymap';
import { activeSlot, goTo, goToSlot } from '../input/navigation';
import { Typeahead } from '../input/Typeahead';
import { NONE } from '../model/index/TreeIndex';
import { clear, pickActive, removeLast } from './commands';
import { type Select, takesSeveral } from './Select';
import { awaitsResult, CursorGoals } from './useCursor';

type Event = KeyboardEvent<HTMLInputElement>;

/** Whether Space, Left, Right, Home and End act on the rows, not the text. The arrows set it, and typing clears it. */
export class KeyTarget {
  isRows = false;
}

/** Safari ends a composition before it sends the key that ended it, and only the code tells. */
export const isComposing = (event: globalThis.KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

function removeByKey(select: Select, name: string, event: Event): boolean {
  const { props, search } = select;
  // A key that is held to erase the search must not go on into the value.
  if (search.text || event.repeat || (name !== 'Backspace' && name !== 'Delete')) return false;
  return name === 'Backspace' && takesSeveral(props) ? removeLast(select) : !!props.allowClear && clear(select);
}

function typeAhead(select: Select, event: Event): boolean {
  const { store } = select.tree;
  if (select.props.searchable !== false || !isTyping(event, isApple())) return false;
  return store.part(Typeahead).type(event.key, (slot) => {
    goToSlot(store, slot);
    select.setOpen(true);
  });
}

function pickComingMatch({ tree, search }: Select): void {
  tree.store.part(CursorGoals).picksMatch = true;
  search.askNow();
}

/** The user has typed, and the app has yet to open the popup. Enter must not submit the form with the old value. */
function whileOpening(select: Select, name: string): boolean {
  if (name === 'Enter') pickComingMatch(select);
  else if (name === 'Escape') select.setOpen(false);
  else return false;
  return true;
}

function whileClosed(select: Select, name: string, event: Event): boolean {
  if (select.askedOpen.current && select.search.text.trim()) return whileOpening(select, name);
  const isArrow = name === 'ArrowDown' || name === 'ArrowUp';
  if (!isArrow && name !== 'Space' && !(name === 'Enter' && select.props.searchable === false)) return false;
  if (!event.altKey) select.tree.store.part(CursorGoals).end = name === 'ArrowUp' ? 'last' : 'first';
  select.setOpen(true);
  return true;
}

function onEnter(select: Select): void {
  const { store } = select.tree;
  const isOnNode = activeSlot(store) !== NONE;
  // A long search shows its first matches early, and the arrows may have gone to one.
  const hasChosenRow = isOnNode && store.part(KeyTarget).isRows && !store.state.data.results;
  if (select.search.text.trim() && awaitsResult(select) && !hasChosenRow) return pickComingMatch(select);
  // The last row offers to try again.
  if (!isOnNode && searchStatusOf(store.state) === 'failed') goTo(store, Infinity);
  // A pointer that moves over the rows hides the cursor, but the match is still the one that was typed for.
  if (store.state.search) setCursor(store, store.state.cursor, 'keyboard');
  if (activeId(store.state)) pickActive(select);
  else select.setOpen(false);
}

function whileOpen(select: Select, name: string, event: Event): boolean {
  const { store, api } = select.tree;
  const target = store.part(KeyTarget);
  const movesRows = /^(Arrow(Up|Down)|Page)/.test(name);
  const isForRows = movesRows || !select.search.text || target.isRows;
  // The arrows are for the rows of what was typed, and not for those that show until the server is asked.
  if (movesRows && !event.altKey) select.search.askNow();
  if (name === 'Escape' || (name === 'ArrowUp' && event.altKey)) select.setOpen(false);
  else if (name === 'Enter') onEnter(select);
  else if (name === 'Space' && isForRows) {
    if (activeId(store.state)) pickActive(select);
  } else if (name === 'ArrowDown' && !activeId(store.state)) {
    target.isRows = true;
    showCursor(store);
  } else if (movesRows || (isForRows && !event.shiftKey && /^(Arrow|Home|End)/.test(name))) {
    target.isRows = true;
    api.onKeyDown(event);
  } else return false;
  return true;
}

/** A key that is held acts once. It would go on to undo its pick, to submit the form, or to close a dialog. */
function isHeld({ search, tree }: Select, name: string, event: Event): boolean {
  const isText = name === 'Space' && !!search.text && !tree.store.part(KeyTarget).isRows;
  return event.repeat && /^(Enter|Space|Escape)$/.test(name) && !isText;
}

export function handleKey(select: Select, event: Event): void {
  const name = keyNameOf(event);
  select.props.onKeyDown?.(event);
  if (event.defaultPrevented || select.locked || isComposing(event.nativeEvent)) return;
  if (!isHeld(select, name, event)) {
    if (select.open && !/^(Shift|Control|Alt|Meta)$/.test(name)) select.tree.store.part(CursorGoals).cancel();
    const run = select.open ? whileOpen : whileClosed;
    if (!removeByKey(select, name, event) && !typeAhead(select, event) && !run(select, name, event)) return;
  }
  event.preventDefault();
  if (name === 'Escape') event.stopPropagation();
}
