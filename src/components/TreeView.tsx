import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode } from 'react';
import { Focus } from '../core/Focus';
import { rowOfKey } from '../core/state/places';
import { activeId } from '../core/state/queries';
import type { Engine } from '../engine/useEngine';
import { useDrag } from '../features/drag/useDrag';
import { editingViewOf } from '../features/editing/useEditing';
import { useMenu } from '../features/menu/useMenu';
import { useRowExtras } from '../features/rowExtras/useRowExtras';
import { isSearching } from '../features/search/deriveSearch';
import { useEscape } from '../input/useEscape';
import type { ViewportProps } from '../viewport/types';
import { Viewport } from '../viewport/Viewport';
import { listProps, rootProps } from './listProps';
import { useDisabledFieldset } from './useDisabledFieldset';
import { type RowAttributesOf, useRenderRow } from './useRenderRow';
import { useViewLifetime } from './useViewLifetime';

// Layout that must hold under any stylesheet.
const FILL: CSSProperties = { height: '100%', minHeight: 0, flex: 1 };
const FILL_ROOT: CSSProperties = { ...FILL, display: 'flex', flexDirection: 'column' };
export const VISUALLY_HIDDEN: CSSProperties = {
  position: 'fixed',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};
/** Hides the row in which dragging measures one level of indent. */
const RULER: CSSProperties = {
  position: 'absolute',
  height: 0,
  minHeight: 0,
  padding: 0,
  overflow: 'hidden',
  visibility: 'hidden',
};

interface TreeViewProps extends Engine, Pick<ViewportProps, 'header' | 'footer'> {
  /** Rendered in the root, after the list. */
  children?: ReactNode;
  /** The owner of the view renders the live region, so that it is there while the view is not. */
  hasOuterAnnouncer?: boolean;
  /** Further attributes for the list's element, from a view that is more than a plain tree. */
  listProps?: HTMLAttributes<HTMLDivElement>;
  rowAttributes?: RowAttributesOf;
}

/** Lays out a tree. It may unmount and mount again while its engine lives on. */
export function TreeView(view: TreeViewProps): ReactElement {
  const { tree, state, scrolling } = view;
  const { store, api, roles } = tree;
  const { props, rows, editing } = state;
  const { prefixCls, height } = props;
  const lastTop = useViewLifetime(store);
  useEscape(store, api, state);
  const disabled = useDisabledFieldset(store.list) || props.disabled;
  const edits = editingViewOf(store, state);
  const menu = useMenu(store, state);
  const dragging = useDrag(store, state);
  const rowEffects = useRowExtras(store, state);
  const renderRow = useRenderRow(tree, state, view.rowAttributes);

  const pinned = [
    activeId(state),
    store.part(Focus).row,
    editing && rowOfKey(state, editing.key),
    ...(state.drag?.pinned ?? []),
  ];
  const fills = height === 'fill';

  return (
    <div
      {...rootProps(view, disabled)}
      style={fills ? { ...FILL_ROOT, ...props.rootStyle } : props.rootStyle}
      {...menu.rootProps}
      {...dragging.rootProps}
    >
      {!view.hasOuterAnnouncer && <span ref={store.announcer} aria-live="polite" style={VISUALLY_HIDDEN} />}
      <div className={`${prefixCls}-treenode`} aria-hidden style={RULER}>
        <div className={`${prefixCls}-indent`}>
          <div className={`${prefixCls}-indent-unit`} />
        </div>
      </div>
      {!rows.count && props.empty != null && !isSearching(state.search) && (
        <div className={`${prefixCls}-empty`}>{props.empty}</div>
      )}
      <div
        ref={store.list}
        {...view.listProps}
        {...listProps(view, disabled, menu)}
        style={{ position: 'relative', ...(fills && FILL), ...props.style }}
        {...edits.listProps}
      >
        <Viewport
          // A viewport reads its saved position once, and that may come only as `loading` ends.
          key={scrolling.restoreTop?.id}
          handle={store.viewport}
          rows={rows}
          renderRow={renderRow}
          pinned={[...new Set(pinned.filter((id) => typeof id === 'string'))]}
          prefixCls={prefixCls}
          direction={props.direction}
          height={height}
          itemHeight={props.itemHeight}
          virtual={props.virtual}
          scrollWidth={props.scrollWidth}
          stickyParents={props.stickyParents}
          animate={props.animate}
          motion={props.motion}
          header={view.header}
          footer={view.footer}
          wrapperRole={roles.wrapper}
          // Browsers make a scroller a tab stop unless told otherwise.
          holderProps={{ role: roles.holder, tabIndex: -1, onScroll: props.onScroll }}
          {...scrolling}
          restoreTop={lastTop ?? scrolling.restoreTop}
        />
      </div>
      {view.children}
      {rowEffects}
      {edits.layer}
      {menu.layer}
      {dragging.layer}
    </div>
  );
}
