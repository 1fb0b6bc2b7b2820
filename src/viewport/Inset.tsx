import { type HTMLAttributes, type ReactElement, type RefObject, useRef } from 'react';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { outerPortOf, windowOf } from './scrollPort';

interface InsetProps extends HTMLAttributes<HTMLDivElement> {
  edge: 'top' | 'bottom';
  elementRef?: RefObject<HTMLDivElement | null>;
}

/** Keeps an inset at its edge, and tells the list when its height changes. Returns the function that stops it. */
function watchInset(inset: HTMLElement, edge: InsetProps['edge']): () => void {
  const holder = inset.parentElement as HTMLElement;
  const view = windowOf(holder);
  const place = (): void => {
    const port = holder.style.overflow ? undefined : outerPortOf(holder);
    inset.style[edge] = `${(edge === 'top' ? port?.stickyTop : port?.stickyBottom) ?? 0}px`;
  };
  const tellList = (): void => void holder.dispatchEvent(new view.Event('resize'));
  const observer =
    view.ResizeObserver &&
    new view.ResizeObserver((entries) => {
      place();
      if (entries.some(({ target }) => target === inset)) tellList();
    });
  place();
  // A list that grows can make an ancestor scroll, and the inset then sticks to that ancestor.
  for (const element of [inset, holder]) observer?.observe(element);
  return () => {
    observer?.disconnect();
    queueMicrotask(tellList);
  };
}

/**
 * A viewport's `header` or `footer`. It stays in view, scrolls sideways with the rows, and may have any height.
 * It needs a background, and must have no margin, padding or border of its own. `Tree` does not import this file.
 */
export function Inset({ edge, elementRef, style, ...attributes }: InsetProps): ReactElement {
  const ownRef = useRef<HTMLDivElement>(null);
  const ref = elementRef ?? ownRef;
  useLayoutEffect(() => watchInset(ref.current as HTMLElement, edge), [ref, edge]);
  return <div {...attributes} ref={ref} data-inset="" style={{ position: 'sticky', [edge]: 0, zIndex: 2, ...style }} />;
}
