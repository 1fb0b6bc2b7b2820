// A new page costs more than most tests do, so a page serves the next test unless a change to it cannot be undone.

/** These change a page in ways that outlast a navigation. */
const LASTING = 'addInitScript close emulateMedia exposeFunction once setViewportSize'.split(' ');

function before(object, name, notice) {
  const method = object[name];
  object[name] = (...args) => (notice(...args), method.apply(object, args));
}

async function newPage(browser, options) {
  const context = await browser.newContext({ viewport: { width: 800, height: 600 }, ...options });
  const page = Object.assign(await context.newPage(), { problems: [] });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => page.problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) page.problems.push(message.text());
  });
  const entry = { context, page, changed: Object.keys(options).length > 0, held: 0, listeners: [], routed: false };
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
  return entry;
}

async function reset(entry) {
  const { page, listeners, routed } = entry;
  await page.mouse.move(-1, -1);
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  if (routed) {
    // The scene is left first, so that a request which a route has held back never reaches it.
    await page.goto(new URL('/blank.html', page.url()).href);
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    entry.routed = false;
  }
  for (const listener of listeners.splice(0)) page.off(...listener);
}

/** Hands out pages. Each has `problems`, the exceptions and console warnings since it was taken. */
export function pagePool(browser) {
  const taken = [];
  let spare;
  return {
    async take(options) {
      const reused = Object.keys(options).length ? undefined : spare;
      if (reused) spare = undefined;
      const entry = reused ?? (await newPage(browser, options));
      taken.push(entry);
      return entry.page;
    },

    /** Takes all pages back, and resolves to their problems. With `spoilt`, none is used again. */
    async giveBack(spoilt) {
      const problems = taken.flatMap(({ page }) => page.problems.splice(0));
      for (const entry of taken.splice(0)) {
        if (spoilt || spare || entry.changed || entry.held) await entry.context.close();
        else {
          await reset(entry);
          spare = entry;
        }
      }
      return problems;
    },
  };
}
