import type { Change } from './types';

/** A change that is not a batch. */
export type Step<T> = Exclude<Change<T>, { type: 'batch' }>;

/** The changes in `change`, in order, with batches opened at any depth. */
export function stepsOf<T>(change: Change<T>): Step<T>[] {
  const steps: Step<T>[] = [];
  const stack = [change];
  while (stack.length) {
    const next = stack.pop()!;
    if (next.type !== 'batch') steps.push(next);
    else for (let i = next.changes.length; i--;) stack.push(next.changes[i]);
  }
  return steps;
}
