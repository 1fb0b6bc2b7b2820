// Runs in the page. table.mjs calls load(), and then step() for each thing that it times.
import * as table from 'adapter';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { files, ROW_HEIGHT, topRows } from './data.js';

const SCROLL_STEPS = 30;

const host = document.getElementById('host');
const root = createRoot(host);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const titles = () => [...host.querySelectorAll(table.TITLE)];
const titleOf = (node) => titles().find((each) => each.textContent === node.title);
const press = (key) =>
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
let data;
let props;

/** Resolves on the first change to the DOM after which `done()` holds. */
const until = (done) =>
  new Promise((resolve) => {
    const look = () => done() && resolve(observer.disconnect());
    const observer = new MutationObserver(look);
    observer.observe(host, { subtree: true, childList: true, attributes: true, characterData: true });
    queueMicrotask(look);
  });

/** A step that ends when these rows are there. Their order and their height are checked after the timing. */
const showing = (rows, act) => ({
  act,
  done() {
    const shown = new Set(titles().map((each) => each.textContent));
    return rows.every(({ title }) => shown.has(title));
  },
  check() {
    const tops = rows.map((node) => titleOf(node).getBoundingClientRect().top);
    const inOrder = tops.every((top, i) => Math.abs(top - tops[0] - i * ROW_HEIGHT) < ROW_HEIGHT / 2);
    if (!inOrder || titles().length > 100) throw new Error(`not a window of these rows: ${tops}`);
  },
});

/** Scrolls once in each frame, and turns round at the ends. */
function scrolling(axis, pixels) {
  const holder = host.querySelector('.rc-tree-list-holder');
  let moves = 0;
  return {
    repeat: SCROLL_STEPS,
    async act() {
      for (let by = pixels; moves < SCROLL_STEPS;) {
        const before = holder[axis];
        holder[axis] += by;
        if (holder[axis] === before) by = -by;
        else moves++;
        await frame();
      }
    },
    done: () => moves === SCROLL_STEPS,
    check() {
      if (!document.elementFromPoint(700, 500).closest('[role=gridcell]')) throw new Error('a blank in sight');
    },
  };
}

/** Each prepares a step, untimed. `sort` follows `mount`, and `close` follows `sort`. */
const steps = {
  mount: () => showing(topRows(data, {}), () => flushSync(() => root.render(<table.Table {...props} />))),
  sort: () => showing(topRows(data, { sorted: true }), table.sort),
  close() {
    const [closed] = topRows(data, { sorted: true });
    const title = titleOf(closed);
    return showing(topRows(data, { sorted: true, closed }), () => table.close(title));
  },
  /** From Enter in a file's size until the footer has the new total. */
  async edit() {
    const file = topRows(data, {}).find(({ children }) => !children);
    const cell = titleOf(file).closest('[role=row]').querySelector('[data-column=size]');
    const footer = host.querySelector('.rc-tree-table-footer [data-column=size]');
    const numberIn = ({ textContent }) => Number(textContent.replace(/\D/g, ''));
    const [size, total] = [numberIn(cell) + 1, numberIn(footer) + 1];
    cell.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    await until(() => cell.querySelector('input'));
    cell.querySelector('input').select();
    document.execCommand('insertText', false, String(size));
    return { act: () => press('Enter'), done: () => numberIn(footer) === total };
  },
  down: () => scrolling('scrollTop', 5 * ROW_HEIGHT),
  sideways: () => scrolling('scrollLeft', 50),
};

window.bench = {
  async load(size, options) {
    // React's first render and the first font lookup belong to the application, not to the table.
    flushSync(() => root.render(<button>Node 0</button>));
    await frame();
    flushSync(() => root.render(null));
    data = files(size);
    props = { ...options, input: table.prepare?.(data) ?? data };
  },

  // Each console.timeStamp makes Chromium report the main thread's CPU clock to table.mjs.
  async step(name) {
    const { act, done, check, repeat = 1 } = await steps[name]();
    if (done()) throw new Error('outcome held before the action');
    await frame();
    console.timeStamp('start');
    await act();
    await until(done);
    host.getBoundingClientRect();
    console.timeStamp('commit');
    await sleep(300);
    console.timeStamp('end');
    if (!done()) throw new Error('outcome did not last');
    check?.();
    return repeat;
  },
};
