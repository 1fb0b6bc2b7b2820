import { expect, test } from 'vitest';
import { stories } from './stories.bundle.js';

const open = stories();
const output = (page) => page.locator('output').innerText();

async function rename(page, from, to) {
  await page.getByText(from, { exact: true }).first().click();
  await page.keyboard.press('F2');
  await page.getByRole('textbox').fill(to);
  await page.keyboard.press('Enter');
}

test("Tailwind's utilities beat the stylesheet, and follow a row's state", async () => {
  const page = await open('recipes/Tailwind');
  const style = (name, property) =>
    page.getByText(name, { exact: true }).evaluate((title, each) => getComputedStyle(title)[each], property);
  const docs = page.getByRole('treeitem', { name: 'docs' });
  expect((await docs.boundingBox()).height).toBe(32);
  expect([await style('docs', 'fontWeight'), await style('cart', 'fontWeight')]).toEqual(['600', '400']);
  await docs.click();
  expect([await style('docs', 'color'), await style('cart', 'color')]).toEqual(['rgb(255, 255, 255)', 'rgb(0, 0, 0)']);
});

test('react-hook-form focuses the tree for its error, and submits the checked leaves', async () => {
  const page = await open('recipes/ReactHookForm');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Choose at least one permission.').waitFor();
  await expect.poll(() => page.evaluate(() => document.activeElement.role)).toBe('tree');
  await page.getByRole('checkbox', { name: 'Reports' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => output(page)).toBe('Last saved: {"permissions":["reports.view","reports.export"]}');
});

test('a shared permission checks each of its jobs, and the form sends its id once', async () => {
  const page = await open('recipes/SharedItems');
  const jobs = () =>
    page.locator('[role=treeitem][aria-level="1"]').evaluateAll((rows) => rows.map((row) => row.ariaChecked));
  const save = () => page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('checkbox', { name: 'Support' }).click();
  await expect.poll(jobs).toEqual(['true', 'mixed', 'true']);
  await save();
  await expect.poll(() => output(page)).toBe('Last saved: orders.read, customers.read');
  await page.getByRole('checkbox', { name: 'Read orders' }).last().click();
  await expect.poll(jobs).toEqual(['mixed', 'false', 'true']);
  await save();
  await expect.poll(() => output(page)).toBe('Last saved: customers.read');
});

test('TanStack Query saves an edit, and takes a refused one back', async () => {
  const page = await open('recipes/TanStackQuery', { latency: 20 });
  await rename(page, 'README.md', 'INTRO.md');
  await expect.poll(() => output(page)).toBe('Changes on the server: 1');
  await page.keyboard.press('Delete');
  await page.getByRole('alert').getByText('You may not delete these files.').waitFor();
  await page.getByRole('treeitem', { name: 'INTRO.md' }).waitFor();
  // Without `onError`, the refusal also goes to the console.
  expect(page.problems.splice(0)).toEqual([expect.stringContaining('You may not delete')]);
  await page.getByRole('button', { name: 'Fetch again' }).click();
  await page.getByRole('treeitem', { name: 'INTRO.md' }).waitFor();
});

test('TanStack Query keeps an edit that a fetch overlaps, and says when a fetch fails', async () => {
  const page = await open('recipes/TanStackQuery', { latency: 0, failing: true });
  const fetchAgain = page.getByRole('button', { name: 'Fetch again' });
  const failure = page.getByText('could not be fetched');
  await failure.waitFor();
  await page.evaluate(() => setProps({ failing: false, latency: 300 }));
  await page.getByRole('button', { name: 'Retry' }).click();
  await rename(page, 'README.md', 'INTRO.md');
  await fetchAgain.dispatchEvent('click');
  await expect.poll(() => output(page)).toBe('Changes on the server: 1');
  await page.evaluate(() => setProps({ failing: true }));
  await fetchAgain.click();
  await failure.waitFor();
  expect(await page.getByRole('treeitem', { name: 'INTRO.md' }).count()).toBe(1);
});

test.each([
  ['TanStackQuery', 'README.md'],
  ['Zustand', 'App.tsx'],
  ['NormalisedStore', 'Plan the launch'],
])('%s renames and undoes from a menu', async (story, title) => {
  const page = await open(`recipes/${story}`, { latency: 0 });
  const row = (name) => page.getByRole('treeitem', { name }).first();
  const item = (name) => page.getByRole('menuitem', { name });
  await row(title).getByText(title).click({ button: 'right' });
  expect(await item('Undo').isDisabled()).toBe(true);
  await item('Rename').click();
  await row(title).getByRole('textbox').fill('Other');
  await page.keyboard.press('Enter');
  await row('Other').getByText('Other').click({ button: 'right' });
  await item('Undo').click();
  await row(title).waitFor();
});

test('two trees follow one Zustand store', async () => {
  const page = await open('recipes/Zustand');
  await rename(page, 'App.tsx', 'Shop.tsx');
  await expect
    .poll(() => page.getByRole('treeitem', { selected: true }).allInnerTexts())
    .toEqual(['Shop.tsx', 'Shop.tsx']);
  expect(await output(page)).toBe('Selected: src/App.tsx');
});

const dragInto = (page, from, to) =>
  page.getByText(from, { exact: true }).dragTo(page.getByText(to, { exact: true }), { steps: 4 });

test('a drag, a rename and an undo reach a normalised store', async () => {
  const page = await open('recipes/NormalisedStore');
  await dragInto(page, 'Ask for a review', 'Later');
  await expect.poll(() => output(page)).toContain('later: Later [review, launch]');
  expect(await output(page)).toContain('week: This week [draft]');
  await rename(page, 'Write the draft', 'Write');
  await expect.poll(() => output(page)).toContain('draft: Write []');
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect.poll(() => output(page)).toContain('week: This week [draft, review]');
});

test('badges follow a drag and an edit up through every level', async () => {
  const page = await open('recipes/Badges');
  const rows = async () => (await page.getByRole('treeitem').allInnerTexts()).join().replace(/\s|unread/g, '');
  expect(await rows()).toBe('Inbox7,Work4,Reviews4,Family2,Archive');
  await dragInto(page, 'Family', 'Archive');
  await expect.poll(rows).toMatch(/^Inbox5,Work4,Reviews4,Archive2/);
  await page.getByText('Reviews').click();
  await expect.poll(rows).toMatch(/^Inbox1,Work,Reviews,Archive2/);
});
