import { expect } from 'vitest';
import { frames, scenes } from '../support/browser.js';

export const TOP = 0.1;
export const MIDDLE = 0.5;
export const BOTTOM = 0.9;

/** Gives `open`, as `scenes` does, for pages that have the lazy drag code and a few words to drive them with. */
export function dragScenes(file = new URL('./drag.scenes.jsx', import.meta.url)) {
  const open = scenes(file);
  return async (name, props, options) => {
    const page = await open(name, props, options);
    const scope = name === 'InFrame' ? page.frameLocator('iframe') : page;
    if (props?.draggable !== false) await expect.poll(() => hasDragCode(page)).toBe(true);
    if (name.startsWith('In')) await expect.poll(() => displayOfRows(scope)).toBe('flex');
    await frames(page, 3);
    return drive(page, scope);
  };
}

const displayOfRows = (scope) =>
  scope
    .getByRole('treeitem')
    .first()
    .evaluate((row) => getComputedStyle(row).display);

// As text, since Vitest rewrites every `import()` in this file.
export const hasRun = (page, chunkName) =>
  page.evaluate(`(async () => {
    const chunk = performance.getEntriesByType('resource').find(({ name }) => name.includes('/${chunkName}-'));
    return !!chunk && !!(await import(chunk.name));
  })()`);

export const hasDragCode = (page) => hasRun(page, 'dragging');

function drive(page, scope) {
  /** A row is named by its key, or by `tree key`. */
  const row = (name) => {
    const [key, tree] = name.split(' ').reverse();
    return scope.locator(`${tree ? `#${tree} ` : ''}[data-row="n${key}"]:not([data-copy])`);
  };
  /** A place in a row or in the element that a selector finds, `x` pixels from its left. */
  async function at(name, y = MIDDLE, x = 150) {
    const box = await (/^[#.[]/.test(name) ? scope.locator(name) : row(name)).boundingBox();
    return { x: box.x + Math.min(x, box.width - 4), y: box.y + box.height * y };
  }
  async function moveTo({ x, y }) {
    await page.mouse.move(x + 1, y);
    await page.mouse.move(x, y);
    await page.mouse.move(x, y);
    await frames(page, 1);
  }
  async function grab(name, x) {
    const from = await at(name, MIDDLE, x);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + 8, from.y, { steps: 2 });
    await frames(page, 1);
  }
  const over = async (...place) => moveTo(await at(...place));
  const release = () => page.mouse.up();
  const outline = (tree = 'tree') => page.evaluate((id) => window.trees[id].outline(), tree);
  return Object.assign(page, {
    ...{ row, at, moveTo, grab, over, release, outline },
    async drag(source, ...place) {
      await grab(source);
      await over(...place);
      await release();
    },
    shows: (text, tree) => expect.poll(() => outline(tree)).toBe(text),
    log: () => page.evaluate(() => log),
    ends: () => page.evaluate(() => window.ends ?? 0),
    count: (selector) => scope.locator(selector).count(),
    scrollTop: () => scope.locator('.rc-tree-list-holder').evaluate((holder) => holder.scrollTop),
  });
}

/** Anything that a drag draws. */
export const MARKS =
  '.dragging, .drop-target, .drop-container, .drop-refused, [class*=drag-over], .rc-tree-drop-indicator, [popover]';
