// Runs in the page: shows a scene, records faults and input, and runs the scripts that the test sends.
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import 'react-espalier/styles.css';
import * as scenes from 'scenes';

const problems = [];
addEventListener('error', (event) => problems.push(event.message));
addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
for (const level of ['error', 'warn']) console[level] = (...parts) => problems.push(parts.join(' '));

/** The last event of each type, by which a test knows that its input has arrived. */
const seen = {};
for (const type of ['mousemove', 'mouseup', 'pointermove', 'pointerup', 'dragstart', 'dragover']) {
  const record = ({ clientX: x, clientY: y, screenX, screenY }) => (seen[type] = { x, y, screenX, screenY });
  addEventListener(type, record, true);
}

/** `target` is a selector, or `{ text, within, part }`: the element `within` with that text, or a `part` of it. */
function find(target) {
  if (typeof target === 'string') return document.querySelector(target);
  const whole = [...document.querySelectorAll(target.within)].find((each) => each.textContent.trim() === target.text);
  return target.part ? whole?.querySelector(target.part) : whole;
}

let root;

function show(name, props) {
  root?.unmount();
  root = createRoot(document.getElementById('host'));
  flushSync(() => root.render(createElement(StrictMode, null, createElement(scenes[name], props))));
}

window.log = [];
window.harness = { problems, seen, find, show };

async function serve() {
  let result = {};
  for (;;) {
    const job = await (await fetch('/next', { method: 'POST', body: JSON.stringify(result) })).json();
    // The same address again would be a reload, which keeps the scroll position.
    if (job.leave) return location.replace(`?${Number(location.search.slice(1)) + 1}`);
    try {
      result = { value: await (0, eval)(`(${job.script})`)(...job.args) };
    } catch (error) {
      result = { error: String(error) };
    }
  }
}
serve();
