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
  scroll,
  seen,
  setProps,
} from './viewport.helpers.js';

const open = scenes(SCENES);
const rowsOf = (style) => `.rc-tree .rc-tree-treenode { ${style} }`;

describe('even rows', () => {
  test('a height alone mounts a screenful, and every jump fills the view in its first frame', async () => {
    const page = await open('List', { height: 300, shape: [10_000] });
    expect(await holderValue(page, 'scrollHeight')).toBe(240_000);
    const tops = await page.evaluate(async () => {
      const found = [];
      for (const top of [120_000, 2400, 239_700, 12, 48_006]) {
        window.holder().scrollTop = top;
        await window.frame();
        const rows = window.seen();
        found.push([rows[0].key, rows[0].top, rows.at(-1).bottom >= 300]);
      }
      return found;
    });
    expect(tops).toEqual([
      ['5000', 0, true],
      ['100', 0, true],
      ['9987', -12, true],
      ['0', -12, true],
      ['2000', -6, true],
    ]);
    expect(await mountedCount(page)).toBeLessThan(30);
  });

  test('rows cover the view even when the browser scrolls ahead of rendering', async () => {
    const page = await open('List', { height: 300 });
    for (const top of [12_000, 3000]) {
      const rows = await page.evaluate((offset) => ((window.holder().scrollTop = offset), window.seen()), top);
      expect(rows[0].top).toBeLessThanOrEqual(0);
      expect(rows.at(-1).bottom).toBeGreaterThanOrEqual(300);
      await frames(page);
    }
  });

  test('a scroll renders only the rows that come into range', async () => {
    const page = await open('List', { height: 300 });
    await scroll(page, 2400);
    await page.evaluate(() => (window.titleRenders = 0));
    await scroll(page, 2448);
    // Two rows, twice each in StrictMode.
    expect(await page.evaluate(() => window.titleRenders)).toBe(4);
  });

  test('a scroll step lays the page out once', async () => {
    const page = await open('List', { height: 590 });
    await scroll(page, 2400);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const layouts = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    const before = await layouts();
    for (let step = 1; step <= 10; step++) await scroll(page, 2400 + step * 300);
    expect((await layouts()) - before).toBe(10);
  });

  test('the height is a maximum, and rows fill it as soon as it grows from 0', async () => {
    const page = await open('List', { height: 0 });
    await setProps(page, { height: 400 });
    await expectFilled(page, 400);
    await setProps(page, { shape: [3] });
    expect(await holderValue(page, 'offsetHeight')).toBe(72);
  });

  test.each([
    ['a fractional height', 'height: 27.5px', 27_500, 300],
    ['margins', 'margin-bottom: 4px', 28_000, 296],
  ])('rows with %s set the pitch, and the last is fully visible', async (_, style, total, bottom) => {
    const page = await open('List', { height: 300, itemHeight: 24, css: rowsOf(style) });
    expect(await holderValue(page, 'scrollHeight')).toBe(total);
    await scroll(page, 1e6);
    await expectEdge(page, '999', 'bottom', bottom);
  });

  test('a later change of row height keeps the top row', async () => {
    const page = await open('List', { height: 300 });
    await scroll(page, 2400);
    await setProps(page, { css: rowsOf('height: 40px') });
    await expect.poll(() => holderValue(page, 'scrollHeight')).toBe(40_000);
    await expectEdge(page, '100', 'top', 0);
  });

  test('a tree that mounts while its dialog is scaled down measures true sizes', async () => {
    const page = await open('List', { height: 'fill', box: { height: 300, transform: 'scale(0.3)' } });
    await setProps(page, { box: { height: 300 } });
    await expectFilled(page, 300);
    expect(await holderValue(page, 'scrollHeight')).toBe(24_000);
  });
});

describe.each([
  ['even', {}],
  ['uneven', { uneven: true }],
  ['unvirtualized', { uneven: true, virtual: false }],
])('%s rows', (_, kind) => {
  const props = { height: 300, ...kind };

  test('scrollTo lands exactly', async () => {
    const page = await open('List', props);
    for (const [target, edge, pixels] of [
      [{ key: '500', align: 'top' }, 'top', 0],
      [{ key: '200', align: 'bottom' }, 'bottom', 300],
      [{ key: '700', align: 'top', offset: 30 }, 'top', 30],
      [{ key: '701' }, 'top', 54],
      [{ key: '800' }, 'bottom', 300],
      [{ key: '100', offset: 10 }, 'top', 10],
      [{ key: '999', align: 'top' }, 'bottom', 300],
      [{ key: '0', align: 'bottom' }, 'top', 0],
    ]) {
      await call(page, 'scrollTo', target);
      await expectEdge(page, target.key, edge, pixels);
      await expectFilled(page, 300);
    }
  });

  test('a smooth scrollTo starts where the view is, and lands exactly', async () => {
    const page = await open('List', props);
    const first = await page.evaluate(() => {
      window.tree.scrollTo({ key: '600', align: 'top', behavior: 'smooth' });
      window.setProps({});
      return window.seen()[0].key;
    });
    expect(first).toBe('0');
    await expect.poll(async () => (await row(page, '600'))?.top).toBeCloseTo(0, 0);
  });

  test('the view holds still when rows above come and go, except at the very top', async () => {
    const page = await open('List', { ...props, shape: [100, 5] });
    await setProps(page, { before: 2 });
    await expectEdge(page, 'new0', 'top', 0);
    await call(page, 'scrollTo', { key: '50.2', align: 'top', offset: -7 });
    for (const change of [
      () => setProps(page, { before: 40 }),
      () => setProps(page, { without: ['3', '4'] }),
      () => call(page, 'collapse', '49'),
      () => call(page, 'collapse', '10'),
      () => call(page, 'expand', '49'),
    ]) {
      await change();
      await expectEdge(page, '50.2', 'top', -7);
    }
  });
});

describe('when the top row', () => {
  test('is removed, its neighbours hold still', async () => {
    const page = await open('List', { height: 300 });
    await scroll(page, 2405);
    await setProps(page, { without: ['5', '100'] });
    await expectEdge(page, '101', 'top', 19);
  });

  test('is moved away, the view does not follow it', async () => {
    const page = await open('List', { height: 300 });
    await scroll(page, 2405);
    await setProps(page, { last: '100' });
    await expectEdge(page, '101', 'top', -5);
    await setProps(page, { last: '99' });
    await expectEdge(page, '101', 'top', -5);
  });

  test('is closed away, its parent takes its place', async () => {
    const page = await open('List', { height: 300, shape: [30, 200] });
    await call(page, 'scrollTo', { key: '3.150', align: 'top' });
    await call(page, 'collapse', '3');
    await expectEdge(page, '3', 'top', 0);
  });
});

describe('measured rows', () => {
  test('a smooth scrollTo glides through the rows between', async () => {
    const page = await open('List', { height: 300, uneven: true });
    const first = await page.evaluate(async () => {
      window.tree.scrollTo({ key: '600', behavior: 'smooth' });
      while (window.seen()[0].key === '0') await window.frame();
      return Number(window.seen()[0].key);
    });
    expect(first).toBeLessThan(300);
    await expect.poll(async () => (await row(page, '600'))?.bottom).toBeCloseTo(300, 0);
  });

  test('scrolling up through rows never measured does not jump, and ends at the first row', async () => {
    const page = await open('List', { height: 300, itemHeight: 24, uneven: true });
    await call(page, 'scrollTo', { key: '120', align: 'top' });
    expect(await page.evaluate(() => window.drift(-200, 26))).toBeLessThan(1);
    await scroll(page, 0);
    await expectEdge(page, '0', 'top', 0);
  });

  test('the scrollbar reaches the last row in one throw', async () => {
    const page = await open('List', { height: 300, itemHeight: 24, uneven: true });
    await scroll(page, 1e6);
    await expectEdge(page, '999', 'bottom', 300);
  });

  test("dragging the scrollbar's thumb moves one way only, from end to end and back", async () => {
    const page = await open('List', { height: 300, itemHeight: 24, uneven: true });
    const drag = async (stops) => {
      const tops = [];
      for (const y of stops) {
        await page.mouse.move(293, y);
        await frames(page);
        await expectFilled(page, 300);
        tops.push(Number((await seen(page))[0].key));
      }
      return tops;
    };
    await page.mouse.move(293, 24);
    await page.mouse.down();
    const down = await drag([30, 32, 60, 120, 200, 260, 270, 320]);
    expect(down).toEqual(down.toSorted((a, b) => a - b));
    await expect.poll(async () => (await row(page, '999'))?.bottom).toBe(300);
    const up = await drag([260, 258, 150, 40, 30, 26, 5]);
    expect(up).toEqual(up.toSorted((a, b) => b - a));
    await expect.poll(async () => (await row(page, '0'))?.top).toBe(0);
  });

  test('sizes are remembered by key, for a bounded number of rows', async () => {
    const page = await open('List', { height: 590, itemHeight: 24, shape: [20_000], uneven: true });
    const extra = async (count) => (await holderValue(page, 'scrollHeight')) - count * 24;
    await call(page, 'scrollTo', { key: '9000' });
    const measured = await extra(20_000);
    expect(measured).toBeGreaterThan(500);
    await setProps(page, { before: 100 });
    expect(await extra(20_100)).toBe(measured);

    await page.evaluate(async () => {
      for (let index = 100; index < 20_000; index += 220) {
        window.tree.scrollTo({ index, align: 'top' });
        await window.frame();
      }
    });
    // An odd row is 27.5 px taller than usual on average, and about a thousand are kept.
    expect(await extra(20_100)).toBeLessThan(1100 * 27.5);
    await call(page, 'scrollTo', { key: '3', align: 'bottom' });
    await expectEdge(page, '3', 'bottom', 590);
  });

  test('wrapped titles are measured again when the tree gets narrower', async () => {
    const titles = { 98: ' word'.repeat(20), 102: ' word'.repeat(20) };
    const page = await open('List', { height: 300, titles, css: rowsOf('white-space: normal') });
    await call(page, 'scrollTo', { key: '100', align: 'top' });
    const wide = await row(page, '102');
    await setProps(page, { box: { width: 150 } });
    await frames(page);
    expect((await row(page, '102')).bottom).toBeGreaterThan(wide.bottom + 20);
    await expectEdge(page, '100', 'top', 0);
    await expectFilled(page, 300);
    expect(await holderValue(page, 'scrollWidth')).toBe(await holderValue(page, 'clientWidth'));
  });
});

describe.each(['ltr', 'rtl'])('sideways, %s', (direction) => {
  const sign = direction === 'rtl' ? -1 : 1;
  const titles = { ['0' + '.0'.repeat(14)]: ' long'.repeat(20) };
  const deep = { height: 400, direction, box: { width: 200 }, shape: [40, ...Array(14).fill(1)], titles };

  test.each([true, false])('the end of a long, deep title can be reached (virtual: %s)', async (virtual) => {
    const page = await open('List', { ...deep, virtual });
    await page.evaluate((left) => (window.holder().scrollLeft = left), sign * 1e4);
    await frames(page);
    const title = await page.locator('[data-name]', { hasText: 'long' }).boundingBox();
    const end = sign > 0 ? title.x + title.width : title.x;
    expect(end).toBeGreaterThanOrEqual(0);
    expect(end).toBeLessThanOrEqual(200);
    const widths = new Set((await seen(page)).map(({ left, right }) => Math.round(right - left)));
    expect([...widths]).toEqual([await holderValue(page, 'scrollWidth')]);

    const left = await holderValue(page, 'scrollLeft');
    await scroll(page, 5000);
    expect(await holderValue(page, 'scrollLeft')).toBe(left);
  });

  test('scrollWidth sets the width, and scrollTo goes to a left offset', async () => {
    const page = await open('List', { height: 300, direction, scrollWidth: 900 });
    expect(await holderValue(page, 'scrollWidth')).toBe(900);
    await call(page, 'scrollTo', { left: 120, top: 240 });
    expect(await holderValue(page, 'scrollLeft')).toBe(sign * 120);
    await expectEdge(page, '10', 'top', 0);
    await call(page, 'scrollTo', { key: '999' });
    await expectEdge(page, '999', 'bottom', await holderValue(page, 'clientHeight'));
  });
});

test('a title that ends in an ellipsis does not scroll sideways', async () => {
  const css = `.rc-tree .rc-tree-treenode, .rc-tree .rc-tree-treenode * { min-width: 0 }
    [data-name] { overflow: hidden; text-overflow: ellipsis }`;
  const page = await open('List', { height: 300, css, titles: { 2: ' long'.repeat(40) } });
  expect(await holderValue(page, 'scrollWidth')).toBe(await holderValue(page, 'clientWidth'));
});

describe('rows that are scrolled away', () => {
  test('the active row keeps its element, out of sight', async () => {
    const page = await open('List', { height: 300 });
    await page.locator('[data-name="3"]').click();
    const element = await page.locator('[data-name="3"]').elementHandle();
    await scroll(page, 12_000);
    await expectFilled(page, 300);
    expect((await seen(page))[0].key).toBe('500');
    await scroll(page, 0);
    await expectEdge(page, '3', 'top', 72);
    expect(await element.evaluate((title) => title.isConnected)).toBe(true);
    await scroll(page, 12_000);
    await page.keyboard.press('ArrowDown');
    await expectEdge(page, '4', 'top', 0);
  });

  test('a rename keeps its text and focus, and typing brings it back', async () => {
    const page = await open('List', {
      height: 300,
      editable: true,
      treeData: undefined,
      defaultTreeData: Array.from({ length: 500 }, (_, key) => ({ key: `${key}`, title: `${key}` })),
    });
    await call(page, 'rename', '3');
    const input = page.locator('[data-row] input');
    await input.fill('ab');
    await scroll(page, 6000);
    expect((await seen(page))[0].key).toBe('250');
    await page.keyboard.type('c');
    expect(await input.inputValue()).toBe('abc');
    await expect.poll(() => holderValue(page, 'scrollTop')).toBe(72);
  });
});

describe('saved state', () => {
  test.each([
    ['virtual', { height: 300 }],
    ['filling', { height: 'fill', box: { height: 200 } }],
    ['unvirtualized', { height: 300, virtual: false }],
    ['page', { height: 'page', above: 100 }],
  ])('a %s tree is back at its top row before the first paint', async (_, kind) => {
    const props = { ...kind, uneven: true };
    const page = await open('List', props);
    await call(page, 'scrollTo', { key: '640', align: 'top', offset: -9 });
    const defaultState = await page.evaluate(() => window.tree.getState());
    const fresh = await open('List', { shape: [0] });
    const top = await fresh.evaluate(
      (initial) => {
        window.setProps({ ...initial, shape: [1000], mount: 'again' });
        return window.row('640')?.top;
      },
      { ...props, defaultState },
    );
    expect(top).toBeCloseTo(-9, 0);
  });

  async function reopenLazy() {
    const page = await open('Lazy', { height: 300 });
    await expect.poll(() => row(page, '5')).toBeTruthy();
    await call(page, 'expand', '5');
    await page.waitForFunction(() => window.release);
    await page.evaluate(() => window.release());
    await expect.poll(() => row(page, '5.0')).toBeTruthy();
    await call(page, 'scrollTo', { key: '5.60', align: 'top' });
    const again = await open('Lazy', { height: 300, defaultState: await page.evaluate(() => window.tree.getState()) });
    await again.waitForFunction(() => window.release);
    return again;
  }

  test('a top row in a lazy level comes back when it loads', async () => {
    const page = await reopenLazy();
    await page.evaluate(() => window.release());
    await expect.poll(async () => (await row(page, '5.60'))?.top).toBe(0);
  });

  test('once the user has scrolled, a level that loads above leaves the view alone', async () => {
    const page = await reopenLazy();
    await scroll(page, 1200);
    const [{ key }] = await seen(page);
    await page.evaluate(() => window.release());
    await expect.poll(() => holderValue(page, 'scrollHeight')).toBe(4800);
    await expectEdge(page, key, 'top', 0);
  });
});
