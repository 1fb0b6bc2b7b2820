import { useChunk } from '../../core/chunks/useChunk';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import type { Column } from '../columns/Column';
import { cellsChunk } from './chunk';
import type { Draft } from './fields/CellDrafts';

/** The cells that are being edited, if there are any. */
export function useCellDrafts(
  store: Store,
  { props, editing }: Snapshot,
  columns: readonly Column[],
): readonly Draft[] | undefined {
  const wanted = !!props.editable && columns.some(({ editor }) => editor);
  useChunk(store, cellsChunk, wanted);
  const { code } = cellsChunk;
  const drafts = code && store.part(code.CellDrafts);
  const renames = wanted && !!editing;
  useLayoutEffect(() => void ((wanted || drafts?.drafts.length) && drafts?.follow()));
  useLayoutEffect(() => (renames ? code?.watchTitleTab(store) : undefined), [store, code, renames]);
  return drafts?.drafts.length ? drafts.drafts : undefined;
}
