import { cursorSlot, moveCursor } from '../../../core/cursor';
import { messageOf } from '../../../core/state/messages';
import { rowOfKey } from '../../../core/state/places';
import { isDisabled, keyOfRow, textAt } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { unknownKey } from '../../../data/TreeError';
import type { Key, PartialPlace } from '../../../data/types';
import { slotOfParent } from '../../../model/changes/place';
import { slotTaken } from '../../../model/changes/repeats';
import { sameKey } from '../../../model/index/KeyTable';
import { topmost } from '../../../model/index/subtrees';
import { NONE, ROOT } from '../../../model/index/TreeIndex';
import { nodeRowId, rowIdOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { NOTHING } from '../../../model/sets';
import { allows } from '../editRules';
import { goToNodes } from '../queue/editFeedback';
import { editableTops } from '../queue/prepare';
import { changeFor, deliver, type SourceNodes, sourceNodesOf } from '../transfer/deliver';
import { attempt, completePlace, disabledError, openParent, placeNear } from './edits';

/** What was last cut or copied. A copy holds the nodes as they were. The nodes of a cut are its source's `state.cut`. */
interface Clipboard {
  readonly source: Store;
  readonly copied?: SourceNodes;
  readonly from: SourceNodes['from'];
  /** The lazy trees into which the copy has been pasted. */
  readonly pastedIn: WeakSet<Store>;
}

/** There is one clipboard for each `dragGroup`, and one for each tree without a group. */
const clipboards = new Map<string | Store, Clipboard>();

const boardOf = (store: Store): string | Store => store.props.dragGroup ?? store;

function clear(board: string | Store): void {
  const source = clipboards.get(board)?.source;
  clipboards.delete(board);
  if (source?.state.cut.size) source.update({ cut: NOTHING });
}

function put(board: string | Store, nodes: SourceNodes): void {
  const { source, copy, keys, from } = nodes;
  const { index } = source.state;
  const rowOf = (key: Key): RowId => {
    const slot = slotTaken(index, key, from.fromKey);
    return slot === NONE ? nodeRowId(key) : rowIdOf(index, slot);
  };
  clipboards.set(board, { source, copied: copy ? nodes : undefined, from, pastedIn: new WeakSet() });
  source.part(ClipboardCleanup);
  if (!copy) source.update({ cut: new Set(keys.map(rowOf)) });
}

/** Empties the clipboards that a tree has filled, when that tree is removed. */
class ClipboardCleanup {
  constructor(private readonly store: Store) {}

  dispose(): void {
    for (const [board, { source }] of clipboards) if (source === this.store) clipboards.delete(board);
  }
}

/** Cuts or copies. Cutting nothing takes back the last cut. */
export function clip(store: Store, slots: readonly number[], cut: boolean, pointed = NONE): void {
  const { state } = store;
  const tops = editableTops(state, 'clipboard', slots);
  if (tops.length || (cut && !slots.length && state.cut.size)) clear(boardOf(store));
  if (!tops.length) return;
  put(boardOf(store), sourceNodesOf(store, tops, !cut, pointed));
  store.announce(messageOf(state.props, cut ? 'cut' : 'copied')(tops.length, textAt(state, tops[0])));
}

/** Pastes at a place, or else in or after the node `at`. */
export function paste(store: Store, to?: PartialPlace, at = cursorSlot(store.state)): Promise<boolean> {
  const board = boardOf(store);
  const clipped = clipboards.get(board);
  return attempt(store, () => {
    if (!clipped) return undefined;
    const { state } = store;
    const { source, copied, from, pastedIn } = clipped;
    const cutKeys = Array.from(source.state.cut, (id) => keyOfRow(source.state, id) as Key);
    const slots = copied
      ? []
      : topmost(
          source.state.index,
          cutKeys.map((key) => slotTaken(source.state.index, key, from.fromKey)).filter((slot) => slot !== NONE),
        );
    if (!copied && !slots.length) throw unknownKey(cutKeys[0]);
    const sourceNodes = copied
      ? { ...copied, mayBeTaken: pastedIn.has(store) }
      : { ...sourceNodesOf(source, slots, false), from };
    const onItself =
      source === store && at !== NONE && sourceNodes.keys.some((key) => sameKey(key, state.index.key(at)));
    const moving = source === store ? slots : [];
    const place = to ? completePlace(state, to, moving) : placeNear(state, at, onItself, moving);
    const parent = slotOfParent(state.index, place.parentKey);
    if (!allows(state, 'clipboard', NONE)) return undefined;
    if (parent !== ROOT && isDisabled(state, parent)) throw disabledError(state.index.key(parent));
    const change = changeFor(store, sourceNodes, place);
    openParent(store, place);
    if (copied && state.props.loadChildren) pastedIn.add(store);
    if (copied) return deliver(store, sourceNodes, change, { reveal: true });
    // A cut is pasted once, so it leaves the clipboard now. It comes back if the paste is refused.
    clear(board);
    const { cursor } = store.state;
    if (change.type === 'move') goToNodes(store, sourceNodes.keys, change.fromKey);
    const onRefused = (): boolean => {
      if (!clipboards.has(board) && source.mounted) put(board, sourceNodes);
      if (cursor && store.state.cursor === rowOfKey(store.state, sourceNodes.keys[0])) moveCursor(store, cursor);
      return false;
    };
    return deliver(store, sourceNodes, change, { reveal: true, onRefused });
  });
}
