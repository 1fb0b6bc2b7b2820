import { focusList, moveCursor } from '../../../core/cursor';
import type { Store } from '../../../core/Store';
import { untilUserActs } from '../../../core/untilUserActs';
import type { Change, Key, Place } from '../../../data/types';
import type { Node } from '../../../model/index/TreeIndex';
import type { RowId } from '../../../model/rows/RowList';
import { openParent } from '../commands/edits';
import { afterRow } from '../queue/afterRow';
import type { JobOptions } from '../queue/Turns';
import { afterLoaded, isUnplaced } from '../server/pagedPlace';
import { isNaming } from '../titles/isNaming';
import { changeFor, deliver, sourceNodesOf } from './deliver';

export interface Drop {
  readonly source: Store;
  /** The topmost of the dragged nodes, in the source. */
  readonly slots: readonly number[];
  readonly copy: boolean;
  readonly place: Place;
  /** The node that the place was chosen by. */
  readonly slot: number;
  /** The place is before, inside or after that node. */
  readonly position: -1 | 0 | 1;
  /** The dragged row, if the cursor and the focus are to go with it, so that the next key acts on that row. */
  readonly follow: RowId | undefined;
}

/** Until a mouse drag has ended, the focus is on the pressed row and not on the list. */
function holdsFocus({ list: { current: list }, state }: Store): boolean {
  return !!list && !isNaming(state) && list.contains((list.getRootNode() as Document).activeElement);
}

/** Takes the focus to the target with a dragged row, and back if the drop is refused, unless the user has gone on. */
function focusWithDrop(source: Store, target: Store, row: RowId): { options: JobOptions; stop: () => void } {
  const waits = [source, target].map((store) => untilUserActs(store));
  const mayLeave = (store: Store): boolean => holdsFocus(store) && !waits.some(({ signal }) => signal.aborted);
  const onShown = (): void => {
    if (mayLeave(source)) focusList(target);
  };
  const onRefused = (): boolean => {
    if (mayLeave(target) && source.state.rows.indexOfId(row) >= 0) {
      moveCursor(source, row);
      focusList(source);
    }
    return false;
  };
  return { options: { onShown, onRefused }, stop: () => waits.forEach((wait) => wait.abort()) };
}

/** Makes the change for a drop. Returns that change, and the nodes that it is about. */
export function applyDrop(
  store: Store,
  { source, slots, copy, place, slot, position, follow }: Drop,
): { change: Change<Node>; dragNodes: Node[] } {
  const { data, index } = store.state;
  const sourceNodes = sourceNodesOf(source, slots, copy);
  const change = changeFor(store, sourceNodes, place);
  const moving: readonly Key[] = change.type === 'move' ? change.keys : [];
  // Only a drop beside a node that is itself behind the unloaded pages goes behind them.
  const isBehind = position !== 0 && isUnplaced(data, place.parentKey, index.key(slot));
  const placed = change as typeof change & Place;
  let sent = change;
  if (!isBehind) sent = position > 0 ? afterRow(store.state, placed, moving) : afterLoaded(data, index, placed, moving);
  // The node that takes the drop opens, or the drop would seem to vanish.
  if (!position) openParent(store, place);
  const focus = follow && source !== store ? focusWithDrop(source, store, follow) : undefined;
  if (follow) moveCursor(source, follow);
  void deliver(store, sourceNodes, sent, { reveal: true, ...focus?.options }).finally(focus?.stop);
  // The cursor has left the row if that went into a folder which the app has yet to open.
  if (follow && change.type === 'move') moveCursor(store, follow);
  return { change, dragNodes: [...sourceNodes.nodes] };
}
