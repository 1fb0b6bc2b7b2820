// What Orca says while a user works a table.
import { describe, test } from 'vitest';
import { stage } from '../support/stage.js';

describe.each(['Firefox', 'Chromium'])('Orca with %s', (browser) => {
  const open = stage(browser, new URL('../table.scenes.jsx', import.meta.url), { reader: true });

  /** Shows the table and tabs into it. Gives `hear(words, ...keys)`, which presses keys and waits for Orca's words. */
  async function enter(props) {
    const page = await open('Files', props);
    const hear = (words, ...keys) => page.reader.says(words, () => page.press(...keys));
    await page.reader.reachesField('Before', () => page.click('input'));
    await hear('folder 0 498600 Folder. expanded.', 'Tab');
    return hear;
  }

  test('a row is read whole, and a cell alone, also one that was not rendered', async () => {
    const hear = await enter({ checkable: true, footer: true });
    await hear(/file 0\.0\.txt 0 Build Text note 0\.0\..* not checked/, 'Down');
    await hear(/(?<!not )checked/, 'space');
    await hear(/Name column header.*file 0\.0\.txt/, 'Right');
    await hear(/Size column header 0\..* column 2/, 'Right');
    await hear('not checked', 'space');
    await hear('Owner column header Build. column 3', 'Right');
    await hear(/Platform team.* row 607/, 'ctrl+End');
    await hear('Size column header 2700', 'Left');
    await hear('2991600', 'Down');
  });

  test('the header says its columns, their sort and their width', async () => {
    const hear = await enter();
    await hear('Name column header', 'Up');
    await hear('Size column header', 'Right');
    await hear('Sorted by Size, ascending', 'Return');
    await hear('Size, 136 pixels wide', 'alt+Right');
    await hear(/Options for Size menu.*Pin to start/, 'alt+Down');
    await hear('Size column header. sorted ascending', 'Escape');
  });
});
