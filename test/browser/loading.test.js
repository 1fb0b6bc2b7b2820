import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';

const open = scenes(new URL('./loading.scenes.jsx', import.meta.url));
const ROW = 24;
const HEIGHT = 240;

const offsetOf = (page, title) => page.evaluate((name) => window.offsetOf(name), title);
const asked = (page) => page.evaluate(() => window.log);
const setProps = (page, change) => page.evaluate((props) => window.setProps(props), change);
const isInView = async (page, title) => {
  const offset = await offsetOf(page, title);
  return offset >= 0 && offset <= HEIGHT - ROW;
};
async function scroll(page, top) {
  await page.evaluate((offset) => window.scrollTree(offset), top);
  await frames(page);
}
async function answer(page) {
  await page.waitForFunction(() => window.waiting.length);
  await page.evaluate(() => window.answer());
  await frames(page, 3);
}

describe('loading', () => {
  test('the next page loads as the end comes near, and nothing moves', async () => {
    const page = await open('Server', { height: HEIGHT, manual: true });
    await answer(page);
    expect(await asked(page)).toEqual(['top 0']);
    await scroll(page, 10_000);
    const before = await offsetOf(page, 'n49');
    await answer(page);
    expect([await offsetOf(page, 'n49'), await offsetOf(page, 'n50')]).toEqual([before, before + ROW]);
    expect(await asked(page)).toEqual(['top 0', 'top 50']);
  });

  test('without a height, pages follow the scrolling of the window', async () => {
    const page = await open('Server', { manual: true });
    await answer(page);
    expect(await asked(page)).toEqual(['top 0']);
    await page.evaluate(() => window.scrollTo(0, 10_000));
    const before = await offsetOf(page, 'n49');
    await answer(page);
    expect([await offsetOf(page, 'n49'), await asked(page)]).toEqual([before, ['top 0', 'top 50']]);
  });

  test.each([51, 53])('a level that ends at or above the top row, %i, does not load page on page', async (row) => {
    const page = await open('Server', { height: HEIGHT, folders: 40, defaultExpandedKeys: ['n0'] });
    await expect.poll(() => offsetOf(page, 'n0.0')).toBe(ROW);
    await scroll(page, row * ROW + 1);
    await frames(page, 20);
    expect((await asked(page)).length).toBeLessThanOrEqual(3);
  });

  test('reload keeps the scroll position, over several pages and new rows above', async () => {
    const page = await open('Server', { height: HEIGHT });
    await page.evaluate(() => window.tree.reveal('n120'));
    await expect.poll(() => isInView(page, 'n120')).toBe(true);
    const before = await offsetOf(page, 'n120');
    await setProps(page, { extra: 7 });
    await page.evaluate(() => window.tree.reload());
    await frames(page);
    expect(await page.evaluate(() => window.tree.getTreeData()[0].key)).toBe('new0');
    expect(await offsetOf(page, 'n120')).toBe(before);
  });

  test('a saved state loads its levels and returns to its top row', async () => {
    const top = { key: 'n2.10', offset: 5 };
    const defaultState = { version: 1, expandedKeys: ['n2', 'n0'], selectedKeys: [], checkedKeys: [], top };
    const page = await open('Server', { height: HEIGHT, folders: 5, size: 30, manual: true, defaultState });
    await answer(page);
    await page.waitForFunction(() => window.waiting.length === 2);
    await page.evaluate(() => window.waiting.pop()());
    await expect.poll(() => offsetOf(page, 'n2.10')).toBe(-5);
    await answer(page);
    expect(await page.evaluate(() => window.tree.getNode('n0.0').key)).toBe('n0.0');
    expect(await offsetOf(page, 'n2.10')).toBe(-5);
  });

  test('Retry leaves focus in the tree', async () => {
    const page = await open('Server', { folders: 2, size: 2, failing: 'n0', defaultExpandedKeys: ['n0'] });
    await page.getByText('Retry').waitFor();
    await setProps(page, { failing: null });
    await page.getByText('Retry').click();
    await page.getByText('n0.1').waitFor();
    expect(await page.evaluate(() => document.activeElement.role)).toBe('tree');
  });
});

describe('search', () => {
  test('nextMatch and previousMatch scroll to the match', async () => {
    const page = await open('Local', { height: HEIGHT, searchMode: 'highlight', searchTerm: 'resume' });
    await page.evaluate(() => window.tree.previousMatch());
    await expect.poll(() => isInView(page, 'Résumé 99.7')).toBe(true);
    await page.evaluate(() => window.tree.nextMatch());
    await expect.poll(() => isInView(page, 'Résumé 0.7')).toBe(true);
  });

  test('a result starts at its top, and clearing returns to where the view was', async () => {
    const page = await open('Local', { height: HEIGHT });
    await scroll(page, 50 * ROW + 5);
    await setProps(page, { searchTerm: 'resume' });
    await expect.poll(() => offsetOf(page, 'Folder 0')).toBe(0);
    await setProps(page, { searchTerm: '' });
    await expect.poll(() => offsetOf(page, 'Folder 50')).toBe(-5);
  });

  test('clearing keeps a row that was selected in view', async () => {
    const page = await open('Local', { height: HEIGHT });
    await setProps(page, { searchTerm: 'file 80.15' });
    await page.getByText('File 80.15').click();
    await setProps(page, { searchTerm: '' });
    await page.getByText('File 80.14').waitFor();
    await expect.poll(() => isInView(page, 'File 80.15')).toBe(true);
  });
});
