import type { DragEvent } from 'react';
import { withLazyFields } from '../../../compat/lazyFields';
import { focusList, moveCursor } from '../../../core/cursor';
import { hasFocus } from '../../../core/elements';
import { appliesEdits } from '../../../core/state/props';
import { eventNode } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { quote, TreeError, unknownKey } from '../../../data/TreeError';
import type { Change, Key, Place } from '../../../data/types';
import { slotOfParent } from '../../../model/changes/place';
import { subtreeOf } from '../../../model/index/subtrees';
import { type Node, NONE, ROOT } from '../../../model/index/TreeIndex';
import { nodeRowId } from '../../../model/rows/rowIds';
import { attempt, openParent } from '../../editing/commands/edits';
import { afterLoaded } from '../../editing/server/pagedPlace';
import { type SourceNodes, sourceNodesOf, changeFor, deliver } from '../../editing/transfer/deliver';
import { rulesFor } from './dropRules';
import { judge, placeOfSpot } from './dropSpots';
import { spotOf, type Target } from './target';

/** Makes the change. The cursor and the focus go with the dragged node, so that the next key acts on that. */
function apply(store: Store, sourceNodes: SourceNodes, change: Change<Node>, dragged: Key): Promise<boolean> {
  const { source } = sourceNodes;
  const onShown = (): void => {
    if (source.list.current && hasFocus(source.list.current)) focusList(store);
  };
  moveCursor(source, nodeRowId(dragged));
  const done = deliver(store, sourceNodes, change, { reveal: true, onShown });
  // The cursor has left the row if that went into a folder which the app has yet to open.
  if (change.type === 'move') moveCursor(store, nodeRowId(dragged));
  return done;
}

/** Drops on a target. The data may have changed since it was chosen, so it is found and judged once more. */
export function land(store: Store, target: Target, event: DragEvent<HTMLDivElement>): void {
  void attempt(store, () => {
    const { state } = store;
    const { index, props } = state;
    const { payload, copy, position } = target;
    const spot = spotOf(index, target);
    const { slot } = spot;
    const key = target.id.slice(1);
    if (slot === NONE) throw unknownKey(key);
    if (judge(index, spot, rulesFor(store, payload, copy)) !== 'allowed')
      throw new TreeError('invalid-change', `The place at ${quote(key)} no longer takes this drop.`, key);
    if (!payload.source)
      return props.onExternalDrop?.({ dataTransfer: event.dataTransfer, ...placeOfSpot(index, spot, []) });

    const from = payload.source.state.index;
    const slots = payload.keys.map((each) => slotOfParent(from, each));
    const sourceNodes = sourceNodesOf(payload.source, slots, copy);
    const moves = payload.source === store && !copy;
    const place = placeOfSpot(index, spot, moves ? slots : []);
    const change = changeFor(store, sourceNodes, place);
    const sent =
      position > 0
        ? afterLoaded(state.data, index, change as typeof change & Place, moves ? sourceNodes.keys : [])
        : change;
    // The node that takes the drop opens, or the drop would seem to vanish.
    if (appliesEdits(props) && !position) openParent(store, place);
    const done = appliesEdits(props) ? apply(store, sourceNodes, sent, payload.node.key) : undefined;
    if (slot === ROOT) return done;
    const info = {
      event,
      node: eventNode(state, slot),
      dragNode: payload.node,
      dragNodes: [...sourceNodes.nodes],
      dropToGap: position !== 0,
      dropPosition: position + index.positions.get(slot),
      change,
    };
    const dragNodesKeys = (): Key[] => slots.flatMap((top) => subtreeOf(from, top)).map((each) => from.key(each));
    props.onDrop?.(withLazyFields(info, { dragNodesKeys }));
    return done;
  });
}
