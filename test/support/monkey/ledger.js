// What must exist, judged from what the user and others meant to do. A node's `mark` stays when its key changes.
import { below, fieldsOf } from './server.js';

const marksOf = (node) => below(node).map((each) => each.mark);

export function createLedger() {
  /**
   * By mark: the `fields`, whether it is `deleted`, the tree it was `madeIn` and the one it was `deletedIn`. A mark that
   * is rightly there `twice` names no single node, and is followed no further.
   */
  const entries = new Map();
  const add = (node, madeIn) => {
    for (const each of below(node)) {
      if (!entries.has(each.mark)) entries.set(each.mark, { fields: fieldsOf(each), madeIn });
    }
  };

  /**
   * Notes a node that left a server, and says whether someone meant to delete it. A transfer deletes nothing. An undo
   * deletes only what the user made, and a redo only what the user deleted, unless the tree could not know better.
   */
  function remove(node, cause, side, blind) {
    const meant = (mark) =>
      ({ edit: true, undo: entries.get(mark).madeIn === side, redo: entries.get(mark).deletedIn === side })[cause];
    if (!meant(node.mark)) return false;
    const marks = marksOf(node).filter((mark) => blind || meant(mark));
    // A node that another deleted during its move to this tree has lived on here, and stays one that may go.
    const living = marks.filter((mark) => !entries.get(mark).deleted);
    for (const mark of marks)
      Object.assign(entries.get(mark), { deleted: true }, cause === 'edit' && { deletedIn: side });
    // The undo of a transfer may be under way when another deletes its node, which then need not come back.
    entries.get(node.mark).took = side && { side, key: node.key, marks: living };
    return true;
  }

  /** Notes a node that came to a server. One that comes back must bring all that it took. */
  function insert(node, cause, side) {
    for (const { mark, copyOf } of below(node)) {
      // A copy from the other tree keeps its marks, and a transfer whose keys are taken gets new ones.
      // It may be stored before its original is. It has nothing of what an earlier copy took when it was deleted.
      if (cause === 'copy' && !copyOf) add(node, side);
      if (cause === 'copy' && entries.has(mark))
        Object.assign(entries.get(mark), { twice: true, madeIn: side, took: undefined });
      if (cause !== 'transfer' || !copyOf || entries.has(mark)) continue;
      entries.get(copyOf).twice = true;
      entries.set(mark, { fields: {}, twice: true });
    }
    add(node, side);
    if (cause !== 'undo' && cause !== 'redo') return;
    const entry = entries.get(node.mark);
    // Any other node with this mark is the original or a copy, and has taken nothing.
    if (entry.twice && (entry.took?.side !== side || entry.took.key !== node.key)) return;
    for (const mark of entry.took?.marks ?? []) entries.get(mark).deleted = false;
    entry.took = undefined;
  }

  return { entries, add, insert, remove, write: (node, patch) => Object.assign(entries.get(node.mark).fields, patch) };
}
