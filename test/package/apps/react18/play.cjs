// Clicks through the bundled app that the first argument names, in jsdom, and prints what it showed and logged.
const { JSDOM } = require('jsdom');

const { window } = new JSDOM('<main></main>', { pretendToBeVisual: true });
for (const name of [
  'window',
  'document',
  'navigator',
  'Element',
  'HTMLElement',
  'SVGElement',
  'ShadowRoot',
  'getComputedStyle',
]) {
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
}
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const { act, createElement } = require('react');
const { createRoot } = require('react-dom/client');
const { App, log } = require(process.argv[2]);

const rows = () => [...document.querySelectorAll('[role=treeitem]')];
const click = (text, part) =>
  act(async () =>
    rows()
      .find((row) => row.textContent.includes(text))
      .querySelector(`.rc-tree-${part}`)
      .click(),
  );

(async () => {
  await act(async () => createRoot(document.querySelector('main')).render(createElement(App)));
  await click('Apple', 'checkbox');
  await click('Nuts', 'switcher');
  for (const text of ['Pecan', 'DIRECTOR', 'ENGINEER', 'Inner']) await click(text, 'title');
  console.log(JSON.stringify({ rows: rows().map((row) => row.textContent), log }));
  process.exit();
})();
