import { act } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { monkey } from '../support/monkey/monkey.jsx';
import { mount, nodes } from '../support/tree.jsx';

// `MONKEY=1-500 npx vitest run monkey` runs other seeds.
const [first, last = first] = (process.env.MONKEY ?? '1-6').split('-').map(Number);
let edits = 0;

test('the drag code has loaded, so that a seed always plays the same', async () => {
  const tree = mount({ defaultTreeData: nodes('a,b'), draggable: true });
  await act(() => vi.dynamicImportSettled());
  tree.focus();
  expect(tree.press('D', { ctrlKey: true, shiftKey: true })).toBe(false);
});

for (let seed = first; seed <= last; seed++) {
  test(`random use keeps the tree and the reference model in step (seed ${seed})`, async () => {
    edits += await monkey(seed, 120);
  });
}

test('those runs made edits', () => expect(edits).toBeGreaterThan(last - first));
