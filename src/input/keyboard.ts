import type { KeyboardEvent } from 'react';
import { focusList } from '../core/cursor';
import { hasFocus, isRtl } from '../core/elements';
import { endEvent, eventOwner, isInDisabledFieldset, ownEscape } from '../core/eventOwner';
import type { Store } from '../core/Store';
import { isApple } from '../dom/isApple';
import { DragKeys } from '../features/drag/DragKeys';
import type { EditMethods } from '../features/editing/EditCommand';
import { cancelEditing, requestEdit } from '../features/editing/editCommands';
import { allows, keyTargetsOf } from '../features/editing/editRules';
import { Reveal } from '../features/loading/Reveal';
import { requestMenu } from '../features/menu/useMenu';
import { rowExtrasChunk } from '../features/rowExtras/chunk';
import { goToMatch } from '../features/search/matches';
import { type Node, NONE, ROOT } from '../model/index/TreeIndex';
import type { CommandName, EditAction, KeyInput, TreeRef } from '../types';
import { DEFAULT_KEYMAP, isTyping, keyNameOf, lookUp, type Press } from './keymap';
import { hasMarkedText, unmarkText } from './markedText';
import {
  activate,
  activeSlot,
  choose,
  chooseAll,
  goIn,
  goOut,
  goTo,
  goToSlot,
  openInNewTab,
  openSiblings,
  step,
} from './navigation';
import { Typeahead } from './Typeahead';

/** A command says whether it applied. If not, the key is left to the browser. */
type Command = (store: Store, press: Press, wraps: boolean) => boolean;

const edit =
  (action: EditAction, method: Exclude<keyof EditMethods, 'move' | 'apply'>) =>
  (store: Store): boolean => {
    const allowed = allows(store.state, action, NONE, true);
    if (allowed) void requestEdit(store, method, [], true);
    return allowed;
  };

const pageSize = (store: Store): number => Math.max(1, store.viewport.current?.pageSize() ?? 1);

const COMMANDS: Record<CommandName | 'backgroundMenu', Command> = {
  next: (store, press, wraps) => step(store, 1, press, wraps),
  previous: (store, press, wraps) => step(store, -1, press, wraps),
  first: (store, press) => goTo(store, 0, press),
  last: (store, press) => goTo(store, Infinity, press),
  pageDown: (store, press) => step(store, pageSize(store), press),
  pageUp: (store, press) => step(store, -pageSize(store), press),
  expand: goIn,
  collapse: goOut,
  expandSiblings: openSiblings,
  toggle: (store, press) => choose(store, press),
  activate,
  selectAll: chooseAll,
  rename: edit('rename', 'rename'),
  create: (store, press) => edit('create', 'create')(store) || (keyNameOf(press) === 'Enter' && openInNewTab(store)),
  delete: edit('delete', 'remove'),
  cut: edit('clipboard', 'cut'),
  copy: (store) => !hasMarkedText(store) && edit('clipboard', 'copy')(store),
  paste: edit('clipboard', 'paste'),
  undo: edit('undo', 'undo'),
  redo: edit('undo', 'redo'),
  cancel: cancelEditing,
  contextMenu: (store) => requestMenu(store, activeSlot(store)) || requestMenu(store, ROOT),
  backgroundMenu: (store) => requestMenu(store, ROOT),
  drag: (store) => !!store.part(DragKeys).handler?.pickUp(),
  nextMatch: (store) => goToMatch(store, 1),
  previousMatch: (store) => goToMatch(store, -1),
};

/** Keys that keep their command when Shift or Mod is held. */
const MODIFIABLE = /^(ArrowUp|ArrowDown|Home|End|Space)$/;
/** Keys that are pressed in order to type a letter, and so do not end the typeahead's word. */
const PREPARES_LETTER = /^(Shift|Alt|AltGraph|Control|CapsLock|Dead)$/;
const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

function runBinding(store: Store, api: TreeRef<Node>, press: Press, fromRef: boolean): boolean {
  const { state, props } = store;
  const name = keyNameOf(press);
  const logical = (Object.hasOwn(MIRRORED, name) && isRtl(store) && MIRRORED[name]) || name;
  if (store.part(DragKeys).handler?.onKey(logical)) return true;

  let binding = props.keymap && lookUp(props.keymap, name, press);
  const typing = isTyping(press, isApple());
  if (binding === undefined) {
    if (store.viewKeys?.(logical, press, fromRef)) return true;
    const typeahead = store.part(Typeahead);
    const types = typing && name !== '*' && !fromRef && !(props.keymap && props.keymap.typeahead !== undefined);
    if (types && typeahead.type(press.key as string, (slot) => goToSlot(store, slot))) return true;
    if (!PREPARES_LETTER.test(name)) typeahead.dispose();
    const plain = MODIFIABLE.test(name) || (name.startsWith('Page') && !press.ctrlKey && !press.metaKey);
    binding = lookUp(DEFAULT_KEYMAP, logical, plain ? { altKey: press.altKey } : press);
  }
  if (typeof binding !== 'function') return !!binding && !!COMMANDS[binding]?.(store, press, fromRef);
  const slot = activeSlot(store);
  const keys = keyTargetsOf(state).map((each) => state.index.key(each));
  binding({ node: slot === NONE ? undefined : state.index.node(slot), keys, tree: api });
  return true;
}

/** Runs a key, and says whether the tree used it. */
function runKey(store: Store, api: TreeRef<Node>, event: KeyInput, fromRef: boolean): boolean {
  const { cursor } = store.state;
  if (store.props.disabled || !runBinding(store, api, event, fromRef)) return false;
  const list = store.list.current;
  if (list && hasFocus(list) && store.state.cursor !== cursor) unmarkText(store);
  return true;
}

/** Runs a key that the app has passed to the ref. */
export function handlePassedKey(store: Store, api: TreeRef<Node>, event: KeyInput & Partial<Event>): void {
  // A key that the app passes on is the user's own, though it was pressed outside the tree.
  if (/^(Arrow(Up|Down)|Page|Home|End)/.test(keyNameOf(event))) store.part(Reveal).dispose();
  if (!isInDisabledFieldset(store.list.current) && runKey(store, api, event, true)) {
    event.preventDefault?.();
    if (keyNameOf(event) === 'Escape') event.stopPropagation?.();
  }
  store.props.onKeyDown?.(event as never);
}

/** Runs a key that was pressed inside the list, if it is the tree's. */
export function handleKey(store: Store, api: TreeRef<Node>, event: KeyboardEvent<HTMLDivElement>): void {
  if (store.props.endRender && rowExtrasChunk.code?.handleEndKey(store, event)) return store.props.onKeyDown?.(event);
  const target = event.target as Element;
  const onControl = eventOwner(store, target, 'focus') === 'content';
  if (eventOwner(store, target, 'key', event.key) !== 'tree' || (onControl && event.defaultPrevented)) return;
  if (runKey(store, api, event, false)) {
    if (keyNameOf(event) === 'Escape') endEvent(event);
    else event.preventDefault();
    // The tree has used a key that was pressed on a link or a button, so the list takes the focus back.
    if (onControl && hasFocus(target)) focusList(store);
  }
  store.props.onKeyDown?.(event);
}

/** Takes the Escapes that the list has a use for. Returns the function that stops it. */
export function watchEscape(store: Store, api: TreeRef<Node>): (() => void) | undefined {
  const list = store.list.current;
  if (!list) return undefined;
  return ownEscape(list, (event, target) => {
    if (eventOwner(store, target, 'key', event.key) !== 'tree' || !runKey(store, api, event, false)) return false;
    // React never sees this event, so the app's handler gets the browser's own with React's additions.
    const shown = Object.assign(event, {
      nativeEvent: event,
      isDefaultPrevented: () => true,
      isPropagationStopped: () => true,
      persist() {},
    });
    Object.defineProperties(shown, { target: { value: target }, currentTarget: { value: list } });
    event.preventDefault();
    store.props.onKeyDown?.(shown as never);
    return true;
  });
}
