import type { ChecksState } from '../../features/checks/state';
import type { DragState } from '../../features/drag/state';
import type { EditingState } from '../../features/editing/state';
import type { LoadingState } from '../../features/loading/state';
import type { MenuState } from '../../features/menu/state';
import type { PathsState } from '../../features/paths/state';
import type { RestoredState } from '../../features/savedState/state';
import type { SearchState } from '../../features/search/state';
import type { Bytes } from '../../model/index/Column';
import type { KeySet } from '../../model/index/KeyList';
import type { TreeIndex } from '../../model/index/TreeIndex';
import type { RowId } from '../../model/rows/RowList';
import type { Rows } from '../../model/rows/Rows';
import type { ShowRules } from '../../model/rows/ShownChildren';
import type { Data } from './data';
import type { Props } from './props';
import type { Memo } from './remember';
import type { Slice } from './Slice';

/** Gives some fields of the next snapshot. It may read those that the steps before it have given, and the last snapshot. */
export type DeriveStep = (next: Snapshot, before?: Snapshot) => Partial<Snapshot>;

/** What a table's sort and filters do to the rows. */
export interface RowRules extends Pick<ShowRules, 'filter' | 'sortLevel'> {
  /** Added to the options of `loadChildren`. Each field is the same object for as long as its content is the same. */
  readonly query: { readonly sort: object; readonly filters: object };
}

/**
 * Everything that a tree knows at one moment. It is immutable, so a render that React abandons corrupts nothing.
 * Any code may read any field, but only a feature's own folder writes the fields that its `state.ts` declares.
 */
export interface Snapshot
  extends ChecksState, DragState, EditingState, LoadingState, MenuState, PathsState, RestoredState, SearchState {
  /** Higher than that of the snapshot it was derived from. */
  readonly serial: number;
  /** A table adds its own step, which gives `rowRules`. */
  readonly props: Props & { deriveRowRules?: DeriveStep };
  readonly data: Data;
  /** The data that is shown: the source's, with drafts and optimistic edits. */
  readonly index: TreeIndex;
  readonly expanded: Slice<KeySet>;
  /** What shows as open. It differs from `expanded` during a search. */
  readonly open: Bytes;
  readonly rowRules?: RowRules;
  readonly rows: Rows;
  readonly selected: Slice<KeySet>;
  /** The row that the keyboard acts on. It is remembered while focus is elsewhere. */
  readonly cursor: RowId | null;
  /** The row that a command last chose. It tells which place is meant when `activeKey` follows with a repeated key. */
  readonly askedCursor?: RowId | null;
  /** How the cursor shows: not at all, as placed by the pointer, or in full. */
  readonly cursorMode: 'hidden' | 'pointer' | 'keyboard';
  /** In a table, the number of the column that the cursor is in. Without one, the cursor is on the whole row. */
  readonly cursorColumn?: number;
  readonly focused: boolean;
  readonly memo: Memo;
}
