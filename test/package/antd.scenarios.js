// What a user does on each screen of test/package/apps/antd/app.tsx, and what the app must then have logged.
import { frames } from '../support/browser.js';

const row = (page, text) =>
  page.locator('[role=treeitem], [role=menuitemcheckbox], tr').filter({ has: page.getByText(text, { exact: true }) });
const part = (page, text, name) => row(page, text).locator(`[class*="-${name}"]`).first();
const title = (page, text) => part(page, text, 'title');

async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await frames(page);
  }
}

async function openPopup(page) {
  await page.locator('.ant-select').click();
  await page.locator('.ant-select-dropdown').waitFor();
  await frames(page, 4);
}

/** The original trees differ from ours, and from each other, in where the focus goes and how it shows. */
const blur = (page) => page.evaluate(() => document.activeElement.blur());

/** Runs in the page. Polling could miss a motion that is over between two polls. */
const sawMotion = () =>
  new Promise((resolve) => {
    const look = () => document.querySelector('.ant-tree-treenode-motion') && resolve();
    new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
  });

async function dragBelow(page, source, target) {
  const [from, to] = await Promise.all([source, target].map((text) => title(page, text).boundingBox()));
  await page.mouse.move(from.x + 10, from.y + 8);
  await page.mouse.down();
  await page.mouse.move(from.x + 10, from.y + 18, { steps: 2 });
  for (const nudge of [3, 2, 1]) {
    await page.mouse.move(from.x + 10, to.y + to.height - nudge);
    await frames(page);
  }
  await page.locator('.ant-tree-drop-indicator').waitFor();
}

export const SCENARIOS = [
  {
    name: 'Tree opens, checks and selects',
    screen: 'checks',
    async act(page) {
      await part(page, 'Asia', 'switcher').click();
      await part(page, 'Paris', 'checkbox').click();
      await title(page, 'Nepal').click();
      await blur(page);
    },
    log: [
      ['expand', ['France', 'Europe', 'Asia'], 'Asia', true],
      ['check', ['Lyon', 'Paris', 'France'], ['Europe'], 3],
      ['select', ['Nepal'], ['Nepal']],
    ],
  },
  {
    name: 'Tree answers to the keyboard',
    screen: 'checks',
    async act(page) {
      await page.mouse.click(2, 2);
      await press(page, 'Tab');
      // In rc-tree 5, focus alone activates no row.
      if (!(await page.locator('.ant-tree-treenode-active').count())) await press(page, 'ArrowDown');
      await press(page, 'ArrowDown', 'Space', 'ArrowLeft');
      await blur(page);
    },
    log: [
      ['check', ['Lyon', 'France', 'Paris'], ['Europe'], 3],
      ['expand', ['Europe'], 'France', false],
    ],
  },
  {
    name: "Tree opens and closes with antd's motion",
    screen: 'moving',
    async act(page) {
      const moving = page.locator('.ant-tree-treenode-motion');
      for (const text of ['Asia', 'France']) {
        const seen = page.evaluate(sawMotion);
        await part(page, text, 'switcher').click();
        await seen;
        await moving.waitFor({ state: 'detached' });
      }
      await blur(page);
    },
    log: [
      ['expand', ['France', 'Europe', 'Asia'], 'Asia', true],
      ['expand', ['Europe', 'Asia'], 'France', false],
    ],
  },
  { name: 'Tree draws lines and icons', screen: 'lines' },
  { name: 'Tree runs right to left', screen: 'rtl' },
  {
    name: 'Tree takes TreeNode elements',
    screen: 'elements',
    act: (page) =>
      title(page, 'France')
        .click()
        .then(() => blur(page)),
    log: [['select', ['France']]],
  },
  {
    name: 'Tree drags and drops',
    screen: 'draggable',
    async act(page) {
      await dragBelow(page, 'Paris', 'Kyoto');
      await page.mouse.up();
      await blur(page);
    },
    log: [['drop', 'Paris', 'Kyoto', 1, true]],
  },
  {
    name: 'Tree shows where a drag will land',
    screen: 'draggable',
    act: (page) => dragBelow(page, 'Paris', 'Kyoto'),
    holdsButton: true,
  },
  {
    name: 'Tree loads children',
    screen: 'lazy',
    async act(page) {
      await part(page, 'Africa', 'switcher').click();
      await title(page, 'Kenya').waitFor();
      await blur(page);
    },
    log: [['load', ['Africa']]],
    // In StrictMode the original loads twice.
    originalRepeats: 2,
  },
  {
    name: 'Tree scrolls a long list to a key',
    screen: 'long',
    width: 380,
    async act(page) {
      await page.getByRole('button').click();
      await title(page, 'Item 705').waitFor();
    },
  },
  {
    name: 'DirectoryTree selects with Ctrl and Shift, and opens on a click',
    screen: 'directory',
    async act(page) {
      await title(page, 'Paris').click();
      await title(page, 'Spain').click({ modifiers: ['Shift'] });
      await title(page, 'Lyon').click({ modifiers: ['ControlOrMeta'] });
      await title(page, 'Asia').click();
      await blur(page);
    },
    log: [
      ['select', ['Paris'], ['Paris']],
      ['select', ['Paris', 'Lyon', 'Spain'], ['Paris', 'Lyon', 'Spain']],
      ['select', ['Paris', 'Spain'], ['Paris', 'Spain']],
      ['expand', ['France', 'Europe', 'Asia'], 'Asia', true],
      ['select', ['Asia'], ['Asia']],
    ],
  },
  {
    name: 'TreeSelect picks by mouse, keeps the focus and shows the choice',
    screen: 'treeSelect',
    async act(page) {
      await openPopup(page);
      await part(page, 'France', 'switcher').click();
      await title(page, 'Kyoto').click();
      await page.locator('.ant-select-dropdown').waitFor({ state: 'hidden' });
      await openPopup(page);
    },
    log: [['change', 'Kyoto']],
  },
  {
    name: 'TreeSelect picks by arrows, which wrap, and by search',
    screen: 'treeSelect',
    async act(page) {
      await openPopup(page);
      await press(page, 'ArrowUp', 'ArrowUp', 'Enter');
      await page.locator('.ant-select-dropdown').waitFor({ state: 'hidden' });
      await page.keyboard.type('Ly');
      await title(page, 'Paris').waitFor({ state: 'hidden' });
      await title(page, 'Lyon').waitFor();
      await frames(page, 4);
    },
    log: [['change', 'Osaka']],
  },
  {
    name: 'TreeSelect stays open when a check ends the search',
    // antd 6's own tree closes every node here.
    only: 5,
    screen: 'treeSelectClosed',
    async act(page) {
      await openPopup(page);
      await page.keyboard.type('Lyon');
      await title(page, 'Asia').waitFor({ state: 'hidden' });
      await part(page, 'Lyon', 'checkbox').click();
      await title(page, 'Paris').waitFor();
      await frames(page, 4);
    },
    log: [['change', ['Lyon']]],
  },
  {
    name: 'TreeSelect checks, and disables the rest at maxCount',
    screen: 'treeSelectChecks',
    async act(page) {
      await openPopup(page);
      await part(page, 'France', 'checkbox').click();
    },
    log: [['change', ['Paris', 'Lyon']]],
  },
  {
    name: 'TreeSelect opens a long list at its value',
    screen: 'treeSelectLong',
    width: 280,
    async act(page) {
      await openPopup(page);
      await title(page, 'Item 500').waitFor();
      await press(page, 'ArrowDown');
    },
  },
  {
    name: 'Cascader conducts checks',
    screen: 'cascader',
    async act(page) {
      await openPopup(page);
      await row(page, 'Asia').click();
      await part(page, 'Japan', 'checkbox').click();
      await part(page, 'Nepal', 'checkbox').click();
    },
    log: [
      ['change', [['Asia', 'Japan']]],
      ['change', [['Asia']]],
    ],
  },
  {
    name: 'Table conducts its row selection',
    screen: 'table',
    async act(page) {
      await row(page, 'Japan').getByRole('checkbox').click();
      await row(page, 'Osaka').getByRole('checkbox').press('Space');
    },
    log: [
      ['change', ['Japan', 'Kyoto', 'Osaka']],
      ['change', ['Kyoto']],
    ],
  },
];
