import type { RefObject } from 'react';
import { isRtl } from '../../core/elements';
import type { Store } from '../../core/Store';
import { float } from '../../dom/float';
import { useLayoutEffect } from '../../dom/useLayoutEffect';

/** Keeps a `FLOATING` element under its parent, which scrolling, new data and resized columns all move. */
export function useFloating(store: Store, ref: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = ref.current as HTMLElement;
    const view = element.ownerDocument.defaultView as Window;
    let frame = 0;
    let last = '';
    const track = (): void => {
      const box = (element.parentElement as HTMLElement).getBoundingClientRect();
      const now = [box.left, box.top, element.offsetWidth, element.offsetHeight].join();
      if (now !== last) {
        const list = store.list.current?.getBoundingClientRect() ?? box;
        float(element, box, isRtl(store));
        element.style.opacity = box.bottom < Math.max(0, list.top) || box.top > list.bottom ? '0' : '';
      }
      last = now;
      if (box.width) frame = view.requestAnimationFrame(track);
    };
    track();
    return () => view.cancelAnimationFrame(frame);
  }, [store, ref]);
}
