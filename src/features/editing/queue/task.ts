/** Steps that may have to wait. A task yields a value or a promise, and gets the value back. */
export type Task<Result = void> = Generator<unknown, Result, unknown>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown>)?.then === 'function';

/** Runs a task. Unlike an async function it pauses only for a promise, so an edit that waits for nothing is made at once. */
export function runTask(task: Task): void {
  const goOn = (from: IteratorResult<unknown>): void => {
    let step = from;
    while (!step.done && !isThenable(step.value)) step = task.next(step.value);
    if (step.done) return;
    void Promise.resolve(step.value).then(
      (value) => goOn(task.next(value)),
      (error: unknown) => goOn(task.throw(error)),
    );
  };
  goOn(task.next());
}
