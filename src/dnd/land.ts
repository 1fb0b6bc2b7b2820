import type { DragEvent } from 'react';
import { subtreeOf } from '../commands/choose';
import { judge, placeOfSpot } from '../commands/dropTarget';
import { slotOfParent } from '../commands/place';
import { withLazyFields } from '../compat/lazyFields';
import { setOpen } from '../controller/expansion';
import type { Store } from '../controller/Store';
import { quote, TreeError, unknownKey } from '../data/TreeError';
import type { Key, Place } from '../data/types';
import { attempt } from '../editing/edits';
import { afterLoaded } from '../editing/pagedPlace';
import { cargoOf, changeFor, deliver } from '../editing/transfer';
import { NONE, ROOT } from '../model/TreeIndex';
import { appliesEdits } from '../state/props';
import { eventNode } from '../state/queries';
import { rulesFor } from './dropRules';
import { spotOf, type Target } from './target';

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
    const cargo = cargoOf(payload.source, slots, copy);
    const moves = payload.source === store && !copy;
    const place = placeOfSpot(index, spot, moves ? slots : []);
    const change = changeFor(store, cargo, place);
    const sent =
      position > 0 ? afterLoaded(state.data, index, change as typeof change & Place, moves ? cargo.keys : []) : change;
    const done = appliesEdits(props) ? deliver(store, cargo, sent, { reveal: true }) : undefined;
    if (slot === ROOT) return done;
    // The node that takes the drop opens, or the drop would seem to vanish.
    if (done && !position) setOpen(store, store.slotsOf(key), true);
    const info = {
      event,
      node: eventNode(state, slot),
      dragNode: payload.node,
      dragNodes: [...cargo.nodes],
      dropToGap: position !== 0,
      dropPosition: position + index.positions.get(slot),
      change,
    };
    const dragNodesKeys = (): Key[] => slots.flatMap((top) => subtreeOf(from, top)).map((each) => from.key(each));
    props.onDrop?.(withLazyFields(info, { dragNodesKeys }));
    return done;
  });
}
