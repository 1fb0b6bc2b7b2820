import classNames from 'classnames';
import type { CSSProperties, ReactNode } from 'react';
import { isRtl } from '../../../core/elements';
import type { Store } from '../../../core/Store';
import { ROOT } from '../../../model/index/TreeIndex';
import { ownerOf } from '../../../model/rows/rowIds';
import type { DragView } from '../state';
import type { DraggedNodes } from './draggedNodes';
import { rulesFor } from './dropRules';
import { indentAt, shownParentAt } from './dropSpots';
import { indentUnit } from './pointing';
import { idOf, spotOf, type Target } from './target';

const OVER_CLASSES = ['drag-over-gap-top', 'drag-over', 'drag-over-gap-bottom'];

export interface TreeDragView extends DragView {
  /** Set while the tree as a whole is the target. */
  readonly whole?: 'allowed' | 'refused';
}

/** The line's layout and fallback colour are inline, so that it shows under any stylesheet. */
function indicatorOf(store: Store, { position, levelsUp, verdict }: Target, depth: number, sorted: boolean): ReactNode {
  const { prefixCls, dropIndicatorRender, direction } = store.props;
  const indent = indentUnit(store)?.offsetWidth ?? 0;
  if (dropIndicatorRender && verdict === 'allowed') {
    const place = { dropPosition: position, dropLevelOffset: levelsUp };
    const drawn = dropIndicatorRender({ ...place, indent, prefixCls, direction: isRtl(store) ? 'rtl' : direction });
    // React cannot remove a bare text node that a page translator has replaced.
    return drawn && typeof drawn === 'string' ? <span>{drawn}</span> : drawn;
  }
  const style = {
    '--_depth': depth,
    position: 'absolute',
    [position < 0 ? 'top' : 'bottom']: 0,
    insetInlineStart: `var(--_drop-start, ${position ? -levelsUp * indent : indent}px)`,
    insetInlineEnd: 0,
    borderTop: `2px ${verdict === 'allowed' ? 'solid' : 'dashed'} var(--_drop, red)`,
    pointerEvents: 'none',
  } as CSSProperties;
  return !sorted && <span className={`${prefixCls}-drop-indicator`} style={style} />;
}

/** What the rows show for the nodes that are dragged from this tree, and for its target. */
export function viewOf(
  store: Store,
  dragged?: DraggedNodes,
  marksRows?: boolean,
  target?: Target,
): TreeDragView | undefined {
  const { index, rows } = store.state;
  const isDragged = (id: string): boolean => !!(marksRows && dragged?.ids.has(id));
  const view = { pinned: dragged ? [dragged.id] : [], isDragged };
  const rules = target && rulesFor(store, target.payload, target.copy);
  const allowed = target?.verdict === 'allowed';
  if (!rules || !(allowed || (rules.byZones && target.verdict === 'refused')))
    return dragged && { ...view, classOf: (id) => (isDragged(id) ? 'dragging' : undefined) };

  const { overId, position } = target;
  const spot = spotOf(index, target);
  const parent = shownParentAt(rows, spot);
  const containerId = position && idOf(index, parent);
  const whole = spot.over === ROOT;
  const reason = !allowed && rules.reasonAgainst(spot);
  const line = indicatorOf(store, target, indentAt(rows, spot), rules.sorted);
  const indicator = reason ? (
    <>
      {line}
      <span className={`${store.props.prefixCls}-drop-reason`} aria-hidden>
        {reason}
      </span>
    </>
  ) : (
    line
  );
  return {
    ...view,
    whole: whole ? (allowed ? 'allowed' : 'refused') : undefined,
    over: { id: overId, position, indicator },
    classOf: (id) =>
      classNames(
        isDragged(id) && 'dragging',
        allowed && !whole && id === target.id && 'drop-target',
        allowed && id === containerId && 'drop-container',
        id === overId &&
          (allowed ? OVER_CLASSES[position + 1] : `drop-refused${position ? '' : ' drop-refused-inside'}`),
        // All rows in the target folder are marked, since its own row may be out of sight.
        allowed && rules.sorted && !whole && index.contains(parent, ownerOf(index, id)) && 'drop-within',
      ) || undefined,
  };
}
