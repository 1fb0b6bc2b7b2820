// Events as a browser sends them. No timer runs between two of them.
import { act as actInTest } from 'react';
import { flushSync } from 'react-dom';

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0))).then(() => port1.close());
}

/** Does the work, and lets React and promises finish. In a browser the tree runs on the real scheduler. */
export async function act(work) {
  if (globalThis.IS_REACT_ACT_ENVIRONMENT) return actInTest(async () => void work());
  flushSync(() => void work());
  for (let i = 0; i < 3; i++) await nextTask();
}

/** A browser reports scrolls and sizes once a frame. */
export async function frame() {
  if (!globalThis.IS_REACT_ACT_ENVIRONMENT) await new Promise(requestAnimationFrame).then(() => act(() => {}));
}

const send = (target, Type, name, init) =>
  !!target?.dispatchEvent(new Type(name, { bubbles: true, cancelable: true, ...init }));

export const fire = (...args) => act(() => send(...args));

export const buttonDown = (target, init) =>
  act(() => {
    send(target, globalThis.PointerEvent ?? MouseEvent, 'pointerdown', { pointerType: 'mouse', ...init });
    if (send(target, MouseEvent, 'mousedown', init)) target.closest('[tabindex]')?.focus({ preventScroll: true });
  });

export async function click(target, init) {
  await buttonDown(target, init);
  await act(() => {
    send(target, globalThis.PointerEvent ?? MouseEvent, 'pointerup', { pointerType: 'mouse', ...init });
    send(target, MouseEvent, 'mouseup', init);
    send(target, MouseEvent, 'click', { detail: 1, ...init });
  });
}

/** A key goes to whatever has focus, and a field takes the letter. */
export const keyDown = (init) =>
  act(() => {
    const free = send(document.activeElement, KeyboardEvent, 'keydown', init);
    const field = document.activeElement;
    if (!free || !field.matches('input') || init.key.length > 1 || init.ctrlKey) return;
    field.setRangeText(init.key, field.selectionStart, field.selectionEnd, 'end');
    send(field, InputEvent, 'input');
  });

/** The key of a row, or of a name in it. */
export function keyOf(element) {
  const id = element?.dataset.row ?? element?.dataset.name;
  return id?.startsWith('n') ? id.slice(1) : undefined;
}

export const isHeading = (row) => row.classList.contains('rc-tree-treenode-section');

/** The names in a row of compact folders. */
export const namesIn = (row) => [...row.querySelectorAll('[data-name]')];

/** All keys that a row shows. */
export const keysOf = (row) => (namesIn(row).length ? namesIn(row) : [row]).map(keyOf);
