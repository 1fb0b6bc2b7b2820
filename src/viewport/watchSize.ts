import { windowOf } from './scrollPort';

/** Calls back, before the paint, when an element's size differs from what it was at the last `note()`. */
export function watchSize(elements: HTMLElement[], onResize: () => void): { note(): void; stop(): void } {
  const view = windowOf(elements[0]);
  if (!view.ResizeObserver) return { note() {}, stop() {} };
  const read = (): string => elements.map((element) => [element.clientWidth, element.clientHeight]).join();
  let noted = read();
  let frame = 0;
  const observe = (): void => elements.forEach((element) => observer.observe(element));
  const observer = new view.ResizeObserver(() => {
    if (read() === noted) return;
    // The callback may resize these elements, which the browser reports as an error while they are observed.
    observer.disconnect();
    frame = view.requestAnimationFrame(observe);
    onResize();
  });
  observe();
  return {
    note() {
      noted = read();
    },
    stop() {
      observer.disconnect();
      view.cancelAnimationFrame(frame);
    },
  };
}
