// The role, states and handlers of a row's element. `Row` and `StatusRow` only have to put them on it.
import classNames from 'classnames';
import type { DOMAttributes, HTMLAttributes, MouseEvent } from 'react';
import { isPart } from '../core/elements';
import type { TreeHandle } from '../engine/useEngine';
import { isWithoutPointer, onRow } from '../input/pointer';
import type { Attributes } from './attributesOf';
import type { RowFacts, RowProps } from './RowFacts';
import { checkedState } from './rowParts';

type ElementProps = HTMLAttributes<HTMLDivElement> & Record<`data-${string}`, unknown>;
type Handlers = DOMAttributes<HTMLElement>;
type Test = (event: MouseEvent<HTMLElement>) => boolean;

function clickHandlers({ tree: { store }, snapshot: { props }, facts: { id } }: RowProps, counts?: Test): Handlers {
  const on =
    (action: Parameters<typeof onRow>[2]) =>
    (event: MouseEvent<HTMLElement>): void => {
      if (!counts || counts(event)) onRow(store, id, action)(event);
    };
  return {
    onClick: on('click'),
    onDoubleClick: on('doubleClick'),
    onContextMenu: props.onRightClick && on('rightClick'),
  };
}

const hoverHandlers = ({ tree: { store }, snapshot: { props }, facts: { id } }: RowProps): Handlers => ({
  onMouseEnter: props.onMouseEnter && onRow(store, id, 'enter'),
  onMouseLeave: props.onMouseLeave && onRow(store, id, 'leave'),
});

/** Did an event come from one of these parts of the row? */
function isOnPart({ tree: { store } }: RowProps, event: MouseEvent<HTMLElement>, parts: string[]): boolean {
  const path = event.nativeEvent.composedPath() as Element[];
  return path
    .slice(0, Math.max(0, path.indexOf(event.currentTarget)))
    .some((element) => parts.some((part) => isPart(store, element, part)));
}

/** The handlers of the row's own element. */
function rowHandlers(row: RowProps): Handlers {
  // In a custom layout the whole row is the content, but for the switcher and the checkbox.
  if (row.snapshot.props.rowRender) {
    const isOnContent: Test = (event) =>
      event.type === 'contextmenu' || !isOnPart(row, event, ['switcher_open', 'switcher_close', 'checkbox']);
    return { ...clickHandlers(row, isOnContent), ...hoverHandlers(row) };
  }
  // A screen reader clicks the row itself. A pointer beside the title counts only where the whole row looks like one.
  return clickHandlers(row, (event) => {
    const { store } = row.tree;
    if (event.target === event.currentTarget) return store.props.blockNode || isWithoutPointer(store, event);
    return !!store.props.blockNode && isOnPart(row, event, ['indent', 'switcher-noop', 'end']);
  });
}

/** The handlers of the element around the icon and the title. */
export const contentHandlers = (row: RowProps): Handlers | undefined =>
  row.snapshot.props.rowRender ? undefined : { ...clickHandlers(row), ...hoverHandlers(row) };

function classesOf({ snapshot: { props }, facts }: RowProps): string {
  const row = `${props.prefixCls}-treenode`;
  return classNames(
    row,
    facts.disabled && `${row}-disabled`,
    !facts.ownLeaf && `${row}-switcher-${facts.expanded ? 'open' : 'close'}`,
    facts.checked && `${row}-checkbox-checked`,
    facts.halfChecked && `${row}-checkbox-indeterminate`,
    facts.selected && `${row}-selected`,
    facts.loading && `${row}-loading`,
    facts.highlighted && `${row}-active`,
    facts.last && `${row}-leaf-last`,
    facts.draggable && `${row}-draggable`,
    facts.leaf && `${row}-leaf`,
    facts.section && `${row}-section`,
    !facts.selectable && !props.checkable && `${row}-unselectable`,
    facts.current && `${row}-current`,
    facts.match && `${row}-match`,
    facts.editing && `${row}-editing`,
    facts.waiting && `${row}-waiting`,
    facts.cut && `${row}-cut`,
    facts.menuTarget && `${row}-menu-target`,
    facts.filtered && 'filter-node',
    facts.dragClass,
    facts.className as string | undefined,
    props.classNames?.item,
  );
}

/** The id of the element that names a row. Text that a layout, a badge or an error adds makes the whole row its name. */
export const titleIdOf = ({ snapshot: { props }, facts }: RowProps): string | undefined =>
  facts.attributes?.['aria-label'] || props.rowRender || (facts.editor ? facts.editor.error : props.endRender)
    ? undefined
    : `${facts.domId}-title`;

type Position = Pick<RowFacts, 'id' | 'domId' | 'level' | 'rank' | 'setSize'> & { copy?: boolean; ariaLevel?: number };

/** The props that every kind of row has. `attributes` may replace all but those by which the row is found. */
export const positionProps = (
  { roles }: TreeHandle,
  { id, domId, level, ariaLevel = level, rank, setSize, copy }: Position,
  attributes?: Attributes,
): ElementProps => ({
  id: copy ? undefined : domId,
  role: roles.row,
  'aria-hidden': copy || undefined,
  'aria-level': ariaLevel,
  'aria-posinset': rank + 1,
  'aria-setsize': setSize,
  ...attributes,
  'data-row': id,
  'data-copy': copy ? '' : undefined,
});

/** The props of a node's row. */
export function rowElementProps(row: RowProps): ElementProps {
  const { tree, snapshot, facts } = row;
  const { props } = snapshot;
  const { attributes, viewStyle } = facts;
  const byHandle = typeof props.draggable === 'object' && props.draggable?.handle;
  // Beside a checkbox, "not selected" on every row would only be noise.
  const saysSelected = facts.selected || (facts.selectable && !props.checkable);
  return {
    className: classesOf(row),
    style: (facts.style || props.styles?.item || viewStyle) && { ...facts.style, ...props.styles?.item, ...viewStyle },
    draggable: facts.draggable && !facts.disabled && !facts.editing && !byHandle,
    tabIndex: props.focusable && !props.disabled && !facts.copy ? -1 : undefined,
    'aria-labelledby': titleIdOf(row),
    'aria-current': facts.current ? 'page' : undefined,
    'aria-expanded': facts.leaf ? undefined : facts.expanded,
    'aria-selected': saysSelected ? facts.selected : undefined,
    'aria-checked': facts.checkbox ? checkedState(row) : undefined,
    'aria-disabled': facts.disabled || undefined,
    'aria-busy': facts.loading || facts.waiting || undefined,
    'data-expanded': (facts.expanded && !facts.leaf) || undefined,
    'data-selected': facts.selected || undefined,
    'data-checked': checkedState(row) || undefined,
    'data-active': facts.active || undefined,
    'data-level': facts.level,
    ...positionProps(tree, facts, attributes),
    'aria-description': facts.description ?? (attributes?.['aria-description'] as string | undefined),
    ...rowHandlers(row),
  };
}
