// A browser's translator takes away the text nodes that React made. React throws if it then removes one, or inserts
// before one, and its updates to one are never seen.
import { expect, test } from 'vitest';
import { scenes } from '../support/browser.js';

const open = scenes(new URL('./translator.scenes.jsx', import.meta.url));

/** Translates into capitals, now and after each change. Like Chrome's, it may also move inline elements about. */
function startTranslator() {
  const translate = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const found = [];
    while (walker.nextNode()) found.push(walker.currentNode);
    for (const text of found.filter((each) => !each.parentElement.closest('font'))) {
      const font = document.createElement('font');
      font.append(text.data.toUpperCase());
      text.replaceWith(font);
    }
    for (const mark of document.querySelectorAll(':not(font) > mark')) {
      const font = document.createElement('font');
      mark.replaceWith(font);
      font.append(mark);
    }
  };
  translate();
  new MutationObserver(translate).observe(document.body, { subtree: true, childList: true, characterData: true });
}

async function translated(props) {
  const page = await open('Orchard', props);
  await page.evaluate(startTranslator);
  return Object.assign(page, {
    set: (change) => page.evaluate((given) => window.setProps(given), change),
    shows: (selector, ...texts) =>
      expect.poll(async () => (await page.locator(selector).allTextContents()).map((t) => t.trim())).toEqual(texts),
  });
}

test('marks follow the term as it is typed and cleared', async () => {
  const page = await translated({ searchTerm: 'e' });
  for (const [searchTerm, marks] of [
    ['ea', ['EA', 'EA', 'EA']],
    ['e', ['E', 'EE', 'E', 'EE', 'E', 'E']],
    ['', []],
    ['ea', ['EA', 'EA', 'EA']],
  ]) {
    await page.set({ searchTerm });
    await page.shows('mark', ...marks);
    await page.shows('.rc-tree-title', 'PEAR TREE', 'PEACH', 'GREEN LEAVES');
  }
});

test.each(['', 'ea'])('titles follow the data, with the term %j', async (searchTerm) => {
  const page = await translated({ titles: ['Pear', 'Peach'], searchTerm, searchMode: 'highlight' });
  await page.set({ titles: ['Bean and pea', 'Fig'] });
  await page.shows('.rc-tree-title', 'BEAN AND PEA', 'FIG');
  await page.set({ titles: [7, 'Tea'] });
  await page.shows('.rc-tree-title', '7', 'TEA');
});

test('a status row goes from loading to failed, and back', async () => {
  const page = await translated({ lazy: true });
  await page.shows('.rc-tree-status', 'LOADING…');
  await page.waitForFunction(() => window.load);
  await page.evaluate(() => window.load.reject(new Error('No.')));
  await page.shows('.rc-tree-status', 'COULD NOT LOAD. RETRY');
  await page.evaluate(() => delete window.load);
  await page.getByRole('button').click();
  await page.shows('.rc-tree-status', 'LOADING…');
  await page.waitForFunction(() => window.load);
  await page.evaluate(() => window.load.resolve([{ key: 'a', title: 'Apple' }]));
  await page.shows('[role=treeitem]', 'APPLE');
});

test('`empty` and the live region follow the search', async () => {
  const page = await translated({ searchTerm: 'x', empty: 'No x' });
  await page.set({ searchTerm: 'xy', empty: 'No xy' });
  await page.shows('.rc-tree-empty', 'NO XY');
  await page.shows('[aria-live]', 'NO MATCHES');
  await page.set({ searchTerm: 'pea' });
  await page.shows('.rc-tree-empty');
  await page.shows('[aria-live]', '2 MATCHES');
});

test('the field holds the real title, and its error changes and goes', async () => {
  const page = await translated({ editable: true });
  await page.getByText('Peach').click();
  await page.keyboard.press('F2');
  expect(await page.getByRole('textbox').inputValue()).toBe('Peach');
  for (const title of ['a/', 'b/']) {
    await page.getByRole('textbox').fill(title);
    await page.keyboard.press('Enter');
    await page.shows('.rc-tree-input-error', `NOT ALLOWED: ${title.toUpperCase()}`);
  }
  await page.keyboard.press('Escape');
  await page.shows('[role=treeitem]', 'PEAR TREE', 'PEACH', 'GREEN LEAVES');
});

test('the notice gains lines and goes', async () => {
  const page = await translated({ editable: true });
  await page.evaluate(() => window.tree.remove([0]));
  await page.shows('.rc-tree-notice', 'CANNOT DELETE 0.');
  await page.evaluate(() => window.tree.remove([1]));
  await page.shows('.rc-tree-notice', expect.stringContaining('CANNOT DELETE 1.'));
  await page.getByText('Peach').click();
  await page.shows('.rc-tree-notice');
});

test('icons that are text follow the row', async () => {
  const page = await translated({ titles: ['Fig'], signs: true });
  await page.getByText('Fig').click();
  await page.shows('[role=treeitem]', 'ONCHOSENFIG');
  await page.getByText('Fig').click();
  await page.shows('[role=treeitem]', 'OFFPLAINFIG');
});

test('the preview of each drag names its rows, and an indicator that is text comes and goes', async () => {
  const page = await translated({ draggable: true, multiple: true, signs: true });
  // The browser takes a picture of a mouse drag's preview, which is then removed.
  await page.evaluate(() =>
    new MutationObserver(() => {
      window.preview = document.querySelector('.rc-tree-drag-preview')?.textContent ?? window.preview;
    }).observe(document.body, { subtree: true, childList: true }),
  );
  for (const [selectedKeys, title, preview] of [
    [[], 'Peach', 'PEACH'],
    [[0, 1], 'Pear tree', 'PEAR TREE2'],
  ]) {
    await page.set({ selectedKeys });
    await page.getByText(title).hover();
    await page.mouse.down();
    const { x, y, height } = await page.getByText('Green leaves').boundingBox();
    await page.mouse.move(x + 5, y + height - 2, { steps: 5 });
    await expect.poll(() => page.evaluate(() => window.preview)).toBe(preview);
    await page.getByText('here').waitFor();
    await page.mouse.move(x + 5, 400, { steps: 2 });
    await page.mouse.up();
    await page.shows('.rc-tree-drag-preview');
    await page.shows('.rc-tree-node-content-wrapper:has-text("Green")', 'PLAINGREEN LEAVES');
  }
});
