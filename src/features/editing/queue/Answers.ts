import { editedIndex } from '../../../core/state/data';
import type { Store } from '../../../core/Store';
import { checkChange } from '../../../data/checkChange';
import { stepsOf } from '../../../data/steps';
import type { Change } from '../../../data/types';
import { hasFieldsOf } from '../../../model/changes/hasFieldsOf';
import { insertedKeys, keysOf } from '../../../model/changes/keysOf';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import type { Verdict } from '../../../types';
import { isEmptied } from './Refetch';
import { isThenable, type Task } from './task';

/** The longest that a server's change waits for an answer, in milliseconds. */
const MAX_WAIT_MS = 5000;

interface Awaited {
  readonly change: Change<Node>;
  /** The data when it was asked about. */
  readonly index: TreeIndex;
  echo?: Change<Node>;
}

function isWellFormed(change: Change<Node>): boolean {
  try {
    checkChange(change, true);
    return true;
  } catch {
    return false;
  }
}

/**
 * Puts the answers of `beforeChange` in order with the server's changes, which may come another way and overtake them.
 * What is pushed after an edit's echo was made after the edit. It waits for the answer, which would otherwise undo it.
 */
export class Answers {
  private awaited: Awaited | undefined;
  /** Each applies one change that waits. */
  private readonly waiting: (() => void)[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly store: Store) {}

  /** Puts a change to `beforeChange`. `onWait` is called if it does not answer at once. */
  *ask(change: Change<Node>, onWait?: () => void): Task<Verdict<Node>> {
    const awaited = (this.awaited = { change, index: editedIndex(this.store.state.data) });
    try {
      const answer = this.store.props.beforeChange?.(change);
      if (isThenable(answer)) onWait?.();
      return (yield answer) as Verdict<Node>;
    } finally {
      if (this.awaited === awaited) this.awaited = undefined;
      this.resume();
    }
  }

  /** Lets in the changes that waited for the last answer. What follows an answer at once would not know of them. */
  *letIn(): Task {
    while (this.isDue) {
      this.resume();
      yield Promise.resolve();
    }
  }

  /** Runs after each answer and each commit. The edit takes its answer first. */
  resume(): void {
    if (this.isDue) queueMicrotask(() => isEmptied(this.store) || this.release());
  }

  /** Sees each of the server's changes first, and says whether it has to wait. `apply` is then called later. */
  holds(pushed: Change<Node>, apply: (givenAt: number) => void): boolean {
    const { awaited, waiting } = this;
    if (!waiting.length) {
      if (!awaited || !isWellFormed(pushed)) return false;
      const { echo } = awaited;
      if (!echo && this.isEcho(pushed, awaited)) awaited.echo = pushed;
      if (!echo || !this.mayCross(pushed, echo)) return false;
      this.timer = setTimeout(() => {
        this.awaited = undefined;
        this.release();
      }, MAX_WAIT_MS);
    }
    const { serial } = this.store.state;
    waiting.push(() => apply(serial));
    return true;
  }

  /** An app that holds the data gets the waiting changes now. Later they would replace its newer data. */
  dispose(): void {
    this.awaited = undefined;
    // The data that is being fetched has no tree to come to.
    if (isEmptied(this.store)) this.waiting.length = 0;
    this.resume();
  }

  /** In data that is empty for a refetch, the changes would fail, or be taken for all that there is. */
  private get isDue(): boolean {
    return this.waiting.length > 0 && !this.awaited && !isEmptied(this.store);
  }

  /** New nodes may have got other keys. Nodes that the data had already are an earlier edit's, as after two pastes. */
  private isEcho(pushed: Change<Node>, { change: asked, index }: Awaited): boolean {
    if (!hasFieldsOf(pushed, asked, ['nodes', 'index', 'sourceKeys'])) return false;
    const { key, title } = index.fields;
    if (pushed.type !== 'insert' || asked.type !== 'insert') return true;
    const [theirs, ours] = [pushed, asked].map(({ nodes }) => nodes.map((node) => String(node?.[title])).join());
    const [first] = insertedKeys(pushed, key);
    return first === insertedKeys(asked, key)[0] || (theirs === ours && index.find(first) === NONE);
  }

  /** Could it matter whether a change comes before or after the echoed edit? */
  private mayCross(pushed: Change<Node>, echo: Change<Node>): boolean {
    const index = editedIndex(this.store.state.data);
    const ids = new Set(keysOf(echo, index.fields.key).map(String));
    const setsFields = stepsOf(echo).every((step) => 'key' in step);
    return stepsOf(pushed).some((step) => {
      if (!('key' in step)) return step.type === 'delete' || !setsFields;
      return (
        ids.has(String(step.key)) || index.path(index.find(step.key)).some((slot) => ids.has(String(index.key(slot))))
      );
    });
  }

  private release(): void {
    const { waiting } = this;
    clearTimeout(this.timer);
    let done = 0;
    try {
      while (done < waiting.length) waiting[done++]();
    } finally {
      waiting.splice(0, done);
      // An exception from one of the app's callbacks loses none of the others.
      if (waiting.length) queueMicrotask(() => this.release());
    }
  }
}
