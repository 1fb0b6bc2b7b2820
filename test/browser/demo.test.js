// Drives the page that `npm start` serves, over a folder made here.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { connectChromium } from '../support/browser.js';
import { startDemo, watchDragCode } from './demo.helpers.js';
import { violationsInBothSchemes } from './stories.axe.js';

const CSV = 'id;parent;name;code\n1;;Company;C\n2;1;Sales;S\n3;1;Support;H\n';
const home = mkdtempSync(join(tmpdir(), 'espalier-page-'));
const servers = [];
const problems = [];
let browser;
/** Shared, so that the page's modules come from the browser's cache. */
let context;
let folderUrl;

function write(path, text = '') {
  mkdirSync(dirname(join(home, path)), { recursive: true });
  writeFileSync(join(home, path), text);
}

function start(path) {
  const { server, address } = startDemo(join(home, path));
  servers.push(server);
  return address;
}

async function open(url = folderUrl) {
  const page = await context.newPage();
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  const dragCode = watchDragCode(page);
  await page.goto(url);
  const view = page.locator('.view:not([inert])');
  await view.getByRole('treeitem').first().waitFor();
  return {
    page,
    view,
    dragCode,
    row: (name, within = view) => within.getByRole('treeitem', { name, exact: true }),
    titles: (within = view) => within.getByRole('treeitem').allInnerTexts(),
    status: () => view.locator('.status').innerText(),
    show: (name) => page.getByRole('navigation').getByRole('button', { name }).click(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async type(title) {
      await view.getByRole('tree').getByRole('textbox').waitFor();
      await page.keyboard.press('Control+A');
      await page.keyboard.type(`${title}\n`);
    },
    async save() {
      const download = page.waitForEvent('download');
      await view.getByRole('button', { name: 'Save a copy' }).click();
      return readText(await (await download).createReadStream());
    },
  };
}

beforeAll(async () => {
  for (const path of ['docs/guide.md', 'notes.txt', 'todo.txt']) write(`folder/${path}`);
  for (let i = 1; i <= 450; i++) write(`folder/logs/day${i}.log`);
  write('teams.csv', CSV);
  [browser, folderUrl] = await Promise.all([connectChromium(), start('folder')]);
  context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
});

afterEach(async () => {
  await Promise.all(context.pages().map((page) => page.close()));
  expect(problems.splice(0)).toEqual([]);
});

afterAll(async () => {
  for (const server of servers) server.kill();
  await browser?.close();
  rmSync(home, { recursive: true });
});

describe('a folder', () => {
  test('is counted, checked and searched, and each action is timed', async () => {
    const { view, row, titles, status, press } = await open();
    expect(await titles()).toEqual(['docs', 'logs', 'notes.txt', 'todo.txt']);
    await row('logs').locator('.rc-tree-checkbox').click();
    await expect.poll(status).toMatch(/455 nodes\s+451 checked\s+Check: \d+ ms/);
    await press('Control+F');
    await view.getByRole('searchbox').pressSequentially('DAY4');
    await view.getByText('62 matches').last().waitFor();
    await press('Enter', 'Enter', 'Enter');
    await expect.poll(() => view.locator('.matches').innerText()).toBe('3 of 62');
  });

  test('is edited by keyboard alone, keeps its edits behind another view, and stays as it is on the disk', async () => {
    const { page, view, titles, status, show, press, type } = await open();
    const tree = view.getByRole('tree');
    for (let i = 0; i < 30 && !(await tree.evaluate((list) => list === document.activeElement)); i++)
      await press('Tab');
    await press('End', 'F2');
    await type('plan.txt');
    await press('Control+X', 'Home', 'Control+V');
    await expect.poll(titles).toEqual(['docs', 'guide.md', 'plan.txt', 'logs', 'notes.txt']);
    await press('End', 'Control+C', 'Control+V', 'End', 'Control+Enter');
    await type('new.txt');
    await expect
      .poll(titles)
      .toEqual(['docs', 'guide.md', 'plan.txt', 'logs', 'notes.txt', 'notes copy.txt', 'new.txt']);
    await press('Home', 'Delete');
    await expect.poll(status).toMatch(/454 nodes/);
    await press('Control+Z');
    await expect.poll(status).toMatch(/457 nodes[^]*Undo: \d+ ms/);

    await press('End', 'Shift+F10');
    await page.getByRole('menuitem', { name: 'New file' }).waitFor();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await type('last.txt');
    await show('Two trees');
    await show('Every file');
    expect((await titles()).at(-1)).toBe('last.txt');
    expect(readdirSync(join(home, 'folder')).sort()).toEqual(['docs', 'logs', 'notes.txt', 'todo.txt']);
  });

  test('has Undo and Redo only when they would do something, and they leave the keys with the tree', async () => {
    const { view, row, titles, press } = await open();
    const [undo, redo] = ['Undo', 'Redo'].map((name) => view.getByRole('button', { name }));
    const enabled = async () => [await undo.isEnabled(), await redo.isEnabled()];
    expect(await enabled()).toEqual([false, false]);
    await row('docs').click();
    await press('Delete');
    await expect.poll(enabled).toEqual([true, false]);
    await undo.click();
    await expect.poll(enabled).toEqual([false, true]);
    await undo.click({ force: true });
    await press('End', 'Delete');
    await expect.poll(titles).toEqual(['docs', 'logs', 'notes.txt']);
    expect(await enabled()).toEqual([true, false]);
    await view.getByRole('searchbox').fill('   ');
    expect(await view.locator('.matches').count()).toBe(0);
  });

  test('loads lazily, a page at a time', async () => {
    const { row, status, show, press } = await open();
    await show('Lazy loading');
    await expect.poll(status).toMatch(/^4 nodes loaded/);
    await row('logs').dblclick();
    await expect.poll(status).toMatch(/^204 nodes loaded/);
    await expect.poll(() => press('End').then(status)).toMatch(/^454 nodes loaded/);
  });
});

test('a million nodes can be reached and renamed', async () => {
  const { row, titles, status, show, press, type } = await open();
  await show('A million nodes');
  await row('Orchard 1').click();
  await press('End', 'F2');
  await type('The last tree');
  await expect.poll(status).toMatch(/1,000,000 nodes[^]*Rename: \d+ ms/);
  expect(await titles()).toContain('The last tree');
});

test('a row is dragged from one tree to the other', async () => {
  const { page, view, row, titles, show, dragCode } = await open();
  await show('Two trees');
  const [project, shelves] = ['Project', 'Shelves'].map((name) => view.getByRole('tree', { name }));
  await dragCode();
  await row('README.md').hover();
  await page.mouse.down();
  const { x, y, height } = await row('To review').boundingBox();
  await page.mouse.move(x + 120, y + height / 2, { steps: 8 });
  await expect
    .poll(() =>
      row('To review')
        .hover()
        .then(() => shelves.locator('.drag-over').count()),
    )
    .toBe(1);
  await page.mouse.up();
  await expect.poll(() => view.locator('.status > b').allInnerTexts()).toEqual(['26 nodes', '4 nodes']);
  await view.getByRole('button', { name: 'Open all' }).last().click();
  await expect.poll(() => titles(shelves)).toEqual(['Next release', 'To review', 'README.md', 'Retired']);
  await expect.poll(() => titles(project)).not.toContain('README.md');
});

describe("the user's file", () => {
  test('opens by argument, and is saved in its shape with the columns of a copy', async () => {
    const { view, row, titles, press, type, save } = await open(await start('teams.csv'));
    expect(await view.locator('.note').innerText()).toMatch(/CSV.*semicolons.*title "name"/);
    await row('Support').click();
    await press('Control+C', 'Control+V');
    // The paste waits for the editing code, and until then the last row is the original.
    await expect.poll(titles).toEqual(['Company', 'Sales', 'Support', 'Support']);
    await press('End', 'F2');
    await type('Training');
    const toolbar = await view.locator('.toolbar').boundingBox();
    expect(await save()).toBe(`${CSV}4;1;Training;H\n`);
    await view.locator('.outcome').waitFor();
    expect(await view.locator('.toolbar').boundingBox()).toEqual(toolbar);
  });

  test('opens by picker, can be corrected, and asks before edits are dropped', async () => {
    const { page, view, row, titles, show, press } = await open();
    await show('Your file');
    await view.locator('[type=file]').setInputFiles(join(home, 'teams.csv'));
    await row('Sales').click();
    await press('Delete');
    await view.getByRole('button', { name: 'Correct this' }).click();
    await view.getByRole('combobox', { name: 'Title' }).selectOption('code');
    const questions = [];
    page.on('dialog', (dialog) => (questions.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept()));
    await view.getByRole('button', { name: 'Read again' }).click();
    expect(questions).toEqual(['teams.csv has edits that are not saved. Discard them?']);
    expect(await titles()).toEqual(['Company', 'Support']);
    await view.getByRole('button', { name: 'Read again' }).click();
    await expect.poll(titles).toEqual(['C', 'S', 'H']);
  });

  test('refuses a repeated name in a path list at once, and asks before it reads a saved file again', async () => {
    const { page, view, row, show, press, type, save } = await open();
    write('du.txt', '4\t./src/a\n8\t./src/b\n');
    await show('Your file');
    await view.locator('[type=file]').setInputFiles(join(home, 'du.txt'));
    await row(/^b\s*8$/).click();
    await press('F2');
    await type('a');
    await view.getByText('cannot both be "a"').first().waitFor();
    await type('c');
    expect(await save()).toBe('4\t./src/a\n8\t./src/c\n');
    const questions = [];
    page.on('dialog', (dialog) => (questions.push(dialog.message()), dialog.dismiss()));
    await view.getByRole('button', { name: 'Correct this' }).click();
    await view.getByRole('button', { name: 'Read again' }).click();
    expect(questions).toEqual([expect.stringContaining('as it was before your edits')]);
  });

  test('does not wait to reload when the server stops', async () => {
    const first = startDemo(join(home, 'teams.csv'));
    servers.push(first.server);
    const url = await first.address;
    const { page, row, titles, press } = await open(url);
    await row('Sales').click();
    await press('Delete');
    await expect.poll(titles).toEqual(['Company', 'Support']);
    // Vite's client logs this line, and then polls for the server in order to reload.
    const lines = [];
    page.on('console', (message) => lines.push(message.text()));
    await page.evaluate(`import('/@vite/client').then(({ createHotContext }) =>
      createHotContext('/test').on('vite:ws:disconnect', () => (window.lost = true)))`);
    first.server.kill();
    await page.waitForFunction(() => window.lost);
    expect([lines.filter((line) => line.includes('Polling for restart')), await titles()]).toEqual([
      [],
      ['Company', 'Support'],
    ]);
  });

  test('opens by a drop, and names the cause when it is no tree', async () => {
    const { page, view, titles } = await open();
    async function drop(name, text) {
      const dataTransfer = await page.evaluateHandle(
        (file) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([file.text], file.name));
          return transfer;
        },
        { name, text },
      );
      await view.dispatchEvent('dragenter', { dataTransfer });
      await page.getByText('Drop the file to open it').waitFor();
      await view.dispatchEvent('drop', { dataTransfer });
    }
    await drop('paths.txt', 'a/b.txt\na/c.txt\n');
    await expect.poll(titles).toEqual(['a', 'b.txt', 'c.txt']);
    await drop('twice.csv', 'id,parent\n1,\n1,\n');
    expect(await view.getByRole('alert').innerText()).toMatch(/"1" is in both line 2 and line 3/);
  });
});

test('axe finds nothing on the page, in light or dark', async () => {
  const { page, view, row, show } = await open();
  await row('docs').click();
  expect(await violationsInBothSchemes(page)).toEqual([]);
  await show('Your file');
  await view.locator('[type=file]').setInputFiles(join(home, 'teams.csv'));
  await view.getByRole('button', { name: 'Correct this' }).click();
  expect(await violationsInBothSchemes(page)).toEqual([]);
});
