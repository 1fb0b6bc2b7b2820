import { expect, onTestFinished, test, vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

test("a tree listens to the page's keys only while it has a use for Escape", () => {
  const spies = ['addEventListener', 'removeEventListener'].map((name) => vi.spyOn(window, name));
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  const [added, removed] = spies.map((spy) => () => spy.mock.calls.filter(([type]) => type === 'keydown').length);
  const tree = mount({ treeData: nodes('a[b],c'), checkable: true });
  tree.click('c');
  expect(added()).toBe(0);
  tree.set({ keymap: { Escape: () => {} } });
  expect(added() - removed()).toBe(1);
  tree.set({ keymap: undefined });
  expect(added() - removed()).toBe(0);
});
