import classNames from 'classnames';
import type { ReactElement } from 'react';
import { focusList } from '../core/cursor';
import { messageOf } from '../core/state/messages';
import { activeId, pageOf } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import type { TreeHandle } from '../engine/useEngine';
import { retryLevel } from '../features/loading/loading';
import type { RowPlace } from '../model/rows/RowList';
import type { RowOptions } from '../viewport/types';
import type { Attributes } from './attributesOf';
import { guidesOf } from './describeRow';
import { renderIndent } from './renderIndent';
import { positionProps } from './rowProps';

interface StatusRowProps extends RowOptions {
  tree: TreeHandle;
  state: Snapshot;
  place: RowPlace;
  domId: string;
  attributes?: Attributes;
}

/** The last row of a level that is still loading, or whose load failed. Enter on it tries again. */
export function StatusRow({ tree, state, place, domId, style, copy, attributes }: StatusRowProps): ReactElement {
  const { store } = tree;
  const { props } = state;
  const { prefixCls } = props;
  const { id, slot, depth, rank } = place;
  const parent = state.rows.parentOf(slot);
  const failed = pageOf(state, parent)?.failed;
  const row = `${prefixCls}-treenode`;
  const retry = (): void => {
    // The button is about to go, and would take focus with it.
    if (store.state.focused) focusList(store);
    retryLevel(store, id);
  };
  return (
    <div
      {...positionProps(tree, { id, domId, level: depth + 1, rank, setSize: -1, copy }, attributes)}
      className={classNames(
        `${row} ${row}-status ${row}-leaf ${row}-leaf-last`,
        failed && `${row}-error`,
        activeId(state) === id && `${row}-active`,
      )}
      style={style}
    >
      {renderIndent({ prefixCls, depth: state.rows.indentOf(place), guides: guidesOf(state, parent) })}
      <span className={`${prefixCls}-switcher ${prefixCls}-switcher-noop`} />
      <span role={tree.roles.cell} className={`${prefixCls}-status`}>
        {!failed && <span className={`${prefixCls}-iconEle ${prefixCls}-icon_loading`} />}
        {/* A translator replaces text nodes, so text that changes must be its element's only child. */}
        <span>{messageOf(props, failed ? 'loadFailed' : 'loading')}</span>{' '}
        {failed && (
          <button type="button" className={`${prefixCls}-retry`} tabIndex={-1} data-own="" onClick={retry}>
            {messageOf(props, 'retry')}
          </button>
        )}
      </span>
    </div>
  );
}
