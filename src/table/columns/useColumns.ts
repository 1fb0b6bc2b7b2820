import { useMemo, useState } from 'react';
import { TreeError } from '../../data/TreeError';
import type { Node } from '../../model/index/TreeIndex';
import type { TreeProps } from '../../types';
import type { ColumnState, TableProps } from '../types';
import { checkColumns, type Column } from './Column';
import { checkColumnState } from './columnState';
import { type Layout, layOut } from './layout';

/** A table's columns at one render, and the way to change them. */
export interface Columns {
  /** In the app's order, hidden ones too. */
  readonly all: readonly Column[];
  readonly state: ColumnState;
  readonly layout: Layout;
  /** What is wrong with `columns` and `columnState`. */
  readonly faults: readonly TreeError[];
  /** Shows a state without reporting it, while a drag lasts. `undefined` ends that. */
  preview(state: ColumnState | undefined): void;
  change(state: ColumnState): void;
}

type Given = TableProps<Node> & Pick<TreeProps<Node>, 'fieldNames' | 'scrollWidth'>;

export function useColumns(props: Given): Columns {
  const { columns, columnState, onColumnStateChange, scrollWidth } = props;
  const titleField = props.fieldNames?.title;
  const [own, setOwn] = useState<ColumnState>();
  const [initial] = useState(() => props.defaultColumnState);
  const [previewed, preview] = useState<ColumnState>();
  const [ids] = useState(() => new Map<string, number>());
  const checked = useMemo(() => checkColumns(columns, ids, titleField), [columns, ids, titleField]);
  const given = previewed ?? (columnState === undefined ? (own ?? initial) : columnState);
  const laidOut = useMemo(() => {
    const { state, faults } = checkColumnState(given);
    return {
      all: checked.columns,
      state,
      layout: layOut(checked.columns, state, scrollWidth),
      faults: [...checked.faults, ...faults.map((message) => new TreeError('invalid-state', message))],
    };
  }, [checked, given, scrollWidth]);

  return {
    ...laidOut,
    preview,
    change(state) {
      setOwn(state);
      onColumnStateChange?.(state);
    },
  };
}
