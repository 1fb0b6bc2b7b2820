import { useCallback, useInsertionEffect, useRef } from 'react';
import type { Snapshot } from '../core/state/Snapshot';
import { domIdOf } from '../engine/domIds';
import type { TreeHandle } from '../engine/useEngine';
import type { RowPlace } from '../model/rows/RowList';
import type { RenderRow } from '../viewport/types';
import type { Attributes } from './attributesOf';
import { describeRow } from './describeRow';
import { Row } from './Row';
import type { RowFacts } from './RowFacts';
import { shallowEqual } from './sameRow';
import { spokenState, useSpokenStates } from './spokenState';
import { StatusRow } from './StatusRow';
import { useRowSnapshot } from './useRowSnapshot';

/** What rows read from the tree's props. Render props may read anything, so with one, every new render counts. */
function appearanceOf({ props, index }: Snapshot): unknown[] {
  const { icon, switcherIcon, draggable, editable } = props;
  const dynamic =
    props.titleRender ||
    props.rowRender ||
    props.endRender ||
    typeof icon === 'function' ||
    typeof switcherIcon === 'function';
  const handle = typeof draggable === 'object' ? draggable : undefined;
  return [
    ...[dynamic && props, dynamic && index.shape, props.prefixCls, props.showIcon, icon, switcherIcon, props.checkable],
    ...[!!draggable, handle?.icon, handle?.handle, editable && props.messages?.titleLabel],
    ...[props.checkable && props.messages?.checkboxLabel?.('')],
    ...[props.focusable, !!props.onRightClick, !!props.onMouseEnter, !!props.onMouseLeave],
    ...Object.entries({ ...props.classNames }).flat(),
    ...Object.entries({ ...props.styles }).flatMap(([part, style]) => [part, ...Object.entries({ ...style }).flat()]),
  ];
}

/** Gives a row's attributes in a view whose rows have another role. A status row has no facts. */
export type RowAttributesOf = (place: RowPlace, facts?: RowFacts) => Attributes;

/** Gives the function with which the viewport renders a row. */
export function useRenderRow(tree: TreeHandle, state: Snapshot, attributesOf?: RowAttributesOf): RenderRow {
  const speaksStates = useSpokenStates();
  const held = useRowSnapshot(state);
  const lastAppearance = useRef<unknown[]>(undefined);
  const fresh = appearanceOf(state);
  const appearance =
    lastAppearance.current && shallowEqual(lastAppearance.current, fresh) ? lastAppearance.current : fresh;
  useInsertionEffect(() => void (lastAppearance.current = appearance));

  return useCallback<RenderRow>(
    (place, options) => {
      const domId = domIdOf(tree, place.slot);
      if (state.rows.kindOf(place.slot) === 'status')
        return (
          <StatusRow
            key={place.id}
            {...options}
            tree={tree}
            state={state}
            place={place}
            domId={domId}
            attributes={attributesOf?.(place)}
          />
        );
      const facts = describeRow(state, place, domId, appearance, options);
      if (speaksStates) facts.description = spokenState(state.props, facts);
      if (attributesOf) facts.attributes = attributesOf(place, facts);
      return <Row key={place.id} tree={tree} held={held} facts={facts} />;
    },
    [tree, state, held, appearance, speaksStates, attributesOf],
  );
}
