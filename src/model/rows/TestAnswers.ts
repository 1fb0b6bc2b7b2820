import { Bytes } from '../index/Column';
import type { Node, TreeIndex } from '../index/TreeIndex';

type Test = (node: Node) => unknown;

const NO = 1;
const YES = 2;
/** A new function is tried on this many nodes, to learn whether it means something new. */
const SAMPLE_SIZE = 500;

/**
 * Which nodes pass one of the app's tests: `isSection`, or `isDisabled` for compact folders. The app is asked once for
 * each node object, when the rows first need to know. The row counts rest on the answers, so these never change.
 */
export class TestAnswers {
  /** The same object for as long as an unchanged node keeps its answer. */
  readonly epoch: object;
  private readonly index: TreeIndex;
  private readonly answers: Bytes;
  /** The first slots that were asked about. */
  private readonly sample: Set<number>;
  private test: Test;

  private constructor(index: TreeIndex, test: Test, base?: TestAnswers) {
    this.index = index;
    this.test = test;
    this.epoch = base?.epoch ?? {};
    this.answers = base?.answers.fork() ?? new Bytes();
    this.sample = new Set(base?.sample);
    for (const slot of base ? index.nodes.diff(base.index.nodes) : []) {
      this.answers.set(slot, 0);
      this.sample.delete(slot);
    }
  }

  /** Reuses the answers of `before`, unless the function gives another for a node of the sample. */
  static of(index: TreeIndex, test: Test, before?: TestAnswers): TestAnswers {
    const agrees =
      before?.index.epoch === index.epoch &&
      (before.test === test ||
        [...before.sample].every((slot) => !!test(before.index.node(slot)) === before.has(slot)));
    if (!agrees || before.index !== index) return new TestAnswers(index, test, agrees ? before : undefined);
    // An inline function is new in each render. It answers alike, and the old one would keep its render's data alive.
    before.test = test;
    return before;
  }

  /** The answers for another index, by the same function. */
  in(index: TreeIndex): TestAnswers {
    return index === this.index ? this : new TestAnswers(index, this.test);
  }

  has(slot: number): boolean {
    const { index, answers, sample, test } = this;
    if (!answers.get(slot) && index.has(slot)) {
      answers.set(slot, test(index.node(slot)) ? YES : NO);
      if (sample.size < SAMPLE_SIZE) sample.add(slot);
    }
    return answers.get(slot) === YES;
  }
}
