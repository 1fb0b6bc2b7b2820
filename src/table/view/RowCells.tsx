import {
  cloneElement,
  type Context,
  createContext,
  isValidElement,
  memo,
  type ReactElement,
  type ReactNode,
  useContext,
} from 'react';
import { RowContext, type RowScope } from '../../components/RowContext';
import { domIdOf } from '../../engine/domIds';
import type { Node } from '../../model/index/TreeIndex';
import type { RowParts, RowRenderOptions, TreeProps } from '../../types';
import { type Column, valueOf } from '../columns/Column';
import { type Layout, type PlacedColumn, type Span, type Stretch, stretchesOf } from '../columns/layout';
import type { Values } from '../Values';
import { cellKey, cellProps, renderStretches } from './cellProps';
import { isFirefoxOnLinux } from './isFirefoxOnLinux';

/** What the cells of all rows share. Scrolling sideways changes it, and renders only the cells that are new. */
export interface CellsScope {
  layout: Layout;
  span: Span | undefined;
  stretches: readonly Stretch[];
  values: Values;
}

export const CellsContext: Context<CellsScope | undefined> = /* @__PURE__ */ createContext<CellsScope | undefined>(
  undefined,
);

const hasCursor = ({ state, snapshot }: RowScope, { id }: Column): boolean =>
  state.active && snapshot.cursorColumn === id;

function rowCellProps(row: RowScope, placed: PlacedColumn, hasGaps: boolean): ReturnType<typeof cellProps> {
  const active = hasCursor(row, placed.column);
  const props = cellProps(row.snapshot.props.prefixCls, placed, active && 'cell-active');
  if (!row.copy) props.id = domIdOf(row.tree, row.slot, placed.column.id);
  // Orca 43 says no heading for a cell with both a row and a column index. Only a row with gaps needs the latter.
  if (active && !hasGaps && isFirefoxOnLinux()) props['aria-colindex'] = undefined;
  return props;
}

const Cell = /* @__PURE__ */ memo(function Cell({
  row,
  placed,
  values,
  hasGaps,
}: {
  row: RowScope;
  placed: PlacedColumn;
  values: Values;
  hasGaps: boolean;
}) {
  const { content, props } = values.cell(placed.column, row, !!row.copy);
  return (
    <div {...props} {...rowCellProps(row, placed, hasGaps)}>
      {content}
    </div>
  );
});

function RowCells({ children }: { children: ReactNode }): ReactElement {
  const row = useContext(RowContext) as RowScope;
  const { layout, span, stretches, values } = useContext(CellsContext) as CellsScope;
  // The cursor's cell stays while it is out of sight, since the list names it and it may hold an editor.
  const shown = row.state.active ? stretchesOf(layout, span, row.snapshot.cursorColumn) : stretches;
  return (
    <>
      {renderStretches(shown, (placed) =>
        placed.column.id ? (
          <Cell key={cellKey(placed)} row={row} placed={placed} values={values} hasGaps={!!span} />
        ) : (
          <div key="tree" {...rowCellProps(row, placed, !!span)}>
            {children}
          </div>
        ),
      )}
    </>
  );
}

/** A tree's row says whether it is checked. A table's row may not, so its checkbox must. */
const withSpokenCheckbox = (parts: RowParts): RowParts =>
  isValidElement<object>(parts.checkbox)
    ? { ...parts, checkbox: cloneElement(parts.checkbox, { 'aria-hidden': undefined } as object) }
    : parts;

function renderParts({ parts }: RowRenderOptions<Node>): ReactNode {
  return (
    <>
      {parts.indent}
      {parts.handle}
      {parts.switcher}
      {parts.checkbox}
      {parts.icon}
      {parts.title}
      {parts.end}
    </>
  );
}

/** The engine's `rowRender`. The app's own lays out the tree's cell. */
export const cellsAround =
  (renderTree: TreeProps<Node>['rowRender'] = renderParts) =>
  (options: RowRenderOptions<Node>): ReactElement => (
    <RowCells>{renderTree({ ...options, parts: withSpokenCheckbox(options.parts) })}</RowCells>
  );

/** The title of a tree's column that has `render`. */
export function RenderedTitle({ column, node }: { column: Column; node: Node }): ReactNode {
  const { state } = useContext(RowContext) as RowScope;
  return column.render?.({ node, value: valueOf(column, node), state });
}
