import type { Snapshot } from '../../core/state/Snapshot';
import type { Node } from '../../model/index/TreeIndex';
import type { TreeRef } from '../../types/ref';
import type { EarlyTitle } from './EarlyTitle';

export type EditMethods = Pick<
  TreeRef<Node>,
  'rename' | 'create' | 'remove' | 'move' | 'cut' | 'copy' | 'paste' | 'undo' | 'redo' | 'apply'
>;

/** A call of one of the methods that edit, with all that decides what it acts on. */
export interface EditCommand {
  name: keyof EditMethods;
  args: unknown[];
  /** The command came from a key, which acts on the selection only if the active row is in it. */
  byKey: boolean;
  /** The snapshot in which the command was given. */
  state: Snapshot;
  /** The titles that were typed just before the command, and whose nodes the cursor had yet to go to. */
  after: readonly EarlyTitle[];
  /** What the user types while a rename or a create waits. */
  title?: EarlyTitle;
}
