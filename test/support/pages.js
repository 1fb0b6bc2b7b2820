// A new page costs more than most tests do, so a page serves the next test unless a change to it cannot be undone.
import { isDeepStrictEqual } from 'node:util';

const VIEWPORT = { width: 800, height: 600 };
const MAX_SPARE = 3;

/** These change a page in ways that outlast a navigation. */
const LASTING = 'addInitScript close emulateMedia exposeFunction once'.split(' ');

function before(object, name, notice) {
  const method = object[name];
  object[name] = (...args) => (notice(...args), method.apply(object, args));
}

async function newPage(browser, kind, options) {
  const context = await browser.newContext(options);
  const page = Object.assign(await context.newPage(), { problems: [] });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => page.problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) page.problems.push(message.text());
  });
  const entry = { kind, context, page, changed: false, held: 0, listeners: [], routed: false };
  const spoil = () => (entry.changed = true);
  for (const name of LASTING) before(page, name, spoil);
  for (const name of ['newCDPSession', 'grantPermissions']) before(context, name, spoil);
  context.on('page', spoil);
  before(page, 'on', (...listener) => entry.listeners.push(listener));
  before(page, 'route', () => (entry.routed = true));
  for (const device of [page.mouse, page.keyboard]) {
    before(device, 'down', () => entry.held++);
    before(device, 'up', () => entry.held--);
  }
  entry.members = new Set(Object.keys(page));
  return entry;
}

async function reset(entry) {
  const { page, listeners, routed, members } = entry;
  await page.mouse.move(-1, -1);
  await page.evaluate(() => {
    // A scene that stayed could animate for as long as the page is spare.
    window.root?.unmount();
    for (const storage of [localStorage, sessionStorage]) storage.clear();
  });
  if (routed) {
    // The scene is left first, so that a request which a route has held back never reaches it.
    await page.goto(new URL('/blank.html', page.url()).href);
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    entry.routed = false;
  }
  for (const listener of listeners.splice(0)) page.off(...listener);
  // Tests add helpers to a page. Playwright's own fields begin with an underscore.
  for (const name of Object.keys(page)) if (!members.has(name) && !name.startsWith('_')) delete page[name];
}

/** Hands out pages. Each has `problems`, the exceptions and console warnings since it was taken. */
export function pagePool(browser) {
  const taken = [];
  const spare = [];
  return {
    async take({ viewport = VIEWPORT, ...others }) {
      // Of a context's options, only the size of the viewport can be changed later.
      const kind = JSON.stringify([others, !viewport]);
      const at = spare.findLastIndex((entry) => entry.kind === kind);
      const entry = at < 0 ? await newPage(browser, kind, { viewport, ...others }) : spare.splice(at, 1)[0];
      const { page } = entry;
      taken.push(entry);
      page.problems = [];
      if (!isDeepStrictEqual(page.viewportSize(), viewport)) await page.setViewportSize(viewport);
      return page;
    },

    /** Takes all pages back, and resolves to their problems. With `spoilt`, none is used again. */
    async giveBack(spoilt) {
      const problems = taken.flatMap(({ page }) => page.problems.splice(0));
      for (const entry of taken.splice(0)) {
        if (spoilt || entry.changed || entry.held) await entry.context.close();
        else {
          await reset(entry);
          spare.push(entry);
        }
      }
      while (spare.length > MAX_SPARE) await spare.shift().context.close();
      return problems;
    },
  };
}
