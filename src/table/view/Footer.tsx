import type { ReactElement } from 'react';
import type { Props } from '../../core/state/props';
import { Inset } from '../../viewport/Inset';
import type { Stretch } from '../columns/layout';
import { tableMessage } from '../tableMessage';
import { onBandKey } from './bandKeys';
import { cellKey, cellProps, renderStretches } from './cellProps';
import type { Table } from './Table';

interface FooterProps {
  table: Table;
  props: Props;
  stretches: readonly Stretch[];
  rowIndex: number;
  /** The id of the column whose cell has no `aria-colindex`, since Orca 43 would not say its heading. */
  unindexed: number | undefined;
}

/** The row of grand totals. */
export function Footer({ table, props, stretches, rowIndex, unindexed }: FooterProps): ReactElement {
  const { prefixCls } = props;
  return (
    <Inset
      edge="bottom"
      role="row"
      aria-rowindex={rowIndex}
      className={`${prefixCls}-table-footer`}
      style={{ minWidth: props.scrollWidth }}
      onKeyDown={(event) => onBandKey(table, 'footer', event)}
    >
      {renderStretches(stretches, (placed) => {
        const { column } = placed;
        const view = column.id || column.total ? table.values.footer(column) : undefined;
        return (
          <div
            key={cellKey(placed)}
            {...view?.props}
            {...cellProps(prefixCls, placed)}
            {...(column.id === unindexed && { 'aria-colindex': undefined })}
            tabIndex={props.focusable && !props.disabled ? -1 : undefined}
          >
            {view ? view.content : tableMessage(props, 'tableTotal')}
          </div>
        );
      })}
    </Inset>
  );
}
