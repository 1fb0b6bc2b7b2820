import classNames from 'classnames';
import type { CSSProperties, ReactElement } from 'react';
import { setCursor } from '../core/cursor';
import { rowAt } from '../core/elements';
import { keepKeyFromMenu } from '../core/eventOwner';
import { Focus } from '../core/Focus';
import { activeId } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import type { Engine } from '../engine/useEngine';
import { useDrag } from '../features/drag/useDrag';
import { editingViewOf } from '../features/editing/useEditing';
import { FormFields } from '../features/form/FormFields';
import { useMenu } from '../features/menu/useMenu';
import { isSearching } from '../features/search/deriveSearch';
import { handleKey } from '../input/keyboard';
import { aimOf, notePress, onListMouseDown } from '../input/pointer';
import { useEscape } from '../input/useEscape';
import { nodeRowId } from '../model/rows/rowIds';
import { Viewport } from '../viewport/Viewport';
import { attributesOf } from './describeRow';
import { useDisabledFieldset } from './useDisabledFieldset';
import { useRenderRow } from './useRenderRow';

// Layout that must hold under any stylesheet.
const FILL: CSSProperties = { height: '100%', minHeight: 0, flex: 1 };
const FILL_ROOT: CSSProperties = { ...FILL, display: 'flex', flexDirection: 'column' };
const UNSEEN: CSSProperties = { position: 'fixed', width: 1, height: 1, overflow: 'hidden', clipPath: 'inset(50%)' };
const RULER: CSSProperties = {
  position: 'absolute',
  height: 0,
  minHeight: 0,
  padding: 0,
  overflow: 'hidden',
  visibility: 'hidden',
};

function rootClassOf(state: Snapshot, disabled?: boolean): string {
  const { prefixCls: prefix, ...props } = state.props;
  const names = classNames(
    prefix,
    props.className,
    props.rootClassName,
    props.showLine && `${prefix}-show-line`,
    props.animate && `${prefix}-animate`,
    props.blockNode && `${prefix}-block-node`,
    props.direction === 'rtl' && `${prefix}-rtl`,
    disabled && `${prefix}-disabled`,
    state.focused && `${prefix}-focused`,
    activeId(state) !== null && `${prefix}-active-focused`,
  );
  // antd passes some of these names in `className` too.
  return [...new Set(names.split(' '))].join(' ');
}

/** The markup of a tree. */
export function TreeView({ tree, state, scrolling }: Engine): ReactElement {
  const { store, api } = tree;
  const { props, rows, editing } = state;
  const { prefixCls, height, direction } = props;
  useEscape(store, api, state);
  const disabled = useDisabledFieldset(store) || props.disabled;
  const edits = editingViewOf(store, state);
  const menu = useMenu(store, state);
  const dragging = useDrag(store, state);
  const [renderRow, domIdOf] = useRenderRow(tree, state);

  const focus = store.part(Focus);
  const active = activeId(state);
  const activeSlot = active && rows.indexOfId(active) >= 0 ? rows.slotOf(active) : undefined;
  const pinned = [active, focus.row, editing && nodeRowId(editing.key), ...(state.drag?.pinned ?? [])];
  const fills = height === 'fill';

  return (
    <div
      className={rootClassOf(state, disabled)}
      style={fills ? { ...FILL_ROOT, ...props.rootStyle } : props.rootStyle}
      dir={direction}
      onFocus={focus.onFocus}
      onBlur={focus.onBlur}
      onKeyDown={(event) => keepKeyFromMenu(store, event)}
      {...dragging.rootProps}
    >
      <span ref={store.announcer} aria-live="polite" style={UNSEEN} />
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
        role="tree"
        className={`${prefixCls}-list`}
        style={{ position: 'relative', ...(fills && FILL), ...props.style }}
        tabIndex={props.focusable && !disabled ? props.tabIndex : undefined}
        aria-activedescendant={activeSlot === undefined ? undefined : domIdOf(activeSlot)}
        aria-multiselectable={!!(props.checkable || (props.multiple && props.selectable)) || undefined}
        aria-disabled={disabled || undefined}
        aria-busy={!!(props.loading || isSearching(state.search)) || undefined}
        {...attributesOf(props)}
        {...menu.listProps}
        {...edits.listProps}
        onKeyDown={(event) => handleKey(store, api, event)}
        onPointerDownCapture={(event) => notePress(store, event)}
        onClickCapture={(event) => aimOf(store, event)}
        onDoubleClickCapture={(event) => aimOf(store, event)}
        onMouseDownCapture={focus.onPress}
        onMouseDown={(event) => {
          props.onMouseDown?.(event);
          onListMouseDown(store, event);
        }}
        // In a dropdown the pointer takes over from the arrows. A tree that has focus keeps its place.
        onMouseMove={
          active && !state.focused && state.cursorMode === 'keyboard'
            ? (event) => rowAt(store, event.target) && setCursor(store, store.state.cursor, 'hidden')
            : undefined
        }
        onContextMenu={(event) => {
          props.onContextMenu?.(event);
          menu.onContextMenu?.(event);
        }}
      >
        <Viewport
          // A viewport reads its saved position once, and that may come only as `loading` ends.
          key={scrolling.restoreTop?.id}
          handle={store.viewport}
          rows={rows}
          renderRow={renderRow}
          pinned={[...new Set(pinned.filter((id) => typeof id === 'string'))]}
          prefixCls={prefixCls}
          direction={direction}
          height={height}
          itemHeight={props.itemHeight}
          virtual={props.virtual}
          scrollWidth={props.scrollWidth}
          stickyParents={props.stickyParents}
          animate={props.animate}
          motion={props.motion}
          // Browsers make a scroller a tab stop unless told otherwise.
          holderProps={{ role: 'group', tabIndex: -1, onScroll: props.onScroll }}
          {...scrolling}
        />
      </div>
      {props.name && <FormFields store={store} state={state} />}
      {edits.layer}
      {menu.layer}
      {dragging.layer}
    </div>
  );
}
