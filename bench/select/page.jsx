// Runs in the page. Each step is timed from its action until the frame that shows its result has been drawn.
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { parts, Select } from 'adapter';
import { fanOut } from '../page/data.js';

const STYLE = { width: 400 };
const root = createRoot(document.getElementById('host'));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const input = () => document.querySelector('[role=combobox]');
const texts = (selector) => Array.from(document.querySelectorAll(selector), (element) => element.textContent);
let data;
let strategy;
let chosen;

function App() {
  const [value, setValue] = useState([]);
  const onChange = (keys) => setValue((chosen = keys));
  return <Select treeData={data} value={value} onChange={onChange} checkStrategy={strategy} style={STYLE} />;
}

function click(element) {
  for (const type of ['mousedown', 'mouseup', 'click'])
    element.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }));
}

function type(text) {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input(), text);
  input().dispatchEvent(new InputEvent('input', { bubbles: true }));
}

const clickRoot = () => click(document.querySelector(`${parts.row} ${parts.checkbox}`));

/** Each step's action, and the test for its result. */
const STEPS = {
  'mount closed': [() => flushSync(() => root.render(<App />)), input],
  // Work that a select puts off until the page is idle is counted here.
  'the second after': [() => sleep(1000), () => true],
  open: [() => (input().focus(), click(input())), () => texts(parts.row).includes('Node 0')],
  'check the root': [clickRoot, () => chosen.length && texts(parts.tag).length],
  'uncheck the root': [clickRoot, () => !chosen.length && !texts(parts.tag).length],
  search: [() => type('Node 54321'), () => texts(parts.row).includes('Node 54321')],
};

window.bench = {
  steps: () => Object.keys(STEPS),
  load(count, checkStrategy) {
    flushSync(() => root.render(null));
    [data, strategy, chosen] = [fanOut(count), checkStrategy, []];
  },
  async step(name) {
    const [act, isDone] = STEPS[name];
    const deadline = Date.now() + 20_000;
    console.timeStamp('start');
    await act();
    await null;
    while (!isDone()) {
      if (Date.now() > deadline) throw new Error(`"${name}" never showed its result.`);
      await sleep(4);
    }
    await frame();
    console.timeStamp('end');
  },
  /** Lets transitions end, and gives the size of the value. */
  rest: () => sleep(350).then(() => chosen.length),
  /** Resolves to the input's text and the size of the value, once no search is running. */
  async settle() {
    do await frame();
    while (document.querySelector('[role=tree][aria-busy]'));
    await sleep(100);
    return { text: input().value, keys: chosen.length };
  },
};
