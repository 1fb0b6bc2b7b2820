import type { Store } from '../../../core/Store';
import { listen } from '../../../dom/listen';
import { CellDrafts, type Draft } from './CellDrafts';

/**
 * A field that left the page while it had the focus, as when new data hides or removes its row. The cursor has moved on,
 * so the keys that the user still types must not reach its cell.
 */
export class StrayField {
  private draft: Draft | undefined;
  private stop: (() => void) | undefined;

  constructor(private readonly store: Store) {}

  begin(draft: Draft, document: Document): void {
    this.dispose();
    this.draft = draft;
    this.stop = listen(document, 'click focusin', (event) => {
      if (event.type === 'click' || event.composedPath()[0] !== this.store.list.current) this.leave();
    });
  }

  /** Call it as a field mounts. Says whether it is the stray one, which then takes the focus back. */
  returns(draft: Draft): boolean {
    if (draft !== this.draft) return false;
    this.dispose();
    return true;
  }

  /** Takes a key as the field would have, and says whether it was used. `typed` is its character, if it has one. */
  onKey(name: string, typed: string | undefined): boolean {
    const { draft } = this;
    if (!draft) return false;
    const drafts = this.store.part(CellDrafts);
    if (typed || name === 'Backspace') {
      const { input, editor } = draft;
      if (typeof editor === 'string' && typeof input === 'string')
        drafts.setInput(draft, typed ? input + typed : input.slice(0, -1));
      return true;
    }
    if (/^(Delete|Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Process)$/.test(name)) return name === 'Delete';
    if (name === 'Escape') drafts.close(draft);
    this.leave();
    return name === 'Enter' || name === 'Escape';
  }

  private leave(): void {
    const { draft, store } = this;
    this.dispose();
    if (draft && store.mounted) store.part(CellDrafts).commitUnseen(draft);
  }

  dispose(): void {
    this.stop?.();
    this.draft = this.stop = undefined;
  }
}
