import type { Node, TreeIndex } from '../../model/index/TreeIndex';
import { NOTHING } from '../../model/sets';

/** What the paths of the checked keys add to the checks, by slot. */
export interface PathMarks {
  /** The nodes with a checked key somewhere below them. */
  readonly holding: ReadonlySet<number>;
  /** The keys that lie below a checked node. */
  readonly implied: ReadonlySet<number>;
}

/** What the paths read of the checks. */
interface ReadChecks {
  readonly rules: { readonly leavesOnly?: boolean; readonly disabled?: { test(node: Node): boolean } };
  isChecked(slot: number): boolean;
  isBarrier(index: TreeIndex, slot: number): boolean;
}

export type MarksFromPaths = (checks: ReadChecks, index: TreeIndex) => PathMarks;

/** What `loadPaths` has said of the checked and selected keys that are not loaded. The sets hold keys as strings. */
export interface Paths {
  /** Their nodes, under their ancestors. A node whose place is no longer known is at the top level. */
  readonly index?: TreeIndex;
  readonly marksFor?: MarksFromPaths;
  /** The keys whose path agrees with the nodes that are loaded. */
  readonly placed: ReadonlySet<string>;
  /** The keys that the server does not know. */
  readonly unknown: ReadonlySet<string>;
  /** The keys whose last call failed. */
  readonly failed: ReadonlySet<string>;
}

export interface PathsState {
  readonly paths: Paths;
}

export const NO_PATHS: Paths = { placed: NOTHING, unknown: NOTHING, failed: NOTHING };
