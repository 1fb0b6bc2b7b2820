import { DEFAULT_KEYMAP, keyNameOf, lookUp, type Press } from '../commands/keymap';
import { type Node, NONE } from '../model/TreeIndex';
import type { CommandName, EditAction, KeyInput, TreeRef } from '../types';
import { giveEdit, giveMenu } from './editCommands';
import { allows, keyTargetsOf } from './editRules';
import { isRtl } from './elements';
import type { EditMethods } from './features';
import { activate, activeSlot, choose, chooseAll, goIn, goOut, goTo, openSiblings, step } from './navigation';
import { goToMatch } from './searching';
import type { Store } from './Store';
import { Typeahead } from './Typeahead';

/** Says whether it applied. If not, the key is left to the browser. */
type Command = (store: Store, press: Press, wraps: boolean, api: TreeRef<Node>) => boolean;

const edit =
  (action: EditAction, method: Exclude<keyof EditMethods, 'move' | 'apply'>): Command =>
  (store) => {
    const allowed = allows(store.state, action, NONE, true);
    if (allowed) void giveEdit(store, method, [], true);
    return allowed;
  };

const pageSize = (store: Store): number => Math.max(1, store.viewport.current?.pageSize() ?? 1);

const COMMANDS: Record<CommandName, Command> = {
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
  create: edit('create', 'create'),
  delete: edit('delete', 'remove'),
  cut: edit('clipboard', 'cut'),
  copy: edit('clipboard', 'copy'),
  paste: edit('clipboard', 'paste'),
  undo: edit('undo', 'undo'),
  redo: edit('undo', 'redo'),
  cancel(store, _press, _wraps, api) {
    const { cut, notice } = store.state;
    // Until the editing code is here, a cut may be waiting for it.
    if (cut.size || (store.props.editable && !store.features.editing.current)) api.cut([]);
    if (notice) store.update({ notice: undefined });
    return !!(cut.size || notice);
  },
  contextMenu: (store) => giveMenu(store, activeSlot(store)),
  drag: (store) => !!store.keyboardDrag?.pickUp(),
  nextMatch: (store) => goToMatch(store, 1),
  previousMatch: (store) => goToMatch(store, -1),
};

/** Keys that keep their command when Shift or Mod is held. */
const MODIFIABLE = /^(ArrowUp|ArrowDown|Home|End|Space)$/;
const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

function run(store: Store, api: TreeRef<Node>, press: Press, fromRef: boolean): boolean {
  const { state, props } = store;
  const name = keyNameOf(press);
  const logical = (Object.hasOwn(MIRRORED, name) && isRtl(store) && MIRRORED[name]) || name;
  if (store.keyboardDrag?.onKey(logical)) return true;

  let binding = props.keymap && lookUp(props.keymap, name, press);
  const typing = !press.ctrlKey && !press.metaKey && !press.altKey && [...(press.key ?? '')].length === 1;
  if (binding === undefined) {
    const typeahead = store.part(Typeahead);
    const types = typing && name !== '*' && !fromRef && !(props.keymap && props.keymap.typeahead !== undefined);
    if (types && typeahead.type(press.key as string, (index) => goTo(store, index))) return true;
    if (name !== 'Shift') typeahead.dispose();
    const plain = MODIFIABLE.test(name) || (name.startsWith('Page') && !press.ctrlKey && !press.metaKey);
    binding = lookUp(DEFAULT_KEYMAP, logical, plain ? { altKey: press.altKey } : press);
  }
  if (typeof binding !== 'function') return !!binding && !!COMMANDS[binding]?.(store, press, fromRef, api);
  const slot = activeSlot(store);
  const keys = keyTargetsOf(state).map((each) => state.index.key(each));
  binding({ node: slot === NONE ? undefined : state.index.node(slot), keys, tree: api });
  return true;
}

/** Runs a key, whether it was pressed on the tree or passed to the ref. */
export function handleKey(store: Store, api: TreeRef<Node>, event: KeyInput, fromRef: boolean): void {
  if (!store.props.disabled && run(store, api, event, fromRef)) event.preventDefault?.();
  store.props.onKeyDown?.(event as never);
}
