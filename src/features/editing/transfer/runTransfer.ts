import type { Store } from '../../../core/Store';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { deletedKeys } from '../../../model/changes/keysOf';
import type { Node } from '../../../model/index/TreeIndex';
import { History } from '../history/History';
import { explain, refuse, refuseJob, showNotice, withdraw } from '../queue/refusal';
import type { Task } from '../queue/task';
import { type Job, Turns } from '../queue/Turns';
import { type InsertFor, Transfer } from './Transfer';

/**
 * Runs a move between two trees, or its undo or redo, which has the turn in both.
 * The target takes the nodes, and then the source gives them up. If the source cannot, the target gives them back.
 * `asker` is the tree in which the user acted. `insertFor` is missing for an undo or a redo.
 */
export function* runTransfer(sourceJob: Job, targetJob: Job, asker: Store, insertFor?: InsertFor): Task<boolean> {
  const transfer = new Transfer(sourceJob, targetJob);
  const restore = targetJob.store.part(History).save(targetJob.entry);
  const fail = (job: Job, reason: unknown): false => {
    const other = job === sourceJob ? targetJob : sourceJob;
    withdraw(other);
    refuseJob(job, reason);
    if (job === sourceJob && targetJob.change) targetJob.onRefused?.(undefined, targetJob.change);
    if (job.store === asker || reason === false) return false;
    const [error, message] = explain(asker, reason);
    showNotice(asker, message);
    if (asker.props.onError !== job.store.props.onError) asker.report(error);
    return false;
  };

  function tellUnfinished(key: Key, isDropped: boolean, nodes?: Node[], cause?: unknown): void {
    const outcome = isDropped ? 'has arrived, but may lack its latest changes' : 'is now in both trees';
    const text = `${quote(key)} ${outcome}, since the move could be neither finished nor taken back.`;
    const error = new TreeError('change-failed', text, key, cause || undefined);
    refuse(targetJob.store, Object.assign(error, nodes && { nodes }));
  }

  function* giveBack(): Task {
    const history = targetJob.store.part(History);
    const { staying, stranded } = transfer;
    try {
      if (transfer.keepsTarget) throw false;
      yield* transfer.arrived.takeBack(staying?.keys);
      if (!transfer.targetWentOn && !staying) restore();
      else if (targetJob.entry) history.drop(targetJob.entry);
    } catch (cause) {
      const keys = transfer.arrived.unshown ?? deletedKeys(targetJob.entry?.record?.change as Change<Node>);
      if (targetJob.entry) history.drop(targetJob.entry);
      const isDropped = transfer.hasLeft || (!!stranded && sourceJob.store.state.data.owner === 'server');
      tellUnfinished(keys.find((key) => !staying?.keys.includes(key)) as Key, isDropped, stranded, cause);
    }
    if (staying) tellUnfinished(staying.keys[0], true, staying.nodes);
  }

  let atFault = sourceJob;
  try {
    transfer.check();
    yield* transfer.load();
    atFault = targetJob;
    yield* transfer.insert(insertFor);
  } catch (reason) {
    try {
      return fail(atFault, reason);
    } finally {
      if (transfer.arrived.unshown) yield* giveBack();
    }
  }
  try {
    yield* transfer.remove();
    transfer.noteKeys();
    return true;
  } catch (reason) {
    try {
      fail(sourceJob, reason);
      sourceJob.store.part(Turns).leave(sourceJob);
    } finally {
      // This is due even if the app's `onError` throws.
      yield* giveBack();
    }
  }
  return false;
}
