import { useState } from 'react';
import { isInDisabledFieldset } from '../core/eventOwner';
import { useLayoutEffect } from '../dom/useLayoutEffect';

/** Is an element in a `<fieldset disabled>`? That can change without a render of the tree. */
export function useDisabledFieldset(ref: { readonly current: Element | null }): boolean {
  const [disabled, setDisabled] = useState(false);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element?.closest('fieldset')) return undefined;
    const read = (): void => setDisabled(isInDisabledFieldset(element));
    // An app's tests may set up jsdom without making this a global.
    const observer = new (element.ownerDocument.defaultView ?? window).MutationObserver(read);
    for (let at: Element | null = element; at; at = at.parentElement)
      if (at.matches('fieldset')) observer.observe(at, { attributeFilter: ['disabled'] });
    read();
    return () => observer.disconnect();
  }, [ref]);
  return disabled;
}
