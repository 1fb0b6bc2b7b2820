import classNames from 'classnames';
import { Fragment, type ReactNode } from 'react';
import { RowContext, scopeOf } from './RowContext';
import type { RowFacts, RowProps } from './RowFacts';

/** The names of a chain of folders. Each is drawn by `renderTitle`, and is the node that `useTreeNode` gives within it. */
export function renderNames(
  row: RowProps,
  names: readonly RowFacts[],
  renderTitle: (row: RowProps) => ReactNode,
): ReactNode {
  const { tree, snapshot } = row;
  const { prefixCls, draggable } = snapshot.props;
  const part = `${prefixCls}-name`;
  const byHandle = typeof draggable === 'object' && draggable?.handle;
  return names.map((facts, i) => (
    <Fragment key={facts.id}>
      {i > 0 && (
        <span className={`${part}-separator`}>
          {snapshot.index.parent(facts.slot) === names[i - 1].slot ? ' / ' : ' / … / '}
        </span>
      )}
      <span
        className={classNames(
          part,
          facts.selected && `${part}-selected`,
          facts.current && `${part}-current`,
          facts.highlighted && `${part}-active`,
          facts.menuTarget && `${part}-menu-target`,
          facts.cut && `${part}-cut`,
          facts.dragClass,
        )}
        data-name={facts.id}
        draggable={(facts.draggable && !facts.disabled && !facts.editing && !byHandle) || undefined}
      >
        <RowContext.Provider value={scopeOf(row, facts)}>{renderTitle({ tree, snapshot, facts })}</RowContext.Provider>
      </span>
    </Fragment>
  ));
}
