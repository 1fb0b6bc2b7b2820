import type { Store } from '../../../core/Store';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change } from '../../../data/types';
import type { Node } from '../../../model/index/TreeIndex';
import { History } from '../history/History';
import { deletedKeys } from '../history/undoRecord';
import { explain, refuse, refuseJob, showNotice } from '../queue/refusal';
import type { Task } from '../queue/task';
import { type Job, Turns } from '../queue/Turns';
import { type InsertFor, Transfer } from './Transfer';

/**
 * Runs a move between two trees, or its undo or redo, which has the turn in both.
 * The target takes the nodes, and then the source gives them up. If the source cannot, the target gives them back.
 * `asker` is the tree in which the user acted. `insertFor` is missing for an undo or a redo.
 */
export function* runTransfer(give: Job, take: Job, asker: Store, insertFor?: InsertFor): Task<boolean> {
  const transfer = new Transfer(give, take);
  const restore = take.store.part(History).save(take.entry);
  const fail = (job: Job, reason: unknown): false => {
    const other = job === give ? take : give;
    other.store.update(other.store.part(Turns).without(other));
    refuseJob(job, reason);
    if (job === give && take.change) take.onRefused?.(undefined, take.change);
    if (job.store === asker || reason === false) return false;
    const [error, message] = explain(asker, reason);
    showNotice(asker, message);
    if (asker.props.onError !== job.store.props.onError) asker.report(error);
    return false;
  };

  function* giveBack(): Task {
    const history = take.store.part(History);
    try {
      if (transfer.keepsTarget) throw false;
      yield* transfer.takeBack();
      if (!transfer.targetWentOn) restore();
      else if (take.entry) history.drop(take.entry);
    } catch (cause) {
      const [key] = deletedKeys(take.entry?.record?.change as Change<Node>);
      if (take.entry) history.drop(take.entry);
      const text = `${quote(key)} is now in both trees, since the move could be neither finished nor taken back.`;
      refuse(take.store, new TreeError('change-failed', text, key, cause || undefined));
    }
  }

  let atFault = give;
  try {
    transfer.check();
    yield* transfer.load();
    atFault = take;
    yield* transfer.insert(insertFor);
  } catch (reason) {
    return fail(atFault, reason);
  }
  try {
    yield* transfer.remove();
    return true;
  } catch (reason) {
    try {
      fail(give, reason);
      give.store.part(Turns).leave(give);
    } finally {
      // This is due even if the app's `onError` throws.
      yield* giveBack();
    }
  }
  return false;
}
