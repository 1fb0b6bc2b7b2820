// The promises about edits, each tried in the view "A server" of the page that `npm start` serves.
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { connectChromium, frames } from '../support/browser.js';
import { startDemo, watchDragCode } from './demo.helpers.js';
import { violationsInBothSchemes } from './stories.axe.js';

const TOP_LEVEL = ['Inbox', 'Projects', 'Admin', 'Invoices', 'Payroll'];
const problems = [];
const requested = [];
let server;
let browser;
let page;
let dragCode;
let remote;
let local;

function start() {
  const demo = startDemo();
  server = demo.server;
  return demo.address;
}

/** Lets a test hold the server's answers back. It stops the timers of the longest delay until `answer()`. */
function holdSlowAnswers() {
  const held = [];
  const { setTimeout } = window;
  window.setTimeout = (run, delay, ...rest) => (delay === 5000 ? void held.push(run) : setTimeout(run, delay, ...rest));
  window.heldAnswers = held;
}

const row = (name, tree = remote) => tree.getByRole('treeitem', { name, exact: true });
const titles = (tree = remote) => tree.getByRole('treeitem').allInnerTexts();
const click = (name, tree) => row(name, tree).locator('.rc-tree-title').click();
const toggle = (name) => row(name).locator('.rc-tree-switcher').click();
const check = (name) => row(name).locator('.rc-tree-checkbox').click();
const turn = (name, on = true) => page.getByLabel(name, { exact: true }).setChecked(on);
const setDelay = (delay) => page.getByLabel('Delay').selectOption(String(delay));
const holdAnswers = () => setDelay(5000);
const says = (selector, text) => expect.poll(() => page.locator(selector).innerText()).toMatch(text);
const agreesOn = (count) => says('.holdings', new RegExp(`holds ${count} nodes\\s+The tree agrees`));
const notice = (tree = remote) => tree.locator('.rc-tree-notice').innerText();

/** Answers the requests that are held, once there is one. */
async function answer() {
  await page.waitForFunction(() => window.heldAnswers.length);
  await page.evaluate(() => window.heldAnswers.splice(0).forEach((run) => run()));
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function open(name, child) {
  await toggle(name);
  await row(child).waitFor();
}

async function someoneElse(key, action) {
  await page.getByLabel('Their node').selectOption(key);
  await page.getByRole('button', { name: action }).click();
}

beforeAll(async () => {
  let url;
  [browser, url] = await Promise.all([connectChromium(), start()]);
  page = await (await browser.newContext({ viewport: { width: 1280, height: 800 } })).newPage();
  dragCode = watchDragCode(page);
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => requested.push(request.url()));
  await page.addInitScript(holdSlowAnswers);
  await page.goto(`${url}#server`);
  remote = page.getByRole('region', { name: 'On the server' });
  local = page.getByRole('region', { name: 'In this page' });
});

beforeEach(async () => {
  await page.getByRole('button', { name: 'Start over' }).click();
  await page.evaluate(() => (window.heldAnswers.length = 0));
  await setDelay(0);
  await row('Inbox').waitFor();
  await agreesOn(79);
});

afterEach(() => expect(problems.splice(0)).toEqual([]));

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

test('an edit acts on the row that had the cursor, however late the server answers', async () => {
  await open('Inbox', 'Notes');
  await holdAnswers();
  await click('Notes');
  await press('ArrowDown', 'Delete');
  await click('Report');
  await answer();
  await agreesOn(78);
  expect(await titles()).toEqual(['Inbox', 'Report', 'Notes', ...TOP_LEVEL.slice(1)]);
});

test('an unopened folder is dragged whole to the other tree, and an undo there takes it back in both', async () => {
  await dragCode();
  await row('Projects').hover();
  await page.mouse.down();
  await expect
    .poll(async () => {
      await row('Desk', local).hover();
      await row('Drawer', local).hover();
      await row('Drawer', local).hover();
      return local.locator('.drag-over').count();
    })
    .toBe(1);
  await page.mouse.up();
  await agreesOn(69);
  await local.getByText('14 nodes').waitFor();
  await local.getByRole('button', { name: 'Undo' }).click();
  await agreesOn(79);
  expect([await titles(), await titles(local)]).toEqual([TOP_LEVEL, ['Desk', 'Sketch', 'Letter', 'Drawer']]);
});

test('an undo brings an unopened folder back whole, or is refused', async () => {
  await click('Admin');
  await press('Delete');
  await agreesOn(76);
  await press('Control+Z');
  expect(await notice()).toContain('"Admin" cannot be brought back whole');

  await turn('Restores by key');
  await click('Projects');
  await press('Delete');
  await agreesOn(66);
  await press('Control+Z');
  await agreesOn(76);
});

test('changes that are pushed while their level loads are kept, and one that is not pushed shows as a difference', async () => {
  await holdAnswers();
  await toggle('Inbox');
  await says('.verdict', 'Waiting');
  await someoneElse('Notes', 'Renames');
  await someoneElse('Junk', 'Deletes');
  await setDelay(0);
  await answer();
  await agreesOn(78);
  expect((await titles()).slice(0, 4)).toEqual(['Inbox', 'Report', 'Notes (theirs)', 'Projects']);

  await turn('Pushed', false);
  await someoneElse('Report', 'Deletes');
  await says('.verdict', '"Report" is not on the server');
  await page.getByRole('button', { name: 'Load again' }).click();
  await agreesOn(77);
});

test('the form and the saved state say what the boxes show, over a reload', async () => {
  await open('Admin', 'Read');
  await check('Admin');
  await toggle('Admin');
  await page.reload();
  await row('Admin').waitFor();
  await says('.submitted', /^Admin, Read, Write$/);
  await check('Admin');
  await says('.submitted', /^Nothing$/);
  await page.reload();
  await open('Admin', 'Read');
  expect(await remote.getByRole('treeitem', { checked: true }).count()).toBe(0);
  await says('.submitted', /^Nothing$/);
});

test('a reveal opens the way as it loads, and gives up when the user clicks a row', async () => {
  await holdAnswers();
  await someoneElse('Invoice 55', 'Reveal it');
  await row('Invoices').and(remote.locator('.rc-tree-treenode-loading')).waitFor();
  await click('Admin');
  await setDelay(0);
  await answer();
  await row('Invoice 11').waitFor();
  await agreesOn(79);
  await frames(page);
  expect(await remote.getByRole('treeitem', { selected: true }).allInnerTexts()).toEqual(['Admin']);
  expect(await remote.locator('.rc-tree-list-holder').evaluate((list) => list.scrollTop)).toBe(0);
});

test('an edit that cannot be made changes nothing, and says why in the notice and through onError', async () => {
  await turn('Fails loads');
  await click('Admin');
  await press('Control+X');
  await click('Drawer', local);
  await press('Control+V');
  expect(await notice(local)).toContain('its children could not be loaded');
  await says('.last-error', /^load-failed: "Admin" cannot go to another tree/);
  await agreesOn(79);
  expect(await titles(local)).toEqual(['Desk', 'Sketch', 'Letter', 'Drawer']);
});

test('a server search shows no count while it waits or has failed', async () => {
  await remote.getByRole('searchbox').fill('projects');
  await says('.matches', '1 match');
  await turn('Fails loads');
  await holdAnswers();
  await remote.getByRole('searchbox').fill('pond');
  await says('.matches', 'Searching…');
  await answer();
  await says('.matches', 'Failed');
  expect(await remote.locator('.problem').innerText()).toMatch('The server did not answer.');
});

test('the first search says that it waits', async () => {
  await holdAnswers();
  await remote.getByRole('searchbox').fill('pond');
  await says('.matches', 'Searching…');
});

test('a second press on "Deletes" deletes no other node', async () => {
  await someoneElse('Junk', 'Deletes');
  await agreesOn(78);
  expect(await page.getByRole('button', { name: 'Deletes' }).isDisabled()).toBe(true);
});

test('an edit that is answered after "Start over" is not stored', async () => {
  await holdAnswers();
  await click('Payroll');
  await press('Delete');
  await says('.verdict', 'Waiting');
  await page.getByRole('button', { name: 'Start over' }).click();
  await answer();
  await page.reload();
  await agreesOn(79);
});

test('the view runs on the chunks that browsers get, and passes axe in light and dark', async () => {
  const chunkFiles = requested.flatMap((url) => /\/features\/\w+\/(chunk\.[\w.]+)/.exec(url)?.[1] ?? []);
  expect([...new Set(chunkFiles)]).toEqual(['chunk.browser.ts']);
  expect(await violationsInBothSchemes(page)).toEqual([]);
});
