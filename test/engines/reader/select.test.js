// What Orca says while a user works a select.
import { describe, test } from 'vitest';
import { stage } from '../support/stage.js';

describe.each(['Firefox', 'Chromium', 'WebKit'])('Orca with a select in %s', (browser) => {
  const open = stage(browser, new URL('../select.scenes.jsx', import.meta.url), { reader: true });
  // In WebKit, Orca 43 says no level, no row's description and no live region.
  const inWebKit = browser === 'WebKit';

  /** Shows a form and tabs into its select, until Orca says `greeting`. Gives `hear(words, ...keys)`. */
  async function enter(props, greeting) {
    const page = await open('Form', props);
    const hear = (words, ...keys) => page.reader.says(words, () => page.press(...keys));
    await page.reader.reachesField('Before', () => page.click('#before'));
    await hear('Send', 'Tab');
    await hear('Reset', 'Tab');
    await hear(greeting, 'Tab');
    return hear;
  }

  test('says its label and value, the chosen row on opening, and each row after it', async () => {
    const hear = await enter({ defaultValue: 'Pear' }, /Plant (editable )?combo box\. Pear\./);
    await hear(inWebKit ? 'Plant tree Pear.' : 'Plant tree Pear. tree level 2.', 'Down');
    await hear('Plum.', 'Down');
    // In WebKit, Orca 43 does not read the field's new text.
    if (!inWebKit) await hear('Plant editable combo box. Plum.', 'Return');
  });

  test('says how many values there are, and which', async () => {
    const hear = await enter({ multiple: true, defaultValue: ['Pear', 'Mint'] }, 'combo box. 2 selected, Pear, Mint.');
    if (!inWebKit) await hear('Removed Mint', 'BackSpace');
  });

  test.skipIf(inWebKit)('says the first match, the count, the pick, and that nothing matches', async () => {
    const hear = await enter({}, 'Plant editable combo box');
    await hear(/^(?=.*Herbs\.)(?=.*2 matches)/, 'b');
    await hear('Herbs', 'Return');
    await hear('No matches', 'z');
  });

  test.skipIf(inWebKit)('says checks, also one that is made from a search', async () => {
    const hear = await enter({ checkable: true, defaultValue: ['Pear'] }, '1 selected, Pear');
    await hear(/Pear\. tree level 2\. checked/, 'Down');
    await hear('Plum. not checked', 'Down');
    await hear(/(?<!not )checked/, 'space');
    await hear(/Mint\..*not checked/, 'n');
    await hear(/^(?=.*Notes\.)(?=.*1 match)/, 'o');
    await hear('Notes, 3 selected', 'Return');
  });
});
