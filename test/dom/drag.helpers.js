// Plays drags in jsdom, where every row is given the same box.
import { act, fireEvent } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';

export const INDENT = 20;
export const [TOP, MIDDLE, BOTTOM] = [2, 12, 22];

export function withLayout() {
  beforeEach(() => {
    const box = { left: 0, top: 0, right: INDENT, bottom: 24, width: INDENT, height: 24 };
    vi.spyOn(HTMLElement.prototype, 'getBoundingClientRect').mockReturnValue(box);
    vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get').mockReturnValue(INDENT);
  });
  afterEach(() => {
    vi.useRealTimers();
    vi.restoreAllMocks();
  });
}

export const dragCodeLoaded = () => act(() => vi.dynamicImportSettled());

/** Starts a drag of the row with that title. */
export function grab(tree, title, dataTransfer) {
  const source = tree.row(title);
  const send = (target, type, init) =>
    fireEvent(
      target,
      Object.assign(new MouseEvent(type, { bubbles: true, cancelable: true, ...init }), { dataTransfer }),
    );
  let under;
  send(source, 'dragstart', { clientX: 200 });
  const drag = {
    over(name, clientY = MIDDLE, clientX = 200, init = {}) {
      const [left, row] = [under, (under = tree.row(name))];
      if (row !== left) send(row, 'dragenter', { clientX, clientY, relatedTarget: left, ...init });
      if (left && row !== left) send(left, 'dragleave', { relatedTarget: row });
      send(row, 'dragover', { clientX, clientY, ...init });
      return drag;
    },
    end: () => send(source, 'dragend'),
    drop(on = under) {
      send(on, 'drop');
      drag.end();
    },
  };
  return drag;
}
