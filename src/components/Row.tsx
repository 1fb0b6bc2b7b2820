import classNames from 'classnames';
import { memo, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { eventNode, textAt } from '../core/state/queries';
import type { Store } from '../core/Store';
import { DataLoads } from '../features/loading/DataLoads';
import { NONE } from '../model/index/TreeIndex';
import { slotOfRow } from '../model/rows/rowIds';
import type { RowState } from '../types';
import { type RowFacts, type RowProps, sameRow } from './describeRow';
import { renderIndent } from './renderIndent';
import { contentHandlers, rowHandlers } from './rowHandlers';
import { RowName } from './RowName';
import {
  checkedState,
  openness,
  renderCheckbox,
  renderHandle,
  renderIcon,
  renderSwitcher,
  renderTitle,
} from './rowParts';
import { RowContext } from './useTreeNode';

/** Calls `loadData` for a row that is rendered open. */
function LoadTrigger({ store, id, token }: { store: Store; id: string; token: object }): null {
  useEffect(() => {
    const slot = slotOfRow(store.state.index, id);
    if (slot !== NONE) void store.part(DataLoads).load(eventNode(store.state, slot), false);
  }, [store, id, token]);
  return null;
}

function stateOf(facts: RowFacts): RowState {
  const { key, level, leaf, expanded, selected, checked, halfChecked, active, disabled } = facts;
  const { loading, editing, waiting, cut, dragging, match } = facts;
  return {
    key,
    level,
    leaf,
    expanded,
    selected,
    checked,
    halfChecked,
    active,
    disabled,
    loading,
    editing,
    waiting,
    cut,
    dragging,
    match,
  };
}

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
    !facts.selectable && !props.checkable && `${row}-unselectable`,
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

function renderContent(row: RowProps, state: RowState): ReactNode {
  const { facts } = row;
  const { prefixCls, rowRender, titleRender } = row.snapshot.props;
  const wrapper = `${prefixCls}-node-content-wrapper`;
  const indent = renderIndent({ prefixCls, depth: facts.level - 1, guides: facts.guides });
  const [handle, switcher, checkbox, icon] = [
    renderHandle(row),
    renderSwitcher(row),
    renderCheckbox(row),
    renderIcon(row),
  ];
  const title = (
    <span
      title={typeof facts.title === 'string' ? facts.title : facts.title === undefined && !titleRender ? '---' : ''}
      className={classNames(
        `${wrapper} ${wrapper}-${openness(row) ?? 'normal'}`,
        !facts.disabled && (facts.selected || facts.dragging) && `${prefixCls}-node-selected`,
      )}
      {...contentHandlers(row)}
    >
      {!rowRender && icon}
      {renderTitle(row)}
      {facts.over?.indicator}
    </span>
  );
  if (rowRender)
    return rowRender({ node: facts.node, state, parts: { indent, handle, switcher, checkbox, icon, title } });
  return (
    <>
      {indent}
      {handle}
      {switcher}
      {checkbox}
      {title}
    </>
  );
}

export const Row = /* @__PURE__ */ memo(function Row(row: RowProps): ReactElement {
  const { tree, snapshot, facts } = row;
  const { props } = snapshot;
  const { id, domId, copy, attributes, viewStyle } = facts;
  const state = stateOf(facts);
  const byHandle = typeof props.draggable === 'object' && props.draggable?.handle;
  // Beside a checkbox, "not selected" on every row would only be noise.
  const saysSelected = facts.selected || (facts.selectable && !props.checkable);
  const hasOwnLabel = attributes?.['aria-label'];
  // The text that a custom layout or an error adds to the row is part of its name.
  const titleId = hasOwnLabel || props.rowRender || facts.editor?.error ? undefined : `${domId}-title`;
  const hasAppContent = props.rowRender || props.titleRender || Object(facts.title) === facts.title;
  const ref = useRef<HTMLDivElement>(null);
  return (
    <div
      ref={ref}
      id={copy ? undefined : domId}
      role="treeitem"
      className={classesOf(row)}
      style={
        (facts.style || props.styles?.item || viewStyle) && { ...facts.style, ...props.styles?.item, ...viewStyle }
      }
      draggable={facts.draggable && !facts.disabled && !facts.editing && !byHandle}
      tabIndex={props.focusable && !props.disabled && !copy ? -1 : undefined}
      aria-hidden={copy || undefined}
      aria-labelledby={titleId}
      aria-level={facts.level}
      aria-posinset={facts.rank + 1}
      aria-setsize={facts.setSize}
      aria-expanded={facts.leaf ? undefined : facts.expanded}
      aria-selected={saysSelected ? facts.selected : undefined}
      aria-checked={facts.checkbox ? checkedState(row) : undefined}
      aria-disabled={facts.disabled || undefined}
      aria-busy={facts.loading || facts.waiting || undefined}
      data-expanded={(facts.expanded && !facts.leaf) || undefined}
      data-selected={facts.selected || undefined}
      data-checked={checkedState(row) || undefined}
      data-active={facts.active || undefined}
      data-level={facts.level}
      {...attributes}
      aria-description={facts.description ?? (attributes?.['aria-description'] as string | undefined)}
      data-row={id}
      data-copy={copy ? '' : undefined}
      {...rowHandlers(row)}
    >
      <RowContext.Provider value={{ tree, snapshot, slot: facts.slot, state, term: facts.term }}>
        {renderContent(row, state)}
      </RowContext.Provider>
      {hasAppContent && !hasOwnLabel && !copy && !facts.editor ? (
        <RowName row={ref} titleId={titleId} nodeText={textAt(snapshot, facts.slot)} />
      ) : null}
      {facts.loadToken && <LoadTrigger store={tree.store} id={id} token={facts.loadToken} />}
    </div>
  );
}, sameRow);
