import { hasFocus } from '../../core/elements';
import { endEvent, ownEscape } from '../../core/eventOwner';
import { messageOf } from '../../core/state/messages';
import type { Store } from '../../core/Store';
import type { Key } from '../../data/types';
import { listen, stopAll } from '../../dom/listen';
import { FocusGuard } from './FocusGuard';

/** Enter, Escape, or going elsewhere. */
export type Ending = 'commit' | 'cancel' | 'leave';

/** Safari ends a composition before the Enter that confirms it, and marks that key with code 229. */
export const endingOf = ({ key, isComposing, keyCode }: KeyboardEvent): Ending | undefined =>
  isComposing || keyCode === 229 ? undefined : key === 'Enter' ? 'commit' : key === 'Escape' ? 'cancel' : undefined;

/** An unseen input that takes what the user types while the title field cannot open yet. */
export class EarlyTitle {
  readonly input: HTMLInputElement;
  typed = false;
  ending: Ending | undefined;
  onEnd: ((how: Ending) => void) | undefined;
  /** The node that the title turned out to be for, once its command has run. */
  key: Key | undefined;

  private readonly list: HTMLElement;
  private stop: (() => void) | undefined;

  constructor(store: Store, list: HTMLElement, text: string) {
    const input = (this.input = list.ownerDocument.createElement('input'));
    const guard = store.part(FocusGuard);
    this.list = list;
    input.value = text;
    input.style.cssText = 'position:fixed;width:1px;opacity:0;pointer-events:none';
    input.setAttribute('aria-label', messageOf(store.props, 'titleLabel'));
    input.oninput = () => void (this.typed = true);
    // When only the window loses the focus, the input gets it back with the window.
    const onLeave = ({ target }: Event): unknown =>
      target !== input || hasFocus(input) || guard.keeps(input) || this.end('leave');
    const onKey = (event: KeyboardEvent): boolean => {
      const how = endingOf(event);
      if (!how) return true;
      endEvent(event);
      guard.dispose();
      this.end(how);
      return true;
    };
    input.onkeydown = onKey;
    // The input stays until the event has passed the tree, which would otherwise believe that it still has the focus.
    this.stop = stopAll(ownEscape(input, onKey), listen(list.getRootNode(), 'focusout', onLeave, {}));
    guard.start();
    list.after(input);
    input.focus({ preventScroll: true });
    input.select();
    if (!hasFocus(input)) guard.keeps(input);
  }

  end(how: Ending): void {
    if (!this.stop) return;
    this.ending = how;
    this.remove();
    this.onEnd?.(how);
  }

  /** Takes the input off the page. If it has the focus, the list gets it. */
  remove(): void {
    const { input } = this;
    this.stop?.();
    this.stop = undefined;
    if (hasFocus(input)) this.list.focus({ preventScroll: true });
    input.remove();
  }
}
