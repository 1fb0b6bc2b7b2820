// The packed package in the dialogs, popovers and menus of other libraries, under a router, and in a form.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installApp } from './support/install.js';
import { chunks, frames, scenes } from '../support/browser.js';

let app;
beforeAll(async () => void (app = await installApp('hosts')), 600_000);
afterAll(() => app?.remove());

/** Takes every package, ours and React included, from the installed app. */
const fromApp = {
  name: 'from-app',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(app.folder) ? undefined : bundler.resolve(path, { kind, resolveDir: app.folder }),
    ),
};
const open = scenes(new URL('./apps/hosts/scenes.jsx', import.meta.url), { alias: {}, plugins: [fromApp] });

const title = (page, text) => page.locator('[data-row]').getByText(text, { exact: true });
const field = (page) => page.locator('[data-row] input');
const titles = (page) => page.evaluate(() => window.tree.getTreeData().map((node) => node.title)).then(String);
const log = (page) => page.evaluate(() => window.log);
const state = (page) => page.evaluate(() => window.tree.getState());
const focusedRole = (page) => page.evaluate(() => document.activeElement.role);
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Ends the libraries' transitions, after which they move focus or unmount. */
async function atRest(page) {
  await frames(page);
  await page.evaluate(() =>
    document.getAnimations().forEach((each) => each.effect.getTiming().iterations === 1 && each.finish()),
  );
  await frames(page);
}

async function openHost(scene, props) {
  const page = await open(scene, props);
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await chunks(page);
  await atRest(page);
  return page;
}

const HOSTS = [
  ['native', 'dialog'],
  ['native', 'popover'],
  ...['Radix', 'MUI', 'antd'].flatMap((library) => ['dialog', 'popover', 'menu'].map((kind) => [library, kind])),
];

describe.each(HOSTS)('a tree in a %s %s', (library, kind) => {
  async function start(props) {
    const page = await openHost('Inside', { library, kind, ...props });
    await title(page, 'alpha').click();
    return page;
  }

  test('moves, renames, runs its menu and drags, and the host stays open', async () => {
    const page = await start();
    await press(page, 'g', 'ArrowUp', 'F2');
    await page.keyboard.type('go on');
    await press(page, 'Enter');
    await expect.poll(() => titles(page)).toBe('alpha,go on,gamma');
    expect(await focusedRole(page)).toBe('tree');

    await title(page, 'gamma').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rename' }).click();
    await page.keyboard.type('last');
    await press(page, 'Enter');
    await expect.poll(() => titles(page)).toBe('alpha,go on,last');

    await title(page, 'last').hover();
    const { x, y } = await page.locator('[data-row]').first().boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + 60, y + 2, { steps: 4 });
    await page.mouse.move(x + 61, y + 2);
    await page.mouse.up();
    await expect.poll(() => titles(page)).toBe('last,alpha,go on');

    await press(page, 'Home', 'Control+Shift+D', 'End', 'Enter');
    await expect.poll(() => titles(page)).toBe('alpha,go on,last');
    expect(await log(page)).toEqual([]);
  });

  test('keeps each Escape that it uses, and leaves the next one to the host', async () => {
    const page = await start({ refuses: true });
    const uses = [
      ['a rename', ['F2'], '[data-row] input'],
      ['a new node', ['Control+Enter'], '[data-row] input'],
      ['its menu', ['Shift+F10'], '.rc-tree-menu'],
      ['a drag by keys', ['Control+Shift+D', 'ArrowDown'], '.dragging'],
      ['a cut', ['Control+x'], '.rc-tree-treenode-cut'],
      ['a notice', ['Delete'], '.rc-tree-notice'],
    ];
    for (const [use, keys, selector] of uses) {
      await press(page, ...keys);
      await page.locator(selector).waitFor();
      await press(page, 'Escape');
      await frames(page);
      const after = [await log(page), await page.locator(selector).count(), await focusedRole(page)];
      expect(after, `Escape in ${use}`).toEqual([[], 0, 'tree']);
    }
    await press(page, 'Escape');
    await expect.poll(() => log(page)).toContain('closed');
  });
});

describe.each(HOSTS.filter(([, kind]) => kind !== 'menu'))('a select in a %s %s', (library, kind) => {
  const popup = (page) => page.locator('.rc-tree-select-popup');

  async function start(props) {
    const page = await openHost('SelectInside', { library, kind, ...props });
    await page.getByRole('combobox').click();
    return page;
  }

  /** How far the popup is from the field, down or up, and how much wider it is. */
  async function gap(page) {
    const [from, to] = [await page.locator('.rc-tree-select-field').boundingBox(), await popup(page).boundingBox()];
    const apart = Math.max(to.y - from.y - from.height, from.y - to.y - to.height);
    return [apart, Math.abs(to.x - from.x), Math.abs(to.width - from.width)].map(Math.round);
  }

  test('opens at its field, scrolls and takes clicks outside the host, and the host stays open', async () => {
    const page = await start({ multiple: true });
    await expect.poll(() => gap(page)).toEqual([4, 0, 0]);
    await title(page, 'Fruit 4').click();
    await page.mouse.wheel(0, 2000);
    await expect.poll(() => title(page, 'Herbs 19').count()).toBe(1);
    await title(page, 'Herbs 19').click();
    await page.getByRole('button', { name: 'Remove Fruit 4' }).click();
    expect(await focusedRole(page)).toBe('combobox');
    await press(page, 'Tab');
    expect([await popup(page).count(), await page.evaluate(() => document.activeElement.ariaLabel)]).toEqual([
      0,
      'Note',
    ]);
    expect(await log(page)).toEqual([['Fruit 4'], ['Fruit 4', 'Herbs 19'], ['Herbs 19']]);
  });

  test('picks by click and by keys, and Escape closes the popup before the host', async () => {
    const page = await start();
    await title(page, 'Fruit 4').click();
    await page.keyboard.type('herbs 7');
    await press(page, 'Enter', 'ArrowDown');
    await popup(page).waitFor();
    await press(page, 'Escape');
    await frames(page);
    expect([await log(page), await popup(page).count(), await focusedRole(page)]).toEqual([
      ['Fruit 4', 'Herbs 7'],
      0,
      'combobox',
    ]);
    await press(page, 'Escape');
    await expect.poll(() => log(page)).toContain('closed');
  });
});

describe("a library's menu item that calls rename", () => {
  async function expectRenames(page) {
    await page.getByRole('menuitem', { name: 'Rename' }).waitFor({ state: 'hidden' });
    await atRest(page);
    expect(await field(page).evaluateAll((fields) => fields.map((each) => each.matches(':focus')))).toEqual([true]);
    await page.keyboard.type('new');
    await press(page, 'Enter');
    await expect.poll(() => titles(page)).toBe('alpha,new,gamma');
  }

  describe.each(['Radix', 'MUI', 'antd'])('%s', (library) => {
    test.each([
      ['a toolbar', 'pointer'],
      ['a toolbar', 'keys'],
      ['the row', 'pointer'],
    ])('in %s gives a focused field, by %s', async (place, input) => {
      const page = await open('WithActions', { library, inRow: place === 'the row' });
      await page.getByRole('button', { name: 'Actions' }).click();
      await atRest(page);
      const item = page.getByRole('menuitem', { name: 'Rename' });
      await (input === 'keys' ? item.press('Enter') : item.click());
      await expectRenames(page);
    });
  });

  test("in Radix's context menu around the tree gives a focused field", async () => {
    const page = await open('Part', { library: 'Radix', name: 'RightClick' });
    await title(page, 'beta').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rename' }).click();
    await expectRenames(page);
  });
});

test.each(HOSTS)('a %s %s that a title opens keeps its own clicks and keys', async (library, kind) => {
  const page = await openHost('InTitle', { library, kind });
  // As in rc-tree, the click on the button that opened it may have selected the row.
  await page.evaluate(() => window.log.splice(0));
  await page.getByText('Some details').click();
  await page.getByText('Some details').dblclick();
  await page.getByText('Some details').click({ button: 'right' });
  await press(page, 'Delete', 'F2');
  await frames(page);
  expect([await titles(page), await page.locator('[data-row] input, .rc-tree-menu').count()]).toEqual([
    'alpha,beta,gamma',
    0,
  ]);
  expect((await log(page)).filter((entry) => entry !== 'closed')).toEqual([]);
});

describe("React Router's links as titles", () => {
  const place = (page) => page.locator('output').textContent();

  test('a click follows one, the arrows go on from it, and Enter follows the next with no page load', async () => {
    const page = await open('Part', { library: 'router', name: 'Links' });
    await page.evaluate(() => window.log.push('same page'));
    await title(page, 'alpha').click();
    await expect.poll(() => place(page)).toBe('alpha');
    await press(page, 'ArrowDown', 'Enter');
    await expect.poll(() => place(page)).toBe('beta');
    expect(await log(page)).toEqual(['same page']);
  });

  test('Mod+Enter opens one in a new tab, where it does not create', async () => {
    const page = await open('Part', { library: 'router', name: 'Links', editable: false });
    await title(page, 'alpha').click();
    const [tab] = await Promise.all([
      page.context().waitForEvent('page', { timeout: 15_000 }),
      press(page, 'End', 'Control+Enter'),
    ]);
    await expect.poll(() => tab.url()).toMatch(/\?file=gamma$/);
    await tab.close();
    expect(await place(page)).toBe('alpha');
  });

  test('a row is dragged by its link', async () => {
    const page = await open('Part', { library: 'router', name: 'Links' });
    await title(page, 'gamma').dragTo(page.locator('[data-row]').first(), {
      targetPosition: { x: 60, y: 2 },
      steps: 4,
    });
    await expect.poll(() => titles(page)).toBe('gamma,alpha,beta');
    expect(await place(page)).toBe('');
  });
});

describe('a form', () => {
  test('in a disabled fieldset, nothing checks, selects or edits until it is enabled', async () => {
    const page = await open('Part', { library: 'native', name: 'Form', disabled: true });
    const box = page.locator('.rc-tree-checkbox').first();
    await box.click({ force: true });
    await title(page, 'beta').click({ force: true });
    await press(page, 'Space', 'Delete');
    await title(page, 'gamma').dragTo(page.locator('[data-row]').first(), {
      targetPosition: { x: 60, y: 2 },
      steps: 4,
      force: true,
    });
    await title(page, 'beta').click({ force: true, button: 'right' });
    expect(await state(page)).toMatchObject({ checkedKeys: [], selectedKeys: [] });
    expect([await titles(page), await page.locator('.rc-tree-menu').count()]).toEqual(['alpha,beta,gamma', 0]);
    await page.evaluate(() => window.setProps({ disabled: false }));
    await box.click();
    expect((await state(page)).checkedKeys).toEqual(['alpha']);
  });

  test('is not submitted by the context menu, nor by Enter in the title field', async () => {
    const page = await open('Part', { library: 'native', name: 'Form' });
    await title(page, 'beta').click();
    await press(page, 'Shift+F10');
    await page.getByRole('menuitem', { name: 'Rename' }).press('Enter');
    await page.keyboard.type('new');
    await press(page, 'Enter');
    await title(page, 'gamma').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await expect.poll(() => titles(page)).toBe('alpha,new');
    expect(await log(page)).toEqual([]);
    await page.getByRole('button', { name: 'Send' }).click();
    expect(await log(page)).toEqual(['submitted']);
  });
});
