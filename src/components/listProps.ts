// The roles, states and handlers of the root and of the list. A view only has to put them on its elements.
import classNames from 'classnames';
import type { HTMLAttributes } from 'react';
import { setCursor } from '../core/cursor';
import { rowAt } from '../core/elements';
import { keepKeyFromMenu } from '../core/eventOwner';
import type { FeatureView } from '../core/FeatureView';
import { Focus } from '../core/Focus';
import { activeId } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import { activeDomId } from '../engine/domIds';
import type { Engine } from '../engine/useEngine';
import { isSearching } from '../features/search/deriveSearch';
import { handleKey } from '../input/keyboard';
import { clickTargetOf, notePress, onListMouseDown } from '../input/pointer';
import { attributesOf } from './attributesOf';

type ElementProps = HTMLAttributes<HTMLDivElement>;

function rootClassOf(state: Snapshot, disabled?: boolean): string {
  const { prefixCls: prefix, ...props } = state.props;
  const names = classNames(
    prefix,
    props.className,
    props.rootClassName,
    props.showLine && `${prefix}-show-line`,
    props.animate && `${prefix}-animate`,
    props.ellipsis && `${prefix}-ellipsis`,
    props.blockNode && `${prefix}-block-node`,
    props.direction === 'rtl' && `${prefix}-rtl`,
    disabled && `${prefix}-disabled`,
    state.focused && `${prefix}-focused`,
    activeId(state) !== null && `${prefix}-active-focused`,
  );
  // antd passes some of these names in `className` too.
  return [...new Set(names.split(' '))].join(' ');
}

/** The props of the list's parent element. */
export function rootProps({ tree: { store }, state }: Engine, disabled: boolean | undefined): ElementProps {
  const { onFocus, onBlur } = store.part(Focus);
  return {
    className: rootClassOf(state, disabled),
    dir: state.props.direction,
    onFocus,
    onBlur,
    onKeyDown: (event) => keepKeyFromMenu(store, event),
  };
}

/** The props of the list, which is the element that has the role and holds the focus. */
export function listProps({ tree, state }: Engine, disabled: boolean | undefined, menu: FeatureView): ElementProps {
  const { store, api } = tree;
  const { props } = state;
  return {
    id: props.id,
    role: tree.roles.list,
    className: `${props.prefixCls}-list`,
    tabIndex: props.focusable && !disabled ? props.tabIndex : undefined,
    'aria-activedescendant': activeDomId(tree, state),
    'aria-multiselectable': !!(props.checkable || (props.multiple && props.selectable)) || undefined,
    'aria-disabled': disabled || undefined,
    'aria-busy': !!(props.loading || isSearching(state.search)) || undefined,
    ...attributesOf(props),
    ...menu.listProps,
    onKeyDown: (event) => handleKey(store, api, event),
    onPointerDownCapture: (event) => notePress(store, event),
    onClickCapture: (event) => clickTargetOf(store, event),
    onDoubleClickCapture: (event) => clickTargetOf(store, event),
    onMouseDownCapture: store.part(Focus).onPress,
    onMouseDown(event) {
      props.onMouseDown?.(event);
      onListMouseDown(store, event);
    },
    // In a dropdown, moving the pointer hides the keyboard's cursor. A tree that has the focus keeps it.
    onMouseMove:
      state.cursor && !state.focused && state.cursorMode === 'keyboard'
        ? (event) => rowAt(store, event.target) && setCursor(store, store.state.cursor, 'hidden')
        : undefined,
    onContextMenu(event) {
      props.onContextMenu?.(event);
      menu.onContextMenu?.(event);
    },
  };
}
