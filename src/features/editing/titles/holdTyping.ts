/** Keys that show that the user has noticed where the focus is. */
const LEAVES = /^(ArrowUp|ArrowDown|PageUp|PageDown|Escape|Tab|ContextMenu|F\d+)$/;
const EVENTS = ['keydown', 'keyup', 'pointerdown', 'click', 'blur'];

/**
 * For a list that has got the focus from a title field that closed while the user was typing. The keys that were meant for
 * the field must not act on another row, so they do nothing until the user moves up or down, clicks or leaves.
 */
export function holdTyping(list: HTMLElement): void {
  const listener = (event: Event): void => {
    const { key, ctrlKey, metaKey } = event as KeyboardEvent;
    // An Escape that dismisses the notice ends at the window, so only its release comes here.
    if (key === undefined || LEAVES.test(key)) {
      if (event.type !== 'keyup' || key === 'Escape')
        for (const type of EVENTS) list.removeEventListener(type, listener, true);
    } else if (event.type === 'keydown' && event.target === list) {
      event.stopPropagation();
      if (!ctrlKey && !metaKey) event.preventDefault();
    }
  };
  for (const type of EVENTS) list.addEventListener(type, listener, true);
}
