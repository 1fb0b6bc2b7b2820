import { type Context, createContext } from 'react';
import type { Snapshot } from '../core/state/Snapshot';
import type { TreeHandle } from '../engine/useEngine';
import type { RowState } from '../types';
import type { RowFacts, RowProps } from './RowFacts';

export interface RowScope {
  tree: TreeHandle;
  /** The snapshot that the row was last rendered from, or a later one with the same facts. Read it, and do not keep it. */
  readonly snapshot: Snapshot;
  slot: number;
  state: RowState;
  /** The term that the row matches. */
  term: string;
  /** The row is a decorative copy, such as a sticky parent. */
  copy?: boolean;
}

export const RowContext: Context<RowScope | undefined> = /* @__PURE__ */ createContext<RowScope | undefined>(undefined);

/** The scope of a row, or of one of its names. */
export const scopeOf = (row: RowProps, facts: RowFacts, copy?: boolean): RowScope => ({
  tree: row.tree,
  get snapshot() {
    return row.snapshot;
  },
  slot: facts.slot,
  state: stateOf(facts),
  term: facts.term,
  copy,
});

/** The part of a row's facts that the app sees. */
export function stateOf(facts: RowState): RowState {
  const { key, level, leaf, expanded, selected, checked, halfChecked, active, disabled } = facts;
  const { loading, editing, waiting, cut, dragging, match, current } = facts;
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
    current,
  };
}
