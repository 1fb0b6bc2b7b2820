// Compact folders under a real pointer, in the explorer story.
import { expect, test } from 'vitest';
import { frames } from '../support/browser.js';
import { hasDragCode } from './drag.helpers.js';
import { stories } from './stories.bundle.js';

const openStory = stories();
const open = () => openStory('screens/Repository', {}, { viewport: { width: 700, height: 720 } });
const JAVA = 'server/src/main/java';
const name = (page, key) => page.locator(`[data-row]:not([data-copy]) [data-name="n${key}"]`);
/** A row's name goes on with its badge. */
const row = (page, title) => page.getByRole('treeitem', { name: new RegExp(`^${title}($| (?!\\/))`) });

async function drag(page, from, to) {
  await from.hover();
  await page.mouse.down();
  await expect.poll(() => hasDragCode(page)).toBe(true);
  const start = await from.boundingBox();
  await page.mouse.move(start.x + start.width / 2, start.y + start.height / 2 + 6, { steps: 3 });
  await frames(page);
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await page.mouse.move(x + width / 2 + 1, y + height / 2);
  await frames(page);
  await page.mouse.up();
}

test('a file dropped on a name splits the chain, and an undo joins it again, open as it was', async () => {
  const page = await open();
  await drag(page, row(page, 'test.yml'), name(page, `${JAVA}/com`));
  await row(page, 'example / shop').waitFor();
  expect(await row(page, 'test.yml').getAttribute('aria-level')).toBe('5');
  expect(await row(page, 'CartController.java').count()).toBe(1);
  await page.keyboard.press('Control+Z');
  await expect.poll(() => row(page, 'java / com / example / shop').getAttribute('aria-expanded')).toBe('true');
});

test('a name is dragged with what follows it', async () => {
  const page = await open();
  await drag(page, name(page, `${JAVA}/com/example`), name(page, '.github'));
  await row(page, 'java / com').waitFor();
  expect(await row(page, 'example / shop').getAttribute('aria-level')).toBe('2');
});

test('a name is renamed from its menu, in a field inside the row', async () => {
  const page = await open();
  const before = await row(page, 'java / com / example / shop').boundingBox();
  await name(page, `${JAVA}/com`).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  const field = await page.getByRole('textbox').boundingBox();
  expect([field.width > 60, field.x + field.width < before.x + before.width]).toEqual([true, true]);
  expect(await page.locator('.rc-tree-treenode-editing').boundingBox()).toEqual(before);
  await page.keyboard.type('org');
  await page.keyboard.press('Enter');
  await row(page, 'java / org / example / shop').waitFor();
});

test('the arrows pass through the names before the actions at the end of the row', async () => {
  const page = await open();
  await row(page, 'release.yml').click();
  for (const key of ['Left', 'Left', 'Right']) await page.keyboard.press(`Arrow${key}`);
  expect(await page.locator('.rc-tree-name-active').innerText()).toBe('workflows');
});

test('a folder loses its badge with the last change below it', async () => {
  const page = await open();
  const badge = row(page, 'docs / decisions').getByRole('img');
  expect(await badge.getAttribute('aria-label')).toBe('contains untracked files');
  await page.getByRole('searchbox').fill('prices');
  await page.getByRole('treeitem', { name: /^0007/ }).hover();
  await page.getByRole('button', { name: /^Delete 0007/ }).click();
  await page.getByRole('searchbox').fill('');
  await row(page, 'docs / decisions').waitFor();
  expect(await badge.count()).toBe(0);
});
