// What a user does with a table, with the real pointer and keys, and the roles that WebKit gives it.
import { describe, expect, test } from 'vitest';
import { stage } from './support/stage.js';

const header = (key) => `[role=columnheader][data-column=${key}]`;
const cell = (key, column) => `[data-row="n${key}"]:not([data-copy]) [data-column=${column}]`;
const textOf = (page, selector) => page.evaluate((it) => document.querySelector(it)?.textContent, selector);
const lastState = (page) => page.evaluate(() => window.log.at(-1)?.[1]);
const PINS = { name: { pin: 'start', width: 160 }, note: { pin: 'end' } };

/** The row and the column of the cursor's cell, if nothing covers it. */
const cursorInSight = (page) =>
  page.evaluate(() => {
    const at = document.getElementById(document.activeElement.getAttribute('aria-activedescendant'));
    const { left, right, top } = at.getBoundingClientRect();
    const shows = [left + 2, right - 2].every((x) => at.contains(document.elementFromPoint(x, top + 5)));
    return shows && `${at.closest('[role=row]').dataset.row.slice(1)} ${at.dataset.column}`;
  });

/** The columns whose cells are not all in one line. */
const drifted = (page) =>
  page.evaluate(() => {
    const lefts = {};
    for (const each of document.querySelectorAll('[data-column]'))
      (lefts[each.dataset.column] ??= new Set()).add(Math.round(each.getBoundingClientRect().left));
    return Object.keys(lefts).filter((key) => lefts[key].size > 1);
  });

describe.each(['Firefox', 'WebKit'])('%s', (browser) => {
  const open = stage(browser, new URL('./table.scenes.jsx', import.meta.url));

  test('the pointer sorts, resizes and moves a column, and its menu hides one', async () => {
    const page = await open('Files', { box: { width: 780 } });
    await page.click(header('size'));
    await expect.poll(() => textOf(page, `${header('size')}[aria-sort=ascending]`)).toBe('Size');
    await page.hasChunks('columnTools');
    await page.pull(`${header('owner')} .rc-tree-column-resizer`, header('kind'));
    await expect.poll(async () => (await lastState(page))?.widths.owner).toBeGreaterThan(170);
    await page.pull(header('size'), header('kind'));
    await expect.poll(async () => (await lastState(page)).order).toEqual(['name', 'owner', 'kind', 'size', 'note']);
    expect(await textOf(page, '[aria-sort=ascending]')).toBe('Size');
    await page.click(header('kind'), { button: 'right' });
    await page.click({ text: 'Hide column', within: '[role=menuitem]' });
    await expect.poll(async () => (await lastState(page)).hidden).toEqual(['kind']);
    expect(await drifted(page)).toEqual([]);
  });

  test.each(['ltr', 'rtl'])('the keys reach the last of 200 columns, which stay in line, in %s', async (dir) => {
    const page = await open('Files', { dir, extra: 195, patch: PINS, footer: true, stickyParents: true });
    await page.click(cell('0.1', 'size'));
    await page.press('End', dir === 'rtl' ? 'Right' : 'Left', 'ctrl+End');
    await expect.poll(() => cursorInSight(page)).toBe('5.99 c194');
    expect(await drifted(page)).toEqual([]);
    expect(await page.evaluate(() => document.querySelectorAll('[role=columnheader]').length)).toBeLessThan(16);
    await page.press('Home', dir === 'rtl' ? 'Left' : 'Right');
    await expect.poll(() => cursorInSight(page)).toBe('5.99 size');
  });

  test('a cell is edited and the edit undone, and the total follows', async () => {
    const page = await open('Files', { owned: true, editable: true, patch: { size: { editor: 'number' } } });
    await page.hasChunks('editing', 'cells');
    await page.click(cell('0.0', 'size'));
    await page.press('Return', '7', 'Return');
    await expect.poll(() => textOf(page, cell('0', 'size'))).toBe('498607');
    await page.press('ctrl+z');
    await expect.poll(() => textOf(page, cell('0', 'size'))).toBe('498600');
  });

  if (browser !== 'WebKit') return;

  test.each([
    ['a height', { extra: 30, stickyParents: true, checkable: true }],
    ["its parent's height", { height: 'fill', box: { height: 200 } }],
    ["the page's height", { height: 'page', defaultExpandAll: false }],
    ['no height', { height: undefined, defaultExpandAll: false }],
    ['a page that loads', { paged: true }],
    ['no rows', { searchTerm: 'nothing', empty: 'No files' }],
  ])('a table with %s has its roles', async (_, props) => {
    const page = await open('Files', { footer: true, ...props });
    const roles = async (selector) => [...new Set(await page.computed('role', selector))].join();
    const firstRows = '[role=row]:is(:nth-child(-n+4), :last-child):not([data-copy])';
    await expect.poll(() => roles('[role=treegrid]')).toBe('treegrid');
    await expect.poll(() => roles(firstRows)).toBe('row');
    await expect.poll(() => roles('[role=columnheader]:nth-child(-n+3)')).toBe('columnheader');
    await expect.poll(() => roles(`${firstRows} > [role=gridcell]:nth-child(-n+2)`)).toBe('gridcell');
  });
});
