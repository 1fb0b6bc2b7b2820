import { DEFAULT_KEYMAP, keyNameOf, lookUp, type Press } from '../commands/keymap';
import { NONE, type Node } from '../model/TreeIndex';
import type { CommandName, EditAction, KeyInput, TreeRef } from '../types';
import { clip, paste } from './clipboard';
import { openMenu } from './contextMenu';
import { createNear, remove, startRename } from './editing';
import { allows, targetsOf } from './editRules';
import { EditQueue } from './EditQueue';
import { isRtl } from './elements';
import { activate, activeSlot, choose, chooseAll, goIn, goOut, goTo, openSiblings, step } from './navigation';
import { goToMatch } from './searching';
import type { Store } from './Store';
import { Typeahead } from './Typeahead';

/** Says whether it applied. If not, the key is left to the browser. */
type Command = (store: Store, press: Press, wraps: boolean) => boolean;

const edit =
  (action: EditAction, run: (store: Store) => unknown): Command =>
  (store) => {
    if (allows(store.state, action, NONE, true)) run(store);
    return allows(store.state, action, NONE, true);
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
  rename: edit('rename', (store) => startRename(store, activeSlot(store))),
  create: edit('create', (store) => createNear(store, activeSlot(store))),
  delete: edit('delete', (store) => remove(store, targetsOf(store.state))),
  cut: edit('clipboard', (store) => clip(store, targetsOf(store.state), true)),
  copy: edit('clipboard', (store) => clip(store, targetsOf(store.state), false)),
  paste: edit('clipboard', (store) => paste(store)),
  undo: edit('undo', (store) => store.part(EditQueue).travel('undo')),
  redo: edit('undo', (store) => store.part(EditQueue).travel('redo')),
  cancel(store) {
    const { cut, notice } = store.state;
    if (cut.size) clip(store, [], true);
    if (notice) store.update({ notice: undefined });
    return !!(cut.size || notice);
  },
  contextMenu: (store) => openMenu(store, activeSlot(store)),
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
  if (typeof binding !== 'function') return !!binding && !!COMMANDS[binding]?.(store, press, fromRef);
  const slot = activeSlot(store);
  const keys = targetsOf(state).map((each) => state.index.key(each));
  binding({ node: slot === NONE ? undefined : state.index.node(slot), keys, tree: api });
  return true;
}

/** Runs a key, whether it was pressed on the tree or passed to the ref. */
export function handleKey(store: Store, api: TreeRef<Node>, event: KeyInput, fromRef: boolean): void {
  if (!store.props.disabled && run(store, api, event, fromRef)) event.preventDefault?.();
  store.props.onKeyDown?.(event as never);
}
