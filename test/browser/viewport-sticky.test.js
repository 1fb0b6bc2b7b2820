import { describe, expect, test } from 'vitest';
import { scenes } from '../support/browser.js';
import { SCENES, call, expectEdge, expectFilled, row, scroll, setProps, stuck } from './viewport.helpers.js';

const open = scenes(SCENES);
// A top-level branch has 1 + 3 * 21 = 64 rows.
const base = { height: 300, shape: [8, 3, 20], stickyParents: true };
const pinned = (page, key) => page.locator('.rc-tree-sticky [data-row]', { has: page.locator(`[data-name="${key}"]`) });

describe.each([
  ['virtual', {}],
  ['right-to-left', { direction: 'rtl' }],
  ['unvirtualized', { virtual: false }],
])('sticky parents, %s', (_, kind) => {
  const props = { ...base, ...kind };

  test('pin the ancestors of the top row, and slide out pixel by pixel', async () => {
    const page = await open('List', props);
    expect(await stuck(page)).toEqual([]);
    for (const [top, expected] of [
      [5, { 0: 0, '0.0': 24 }],
      [20 * 24, { 0: 0, '0.0': 24 }],
      [20 * 24 + 7, { 0: 0, '0.0': 17 }],
      [21 * 24 + 1, { 0: 0, 0.1: 24 }],
      [63 * 24 + 10, { 0: -10 }],
      [64 * 24, {}],
      [74 * 24, { 1: 0, '1.0': 24 }],
    ]) {
      await scroll(page, top);
      expect(Object.fromEntries(await stuck(page)), `at ${top}`).toEqual(expected);
    }
    const [copy, real] = [await pinned(page, '1').boundingBox(), await row(page, '1.0.12')];
    expect([copy.x, copy.x + copy.width]).toEqual([real.left, real.right]);
  });

  test('never cover a scrollTo target or the active row', async () => {
    const page = await open('List', props);
    await call(page, 'scrollTo', { key: '5.1.4', align: 'top' });
    await expectEdge(page, '5.1.4', 'top', 48);
    await page.locator('[data-name="5.1.4"]').click();
    for (const [key, top] of [
      ['5.1.3', 48],
      ['5.1.2', 48],
      ['5.1.1', 48],
      ['5.1.0', 48],
      ['5.1', 24],
      ['5.0.19', 48],
    ]) {
      await page.keyboard.press('ArrowUp');
      await expectEdge(page, key, 'top', top);
      expect((await stuck(page)).at(-1)[1] + 24).toBeLessThanOrEqual(top);
    }
  });

  test('can be checked and closed', async () => {
    const page = await open('List', { ...props, checkable: true });
    await call(page, 'scrollTo', { key: '2.1.10', align: 'top' });
    await pinned(page, '2.1').locator('.rc-tree-checkbox').click();
    expect(await page.evaluate(() => window.tree.getCheckedKeys('parent'))).toEqual(['2.1']);
    await call(page, 'scrollTo', { key: '2.1.10', align: 'top' });
    await pinned(page, '2.1').locator('.rc-tree-switcher').click();
    await expectEdge(page, '2.1', 'top', 24);
    await expectEdge(page, '2.2', 'top', 48);
  });
});

test('a number limits the stack, and it never takes more than half the view', async () => {
  const page = await open('List', { ...base, shape: [2, 1, 1, 1, 1, 1, 50], stickyParents: 2 });
  await scroll(page, 600);
  expect(await stuck(page)).toHaveLength(2);
  await setProps(page, { stickyParents: true, height: 200 });
  expect(await stuck(page)).toHaveLength(4);
});

test('a pinned row takes a drop', async () => {
  const defaultTreeData = ['a', 'b'].map((key) => ({
    key,
    title: key,
    children: [
      {
        key: `${key}.sub`,
        title: 'sub',
        children: Array.from({ length: 60 }, (_, n) => ({ key: `${key}.${n}`, title: `${n}` })),
      },
    ],
  }));
  const page = await open('List', { ...base, treeData: undefined, defaultTreeData, draggable: true });
  await call(page, 'scrollTo', { key: 'a.30', align: 'top' });
  const from = await page.locator('[data-name="a.34"]').boundingBox();
  await page.mouse.move(from.x + 5, from.y + 5);
  await page.mouse.down();
  await page.mouse.move(from.x + 5, from.y - 5, { steps: 2 });
  await page.mouse.move(30, 12, { steps: 2 });
  await page.mouse.move(31, 12);
  await page.mouse.up();
  await expect.poll(() => page.evaluate(() => window.tree.getParent('a.34').key)).toBe('a');
});

test('uneven rows, right to left, under a search', async () => {
  const page = await open('List', { ...base, shape: [30, 3, 40], uneven: true, direction: 'rtl', searchTerm: '.1.' });
  await call(page, 'scrollTo', { key: '21.1.17', align: 'top' });
  expect(await stuck(page)).toEqual([
    ['21', 0],
    ['21.1', 46],
  ]);
  await expectEdge(page, '21.1.17', 'top', 92);
  await expectFilled(page, 300);
  expect(await page.evaluate(() => window.drift(-120, 12))).toBeLessThan(1);
  await call(page, 'scrollTo', { key: '29.1.39' });
  await expectEdge(page, '29.1.39', 'bottom', 300);
});
