import type { ReactElement, Ref } from 'react';
import { HIDDEN_WRAPPER } from './roles';
import { COLUMN, COPY } from './rowElements';
import type { StickyRow } from './stickyStack';
import type { RenderRow } from './types';

interface StickyRowsProps {
  prefixCls: string;
  stack: readonly StickyRow[];
  renderRow: RenderRow;
  overlayRef: Ref<HTMLDivElement>;
}

/** Copies of the sticky parents, over the rows. It takes no room, and the browser keeps it at the top edge. */
export function StickyRows({ prefixCls, stack, renderRow, overlayRef }: StickyRowsProps): ReactElement {
  return (
    <div
      {...HIDDEN_WRAPPER}
      ref={overlayRef}
      className={`${prefixCls}-sticky`}
      style={{ position: 'sticky', top: 0, zIndex: 1 }}
    >
      {stack.map(({ place, top }, depth) => (
        <div
          key={place.id}
          role="presentation"
          className={`${prefixCls}-sticky-row`}
          style={{
            ...COLUMN,
            position: 'absolute',
            top,
            left: 0,
            right: 0,
            zIndex: stack.length - depth,
            // Inline, so that rows do not show through under a stylesheet that knows nothing of sticky rows.
            background: 'var(--rc-tree-sticky-bg, var(--rc-tree-bg, Canvas))',
          }}
        >
          {renderRow(place, COPY)}
        </div>
      ))}
    </div>
  );
}
