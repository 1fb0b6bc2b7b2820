import { expect, test } from 'vitest';
import { scenes } from '../support/browser.js';

const open = scenes(new URL('./edit.scenes.jsx', import.meta.url));

const framed = (page) =>
  page
    .getByRole('treeitem')
    .evaluateAll((rows) =>
      rows.filter((row) => getComputedStyle(row).outlineStyle === 'solid').map((row) => row.textContent),
    );

test.each(['none', 'active'])(
  'the row under an open menu has a frame, with forced colours %s',
  async (forcedColors) => {
    const page = await open('Editor', {}, { forcedColors });
    await page.getByText('File 0').click();
    await page.getByText('File 2').click({ button: 'right' });
    await page.getByRole('menu').waitFor();
    expect(await framed(page)).toEqual(['File 2']);
    await page.locator('#other').click();
    await expect.poll(() => framed(page)).toEqual([]);
  },
);
