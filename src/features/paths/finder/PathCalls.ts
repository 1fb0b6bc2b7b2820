import type { Store } from '../../../core/Store';
import type { Key } from '../../../data/types';
import type { Edit } from './Places';
import { type Answer, readAnswer } from './readAnswer';

/** One call of `loadPaths`. */
export interface Call {
  /** The keys that it asks for, by their strings. */
  readonly keys: Map<string, Key>;
  /** The edits since it began, which its answer may not know of. */
  readonly edits: Edit[];
  readonly controller: AbortController;
}

interface Listener {
  /** A call is about to begin, and can still gain or lose keys. */
  beforeCall(): void;
  onAnswer(call: Call, answer: Answer): void;
}

/** The calls of `loadPaths`. Keys that are asked for in one task go into one call, and no key is in two at once. */
export class PathCalls {
  private readonly calls = new Set<Call>();
  /** The call that has not begun. */
  private next: Call | undefined;

  constructor(
    private readonly store: Store,
    private readonly listener: Listener,
  ) {}

  has(id: string): boolean {
    for (const { keys } of this.calls) if (keys.has(id)) return true;
    return false;
  }

  ask(id: string, key: Key): void {
    if (!this.next) {
      const call = (this.next = { keys: new Map(), edits: [], controller: new AbortController() });
      this.calls.add(call);
      queueMicrotask(() => void this.run(call));
    }
    this.next.keys.set(id, key);
  }

  /** Aborts the calls that have none of these keys. */
  keepFor(wanted: ReadonlyMap<string, Key>): void {
    for (const id of this.next?.keys.keys() ?? []) if (!wanted.has(id)) this.next?.keys.delete(id);
    for (const call of this.calls) {
      if ([...call.keys.keys()].some((id) => wanted.has(id))) continue;
      this.calls.delete(call);
      if (call === this.next) this.next = undefined;
      call.controller.abort();
    }
  }

  abortAll(): void {
    this.keepFor(new Map());
  }

  noteEdit(edit: Edit): void {
    for (const call of this.calls) if (call !== this.next) call.edits.push(edit);
  }

  private async run(call: Call): Promise<void> {
    const { store, listener, calls } = this;
    if (calls.has(call)) listener.beforeCall();
    if (!calls.has(call)) return;
    this.next = undefined;
    let answer: Answer;
    try {
      const result = await store.props.loadPaths?.([...call.keys.values()], { signal: call.controller.signal });
      answer = readAnswer(result, call.keys, store.state.index.fields);
    } catch (cause) {
      answer = { paths: new Map(), fault: { cause } };
    }
    if (calls.delete(call)) listener.onAnswer(call, answer);
  }
}
