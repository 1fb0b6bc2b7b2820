// The entry of the editing chunk.
import type { Store } from '../../../core/Store';
import type { EditCommand } from '../EditCommand';
import { ChecksAndSelection } from '../queue/ChecksAndSelection';
import { ScrollToEdit } from '../queue/editFeedback';
import { deriveOverlay } from '../queue/overlay';
import { refuse } from '../queue/refusal';
import { stillAhead } from '../queue/stillAhead';
import { TitleField } from '../titles/TitleField';
import { applyDrop } from '../transfer/applyDrop';
import { staysBehind } from '../transfer/deliver';
import { editingView } from './editingView';
import { canUndoOrRedo } from './editMethods';
import { WaitingCommands } from './WaitingCommands';

/** Does what had to wait until the rows show an edit. */
function afterCommit(store: Store): void {
  store.part(WaitingCommands).resume();
  store.part(ChecksAndSelection).settle();
  store.part(ScrollToEdit).settle();
}

export const editing = {
  deriveOverlay,
  stillAhead,
  run: (store: Store, command: EditCommand): unknown => store.part(WaitingCommands).run(command),
  afterCommit,
  applyDrop,
  staysBehind,
  refuse,
  canUndoOrRedo,
  view: editingView,
  TitleField,
};
