import { describe, expect, test } from 'vitest';
import { frames } from '../support/browser.js';
import { tableScenes } from './table.helpers.js';

const open = tableScenes();
const PINS = { name: { pin: 'start', width: 160 }, note: { pin: 'end' } };

/** Scrolls, and reads the page in the next frame, before it is painted. */
const scrollAndRead = (page, scroller, left, top) =>
  page.evaluate(
    async ([selector, x, y]) => {
      const box = document.querySelector(selector);
      box.scrollTo(x, y);
      await new Promise(requestAnimationFrame);
      const edges = {};
      for (const cell of document.querySelectorAll('[data-column]')) {
        const { left, right } = cell.getBoundingClientRect();
        (edges[cell.dataset.column] ??= new Set()).add(`${left} ${right}`);
      }
      const header = document.querySelector('.rc-tree-table-header').getBoundingClientRect();
      const footer = document.querySelector('.rc-tree-table-footer').getBoundingClientRect();
      const start = selector === 'html' ? 0 : box.getBoundingClientRect().left + box.clientLeft;
      const columnAt = (along, down) =>
        document.elementFromPoint(start + along, down)?.closest('[data-column]')?.dataset.column;
      const lines = [header.top + 10, header.bottom + 10, header.bottom + 100, footer.top + 10];
      const across = [5, 200, 300, 400, box.clientWidth - 5];
      return {
        drifted: Object.keys(edges).filter((key) => edges[key].size > 1),
        rendered: Object.keys(edges).length,
        lines: lines.map((down) => across.map((along) => columnAt(along, down))),
      };
    },
    [scroller, left, top],
  );

describe.each([
  ['a height', {}, '.rc-tree-list-holder'],
  ['fill', { height: 'fill', box: { width: 600, height: 300 } }, '.rc-tree-list-holder'],
  ['the page', { height: 'page' }, 'html'],
  ['an ancestor that scrolls', { height: 'page', box: { width: 600, height: 300, overflow: 'auto' } }, '#box'],
  // Every row is rendered, and one folder's reach past the furthest scroll.
  ['no height', { height: undefined, defaultExpandAll: false, defaultExpandedKeys: ['0'] }, 'html'],
])('200 columns with %s', (_, kind, scroller) => {
  test.each(['ltr', 'rtl'])('stay in line, and only those in sight are rendered, in %s', async (dir) => {
    const css = `html { direction: ${dir} }`;
    const page = await open({ css, extra: 195, patch: PINS, footer: true, stickyParents: true, ...kind });
    for (const [left, top] of [
      [130, 100],
      [7000, 1000],
      [7130, 1300],
      [1e6, 1300],
    ]) {
      const { drifted, rendered, lines } = await scrollAndRead(page, scroller, dir === 'rtl' ? -left : left, top);
      expect(drifted).toEqual([]);
      expect(rendered).toBeLessThan(18);
      expect(lines[0]).not.toContain(undefined);
      expect([lines[0][0], lines[0].at(-1)]).toEqual(dir === 'rtl' ? ['note', 'name'] : ['name', 'note']);
      for (const line of lines) expect(line).toEqual(lines[0]);
    }
  });

  test('show the cursor clear of the pinned ones', async () => {
    const page = await open({ extra: 195, patch: PINS, ...kind });
    await page.evaluate(() => window.tree.focus('0.1'));
    const isInSight = (column) =>
      page.cell('0.1', column).evaluate((cell) => {
        const { left, right, top } = cell.getBoundingClientRect();
        return [left + 2, right - 2].every((x) => cell.contains(document.elementFromPoint(x, top + 5)));
      });
    await page.keys('ArrowRight', 'End', 'ArrowLeft');
    expect([await page.cursor(), await isInSight('c194')]).toEqual(['0.1 c194', true]);
    await page.keys('Home', 'ArrowRight');
    expect([await page.cursor(), await isInSight('size')]).toEqual(['0.1 size', true]);
  });
});

test("the cursor's cell and a focused heading stay while they are scrolled away", async () => {
  const page = await open({ extra: 195, footer: true });
  await page.cell('0.1', 'owner').click();
  await scrollAndRead(page, '.rc-tree-list-holder', 9000, 9000);
  expect(await page.cursor()).toBe('0.1 owner');
  await page.keys('Alt+ArrowUp', 'End');
  await scrollAndRead(page, '.rc-tree-list-holder', 0, 0);
  expect(await page.cursor()).toBe('header c194');
  expect(await page.header('c194').getAttribute('aria-colindex')).toBe('200');
});

test('a table that grows, or is shown late, renders the columns that come into sight', async () => {
  const page = await open({ extra: 195, box: { display: 'none' } }, { viewport: { width: 2600, height: 400 } });
  for (const [width, last] of [
    [400, 'owner'],
    [2500, 'c17'],
  ]) {
    await page.evaluate((box) => window.setProps({ box }), { width });
    await frames(page);
    expect(await page.cell('0.1', last).count()).toBe(1);
    expect(await page.locator('[role=columnheader]').count()).toBeLessThan(width / 100 + 4);
  }
});

test('virtual={false} renders every column', async () => {
  const page = await open({ extra: 30, virtual: false, defaultExpandAll: false });
  expect(await page.row('0').locator('[role=gridcell]').count()).toBe(35);
});

test('pinned columns scroll too while they would cover the others', async () => {
  const page = await open({ patch: PINS, footer: true, box: { width: 320 } });
  await scrollAndRead(page, '.rc-tree-list-holder', 100, 0);
  expect((await page.cell('0.1', 'name').boundingBox()).x).toBe(-100);
  await page.evaluate(() => window.setProps({ box: { width: 500 } }));
  await frames(page);
  expect((await page.cell('0.1', 'name').boundingBox()).x).toBe(0);
});

test('the scrolled width shrinks with the columns', async () => {
  const page = await open({ extra: 5, footer: true });
  await scrollAndRead(page, '.rc-tree-list-holder', 300, 0);
  await page.evaluate(() => window.setProps({ extra: 2 }));
  await frames(page);
  expect(await page.$eval('.rc-tree-list-holder', (holder) => holder.scrollWidth)).toBe(840);
});
