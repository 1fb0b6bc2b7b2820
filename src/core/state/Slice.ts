import type { KeyList } from '../../model/index/KeyList';

/** State that a prop may control. */
export interface Slice<V> {
  readonly value: V;
  /** The prop that `value` was read from, if it is controlled. */
  readonly prop?: object;
  /** The other props that decide how it is read. */
  readonly mode?: string;
  /** Its default has been applied, or was never needed. */
  readonly started?: boolean;
  /** What the last callback proposed. If the prop comes back equal to `report`, `value` is taken with no lookups. */
  readonly offer?: { readonly value: V; readonly report: KeyList };
  /** The keys to fill from when the data changes, if not the checked keys themselves. */
  readonly source?: KeyList;
}
