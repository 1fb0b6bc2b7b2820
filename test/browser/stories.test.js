import { describe, expect, test } from 'vitest';
import { frames } from '../support/browser.js';
import { violationsInBothSchemes } from './stories.axe.js';
import { stories, storyNames } from './stories.bundle.js';

const open = stories();
const row = (page, name) => page.getByRole('treeitem', { name, exact: true });
const titles = (page) => page.getByRole('treeitem').allInnerTexts();
const output = (page) => page.locator('output').innerText();

// One page for all, since loading a page costs more than a story does.
test('every story renders, fits 390 px, and axe finds nothing in light or dark', async () => {
  const page = await open(storyNames[0]);
  expect((await page.evaluate(() => window.storyNames)).sort()).toEqual(storyNames.toSorted());
  for (const story of storyNames) {
    await page.evaluate((props) => setProps(props), { story });
    await page.locator('.rc-tree-title, .rc-tree-empty, .rc-tree-select').first().waitFor();
    expect.soft(await violationsInBothSchemes(page), story).toEqual([]);
    await page.setViewportSize({ width: 390, height: 600 });
    await frames(page);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), story).toBeLessThanOrEqual(390);
    await page.setViewportSize({ width: 800, height: 600 });
    expect.soft(page.problems.splice(0), story).toEqual([]);
  }
}, 300_000);

describe('axe finds nothing', () => {
  test('in a selected row, a refused title or an open menu', async () => {
    const page = await open('screens/Files');
    await row(page, 'Cart.tsx').click();
    expect(await violationsInBothSchemes(page)).toEqual([]);
    await page.keyboard.press('F2');
    await page.getByRole('textbox').fill('totals.ts');
    await page.keyboard.press('Enter');
    await page.getByText('totals.ts exists already.').first().waitFor();
    expect(await violationsInBothSchemes(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.keyboard.press('Shift+F10');
    await page.getByRole('menu').waitFor();
    expect(await violationsInBothSchemes(page)).toEqual([]);
  });

  test('during a drag by keyboard', async () => {
    const page = await open('dragging/Draggable');
    await row(page, 'Cart.tsx').click();
    await page.keyboard.press('Control+Shift+D');
    await page.locator('.dragging').waitFor();
    await page.keyboard.press('ArrowDown');
    expect(await violationsInBothSchemes(page)).toEqual([]);
  });

  test('in a loading row or a failed one', async () => {
    const page = await open('look/EmptyAndLoading', { loading: true });
    await page.getByRole('treeitem').waitFor();
    expect(await violationsInBothSchemes(page)).toEqual([]);
    await page.evaluate(() => setProps({ story: 'loading/FailingAndRetrying', latency: 0 }));
    await page.getByRole('tree').getByText('Retry').waitFor();
    expect(await violationsInBothSchemes(page)).toEqual([]);
  });
});

test('a search on a failing server can be retried, and clearing it brings the tree back', async () => {
  const page = await open('search/OnAServer', { latency: 20, failEvery: 2 });
  await row(page, 'Oceania').waitFor();
  await page.getByRole('searchbox').fill('auditor, team 30');
  await page.getByRole('tree').getByText('Retry').click();
  await row(page, 'Auditor, team 30').first().waitFor();
  expect(await output(page)).toBe('Failed requests: 1');
  await page.getByRole('searchbox').fill('');
  await expect.poll(() => titles(page)).toEqual(['Africa', 'Americas', 'Asia', 'Europe', 'Oceania']);
});

test('the saved state survives a reload, and damaged storage is harmless', async () => {
  const page = await open('basics/SavedState');
  async function reload() {
    await page.reload();
    await page.evaluate(() => window.show('Story', { story: 'basics/SavedState' }));
  }
  const docs = page.getByRole('treeitem', { name: 'docs' });
  await docs.getByRole('checkbox').click();
  await page.locator('code', { hasText: 'docs/deploying.md' }).waitFor();
  await reload();
  expect(await docs.getAttribute('aria-checked')).toBe('true');
  await page.evaluate(() => Object.keys(localStorage).forEach((key) => localStorage.setItem(key, '{')));
  await reload();
  expect(await docs.getAttribute('aria-checked')).toBe('false');
});

test('the translated story shows the words of the chosen language', async () => {
  const page = await open('look/Translated');
  const tree = page.getByRole('tree');
  await tree.getByText('Réessayer').waitFor();
  await tree.getByText('Chargement…').waitFor();
  await page.getByRole('combobox').selectOption('en');
  await tree.getByText('Retry').waitFor();
});

test('long titles wrap inside the tree, and no row runs into the next', async () => {
  const page = await open('look/LongTitles');
  const boxes = () =>
    page.locator('[role=treeitem] .rc-tree-title').evaluateAll((all) =>
      all.map((each) => {
        const text = new Range();
        text.selectNodeContents(each);
        return text.getBoundingClientRect().toJSON();
      }),
    );
  await expect
    .poll(async () => (await boxes()).every((box, i, all) => !i || box.top > all[i - 1].bottom + 2))
    .toBe(true);
  const frame = await page.locator('.frame').boundingBox();
  expect(Math.max(...(await boxes()).map(({ right }) => right))).toBeLessThan(frame.x + frame.width);
  expect((await boxes())[1].height).toBeGreaterThan(30);
});
