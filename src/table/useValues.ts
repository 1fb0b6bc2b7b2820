import { useMemo } from 'react';
import { type Engine, useEngine } from '../engine/useEngine';
import type { Node } from '../model/index/TreeIndex';
import type { TreeProps } from '../types';
import { type Column, valueOf } from './columns/Column';
import type { TableProps } from './types';
import type { Values } from './Values';

const PLAIN: Values = {
  sort: [],
  toggleSort() {},
  cell(column, { snapshot, slot, state }) {
    const node = snapshot.index.node(slot);
    const value = valueOf(column, node);
    if (column.render) return { content: column.render({ node, value, state }) };
    return { content: value == null ? null : (column.format?.(value, node) ?? String(value)) };
  },
  footer: () => ({ content: null }),
  filter: () => null,
  onKey: () => false,
};

/**
 * Runs the engine with the table's sort and filters. `props` keeps its identity until the app renders or a column is
 * resized. `methods` join the ref.
 */
export function useValues(
  props: TreeProps<Node> & TableProps<Node>,
  _columns: readonly Column[],
  options: Parameters<typeof useEngine>[1],
): { engine: Engine; values: Values; methods: object } {
  const engine = useEngine(props, options);
  const methods = useMemo(() => ({}), []);
  return { engine, values: PLAIN, methods };
}
