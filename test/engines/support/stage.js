import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { BROWSERS } from './browsers.js';
import { Desktop } from './desktop.js';
import { inputFor } from './input.js';
import { startOrca } from './orca.js';
import { Site } from './site.js';
import { until } from './until.js';

/**
 * Runs one browser for the tests around the call, with Orca if `reader` is set. Gives `open(sceneName, props)`, which
 * shows a component of the scenes file in the page. The page has `evaluate`, `hasChunks`, the methods of input.js,
 * `computed` in WebKit, and `reader`. An exception or a console warning in the page fails the test.
 */
export function stage(browserName, scenesUrl, { reader: withReader = false } = {}) {
  let desktop;
  let site;
  let page;

  /** Waits until the chunks whose names start with these have run. */
  const hasChunks = (...names) =>
    until(`the chunks ${names}`, () =>
      // The script is text, since Vitest rewrites every `import()` in this file.
      site.evaluate(
        `async (names) => {
          const urls = performance.getEntriesByType('resource').map(({ name }) => name);
          const chunks = names.map((name) => urls.find((url) => url.includes('/' + name + '-')));
          if (!chunks.every(Boolean)) return false;
          await Promise.all(chunks.map((url) => import(url)));
          await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
          return true;
        }`,
        names,
      ),
    );

  /** Orca loses its place when the focused element is removed, so the focus leaves before the scene does. */
  async function leaveScene() {
    if (await site.evaluate(() => document.activeElement.id === 'outside')) return;
    await page.reader.reachesField('Outside', () => page.click('#outside'));
  }

  beforeAll(async () => {
    [desktop, site] = [new Desktop(), new Site()];
    await site.start(scenesUrl);
    await desktop.start();
    const reader = withReader ? await startOrca(desktop) : undefined;
    const { program, computed } = await BROWSERS[browserName](desktop, site);
    await until(`${browserName} to load the page`, () => site.hasPage || program.assertRunning());
    await reader?.hasPage();
    page = { ...inputFor(desktop, site), evaluate: site.evaluate, hasChunks, computed, reader };
  });

  afterEach(async ({ task }) => {
    if (task.result.state === 'fail') await page.release();
    expect(await site.evaluate(() => window.harness.problems.splice(0))).toEqual([]);
  });

  afterAll(async () => {
    site?.stop();
    await desktop?.stop();
  });

  return async function open(name, props = {}) {
    // Orca moves its own cursor some time after a page has loaded, so it keeps the first page.
    if (!withReader) await site.renew();
    await page.park();
    if (withReader) await leaveScene();
    await site.evaluate((...scene) => window.harness.show(...scene), name, props);
    return page;
  };
}
