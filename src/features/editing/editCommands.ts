// Gives an edit to the editing code, together with what the user saw, so that it can run later with the same meaning.
import { type EditCommand, withFeature } from '../../core/chunks/withChunk';
import { NewestTitle } from '../../core/cursor';
import { isAwaited } from '../../core/state/deriveCursor';
import { textAt } from '../../core/state/queries';
import type { Store } from '../../core/Store';
import type { Key } from '../../data/types';
import { NONE } from '../../model/index/TreeIndex';
import { slotOfRow } from '../../model/rows/rowIds';
import { EarlyTitle } from './EarlyTitle';
import { allows } from './editRules';

/** Takes the typing for a rename or a create that has to wait. */
function earlyTitleFor({ state, name, args: [key], after }: EditCommand, store: Store): EarlyTitle | undefined {
  const list = store.list.current;
  const newest = store.part(NewestTitle);
  const waits = !store.features.editing.current || (key === undefined && isAwaited(state, state.cursor));
  if (!list || !waits || (name !== 'rename' && name !== 'create')) return undefined;
  const previous = key === undefined ? after.at(-1) : undefined;
  const renamed = key === undefined ? slotOfRow(state.index, state.cursor) : state.index.find(key as Key);
  const slot = name === 'rename' && !previous ? renamed : NONE;
  if (!allows(state, name, slot)) return undefined;
  const text = slot === NONE ? name === 'rename' && previous?.input.value : textAt(state, slot);
  const title = new EarlyTitle(store, list, text || '');
  if (name === 'create' || key !== undefined) newest.titles = [...newest.titles, title];
  return title;
}

/** Resolves to whether the edit was applied. */
export function giveEdit(store: Store, name: EditCommand['name'], args: unknown[], byKey = false): Promise<boolean> {
  const command: EditCommand = {
    name,
    args: args.map((arg) => (Array.isArray(arg) ? [...arg] : arg)),
    byKey,
    state: store.state,
    after: store.part(NewestTitle).titles,
  };
  command.title = earlyTitleFor(command, store);
  // A change from the server is a fact, so it waits through a failed fetch for one that succeeds.
  const result = withFeature(store, 'editing', (code) => code.run(store, command), name === 'apply');
  return Promise.resolve(result).then((applied) => {
    if (!store.features.editing.current) command.title?.remove();
    return !!applied;
  });
}

/** Opens the context menu for a node, unless the user has gone on by the time that its code has come. */
export function giveMenu(store: Store, slot: number, point?: { x: number; y: number }): boolean {
  const { props, index, cursor, focused } = store.state;
  if (!props.contextMenu || props.disabled || slot === NONE) return false;
  const key = index.key(slot);
  void withFeature(store, 'editing', (code) => {
    const now = store.state;
    if (now.cursor === cursor && now.focused === focused) code.openMenu(store, now.index.find(key), point);
  });
  return true;
}
