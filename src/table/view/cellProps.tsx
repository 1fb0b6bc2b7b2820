import classNames from 'classnames';
import type { HTMLAttributes, ReactElement } from 'react';
import type { PlacedColumn, Stretch } from '../columns/layout';

/** What every cell of a column has, in the header and the footer too. `kind` is one more class, without the prefix. */
export function cellProps(
  prefixCls: string,
  placed: PlacedColumn,
  kind?: string | false,
): HTMLAttributes<HTMLDivElement> {
  const { column, position, pin, isEdge, style } = placed;
  const cell = `${prefixCls}-cell`;
  const props = {
    role: 'gridcell',
    'aria-colindex': position + 1,
    'data-column': column.key,
    'data-align': column.align,
    'data-pin': pin,
    className: classNames(cell, !column.id && `${cell}-tree`, isEdge && `${cell}-edge`, kind && `${prefixCls}-${kind}`),
    style,
  };
  return props;
}

/** The cells of a row, with a blank for each run of columns that is left out. */
export const renderStretches = (
  stretches: readonly Stretch[],
  renderCell: (placed: PlacedColumn) => ReactElement,
): ReactElement[] =>
  stretches.map((each, at) =>
    typeof each === 'number' ? (
      <div key={`gap${at === stretches.length - 1 ? '' : at}`} aria-hidden style={{ flex: 'none', width: each }} />
    ) : (
      renderCell(each)
    ),
  );

/** A cell keeps its element, and so its focus, when columns come and go. The colon sets it apart from a blank. */
export const cellKey = ({ column }: PlacedColumn): string => `:${column.key}`;
