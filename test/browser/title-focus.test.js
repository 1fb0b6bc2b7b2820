// Where typed text goes when a refusal or new data comes late.
import { describe, expect, test } from 'vitest';
import { frames, scenes } from '../support/browser.js';

const open = scenes(new URL('./edit.scenes.jsx', import.meta.url));

const row = (page, key) => page.locator(`[role=treeitem][data-row$="${key}"]:not([data-copy])`);
const field = (page) => page.locator('.rc-tree-input');
const log = (page) => page.evaluate(() => window.log);
const data = ['a', 'b', 'c'].map((key) => ({ key, title: key }));

async function setProps(page, props) {
  await page.evaluate((next) => window.setProps(next), props);
  await frames(page);
}

async function typeTitle(page, key, start, text) {
  await row(page, key).click();
  await page.keyboard.press(start);
  await field(page).waitFor();
  await page.keyboard.type(text);
}

describe.each(['F2', 'Insert'])('a title begun with %s that is refused late', (start) => {
  async function refusedAfter(meanwhile) {
    const page = await open('Editor');
    await page.evaluate(() => {
      const refusal = new Promise((resolve) => (window.refuse = () => resolve(false)));
      window.setProps({ beforeChange: (change) => change.title === 'good' || refusal });
    });
    await typeTitle(page, 'f0', start, 'bad');
    await page.keyboard.press('Enter');
    await meanwhile(page);
    await page.evaluate(() => window.refuse());
    await field(page).waitFor();
    return page;
  }

  test('leaves the user on the row that they have gone on to', async () => {
    const page = await refusedAfter((page) => row(page, 'f3').click());
    await page.keyboard.press('F2');
    await page.keyboard.type('good');
    await page.keyboard.press('Enter');
    expect(await log(page)).toMatchObject([{ key: 'f3', title: 'good' }]);
    expect(await field(page).inputValue()).toBe('bad');
  });

  test('is then quoted in the notice, as its row may be out of view', async () => {
    const page = await refusedAfter((page) => row(page, 'f3').click());
    expect(await page.locator('.rc-tree-notice').allTextContents()).toEqual([expect.stringContaining('"bad"')]);
  });

  test('takes the focus if the user has stayed', async () => {
    const page = await refusedAfter(frames);
    await page.keyboard.type('other');
    expect(await field(page).inputValue()).toBe('other');
  });
});

describe.each([false, true])('while the data is empty for a refetch (loading: %s)', (loading) => {
  async function refetching(meanwhile, next = data) {
    const page = await open('Editor', { data, height: 200 });
    await typeTitle(page, 'b', 'F2', 'ne');
    await setProps(page, { data: [], loading });
    await page.keyboard.type('w');
    await meanwhile(page);
    await setProps(page, { data: next, loading: false });
    return page;
  }

  test('typing goes on', async () => {
    const page = await refetching(frames);
    await page.keyboard.type('er');
    await page.keyboard.press('Enter');
    expect(await log(page)).toMatchObject([{ key: 'b', title: 'newer' }]);
  });

  test('Enter saves the title once the node is back', async () => {
    const page = await refetching((page) => page.keyboard.press('Enter'));
    expect([await log(page), await field(page).count()]).toMatchObject([[{ key: 'b', title: 'new' }], 0]);
  });

  test('the next key after that Enter acts on the same row', async () => {
    const page = await refetching((page) => page.keyboard.press('Enter'));
    await page.keyboard.press('Delete');
    expect((await log(page))[1]).toMatchObject({ type: 'delete', keys: ['b'] });
  });

  test('Escape cancels', async () => {
    const page = await refetching((page) => page.keyboard.press('Escape'));
    expect([await log(page), await field(page).count()]).toEqual([[], 0]);
  });

  test('a click elsewhere keeps the text, and takes the focus', async () => {
    const page = await refetching((page) => page.click('#other'));
    await page.keyboard.type('there');
    expect([await field(page).inputValue(), await page.inputValue('#other')]).toEqual(['new', 'there']);
  });

  test('the notice quotes all of the text if the node does not come back', async () => {
    const page = await refetching(frames, [data[0]]);
    expect(await page.locator('.rc-tree-notice').textContent()).toContain('"new"');
  });
});
