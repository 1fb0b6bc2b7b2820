import { expect, it } from 'vitest';
import { BOTTOM, dragScenes, MARKS, MIDDLE } from './drag.helpers.js';

const open = dragScenes();

it('selects the text of a panel in a row, and does not drag the row by it', async () => {
  const page = await open('One', { data: 'a,b', extras: ['panel'] });
  await page.grab('#panel', 7);
  await page.over('#panel');
  expect([await page.count('.dragging'), await page.evaluate(() => String(getSelection()))]).toEqual([
    0,
    'Some details',
  ]);
  await page.release();
  await page.drag('a', 'b', BOTTOM);
  await page.shows('b,a');
});

it('does not take a drop on a panel for one on its row', async () => {
  const page = await open('One', { data: 'a,b,c', extras: ['panel'] });
  await page.grab('c');
  await page.over('b', MIDDLE);
  await page.locator('.drop-target').waitFor();
  await page.over('#panel');
  await expect.poll(() => page.count('.drop-target')).toBe(0);
  await page.release();
  await expect.poll(page.ends).toBe(1);
  expect([await page.outline(), await page.count(`:is(${MARKS}):not(#panel)`)]).toEqual(['a,b,c', 0]);
});

it('moves nothing into a tree in a disabled fieldset', async () => {
  const page = await open('InFieldset', { data: 'a' });
  await page.drag('left a', 'right c', BOTTOM);
  await expect.poll(page.ends).toBe(1);
  expect([await page.outline('left'), await page.outline('right')]).toEqual(['a', 'c']);
  await page.evaluate(() => window.setProps({ disabled: false }));
  await page.drag('left a', 'right c', BOTTOM);
  await page.shows('c,a', 'right');
});
