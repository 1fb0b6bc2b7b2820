import { type ReactElement, useRef, useState } from 'react';
import type { AutoSizer } from 'react-virtualized-auto-sizer';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { HIDDEN_WRAPPER } from './roles';
import { isLaidOut } from './scrollPort';

/** Used until the parent can be measured, and in a parent that has no height. */
const FALLBACK_HEIGHT = 400;

const nothing = (): null => null;

interface FillProps {
  role: string;
  children: (height: number) => ReactElement;
}

/** Gives its child the height of the parent element. The child is out of flow, so it cannot change that height. */
export function Fill({ role, children }: FillProps): ReactElement {
  const wrapper = useRef<HTMLDivElement>(null);
  const warned = useRef(false);
  const [height, setHeight] = useState(FALLBACK_HEIGHT);
  const [Sizer, setSizer] = useState<typeof AutoSizer>();

  function measure(): void {
    const parent = wrapper.current?.parentElement;
    // A hidden tree keeps its last height, and so its rows and its place.
    if (!wrapper.current || !parent || !isLaidOut(parent)) return;
    const { style } = wrapper.current;
    style.minHeight = '';
    if (!parent.offsetHeight) {
      // A pane that is shut stays at 0 with something inside. A parent with no height of its own grows.
      style.minHeight = `${FALLBACK_HEIGHT}px`;
      if (!parent.offsetHeight) style.minHeight = '';
      else if (!warned.current) {
        warned.current = true;
        console.warn(
          `react-espalier: height="fill" found no height on the tree's parent, so the tree is ${FALLBACK_HEIGHT}px tall. ` +
            'Give the parent a height, or use a number or height="page".',
        );
      }
    }
    setHeight(parent.clientHeight);
  }

  useLayoutEffect(() => {
    measure();
    // The first size is read above, so the code that follows later changes can arrive late. Where nothing is
    // laid out it has nothing to follow, and would add a style tag for want of ResizeObserver.
    if (!wrapper.current || !isLaidOut(wrapper.current.ownerDocument.documentElement)) return;
    import('react-virtualized-auto-sizer').then(
      (module) => setSizer(() => module.AutoSizer),
      (error) =>
        console.error('react-espalier: height="fill" cannot follow its parent, as its code did not load.', error),
    );
  }, []);

  useLayoutEffect(() => {
    // The sizer's element follows the wrapper, and takes no attributes as props.
    const element = wrapper.current?.nextElementSibling;
    for (const [name, value] of Object.entries(HIDDEN_WRAPPER)) element?.setAttribute(name, String(value));
  }, [Sizer]);

  return (
    <>
      <div role={role} ref={wrapper} style={{ height: 0 }}>
        {children(height)}
      </div>
      {Sizer && <Sizer box="device-pixel-content-box" onResize={measure} renderProp={nothing} />}
    </>
  );
}
