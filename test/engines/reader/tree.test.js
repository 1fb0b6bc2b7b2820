// What Orca says while a user works a tree.
import { describe, expect, test } from 'vitest';
import { active, checked, selected, title, titles } from '../support/rows.js';
import { stage } from '../support/stage.js';

describe.each(['Firefox', 'Chromium', 'WebKit'])('Orca with %s', (browser) => {
  const open = stage(browser, new URL('../tree.scenes.jsx', import.meta.url), { reader: true });
  // In WebKit, Orca 43 says no level, no description and no live region.
  const inWebKit = browser === 'WebKit';

  /** Shows a scene and tabs into its tree. `page.hear(words, ...keys)` presses keys and waits for Orca's words. */
  async function enter(scene, props) {
    const page = await open(scene, props);
    if (scene === 'Editor') await page.hasChunks('editing', 'dragging');
    const hear = (words, ...keys) => page.reader.says(words, () => page.press(...keys));
    await page.reader.reachesField('Search', () => page.click('input'));
    const greeting = await hear(/Garden tree.*(Fruit|Folder 0)\. expanded/, 'Tab');
    return { ...page, hear, greeting };
  }

  test('the arrows say each title, and whether a parent is open', async () => {
    const page = await enter('Garden', { height: 200 });
    expect(page.greeting).not.toMatch(/group|panel|section/);
    await page.hear(inWebKit ? 'Apple.' : 'Apple. tree level 2.', 'Down');
    await page.hear('Pear.', 'Down');
    await page.hear(inWebKit ? 'Notes.' : 'Notes. tree level 1.', 'End');
    await page.hear('Herbs. collapsed.', 'Up');
  });

  test('opening and closing are heard', async () => {
    const page = await enter('Garden');
    await page.hear('Notes.', 'End');
    await page.hear('Herbs. collapsed.', 'Up');
    await page.hear('expanded', 'Right');
    await page.hear('Basil.', 'Right');
    await page.hear('Herbs. expanded.', 'Left');
    // Elsewhere Orca 43 takes a removed row for the focused one, and is silent until the next move.
    await (inWebKit ? page.hear('collapsed', 'Left') : page.press('Left'));
    await page.hear('Notes.', 'Down');
    await page.hear('Herbs. collapsed.', 'Up');
  });

  test.skipIf(inWebKit)('a row says whether it is checked, on arrival and when that changes', async () => {
    const page = await enter('Garden', { checkable: true, defaultCheckedKeys: ['Pear'] });
    await page.hear(/Apple\..* not checked/, 'Down');
    await page.hear('Pear. checked', 'Down');
    await page.hear('not checked', 'space');
    await page.hear(/(?<!not )checked/, 'space');
    await page.hear(/Fruit\..* partly checked/, 'Home');
    await page.hear(/(?<!not |partly )checked/, 'space');
  });

  test.skipIf(inWebKit)('a row says that it is one of several selected', async () => {
    const page = await enter('Garden', { multiple: true, defaultSelectedKeys: ['Fruit', 'Pear'] });
    await page.hear('Apple.', 'Down');
    await page.hear('Pear. selected', 'Down');
  });

  test("a row's name leaves out its button", async () => {
    const page = await enter('WithButtons');
    await page.hear('Apple.', 'Down');
    await page.hear('Pear.', 'Down');
  });

  test('a rename says the field, and then the new title', async () => {
    const page = await enter('Editor');
    await page.hear('Apple.', 'Down');
    await page.hear(inWebKit ? 'Name entry' : 'Name entry Apple selected', 'F2');
    await page.type('Quince');
    await page.hear(inWebKit ? 'Quince.' : 'Renamed to Quince', 'Return');
    await page.hear('Pear.', 'Down');
  });

  test('the menu says its items, and the row after it closes', async () => {
    const page = await enter('Editor');
    await page.hear('Apple.', 'Down');
    // In WebKit, Orca misses the item that has the focus as the menu opens.
    await (inWebKit ? page.press('Menu') : page.hear('Rename', 'Menu'));
    await page.hear('Delete', 'Down');
    await page.hear('Apple.', 'Escape');
  });

  test.skipIf(inWebKit)('a search says how many rows match', async () => {
    const page = await enter('Garden');
    await page.hear('Search entry', 'shift+Tab');
    await page.hear('3 matches', 'p');
    await page.hear('No matches', 'z');
  });

  test.skipIf(inWebKit)('a drag by keyboard says each step', async () => {
    const page = await enter('Editor');
    await page.hear('Apple.', 'Down');
    await page.hear('Picked up Apple. Arrow keys choose a place, Enter drops, Escape cancels.', 'ctrl+shift+d');
    await page.hear('After Pear, level 2', 'Down');
    await page.hear('Moved Apple', 'Return');
    expect(await titles(page)).toEqual(['Fruit', 'Pear', 'Apple', 'Plum', 'Herbs', 'Notes']);
    await page.hear('Picked up Apple', 'ctrl+shift+d');
    await page.hear('Drag cancelled', 'Escape');
  });

  test('the last of many rows is heard, though it was not mounted', async () => {
    const page = await enter('Large', { folders: 100 });
    await page.hear('Item 99.998', 'End');
    await page.hear('Item 99.997', 'Up');
  });

  test('the keys act on the row that the reader has focused, also after a click on another', async () => {
    const page = await enter('Editor');
    await page.reader.says('Apple.', () => page.click(title('Apple')));
    await page.reader.says('Plum.', () => page.reader.focus('tree item', 'Plum'));
    await page.press('Delete');
    await expect.poll(() => titles(page)).toEqual(['Fruit', 'Apple', 'Pear', 'Herbs', 'Notes']);
  });

  test("the reader's default action selects a row", async () => {
    const page = await enter('Garden');
    await page.reader.says('Pear.', () => page.reader.activate('tree item', 'Pear'));
    await expect.poll(() => selected(page)).toEqual(['Pear']);
    await page.hear('Plum.', 'Down');
    expect(await active(page)).toBe('Plum');
  });

  test.skipIf(inWebKit)("the reader's default action checks a row", async () => {
    const page = await enter('Garden', { checkable: true, selectable: false });
    await page.reader.says('Pear.', () => page.reader.focus('tree item', 'Pear'));
    await page.reader.says(/(?<!not )checked/, () => page.reader.activate('tree item', 'Pear'));
    expect(await checked(page)).toEqual(['Pear']);
    await page.hear('Plum. not checked', 'Down');
    expect(await active(page)).toBe('Plum');
  });
});
