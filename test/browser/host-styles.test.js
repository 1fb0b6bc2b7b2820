// The stylesheet after a bundler, on paper, and beside the base styles of CSS frameworks.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inflateSync } from 'node:zlib';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { scenes } from '../support/browser.js';

const open = scenes(new URL('./host-styles.scenes.jsx', import.meta.url));
const local = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

describe("after Vite's default build", () => {
  let css;
  beforeAll(async () => {
    const options = { write: false, rolldownOptions: { input: local('styles/index.css') } };
    const { output } = await build({ configFile: false, publicDir: false, logLevel: 'error', build: options });
    css = output.find(({ fileName }) => fileName.endsWith('.css')).source;
  });

  async function isMirrored(page, html) {
    await page.evaluate((attributes) => {
      document.querySelector('link[rel=stylesheet]').remove();
      Object.assign(document.documentElement, attributes);
    }, html);
    const flip = await page
      .locator('.rc-tree-switcher')
      .evaluate((switcher) => getComputedStyle(switcher, '::before').transform);
    return { 'matrix(-1, 0, 0, 1, 0, 0)': true, 'matrix(1, 0, 0, 1, 0, 0)': false }[flip];
  }

  const BY_ATTRIBUTE = [
    ['dir="rtl" on an English page', { dir: 'rtl', lang: 'en' }, {}, true],
    ['dir="ltr" on an Arabic page', { dir: 'ltr', lang: 'ar' }, {}, false],
    ['a left-to-right part of a right-to-left page', { dir: 'rtl', lang: 'he' }, { dirs: ['ltr'] }, false],
    ['the nearest of several attributes', { dir: 'rtl' }, { dirs: ['ltr', 'RTL'] }, true],
    ['direction="rtl"', { dir: 'ltr' }, { direction: 'rtl' }, true],
    ['direction="ltr"', { dir: 'rtl', lang: 'ar' }, { direction: 'ltr' }, false],
  ];

  test.each([
    ...BY_ATTRIBUTE,
    ['dir="auto"', {}, { dirs: ['auto'] }, true],
    ['an attribute outside the shadow root', { dir: 'rtl' }, { shadow: true }, true],
  ])('the chevron follows %s', async (_, html, props, mirrored) => {
    expect(await isMirrored(await open('Directed', { css, ...props }), html)).toBe(mirrored);
  });

  test.each(BY_ATTRIBUTE)('a browser without :dir() follows %s', async (_, html, props, mirrored) => {
    const page = await open('Directed', { css: css.replaceAll(':dir(', ':unknown('), ...props });
    expect(await isMirrored(page, html)).toBe(mirrored);
  });
});

describe('printed without backgrounds', () => {
  /** The drawing commands of all pages. */
  async function print(page) {
    const pdf = (await page.pdf({ printBackground: false })).toString('latin1');
    return [...pdf.matchAll(/FlateDecode[^>]*>> stream\n([^]*?)\nendstream/g)]
      .map(([, stream]) => inflateSync(Buffer.from(stream, 'latin1')).toString('latin1'))
      .join('\n');
  }

  test.each([
    ['chevrons', '.rc-tree-switcher_open::before'],
    ['folder icons', '.rc-tree-icon__close::before'],
    ['file icons', '.rc-tree-icon__docu::before'],
    ['checked boxes', '.rc-tree-checkbox-checked'],
    ['ticks', '.rc-tree-checkbox-checked::before'],
    ['half checks', '.rc-tree-checkbox-indeterminate::before'],
  ])('%s are drawn', async (_, selector) => {
    const page = await open('Themed');
    await page.addStyleTag({ content: `${selector} { background: #f0f !important }` });
    expect(await print(page)).toContain('1 0 1 rg');
  });

  test('a selected row is outlined', async () => {
    const props = {
      checkable: false,
      showIcon: false,
      filterTreeNode: null,
      wrapperStyle: { '--rc-tree-accent': '#f0f' },
    };
    const drawn = async (keys) => print(await open('Themed', { ...props, defaultSelectedKeys: keys }));
    expect(await drawn(['list'])).toMatch(/1 0 1 RG/);
    expect(await drawn([])).not.toMatch(/1 0 1 RG/);
  });

  test('matches are underlined, and the shapes of a dark page are grey', async () => {
    const page = await open('Themed', { searchTerm: 'row', wrapperStyle: { color: '#fff', background: '#000' } });
    await page.emulateMedia({ media: 'print' });
    const styleOf = (selector, pseudo) =>
      page.evaluate(([one, two]) => ({ ...getComputedStyle(document.querySelector(one), two) }), [selector, pseudo]);
    expect((await styleOf('mark')).textDecorationLine).toBe('underline');
    expect((await styleOf('.rc-tree-switcher_open', '::before')).backgroundColor).toBe('rgb(118, 118, 118)');
  });
});

describe.each([
  ['Bootstrap', 'bootstrap/dist/css/bootstrap.css'],
  // Outside a layer, as in Tailwind 3, these rules have the most weight.
  ['Tailwind', 'tailwindcss/preflight.css'],
])("under %s's base styles", (_, path) => {
  const css = readFileSync(local(`node_modules/${path}`), 'utf8');
  const STATES = {
    'rows, marks, links and status rows': async () => {},
    'a hovered link': (page) => page.getByRole('link').hover(),
    'the menu': async (page) => {
      await page.getByText('hooks').click({ button: 'right' });
      await page.getByRole('menuitem', { name: 'Rename' }).hover();
    },
    'the title field and its error': async (page) => {
      await page.addStyleTag({ content: 'input { caret-color: transparent }' });
      await page.evaluate(() => void window.tree.rename('hooks'));
      await page.getByRole('textbox').fill('a/b');
      await page.keyboard.press('Enter');
      await page.getByText('No slashes.').waitFor();
    },
    'the notice': async (page) => {
      await page.evaluate(() => window.tree.remove(['hooks']));
      await page.locator('.rc-tree-notice').waitFor();
    },
  };

  test.each(Object.keys(STATES))('nothing changes in %s, whichever stylesheet comes first', async (state) => {
    const page = await open('AllParts');
    await page.getByRole('button', { name: 'Retry' }).waitFor();
    await STATES[state](page);
    const picture = () => page.locator('#parts').screenshot({ animations: 'disabled' });
    const alone = await picture();
    for (const place of ['prepend', 'append']) {
      const style = await page.addStyleTag({ content: css });
      await style.evaluate((element, method) => document.head[method](element), place);
      expect(alone.equals(await picture()), place).toBe(true);
      await style.evaluate((element) => element.remove());
    }
  });
});
