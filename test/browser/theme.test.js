import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { stylesFor } from 'react-espalier/theme';
import { scenes } from '../support/browser.js';

const open = scenes(new URL('./theme.scenes.jsx', import.meta.url), {
  headers: { 'content-security-policy': "default-src 'self'" },
});

const row = (page, text) => page.locator('[role=treeitem]', { hasText: text });
const heights = (page) =>
  page.locator('[role=treeitem]').evaluateAll((rows) => [...new Set(rows.map((one) => one.offsetHeight))]);
const styleOf = (locator, name, pseudo) =>
  locator.evaluate((element, given) => getComputedStyle(element, given.pseudo)[given.name], { name, pseudo });
const picture = (page) => page.locator('#host > div').screenshot({ animations: 'disabled' });

/** The WCAG contrast between the lightest and the darkest pixel of an element. */
async function contrastIn(page, locator) {
  const base64 = (await locator.screenshot({ animations: 'disabled' })).toString('base64');
  return page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (char) => char.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const linear = [...canvas.getImageData(0, 0, image.width, image.height).data].map((byte) =>
      byte <= 10 ? byte / 3294 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    const light = [];
    for (let at = 0; at < linear.length; at += 4)
      light.push(0.2126 * linear[at] + 0.7152 * linear[at + 1] + 0.0722 * linear[at + 2]);
    return (Math.max(...light) + 0.05) / (Math.min(...light) + 0.05);
  }, base64);
}

describe('sizes', () => {
  it('rows are 24 px, and a long title stays on one line until wrapping is turned on', async () => {
    const page = await open('Themed', {
      longTitle: 'A title that is far too long for so narrow a tree',
      showLine: true,
    });
    expect(await heights(page)).toEqual([24]);
    await page.evaluate(() => setProps({ wrapperStyle: { '--rc-tree-white-space': 'normal' } }));
    const box = await row(page, 'A title').boundingBox();
    expect(box.height).toBeGreaterThan(30);
    expect(box.width).toBe(240);
  });

  it('variables on an ancestor set the height, the indent and the colours', async () => {
    const wrapperStyle = {
      '--rc-tree-row-height': '44px',
      '--rc-tree-indent': '30px',
      '--rc-tree-accent': 'rgb(0, 128, 0)',
    };
    const page = await open('Themed', { wrapperStyle });
    expect(await heights(page)).toEqual([44]);
    expect(await styleOf(row(page, 'Row.tsx').locator('.rc-tree-indent'), 'width')).toBe('60px');
    expect(await styleOf(row(page, 'Row.tsx').locator('.rc-tree-checkbox'), 'backgroundColor')).toBe('rgb(0, 128, 0)');
  });
});

describe.each([
  ['light', 'light', {}],
  ['dark', 'dark', {}],
  ['forced colours', 'light dark', { forcedColors: 'active', colorScheme: 'dark' }],
])('in %s, under a strict CSP', (_, colorScheme, context) => {
  it('chevrons, boxes, ticks and icons stand out 3 to 1, on a selected row too', async () => {
    const props = {
      wrapperStyle: { colorScheme },
      blockNode: true,
      multiple: true,
      defaultSelectedKeys: ['list', 'hooks'],
    };
    const page = await open('Themed', props, { ...context, deviceScaleFactor: 2 });
    const parts = {
      src: ['switcher', 'checkbox', 'iconEle'],
      hooks: ['switcher', 'checkbox', 'iconEle'],
      'List.tsx': ['checkbox', 'iconEle'],
    };
    for (const [text, names] of Object.entries(parts)) {
      for (const name of names) {
        expect(await contrastIn(page, row(page, text).locator(`.rc-tree-${name}`)), `${text} ${name}`).toBeGreaterThan(
          3,
        );
      }
    }
  });

  it('text passes AA, and focus rings the active row', async () => {
    const props = { wrapperStyle: { colorScheme }, multiple: true, defaultSelectedKeys: ['list', 'keys'] };
    const page = await open('Themed', props, context);
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate(() =>
      window.axe.run('#host', { runOnly: ['color-contrast'], preload: false }),
    );
    expect(violations).toEqual([]);
    expect(passes).toHaveLength(1);
    await page.keyboard.press('Tab');
    expect(await styleOf(page.locator('.rc-tree-treenode-active'), 'outlineStyle')).toBe('solid');
  });
});

it("follows the page's colour scheme, not the system's", async () => {
  const light = await picture(await open('Themed'));
  expect(light.equals(await picture(await open('Themed', {}, { colorScheme: 'dark' })))).toBe(true);
  const page = await open('Themed', { wrapperStyle: { colorScheme: 'light dark' } }, { colorScheme: 'dark' });
  expect(await styleOf(row(page, 'src'), 'color')).toBe('rgb(255, 255, 255)');
});

it('mirrors the indent and the chevrons right to left', async () => {
  const page = await open('Themed', { direction: 'rtl' });
  const [parent, child] = ['src', 'hooks'].map((text) => row(page, text).locator('.rc-tree-switcher'));
  expect((await parent.boundingBox()).x - (await child.boundingBox()).x).toBe(20);
  expect(await styleOf(child, 'transform', '::before')).toBe('matrix(-1, 0, 0, 1, 0, 0)');
});

it('turns no chevron for those who ask for less motion', async () => {
  const page = await open('Themed', { animate: true });
  const duration = () => styleOf(page.locator('.rc-tree-switcher').first(), 'transitionDuration', '::before');
  expect(await duration()).toBe('0.12s');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await duration()).toBe('0s');
});

describe('stylesFor', () => {
  it.each(['files', '1st:tree$&'])('gives the prefix %s the same look', async (prefixCls) => {
    const page = await open('Themed', { showLine: true });
    const before = await picture(page);
    await page.evaluate((given) => setProps({ prefixCls: given }), prefixCls);
    expect(before.equals(await picture(page))).toBe(false);
    await page.evaluate(
      async (css) => void (document.adoptedStyleSheets = [await new CSSStyleSheet().replace(css)]),
      stylesFor(prefixCls),
    );
    expect(before.equals(await picture(page))).toBe(true);
  });

  it.each(['', 'two names', null])('refuses %j', (prefixCls) => {
    expect(() => stylesFor(prefixCls)).toThrow('one class name');
  });
});
