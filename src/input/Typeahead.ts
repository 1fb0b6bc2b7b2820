import { cursorIndex } from '../core/cursor';
import { textAt } from '../core/state/queries';
import type { Store } from '../core/Store';
import { fold } from '../model/fold';

/** A pause of this many milliseconds starts a new word. */
const PAUSE = 700;
const ROWS_PER_TASK = 10_000;

/** Finds the next row that starts with what was typed. A long way is searched a part at a time. */
export class Typeahead {
  private readonly store: Store;
  private typed = '';
  private typedAt = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** Says whether it took the character. It takes a space only if that continues a row's text. */
  type(character: string, go: (slot: number) => void): boolean {
    const word = (Date.now() - this.typedAt < PAUSE ? this.typed : '') + fold(character);
    if (word === ' ') return false;
    clearTimeout(this.timer);
    const { state } = this.store;
    // One letter again and again steps through the rows that start with it.
    const repeated = [...word].every((letter) => word.startsWith(letter));
    const prefix = repeated ? fold(character) : word;
    const start = Math.max(0, cursorIndex(state) + Number(repeated));
    const search = (done: number): boolean => {
      const { count } = state.rows;
      if (done >= count || this.store.state.rows !== state.rows) return false;
      const from = (start + done) % count;
      const size = Math.min(ROWS_PER_TASK, count - done);
      const slots = state.rows.slots(from, from + size).concat(state.rows.slots(0, from + size - count));
      const found = slots.find(
        (slot) => !state.rows.isSection(slot) && fold(textAt(state, slot)).trimStart().startsWith(prefix),
      );
      if (found) go(found);
      else if (character !== ' ' && done + size < count) this.timer = setTimeout(search, 0, done + size);
      return !!found;
    };
    if (!search(0) && character === ' ') return false;
    this.typed = word;
    this.typedAt = Date.now();
    return true;
  }

  /** Ends the word. */
  dispose(): void {
    this.typed = '';
    clearTimeout(this.timer);
  }
}
