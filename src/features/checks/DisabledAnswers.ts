import { Bytes, Ints } from '../../model/index/Column';
import type { Node, TreeIndex } from '../../model/index/TreeIndex';

const ENABLED = 1;
const DISABLED = 2;

/**
 * The answers of `isDisabled` that the checks rest on. A node is asked when a check first reaches it, and its answer then
 * stands, so the counts in `Checks` stay true. `picker/AnswerReview.ts` replaces this object when an answer has changed.
 */
export class DisabledAnswers {
  /** The slots that have an answer. */
  readonly asked: number[] = [];
  readonly answers = new Bytes();
  private readonly lastFound = new Ints();

  /** `index` may be replaced by one of the same shape, and `test` by a newer function. */
  constructor(
    public index: TreeIndex,
    public test: (node: Node) => boolean,
  ) {}

  has(slot: number): boolean {
    if (!this.answers.get(slot)) {
      this.answers.set(slot, this.test(this.index.node(slot)) ? DISABLED : ENABLED);
      this.asked.push(slot);
    }
    return this.answers.get(slot) === DISABLED;
  }

  /** Does an enabled child pass the test? The search goes on from the last find, so a wide level is not read again. */
  someKid(parent: number, test: (kid: number) => boolean): boolean {
    const kids = this.index.kids(parent);
    for (let i = 0; i < kids.length; i++) {
      const at = this.lastFound.get(parent);
      if (test(kids[at]) && !this.has(kids[at])) return true;
      this.lastFound.set(parent, (at + 1) % kids.length);
    }
    return false;
  }
}
