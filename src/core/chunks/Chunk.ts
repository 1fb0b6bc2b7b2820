import { TreeError } from '../../data/TreeError';
import type { Store } from '../Store';

const PRESSES = ['pointerdown', 'keydown'];

/** A feature's heavy code, which a browser fetches when a tree first needs it. A fetch that failed is made again. */
export class Chunk<Code> {
  private fetching: Promise<void> | undefined;
  /** The tasks that run, in order, as soon as the code has come. */
  private readonly waiting = new Set<() => void>();

  /** `purpose` names the feature in an error. Give either `fetch`, or the `code` itself. */
  constructor(
    readonly purpose: string,
    private readonly fetch: (() => Promise<Code>) | undefined,
    public code?: Code,
  ) {}

  async load(): Promise<void> {
    if (this.code) return;
    return (this.fetching ??= this.fetch?.().then(
      (code) => {
        this.code = code;
        for (const task of this.waiting) task();
        this.waiting.clear();
      },
      (error: unknown) => {
        this.fetching = undefined;
        throw error;
      },
    ));
  }

  /**
   * Uses the code: at once if it is here, or else once it has come, in the order of the calls. If the fetch fails the
   * result is `undefined`, and `run` is dropped unless it is to be kept for a later fetch.
   */
  use<Result>(store: Store, run: (code: Code) => Result, keep = false): Result | Promise<Result | undefined> {
    if (this.code) return run(this.code);
    return new Promise((resolve) => {
      // An exception rejects this call alone, and holds up no other task.
      const task = (): void => resolve((async () => run(this.code as Code))());
      this.waiting.add(task);
      this.loadFor(store, () => {
        if (!keep) this.waiting.delete(task);
        resolve(undefined);
      });
    });
  }

  /**
   * Runs a task once the code is here. After a failed fetch, the next press in the tree fetches it again.
   * Returns the function that stops the wait.
   */
  whenHere(store: Store, run: (code: Code) => void, onFail?: (store: Store) => void): () => void {
    let list: HTMLElement | null = null;
    const stopListening = (): void => PRESSES.forEach((type) => list?.removeEventListener(type, fetch, true));
    const task = (): void => {
      stopListening();
      void (async () => run(this.code as Code))();
    };
    const fetch = (): void => {
      stopListening();
      this.loadFor(store, () => {
        if (!this.waiting.has(task)) return;
        list = store.list.current;
        for (const type of PRESSES) list?.addEventListener(type, fetch, true);
        onFail?.(store);
      });
    };
    if (this.code) run(this.code);
    else {
      this.waiting.add(task);
      fetch();
    }
    return () => {
      stopListening();
      this.waiting.delete(task);
    };
  }

  private loadFor(store: Store, onFail: () => void): void {
    this.load().catch((cause: unknown) => {
      onFail();
      if (store.mounted)
        store.report(
          new TreeError('load-failed', `The code for ${this.purpose} could not be loaded.`, undefined, cause),
        );
    });
  }
}
