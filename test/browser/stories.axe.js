import axe from 'axe-core';
import { expect } from 'vitest';

/** What axe-core finds in a page under its default rules, in light and in dark: one entry for each element. */
export async function violationsInBothSchemes(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const found = [];
  const textColors = new Set();
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    textColors.add(await page.evaluate(() => getComputedStyle(document.body).color));
    const violations = await page.evaluate(
      async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
    );
    for (const { id, nodes } of violations)
      for (const { html, failureSummary } of nodes)
        found.push(`${colorScheme}, ${id}: ${html.slice(0, 200)}\n${failureSummary}`);
  }
  expect(textColors.size, 'the page follows the colour scheme').toBe(2);
  return found;
}
