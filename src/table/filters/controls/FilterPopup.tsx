import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { ownEscape } from '../../../core/eventOwner';
import type { Store } from '../../../core/Store';
import { FLOATING } from '../../../dom/float';
import { listen, stopAll } from '../../../dom/listen';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { useFloating } from '../../values/useFloating';

interface PanelProps {
  store: Store;
  prefixCls: string;
  label: string;
  children: ReactNode;
}

function Panel({ store, prefixCls, label, close, children }: PanelProps & { close: () => void }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useFloating(store, ref);
  useLayoutEffect(() => ref.current?.querySelector('input')?.focus({ preventScroll: true }), []);
  useLayoutEffect(() => {
    const around = ref.current?.parentElement as HTMLElement;
    return stopAll(
      listen(around.ownerDocument, 'pointerdown focusin', (event) => event.composedPath().includes(around) || close()),
      ownEscape(around, ({ isComposing }) => {
        if (isComposing) return true;
        around.querySelector('button')?.focus({ preventScroll: true });
        close();
        return true;
      }),
    );
  });
  return (
    <div
      ref={ref}
      role="dialog"
      aria-label={label}
      tabIndex={-1}
      className={`${prefixCls}-menu ${prefixCls}-filter-panel`}
      style={FLOATING}
    >
      {children}
    </div>
  );
}

/** A filter that is too large for its header cell: a button that says what is set, and opens the controls. */
export function FilterPopup({
  summary,
  tabIndex,
  ...panel
}: PanelProps & { summary: string; tabIndex: number }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={`${panel.prefixCls}-filter-button`}
        tabIndex={tabIndex}
        title={summary}
        aria-label={`${panel.label}: ${summary}`}
        aria-haspopup="dialog"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <span>{summary}</span>
      </button>
      {open && <Panel {...panel} close={() => setOpen(false)} />}
    </>
  );
}
