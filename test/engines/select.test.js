// What a user does with a select, with the real pointer and keys.
import { describe, expect, test } from 'vitest';
import { active, row, title, titles } from './support/rows.js';
import { stage } from './support/stage.js';

const POPUP = '.rc-tree-select-popup';
const HOLDER = '.rc-tree-list-holder';

const poll = (page, script, ...args) => expect.poll(() => page.evaluate(script, ...args));
const has = (page, selector) => poll(page, (it) => !!document.querySelector(it), selector);
const text = (page) => poll(page, () => document.getElementById('plant').value);
const log = (page) => poll(page, () => window.log);
const tags = (page) =>
  poll(page, () => [...document.querySelectorAll('.rc-tree-select-tag')].map((each) => each.textContent));

/** The popup's side of the field, its distance from it, and how far their edges differ. */
const place = (page) =>
  poll(page, () => {
    const [from, to] = ['field', 'popup'].map((part) =>
      document.querySelector(`.rc-tree-select-${part}`)?.getBoundingClientRect(),
    );
    if (!to) return null;
    const [side, gap] = to.top > from.top ? ['below', to.top - from.bottom] : ['above', from.top - to.bottom];
    return [side, Math.round(gap), Math.round(Math.abs(to.left - from.left) + Math.abs(to.right - from.right))];
  });

describe.each(['Firefox', 'WebKit'])('a select in %s', (browser) => {
  const open = stage(browser, new URL('./select.scenes.jsx', import.meta.url));

  test('opens by its label, picks by click, and typing replaces the label', async () => {
    const page = await open('Form');
    await page.click('label');
    await place(page).toEqual(['below', 4, 0]);
    await page.click(row('Fruit', 'switcher'));
    await page.click(title('Pear'));
    await text(page).toBe('Pear');
    await has(page, POPUP).toBe(false);
    await page.type('min');
    await text(page).toBe('min');
    await expect.poll(() => active(page)).toBe('Mint');
    await page.press('Return', 'Return');
    await log(page).toEqual([['Mint']]);
    await page.click('#undo');
    await text(page).toBe('');
  });

  test('checks cascade, and tags go by pointer and by Backspace', async () => {
    const page = await open('Form', { checkable: true, checkStrategy: 'leaf' });
    await page.click('#plant');
    await page.click(row('Fruit', 'checkbox'));
    await tags(page).toEqual(['Apple', 'Pear', 'Plum']);
    await page.click('[aria-label="Remove Apple"]');
    await page.press('BackSpace');
    await tags(page).toEqual(['Pear']);
    await page.click('#send');
    await log(page).toEqual([['Pear']]);
    await has(page, POPUP).toBe(false);
  });

  test('opens upwards at a far value, and stays open through the wheel and a press on the scrollbar', async () => {
    const frame = { position: 'fixed', bottom: 100 };
    const page = await open('Form', { large: true, defaultValue: 'File 2500.3', frame });
    await page.click('#plant');
    await place(page).toEqual(['above', 4, 0]);
    await expect.poll(() => active(page)).toBe('File 2500.3');
    expect(await titles(page)).toContain('Folder 2500');
    await page.wheel(HOLDER, 10);
    await expect.poll(() => titles(page)).not.toContain('Folder 2500');
    await page.click(HOLDER, { x: 0.99, y: 0.2 });
    await page.type('file 7.7');
    await expect.poll(() => titles(page)).toEqual(['Folder 7', 'File 7.7']);
  });

  test('Tab leaves it, though its rows scroll', async () => {
    const page = await open('Form', { large: true });
    await page.click('#plant');
    await has(page, POPUP).toBe(true);
    await page.press('Tab');
    await has(page, '#outside:focus').toBe(true);
    await has(page, POPUP).toBe(false);
  });

  test('required stops the form with a message until there is a value', async () => {
    const page = await open('Form', { required: true });
    await page.click('#send');
    await has(page, '#plant:focus:invalid').toBe(true);
    await poll(page, () => document.getElementById('plant').validationMessage).toMatch(/select an item/i);
    await page.type('notes');
    await page.press('Return', 'Return');
    await log(page).toEqual([['Notes']]);
  });

  test('in a modal dialog it takes clicks, and Escape closes the popup first', async () => {
    const page = await open('InDialog', { multiple: true, defaultExpandAll: true });
    await page.click('#plant');
    await page.click(title('Notes'));
    await tags(page).toEqual(['Notes']);
    await page.press('Escape');
    await has(page, POPUP).toBe(false);
    await has(page, 'dialog[open]').toBe(true);
    await page.press('Escape');
    await has(page, 'dialog[open]').toBe(false);
  });

  test.runIf(browser === 'WebKit')('has its roles and names', async () => {
    const page = await open('Form', { defaultOpen: true });
    const parts = '#plant, [role=tree], [role=treeitem]';
    await expect.poll(() => page.computed('role', parts)).toEqual(['combobox', 'tree', ...Array(3).fill('treeitem')]);
    expect(await page.computed('label', parts)).toEqual(['Plant', 'Plant', 'Fruit', 'Herbs', 'Notes']);
  });
});
