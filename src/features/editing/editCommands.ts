// Gives an edit to the editing code, together with what the user saw, so that it can run later with the same meaning.
import { CursorClaims } from '../../core/cursor';
import { isAwaited } from '../../core/state/deriveCursor';
import { textAt } from '../../core/state/queries';
import type { Store } from '../../core/Store';
import type { Key } from '../../data/types';
import { type Node, NONE } from '../../model/index/TreeIndex';
import { slotOfRow } from '../../model/rows/rowIds';
import type { TreeRef } from '../../types/ref';
import { editingChunk } from './chunk';
import { EarlyTitle } from './EarlyTitle';
import type { EditCommand, EditMethods } from './EditCommand';
import { allows } from './editRules';
import { dismissNotice } from './notice';
import { selectedLength } from './selectedLength';

/** Makes the input that takes what the user types for a rename or a create that has to wait. */
function earlyTitleFor({ state, name, args: [key], after }: EditCommand, store: Store): EarlyTitle | undefined {
  const list = store.list.current;
  const newest = store.part(CursorClaims<EarlyTitle>);
  const waits = !editingChunk.code || (key === undefined && isAwaited(state, state.cursor));
  if (!list || !waits || (name !== 'rename' && name !== 'create')) return undefined;
  const previous = key === undefined ? after.at(-1) : undefined;
  const renamed = key === undefined ? slotOfRow(state.index, state.cursor) : state.index.find(key as Key);
  const slot = name === 'rename' && !previous ? renamed : NONE;
  if (!allows(state, name, slot)) return undefined;
  const text = slot === NONE ? name === 'rename' && previous?.input.value : textAt(state, slot);
  const title = new EarlyTitle(store, list, text || '');
  if (text) title.input.selectionEnd = selectedLength(state, slot, text);
  if (name === 'create' || key !== undefined) newest.claims = [...newest.claims, title];
  return title;
}

/** Resolves to whether the edit was applied. */
export function requestEdit(store: Store, name: EditCommand['name'], args: unknown[], byKey = false): Promise<boolean> {
  const command: EditCommand = {
    name,
    args: args.map((arg) => (Array.isArray(arg) ? [...arg] : arg)),
    byKey,
    state: store.state,
    // Whoever has left a title and come back acts on the row that they see the cursor on.
    after: store.part(CursorClaims<EarlyTitle>).claims.filter(({ ending }) => ending !== 'leave'),
  };
  command.title = earlyTitleFor(command, store);
  // A change from the server must not be lost, so if the code cannot be fetched, the change waits for the next try.
  const result = editingChunk.use(store, (code) => code.run(store, command), name === 'apply');
  return Promise.resolve(result).then((applied) => {
    if (!editingChunk.code) command.title?.remove();
    return !!applied;
  });
}

/** The ref's methods that edit. */
export const editMethodsOf = (store: Store): EditMethods & Pick<TreeRef<Node>, 'canUndo' | 'canRedo'> => ({
  rename: (...args) => void requestEdit(store, 'rename', args),
  create: (...args) => void requestEdit(store, 'create', args),
  remove: (...args) => requestEdit(store, 'remove', args),
  move: (...args) => requestEdit(store, 'move', args),
  cut: (...args) => void requestEdit(store, 'cut', args),
  copy: (...args) => void requestEdit(store, 'copy', args),
  paste: (...args) => requestEdit(store, 'paste', args),
  undo: () => requestEdit(store, 'undo', []),
  redo: () => requestEdit(store, 'redo', []),
  apply: (change) => void (editingChunk.code?.takeChange(store, change) || requestEdit(store, 'apply', [change])),
  canUndo: () => !!store.state && !!editingChunk.code?.canUndoOrRedo(store, 'undo'),
  canRedo: () => !!store.state && !!editingChunk.code?.canUndoOrRedo(store, 'redo'),
});

/** Escape takes a cut back and dismisses the notice. Says whether there was either. */
export function cancelEditing(store: Store): boolean {
  const { cut, notice } = store.state;
  // Until the editing code is here, a cut may be waiting for it.
  if (cut.size || (store.props.editable && !editingChunk.code)) void requestEdit(store, 'cut', [[]]);
  dismissNotice(store);
  return !!(cut.size || notice);
}
