import { chunks, frames, scenes } from '../support/browser.js';

/** Gives `open(props, contextOptions)`, for a page with the table of files and a few words to drive it with. */
export function tableScenes() {
  const open = scenes(new URL('./table.scenes.jsx', import.meta.url));
  return async (props, options) =>
    drive(await open('Files', props, { viewport: { width: 800, height: 500 }, ...options }));
}

function drive(page) {
  const header = (key) => page.locator(`[role=columnheader][data-column="${key}"]`);
  const row = (key) => page.locator(`[data-row="n${key}"]:not([data-copy])`);
  return Object.assign(page, {
    header,
    row,
    cell: (key, column) => row(key).locator(`[data-column="${column}"]`),
    edge: (key) => header(key).locator('.rc-tree-column-resizer'),
    order: () => page.$$eval('[role=columnheader]', (cells) => cells.map((cell) => cell.dataset.column).join()),
    widthOf: async (key) => (await header(key).boundingBox()).width,
    logged: (name) => page.evaluate((wanted) => log.filter(([it]) => it === wanted).map(([, value]) => value), name),
    announced: async () => (await page.locator('[aria-live]').first().textContent()).trim(),
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Where a screen reader is: `row`, `row column`, `header column`, `footer column`, or a control's name. */
    cursor: () =>
      page.evaluate(() => {
        const focused = document.activeElement;
        const at = document.getElementById(focused.getAttribute('aria-activedescendant')) ?? focused;
        const line = at.closest('[role=row]');
        if (!at.matches('[role=row],[data-column]')) return at.ariaLabel ?? at.textContent;
        const name = line.dataset.row?.slice(1) ?? (line.matches('.rc-tree-table-header') ? 'header' : 'footer');
        return [name, at.dataset.column].filter(Boolean).join(' ');
      }),
    /** Presses the middle of an element, and moves sideways without letting go. */
    async pull(locator, pixels) {
      const { x, y, width, height } = await locator.boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await chunks(page);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 3 });
      await frames(page);
    },
  });
}
