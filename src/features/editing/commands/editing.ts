// The entry of the editing chunk.
import type { Store } from '../../../core/Store';
import type { Change, RemoteChange } from '../../../data/types';
import type { Node } from '../../../model/index/TreeIndex';
import type { EditCommand } from '../EditCommand';
import { Answers } from '../queue/Answers';
import { ChecksAndSelection } from '../queue/ChecksAndSelection';
import { ReturningResults, ScrollToEdit } from '../queue/editFeedback';
import { EditQueue } from '../queue/EditQueue';
import { type KeyHolder, KeyHolders } from '../queue/GivenKeys';
import { deriveOverlay } from '../queue/overlay';
import { planAgain } from '../queue/planAgain';
import { Refetch } from '../queue/Refetch';
import { refuse, showNotice } from '../queue/refusal';
import { stillAhead } from '../queue/stillAhead';
import { applyFromServer } from '../server/applyFromServer';
import { Burst } from '../server/Burst';
import { isNaming } from '../titles/isNaming';
import { TitleField } from '../titles/TitleField';
import { applyDrop } from '../transfer/applyDrop';
import { staysBehind } from '../transfer/deliver';
import { editingView } from './editingView';
import { canUndoOrRedo } from './editMethods';
import { rowAboveAwaited } from './rowAboveAwaited';
import { WaitingCommands } from './WaitingCommands';

/** Does what had to wait until the rows show an edit. */
function afterCommit(store: Store): void {
  planAgain(store);
  store.part(WaitingCommands).resume();
  store.part(Refetch).resume();
  store.part(Answers).resume();
  store.part(ChecksAndSelection).settle();
  store.part(ScrollToEdit).settle();
  store.part(ReturningResults).settle();
}

/** Says whether a change from the server has been dealt with, and needs no command. */
const takeChange = (store: Store, change: RemoteChange<Node>): boolean =>
  store.part(Answers).holds(change as Change<Node>, (givenAt) => applyFromServer(store, change, givenAt)) ||
  store.part(Burst).take(change);

export const editing = {
  deriveOverlay,
  stillAhead,
  run: (store: Store, command: EditCommand): unknown => store.part(WaitingCommands).run(command),
  takeChange,
  afterCommit,
  applyDrop,
  staysBehind,
  refuse,
  showNotice,
  submit: (store: Store, ...edit: Parameters<EditQueue['submit']>): Promise<boolean> =>
    store.part(EditQueue).submit(...edit),
  holdsKeys: (store: Store, holder: KeyHolder): void => void store.part(KeyHolders).all.add(holder),
  canUndoOrRedo,
  rowAboveAwaited,
  isNaming,
  view: editingView,
  TitleField,
};
