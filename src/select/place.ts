import { autoUpdate, computePosition, detectOverflow, hide, type Middleware, offset, shift } from '@floating-ui/dom';

/** Between the field and the popup. */
const GAP = 4;
/** Between the popup and the edge of the window. */
const MARGIN = 8;

interface Placing {
  field: HTMLElement;
  popup: HTMLElement;
  /** The element in the popup that scrolls. */
  holder(): HTMLElement | undefined;
  /** The most that the rows may take. */
  height: number;
  /** Gets the height that the window leaves for the rows, up to `height`. */
  onRoom(room: number): void;
}

/** Keeps a popup under its field or above it, within the part of the window that a phone's keyboard leaves. */
export function keepPlaced({ field, popup, holder, height, onRoom }: Placing): () => void {
  let live = true;
  /** The most that the rows have needed, so that the popup stays on its side as a search shortens it. */
  let needed = 0;

  // Floating UI's `flip` goes by the popup's size, which here follows from the side.
  const chooseSide: Middleware = {
    name: 'side',
    async fn(state) {
      const rows = holder();
      const frame = popup.offsetHeight - (rows?.offsetHeight ?? 0) + GAP;
      const overflow = await detectOverflow(state, { elementContext: 'reference', altBoundary: true, padding: MARGIN });
      const [above, below] = [-overflow.top - frame, -overflow.bottom - frame];
      needed = Math.max(needed, Math.min(height, rows?.scrollHeight ?? 0));
      const isBelow = below >= needed || below >= above;
      const placement = isBelow ? 'bottom-start' : 'top-start';
      if (placement !== state.placement) return { reset: { placement } };
      if (live) onRoom(Math.min(height, Math.floor(isBelow ? below : above)));
      return {};
    },
  };

  const place = async (): Promise<void> => {
    popup.style.minWidth = `min(${field.offsetWidth}px, 100% - ${2 * MARGIN}px)`;
    const { x, y, placement, middlewareData } = await computePosition(field, popup, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware: [chooseSide, offset(GAP), shift({ padding: MARGIN }), hide()],
    });
    if (!live) return;
    popup.dataset.side = placement === 'top-start' ? 'top' : 'bottom';
    // It is not made `hidden`, which would take the active row from screen readers.
    const clipPath = middlewareData.hide?.referenceHidden ? 'inset(50%)' : '';
    Object.assign(popup.style, { left: `${x}px`, top: `${y}px`, clipPath });
  };

  const stop = autoUpdate(field, popup, () => void place());
  return () => {
    live = false;
    stop();
  };
}
