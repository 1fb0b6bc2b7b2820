// The only module that knows react-window.
import { createContext, forwardRef, type ReactElement, type ReactNode, useContext } from 'react';
import { FixedSizeList, type FixedSizeListProps } from 'react-window';

type RenderRange = (start: number, end: number) => ReactNode;

/** Rows rendered beyond each edge of the view. */
const OVERSCAN = 5;

const RangeContext = createContext<RenderRange>(() => null);

/**
 * A FixedSizeList whose offset is a prop, so that new rows and the offset that suits them arrive in one render.
 * This leans on two internals of react-window 1.8.11, which is why that version is pinned.
 */
class ControlledList extends FixedSizeList<number> {
  static getDerivedStateFromProps({ itemData }: FixedSizeListProps<number>): { scrollOffset?: number } {
    return { scrollOffset: itemData };
  }

  /** Rows stay in normal flow. The list would otherwise cache a style for every row ever shown. */
  _getItemStyle = (): undefined => undefined;
}

const Outer = forwardRef<never, { children: ReactNode }>(function Outer({ children }, _ref) {
  return children;
});

function Inner({ children }: { children: ReactElement<{ index: number }>[] }): ReactNode {
  const start = children[0]?.props.index ?? 0;
  return useContext(RangeContext)(start, start + children.length);
}

const Item = (): null => null;

interface WindowedListProps {
  count: number;
  /** The first row in view, and how many are. */
  first: number;
  visible: number;
  children: RenderRange;
}

/** Picks the rows to mount. The list counts in rows, not pixels, so it serves measured rows and any total height. */
export function WindowedList({ count, first, visible, children }: WindowedListProps): ReactElement {
  return (
    <RangeContext.Provider value={children}>
      <ControlledList
        itemCount={count}
        itemSize={1}
        itemData={first}
        height={visible}
        width="100%"
        overscanCount={OVERSCAN}
        outerElementType={Outer}
        innerElementType={Inner}
      >
        {Item}
      </ControlledList>
    </RangeContext.Provider>
  );
}
