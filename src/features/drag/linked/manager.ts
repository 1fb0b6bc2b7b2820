import { createDragDropManager, type DragDropManager } from 'dnd-core';
import { HTML5Backend } from 'react-dnd-html5-backend';

/**
 * All trees share one react-dnd manager. On the window, its HTML5 backend would cancel the page's own drags and clash
 * with the page's own backend. So it listens to this relay, which passes on only the events that a tree lets through.
 */
const listeners = new Set<{ type: string; listener: (event: Event) => void; capture: boolean }>();

const relay = {
  addEventListener: (type: string, listener: (event: Event) => void, capture = false): void =>
    void listeners.add({ type, listener, capture }),
  removeEventListener(type: string, listener: (event: Event) => void): void {
    for (const each of listeners) if (each.type === type && each.listener === listener) listeners.delete(each);
  },
};

let shared: DragDropManager | undefined;

export const sharedManager = (): DragDropManager =>
  (shared ??= createDragDropManager(HTML5Backend, undefined, { rootElement: relay }));

/** Passes some of a root's events to the backend. Call it after connecting the root, as the backend comes last. */
export function relayFrom(root: HTMLElement, shouldPass: (event: Event) => boolean): () => void {
  const stops = ['dragstart', 'dragenter', 'dragover', 'drop'].flatMap((type) =>
    [true, false].map((capture) => {
      const forward = (event: Event): void => {
        if (!shouldPass(event)) return;
        for (const each of [...listeners]) if (each.type === type && each.capture === capture) each.listener(event);
      };
      root.addEventListener(type, forward, capture);
      return () => root.removeEventListener(type, forward, capture);
    }),
  );
  return () => stops.forEach((stop) => stop());
}

export function endDrag(manager: DragDropManager): void {
  if (manager.getMonitor().isDragging()) manager.getActions().endDrag();
}
