import classNames from 'classnames';
import { memo, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { eventNode, textAt } from '../core/state/queries';
import type { Store } from '../core/Store';
import { DataLoads } from '../features/loading/DataLoads';
import { NONE } from '../model/index/TreeIndex';
import { slotOfRow } from '../model/rows/rowIds';
import type { RowState } from '../types';
import { renderIndent } from './renderIndent';
import type { RowProps } from './RowFacts';
import { RowName } from './RowName';
import { openness, renderCheckbox, renderEnd, renderHandle, renderIcon, renderSwitcher, renderTitle } from './rowParts';
import { contentHandlers, rowElementProps, titleIdOf } from './rowProps';
import { RowContext, scopeOf } from './RowContext';
import { sameRow } from './sameRow';
import { type RowSnapshot, snapshotIn } from './useRowSnapshot';

/** Calls `loadData` for a row that is rendered open. */
function LoadTrigger({ store, id, token }: { store: Store; id: string; token: object }): null {
  useEffect(() => {
    const slot = slotOfRow(store.state.index, id);
    if (slot !== NONE) void store.part(DataLoads).load(eventNode(store.state, slot), false);
  }, [store, id, token]);
  return null;
}

function renderContent(row: RowProps, state: RowState): ReactNode {
  const { facts } = row;
  const { prefixCls, rowRender, titleRender } = row.snapshot.props;
  const wrapper = `${prefixCls}-node-content-wrapper`;
  const indent = renderIndent({ prefixCls, depth: facts.level - 1, guides: facts.guides });
  const [handle, switcher, checkbox, icon, end] = [
    renderHandle(row),
    renderSwitcher(row),
    renderCheckbox(row),
    renderIcon(row),
    renderEnd(row, state),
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
    return rowRender({ node: facts.node, state, parts: { indent, handle, switcher, checkbox, icon, title, end } });
  return (
    <>
      {indent}
      {handle}
      {switcher}
      {checkbox}
      {title}
      {/* The space takes no room, and keeps a badge a word of its own in the row's text. */}
      {end && ' '}
      {end}
    </>
  );
}

type GivenProps = Omit<RowProps, 'snapshot'> & { held: RowSnapshot };

export const Row = /* @__PURE__ */ memo(function Row({ tree, held, facts }: GivenProps): ReactElement {
  const row: RowProps = {
    tree,
    facts,
    get snapshot() {
      return snapshotIn(held);
    },
  };
  const { snapshot } = row;
  const { props } = snapshot;
  const scope = scopeOf(row, facts, facts.copy);
  const hasAppContent = props.rowRender || props.endRender || props.titleRender || Object(facts.title) === facts.title;
  const isNamed = facts.attributes?.['aria-label'] || facts.attributes?.['aria-labelledby'];
  const ref = useRef<HTMLDivElement>(null);
  return (
    <div ref={ref} {...rowElementProps(row)}>
      <RowContext.Provider value={scope}>{renderContent(row, scope.state)}</RowContext.Provider>
      {hasAppContent && !isNamed && !facts.copy && !facts.editor ? (
        <RowName row={ref} titleId={titleIdOf(row)} nodeText={textAt(snapshot, facts.slot)} />
      ) : null}
      {facts.loadToken && <LoadTrigger store={tree.store} id={facts.id} token={facts.loadToken} />}
    </div>
  );
}, sameRow);
