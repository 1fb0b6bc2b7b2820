// Runs in the page. run.mjs calls load(), then step(), stage() or stress().
/* global FEATURES -- set by browser.mjs */
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as tree from 'adapter';
import { apps } from './apps.js';
import { fanOut, preorder } from './data.js';
import { stages } from './memory.js';
import { scenarios as speed } from './scenarios.js';
import { shapes } from './shapes.js';
import { stresses } from './stress.js';

const scenarios = { ...speed, ...apps };
const host = document.getElementById('host');
const root = createRoot(host);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let props = {};
let thrown;
addEventListener('error', (event) => {
  if (!/ResizeObserver/.test(event.message)) thrown ??= event.error ?? new Error(event.message);
});

/** What scenarios are written against. */
const t = {
  tree,
  has: (feature) => FEATURES.includes(feature),
  frame: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  rows: () => [...(tree.shadow?.() ?? host).querySelectorAll(tree.rowSelector)],
  row: (title) => t.rows().find((row) => tree.title(row) === title),
  /** The title of the row drawn `y` px down the viewport. */
  titleAt(y) {
    const row = t.rows().find((each) => {
      const { top, bottom } = each.getBoundingClientRect();
      return top <= y && y < bottom;
    });
    return row && tree.title(row);
  },
  tick: () => Number(host.firstChild?.dataset.tick),
  render(change) {
    props = { ...props, ...change, tick: (props.tick ?? 0) + 1 };
    flushSync(() =>
      root.render(
        <div data-tick={props.tick}>
          <tree.App {...props} />
        </div>,
      ),
    );
  },
  unmount: () => flushSync(() => root.render(null)),
  input: () => props.input,
  fire(target, Type, name, init) {
    return target.dispatchEvent(new Type(name, { bubbles: true, cancelable: true, composed: true, ...init }));
  },
  click: (target) => t.fire(target, MouseEvent, 'click'),
  arrowDown() {
    const target = (tree.shadow?.() ?? document).activeElement;
    const init = { key: 'ArrowDown', code: 'ArrowDown', keyCode: 40 };
    for (const name of ['keydown', 'keyup']) t.fire(target, KeyboardEvent, name, init);
  },
  /** As a browser does: a wheel event, then native scrolling unless it was cancelled. */
  wheel(deltaY) {
    let box = t.rows().at(-1);
    while (box && !/auto|scroll|hidden/.test(box.scrollHeight > 700 && getComputedStyle(box).overflowY)) {
      box = box.parentElement;
    }
    if (t.fire(t.rows().at(-1), WheelEvent, 'wheel', { deltaY }) && box) box.scrollTop += deltaY;
  },
  /** Resolves on the first DOM change after which `done()` holds. Gives up after `polls` free 4 ms ticks. */
  until: (done, polls = 1250) =>
    new Promise((resolve, reject) => {
      const look = () => {
        const error = thrown ?? (polls < 0 && new Error('no DOM outcome'));
        if (!error && !done()) return;
        observer.disconnect();
        clearInterval(timer);
        if (error) reject(error);
        else resolve();
      };
      const observer = new MutationObserver(look);
      const timer = setInterval(() => (polls--, look()), 4);
      const everything = { subtree: true, childList: true, attributes: true, characterData: true };
      observer.observe(tree.shadow?.() ?? host, everything);
      queueMicrotask(look);
    }),
  /** Untimed: puts the data in the tree's own input shape. */
  use(data, options, all = preorder(data)) {
    const parents = options.expanded ? all.filter((each) => each.children).map((each) => each.key) : [];
    // The second half in display order holds whole subtrees only, and leaves the top rows unchecked.
    const checked = options.halfChecked ? all.slice(all.length >> 1) : [];
    t.data = data;
    t.top = all.slice(0, 20000);
    props = { ...options, parents, checked: checked.map((each) => each.key), term: '' };
    props.input = tree.prepare?.(data, all, checked) ?? data;
  },
};

window.bench = {
  async load(size, fixture) {
    // React's first render and the first font lookup belong to the application, not to the tree.
    flushSync(() =>
      root.render(
        <label>
          <input type="checkbox" />
          Node 0
        </label>,
      ),
    );
    await t.frame();
    flushSync(() => root.render(null));
    t.use(await (shapes[fixture.shape] ?? fanOut)(fixture.size ?? size), fixture);
  },

  async mount() {
    t.render();
    await t.until(() => t.row(t.top[20].title));
    await sleep(200);
    const { height } = t.rows()[1].getBoundingClientRect();
    if (Math.abs(height - 24) > 1 || (t.rows().length > 100 && !props.whole)) {
      throw new Error(`expected a window of 24px rows, found ${t.rows().length} of ${height}px`);
    }
  },

  // Each console.timeStamp makes Chromium report the main thread's CPU clock to run.mjs.
  async step(scenario, name, round) {
    const { act, done, repeat, cleanUp } = await scenarios[scenario].steps[name](t, round);
    if (done()) throw new Error('outcome held before the action');
    await t.frame();
    console.timeStamp('start');
    const start = performance.now();
    await act();
    await t.until(done);
    host.getBoundingClientRect();
    const wall = performance.now() - start;
    console.timeStamp('commit');
    await sleep(500);
    console.timeStamp('end');
    if (thrown || !done()) throw thrown ?? new Error('outcome did not last');
    await cleanUp?.();
    return { wall, repeat };
  },

  async stage(name, size) {
    await stages[name](t, size);
    // React keeps the last two renders.
    for (let i = 0; i < 2; i++) (name === 'unmounted' ? t.unmount : t.render)();
    await sleep(300);
  },

  stress: (name) => stresses[name].run(t),
};
