import { hasOwnKey, type Plan } from '../commands/plan';
import { withKeys } from '../commands/renameKeys';
import { stepsOf } from '../data/steps';
import { quote, TreeError } from '../data/TreeError';
import type { Change, Key } from '../data/types';
import { type Node, NONE, type TreeIndex } from '../model/TreeIndex';
import { walk } from '../model/walk';

const MAX_ENTRIES = 100;

export type Way = 'undo' | 'redo';

interface Entry {
  readonly change: Change<Node>;
  /** The keys below the nodes that it deletes, as they were when it was recorded. */
  readonly held: ReadonlySet<string>;
}

function keysBelowDeleted(index: TreeIndex, change: Change<Node>): Key[] {
  const keys: Key[] = [];
  for (const step of stepsOf(change)) {
    for (const top of step.type === 'delete' ? step.keys.map((key) => index.find(key)) : []) {
      if (top !== NONE) walk(index, top, (slot) => void (hasOwnKey(index, slot) && keys.push(index.key(slot))));
    }
  }
  return keys;
}

/** The changes that take the last edits back, and those that make them again. Entries name keys, not positions. */
export class History {
  private stacks: Record<Way, Entry[]> = { undo: [], redo: [] };

  peek(way: Way): Change<Node> | undefined {
    return this.stacks[way].at(-1)?.change;
  }

  drop(way: Way): void {
    this.stacks[way].pop();
  }

  /** Throws if going that way would delete a node that has come from elsewhere since. */
  guard(way: Way, index: TreeIndex): void {
    const entry = this.stacks[way].at(-1);
    const key = entry && keysBelowDeleted(index, entry.change).find((each) => !entry.held.has(String(each)));
    if (key === undefined) return;
    throw new TreeError('invalid-change', `To ${way} this would also delete ${quote(key)}, which is newer.`, key);
  }

  /** A node that an undo or a redo brings back may get a new key from the server. */
  rekey(keys: ReadonlyMap<string, Key>): void {
    for (const way of ['undo', 'redo'] as const) {
      this.stacks[way] = this.stacks[way].map(({ change, held }) => ({
        change: withKeys(change, keys),
        held: new Set(Array.from(held, (key) => String(keys.get(key) ?? key))),
      }));
    }
  }

  /** Gives the function that brings the history back to what it is now. */
  save(): () => void {
    const saved = { undo: [...this.stacks.undo], redo: [...this.stacks.redo] };
    return () => void (this.stacks = saved);
  }

  /** Records a change that was made: a new edit, or the top entry of a stack. */
  record({ inverse, after }: Pick<Plan, 'inverse' | 'after'>, way?: Way): void {
    if (way) this.drop(way);
    else this.stacks.redo = [];
    const stack = this.stacks[way === 'undo' ? 'redo' : 'undo'];
    stack.push({ change: inverse, held: new Set(keysBelowDeleted(after, inverse).map(String)) });
    if (stack.length > MAX_ENTRIES) stack.shift();
  }
}
