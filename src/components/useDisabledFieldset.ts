import { useState } from 'react';
import { isInDisabledFieldset } from '../core/eventOwner';
import type { Store } from '../core/Store';
import { useLayoutEffect } from '../dom/useLayoutEffect';

/** Is the tree in a `<fieldset disabled>`? That can change without a render of the tree. */
export function useDisabledFieldset(store: Store): boolean {
  const [disabled, setDisabled] = useState(false);
  useLayoutEffect(() => {
    const list = store.list.current;
    if (!list?.closest('fieldset')) return undefined;
    const read = (): void => setDisabled(isInDisabledFieldset(list));
    // An app's tests may set up jsdom without making this a global.
    const observer = new (list.ownerDocument.defaultView ?? window).MutationObserver(read);
    for (let at: Element | null = list; at; at = at.parentElement)
      if (at.matches('fieldset')) observer.observe(at, { attributeFilter: ['disabled'] });
    read();
    return () => observer.disconnect();
  }, [store]);
  return disabled;
}
