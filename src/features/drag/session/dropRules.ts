import { failureText } from '../../../core/state/failureText';
import { appliesEdits } from '../../../core/state/props';
import { canLoad } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { keyOfParent, limitError } from '../../../model/changes/place';
import { ROOT } from '../../../model/index/TreeIndex';
import { rowIdOf, statusRowOf } from '../../../model/rows/rowIds';
import type { Payload } from './draggedNodes';
import { type DropRules, type DropSpot, type DropVerdict, parentAt } from './dropSpots';

/** What this tree, as it is now, permits for a payload. */
export function rulesFor(store: Store, payload: Payload, copy: boolean): DropRules {
  const { props, index, loaded } = store.state;
  const own = payload.source === store ? payload : undefined;
  const byZones = !own || appliesEdits(props);
  const sorted = byZones && !!(props.sortBy || store.state.rowRules?.sortLevel);
  // rc-tree lets a node into a leaf, so under its rules only the limits that the app has set count.
  const limits = byZones ? props : { maxDepth: props.maxDepth, canHaveChildren: props.canHaveChildren ?? Boolean };

  const reordersIn = (parent: number): boolean => !copy && own?.sharedParentId === statusRowOf(index, parent);
  const limitIn = (parent: number): ReturnType<typeof limitError> =>
    reordersIn(parent) ? undefined : limitError(index, parent, payload.source ? payload.height : () => 1, limits);

  function allows(spot: DropSpot): DropVerdict {
    const parent = parentAt(index, spot);
    if (sorted && reordersIn(parent)) return 'own';
    if (limitIn(parent)) return 'refused';
    // `loadData` is not called for a folder that has a child, so a drop before the load would hide the real children.
    const unloaded = props.loadData && parent !== ROOT && canLoad(props, index, parent) && !loaded.value.has(parent);
    if (byZones && (props.disabled || unloaded)) return 'refused';
    const { allowDrop, acceptDrop } = props;
    const accepted = payload.source
      ? !allowDrop ||
        spot.slot === ROOT ||
        payload.nodes.every((dragNode) =>
          allowDrop({ dragNode, dropNode: index.node(spot.slot), dropPosition: spot.position }),
        )
      : !acceptDrop || acceptDrop({ types: payload.types, parentKey: keyOfParent(index, parent), ...payload.hosted });
    return accepted ? 'allowed' : 'refused';
  }

  return {
    byZones,
    sorted,
    allows,
    reasonAgainst(spot) {
      const error = spot.slot < ROOT ? undefined : limitIn(parentAt(index, spot));
      return error?.code === 'limit' ? failureText(props, error) : undefined;
    },
    isDragged: (slot) => !!own?.ids.has(rowIdOf(index, slot)),
    canHaveChildren: (slot) => !limitError(index, slot, () => 1, limits),
  };
}
