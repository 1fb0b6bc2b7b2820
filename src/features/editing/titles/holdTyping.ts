import { listen } from '../../../dom/listen';

/** The keys that end `holdTyping`, since they show that the user has noticed where the focus is. */
const LEAVES = /^(ArrowUp|ArrowDown|PageUp|PageDown|Escape|Tab|ContextMenu|F\d+)$/;

/**
 * For a list that has got the focus from a title field that closed while the user was typing. The keys that were meant for
 * the field must not act on another row, so they do nothing until the user moves up or down, clicks or leaves.
 */
export function holdTyping(list: HTMLElement): void {
  const stop = listen(list, 'keydown keyup pointerdown click blur', (event) => {
    const { key, ctrlKey, metaKey } = event as KeyboardEvent;
    // An Escape that dismisses the notice ends at the window, so only its release comes here.
    if (key === undefined || LEAVES.test(key)) {
      if (event.type !== 'keyup' || key === 'Escape') stop();
    } else if (event.type === 'keydown' && event.target === list) {
      event.stopPropagation();
      if (!ctrlKey && !metaKey) event.preventDefault();
    }
  });
}
