// The README's first example, which has all three components, and a user who tries each of them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { ROOT } from './install.js';

/** Writes the example as JSX, without its types. */
export function writeExample(path) {
  const [, example] = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/^```tsx\n([^]*?)^```/m);
  writeFileSync(path, transformSync(example, { loader: 'tsx', jsx: 'preserve' }).code);
}

export async function tryExample(page) {
  const form = page.locator('form');
  const cart = form.getByRole('tree').getByRole('treeitem', { name: 'Cart.tsx', exact: true });
  const { width, height } = await cart.boundingBox();
  await cart.click({ position: { x: width - 30, y: height / 2 } });
  await expect.poll(() => cart.getAttribute('aria-selected')).toBe('true');
  await page.keyboard.press('F2');
  await page.keyboard.type('Basket.tsx');
  await page.keyboard.press('Enter');
  await form.getByRole('treeitem', { name: 'Basket.tsx' }).waitFor();

  await form.getByRole('combobox').click();
  await page.keyboard.type('readme');
  await page.keyboard.press('Enter');
  await expect.poll(() => form.evaluate((element) => new FormData(element).getAll('files'))).toEqual(['README.md']);
  await form.getByRole('combobox').blur();

  const table = form.getByRole('treegrid');
  await table.getByRole('columnheader').getByText('Bytes').click();
  const topLevel = async () =>
    (await table.locator('[role=row][aria-level="1"]').allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  await expect.poll(topLevel).toEqual(['README.md 1250', 'test 3620', 'src 8320']);
}
