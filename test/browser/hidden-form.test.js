import { describe, expect, test } from 'vitest';
import { scenes } from '../support/browser.js';

const open = scenes(new URL('./hidden-form.scenes.jsx', import.meta.url));
const sent = (page, name = 'keys') =>
  expect.poll(() => page.evaluate((field) => new FormData(window.form).getAll(field).length, name));
const set = (page, change) => page.evaluate((props) => window.setProps(props), change);

async function hide(page) {
  await set(page, { hidden: true });
  await page.locator('.rc-tree').waitFor({ state: 'hidden' });
}

describe.each([1000, 1001])('a form with %i checked keys', (count) => {
  test.each(['Activity', 'Suspense'])('sends them while %s hides the tree, and once after it shows', async (by) => {
    const page = await open('Wizard', { by, count });
    await hide(page);
    await sent(page).toBe(count);
    await set(page, { locked: true });
    await sent(page).toBe(0);
    await set(page, { hidden: false, locked: false });
    await page.locator('.rc-tree').waitFor();
    await sent(page).toBe(count);
  });

  test.each(['Wizard', 'InShadowRoot'])('sends them from a tree that was never shown, in %s', async (scene) => {
    const page = await open(scene, { count, hidden: true });
    await sent(page).toBe(count);
    await set(page, { hidden: false });
    await page.locator('.rc-tree').waitFor();
    await sent(page).toBe(count);
  });

  test.each(['Wizard', 'InShadowRoot'])('is reset while the tree is hidden, in %s', async (scene) => {
    const page = await open(scene, { count });
    await page.locator('.rc-tree-checkbox').first().dispatchEvent('click');
    await hide(page);
    await sent(page).toBe(count - 1);
    await page.evaluate(() => window.form.reset());
    await sent(page).toBe(count);
    expect(await page.evaluate(() => window.log)).toEqual([count - 1, count]);
  });

  test('follows the props of a hidden tree, and forgets a tree that is removed while hidden', async () => {
    const page = await open('Wizard', { count: 3, controlled: true });
    await hide(page);
    await set(page, { count, name: 'other' });
    await sent(page, 'other').toBe(count);
    await sent(page).toBe(0);
    await set(page, { gone: true });
    await sent(page, 'other').toBe(0);
  });
});

test('a reset gives a tree that was never shown its present default', async () => {
  const page = await open('Wizard', { count: 1001, hidden: true });
  await sent(page).toBe(1001);
  await set(page, { count: 2, name: 'other' });
  await sent(page, 'other').toBe(1001);
  await page.evaluate(() => window.form.reset());
  await sent(page, 'other').toBe(2);
});
