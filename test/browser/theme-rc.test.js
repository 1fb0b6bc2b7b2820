import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scenes } from '../support/browser.js';

const open = scenes(new URL('./theme-rc.scenes.jsx', import.meta.url));

it.each(['rc-tree', '@rc-component/tree'])('looks as rc-tree does under the stylesheet of %s', async (name) => {
  const page = await open('Either');
  await page.evaluate(() => document.querySelector('link').remove());
  const sheet = new URL(`../../node_modules/${name}/assets/index.css`, import.meta.url);
  await page.addStyleTag({ content: readFileSync(sheet, 'utf8') });
  const picture = async (props) => {
    await page.evaluate((given) => setProps(given), props);
    return page.locator('.rc-tree').screenshot();
  };
  for (const showLine of [false, true]) {
    const isSame = async () => (await picture({ showLine, original: true })).equals(await picture({ original: false }));
    await expect.poll(isSame).toBe(true);
  }
});
