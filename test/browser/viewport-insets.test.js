import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';
import { call, expectEdge, row, seen, setProps, stuck } from './viewport.helpers.js';

const open = scenes(new URL('./viewport-insets.scenes.jsx', import.meta.url));
const WINDOW = { viewport: { width: 500, height: 400 } };
// The page leaves room for fixed bars of its own at both edges.
const PADDED = 'html { scroll-padding: 20px 0 80px; padding: 20px 0 80px }';

const edgesOf = (page, id) =>
  page.evaluate((name) => {
    const { top, bottom } = document.getElementById(name).getBoundingClientRect();
    return [top, bottom].map(Math.round);
  }, id);

// Each view is 300 px tall and starts `start` pixels down. The header and the footer leave 240 px, or ten rows.
describe.each([
  ['a height', { height: 300 }, 0],
  ['a height, with every row', { height: 300, virtual: false }, 0],
  ['fill', { height: 'fill', box: { height: 300 } }, 0],
  ['the page', { height: 'page', css: PADDED }, 20],
  ['an ancestor that scrolls', { height: 'page', box: { height: 300, overflow: 'auto' } }, 0],
  ['no height', { css: PADDED }, 20],
])('a header and a footer, with %s', (_, kind, start) => {
  const grid = (props) => open('Grid', { header: 40, footer: 20, ...kind, ...props }, WINDOW);

  test('stay in view, and scrollTo, paging and the visible box keep clear of them', async () => {
    const page = await grid();
    await call(page, 'scrollTo', { key: '3.50' });
    await expectEdge(page, '3.50', 'bottom', start + 280);
    await call(page, 'scrollTo', { key: '2.50' });
    await expectEdge(page, '2.50', 'top', start + 40);
    expect(await edgesOf(page, 'top')).toEqual([start, start + 40]);
    expect(await edgesOf(page, 'bottom')).toEqual([start + 280, start + 300]);
    expect(await page.evaluate(() => window.tree.store.viewport.current.visibleBox())).toEqual({
      top: start + 40,
      bottom: start + 280,
    });
    expect(await page.evaluate(() => window.tree.getState().top)).toEqual({ key: '2.50', offset: 0 });

    await call(page, 'focus', '2.50');
    await page.keyboard.press('PageDown');
    expect(await page.evaluate(() => window.tree.state.activeKey)).toBe('2.60');
    await expectEdge(page, '2.60', 'bottom', start + 280);
    await page.keyboard.press('End');
    expect((await row(page, '5.99')).bottom).toBeCloseTo((await edgesOf(page, 'bottom'))[0], 0);
    await page.keyboard.press('Home');
    expect((await row(page, '0')).top).toBeCloseTo((await edgesOf(page, 'top'))[1], 0);
  });

  test('have sticky parents beneath the header, also when it grows or goes', async () => {
    const page = await grid({ stickyParents: true });
    await call(page, 'scrollTo', { key: '2.50', align: 'top' });
    for (const header of [40, 70, 0]) {
      await setProps(page, { header });
      await frames(page);
      expect(await stuck(page), `under ${header}`).toEqual([['2', start + header]]);
      await call(page, 'scrollTo', { key: '2.50', align: 'top' });
      await expectEdge(page, '2.50', 'top', start + header + 24);
    }
  });

  test('leave a valid treegrid', async () => {
    const page = await grid({ stickyParents: true, defaultExpandAll: false });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run('#box', { resultTypes: ['violations'] }));
    expect(violations.map(({ id }) => id)).toEqual([]);
  });
});

test.each([{ height: 'fill' }, { height: 100 }, { height: 100, virtual: false }])(
  'a popup with %j opens on the row that was asked for, and then where it was left',
  async (kind) => {
    const page = await open('Dropdown', { open: false, ...kind });
    await call(page, 'scrollTo', { key: '3.50' });
    await setProps(page, { open: true });
    await frames(page);
    expect((await seen(page)).at(-1).key).toBe('3.50');
    await page.evaluate(() => (window.holder().scrollTop -= 1000));
    await frames(page);
    const [left] = await seen(page);
    await setProps(page, { open: false });
    await setProps(page, { open: true });
    await frames(page);
    expect((await seen(page))[0]).toEqual(left);
  },
);
