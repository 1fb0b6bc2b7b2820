import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';
import {
  SCENES,
  call,
  expectEdge,
  expectFilled,
  holderValue,
  mountedCount,
  row,
  seen,
  setProps,
} from './viewport.helpers.js';

const open = scenes(SCENES);

describe('height="fill"', () => {
  test.each([
    ['block', {}],
    ['flex column', { display: 'flex', flexDirection: 'column' }],
    ['flex row', { display: 'flex' }],
    ['grid', { display: 'grid' }],
    ['padded', { padding: 20, border: '3px solid' }],
  ])('follows a %s parent as it grows and shrinks', async (_, layout) => {
    const page = await open('List', { height: 'fill', box: { ...layout, height: 250 } });
    expect(await holderValue(page, 'offsetHeight')).toBe(250);
    expect(await holderValue(page, 'offsetWidth')).toBe(300);
    for (const height of [550, 0, 120]) {
      await setProps(page, { box: { ...layout, height } });
      await expect.poll(() => holderValue(page, 'offsetHeight')).toBe(height);
      if (height) await expectFilled(page, height);
    }
    expect(await mountedCount(page)).toBeLessThan(20);
  });

  test('fills a tab that is shown later, and keeps its place while hidden again', async () => {
    const page = await open('List', { height: 'fill', uneven: true, box: { height: 500, display: 'none' } });
    await call(page, 'scrollTo', { key: '300', align: 'top' });
    for (const before of [0, 10]) {
      await setProps(page, { before });
      await setProps(page, { box: { height: 500 } });
      await expect.poll(() => holderValue(page, 'offsetHeight')).toBe(500);
      await frames(page);
      await expectEdge(page, '300', 'top', 0);
      await expectFilled(page, 500);
      await setProps(page, { box: { height: 500, display: 'none' } });
      await frames(page);
    }
  });

  test('a parent with no height gives a usable tree and one warning', async () => {
    const page = await open('List', { height: 'fill' });
    await frames(page, 5);
    await expectFilled(page, 400);
    expect((await page.locator('#box').boundingBox()).height).toBe(400);
    expect(page.problems.splice(0)).toEqual([
      expect.stringMatching(/height="fill" found no height on the tree's parent/),
    ]);
    await setProps(page, { box: { height: 200 } });
    await expect.poll(() => holderValue(page, 'offsetHeight')).toBe(200);
  });
});

describe('height="page"', () => {
  const props = { height: 'page', above: 200, shape: [5000] };
  const scrollPage = (page, top) => page.evaluate((y) => (window.scrollTo(0, y), window.frame()), top);

  test('mounts only the rows that the page shows', async () => {
    const page = await open('List', props);
    await expectEdge(page, '0', 'top', 200);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(120_400);
    await scrollPage(page, 200 + 2000 * 24);
    await expectEdge(page, '2000', 'top', 0);
    await expectFilled(page, 600);
    expect(await mountedCount(page)).toBeLessThan(40);
    await scrollPage(page, 1e6);
    await expectEdge(page, '4999', 'bottom', 400);
  });

  test('scrollTo, scrolling up and new rows above are exact with uneven rows', async () => {
    const page = await open('List', { ...props, uneven: true });
    await call(page, 'scrollTo', { key: '2' });
    await expectEdge(page, '0', 'top', 200);
    await call(page, 'scrollTo', { key: '4999' });
    await expectEdge(page, '4999', 'bottom', 600);
    await call(page, 'scrollTo', { key: '3000', align: 'top' });
    await setProps(page, { before: 30 });
    await expectEdge(page, '3000', 'top', 0);
    expect(await page.evaluate(() => window.drift(-150, 15, document.documentElement))).toBeLessThan(1);
  });

  test('a tree that is hidden, shown or given new data never moves the page under the reader', async () => {
    const page = await open('List', { ...props, above: 3000, shape: [50] });
    const pageTop = () => page.evaluate(() => window.scrollY);
    await scrollPage(page, 500);
    await setProps(page, { box: { display: 'none' } });
    await frames(page);
    expect(await pageTop()).toBe(500);
    await scrollPage(page, 900);
    await setProps(page, { box: {} });
    await frames(page);
    expect(await pageTop()).toBe(900);

    await scrollPage(page, 5000);
    const below = await page.locator('#below').boundingBox();
    await setProps(page, { shape: [0], before: 200 });
    expect(await page.locator('#below').boundingBox()).toEqual(below);
  });

  test('goes by the nearest ancestor that scrolls', async () => {
    const page = await open('List', { ...props, above: 0, box: { height: 240, overflow: 'auto' } });
    await page.evaluate(() => ((document.getElementById('box').scrollTop = 2400), window.frame()));
    await expectEdge(page, '100', 'top', 0);
    expect(await mountedCount(page)).toBeLessThan(25);
    await call(page, 'scrollTo', { key: '900' });
    await expectEdge(page, '900', 'bottom', 240);
  });

  test("keeps clear of a fixed header named by the page's scroll-padding", async () => {
    const css = 'html { scroll-padding-top: 50px }';
    const page = await open('List', { ...props, shape: [10, 100], stickyParents: true, css });
    await call(page, 'scrollTo', { key: '4.50', align: 'top' });
    await expectEdge(page, '4.50', 'top', 74);
    expect(await page.evaluate(() => window.stuck())).toEqual([['4', 50]]);
  });
});

describe('no height', () => {
  test('renders every row, and scrollTo moves the page', async () => {
    const page = await open('List', { above: 100, shape: [200] });
    expect(await mountedCount(page)).toBe(200);
    await call(page, 'scrollTo', { key: '100', align: 'top', offset: 12 });
    await expectEdge(page, '100', 'top', 12);
    await call(page, 'scrollTo', { key: '150' });
    await expectEdge(page, '150', 'bottom', 600);
  });
});

describe.each([
  ['a number', { height: 240 }, 10],
  ['"page"', { height: 'page' }, 25],
  ['no virtualization', { height: 240, virtual: false }, 10],
  ['no height', {}, 25],
])('with %s', (_, props, screenful) => {
  test('PageDown moves by a screenful', async () => {
    const page = await open('List', props);
    await page.locator('[data-name="0"]').click();
    await page.keyboard.press('PageDown');
    const active = Number(await page.locator('[data-active] [data-name]').textContent());
    expect([screenful - 1, screenful]).toContain(active);
    expect((await seen(page)).map(({ key }) => key)).toContain(`${active}`);
  });

  test('the next page loads only when the end scrolls near', async () => {
    const page = await open('Paged', props);
    await expect.poll(() => row(page, '0.0')).toBeTruthy();
    await frames(page, 5);
    const pages = () => page.evaluate(() => [...new Set(window.log)]);
    expect(await pages()).toEqual([0]);
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, 2400);
    await expect.poll(pages).toEqual([0, 1]);
  });
});

test.each([
  [{ shape: [1000] }, 0],
  [{ shape: [1000] }, -40],
  [{ shape: [9000] }, 0],
  [{ shape: [200], virtual: false }, 0],
])('a list of %j whose height falls to %i takes no room, and comes back where it was', async (props, height) => {
  const page = await open('List', { ...props, height: 200 });
  await call(page, 'scrollTo', { top: 3000 });
  await frames(page);
  const before = await seen(page);
  await setProps(page, { height });
  await frames(page);
  expect(await holderValue(page, 'offsetHeight')).toBe(0);
  await setProps(page, { height: 200 });
  await frames(page);
  expect([await holderValue(page, 'scrollTop'), await seen(page)]).toEqual([3000, before]);
});
