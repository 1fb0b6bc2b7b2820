import classNames from 'classnames';
import { literalText } from '../../compat/title';
import type { Node } from '../../model/index/TreeIndex';
import type { TreeProps } from '../../types';
import { type Column, valueOf } from '../columns/Column';
import { cellsAround, RenderedTitle } from './RowCells';

/** The first column's `value`, `format` and `render` make the title. Text stays text, so a search can mark it. */
function titleRenderOf(column: Column): TreeProps<Node>['titleRender'] {
  if (column.render) return (node) => <RenderedTitle column={column} node={node} />;
  if (!column.value && !column.format) return undefined;
  return (node) => {
    const value = valueOf(column, node);
    return column.format && value != null ? column.format(value, node) : value;
  };
}

/** The props that make a tree show its rows as a table's. `first` is the tree's column. */
export function treePropsOf(given: TreeProps<Node>, first: Column, width: number): TreeProps<Node> {
  const { prefixCls = 'rc-tree' } = given;
  return {
    className: classNames(`${prefixCls}-table`, given.className),
    blockNode: true,
    fieldNames: { ...given.fieldNames, title: first.field },
    textOf: given.textOf ?? (first.value && ((node) => literalText(valueOf(first, node)))),
    titleRender: titleRenderOf(first) ?? given.titleRender,
    rowRender: cellsAround(given.rowRender),
    scrollWidth: Math.max(width, given.scrollWidth || 0),
    // The table shows `empty` itself, under its header.
    empty: undefined,
  };
}
