import { act, render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import Tree from 'react-espalier';
import { afterEach, expect, test, vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

const LINUX = 'X11; Linux x86_64';
const runOn = (system) => vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(`Mozilla/5.0 (${system}) Gecko`);
afterEach(() => vi.restoreAllMocks());

const descriptions = ({ container }) =>
  [...container.querySelectorAll('[role=treeitem]')].map((row) => row.getAttribute('aria-description'));

const boxes = { treeData: nodes('a[b,c]'), defaultExpandAll: true, checkable: true, defaultCheckedKeys: ['b'] };

test('on Linux a row is described by its checkbox, as that changes', () => {
  runOn(LINUX);
  const tree = mount(boxes);
  expect(descriptions(tree)).toEqual(['partly checked', 'checked', 'not checked']);
  tree.check('c');
  expect(descriptions(tree)).toEqual(['checked', 'checked', 'checked']);
});

test('a disabled row says so, and a selected one only if several can be', () => {
  runOn(LINUX);
  const tree = mount({ treeData: nodes('a,b,c', { b: { disabled: true } }), selectedKeys: ['a', 'b'] });
  expect(descriptions(tree)).toEqual([null, 'unavailable', null]);
  tree.set({ multiple: true });
  expect(descriptions(tree)).toEqual(['selected', 'selected, unavailable', null]);
});

test("messages replace the words, an empty one is left out, and a node's own description follows them", () => {
  runOn(LINUX);
  const tree = mount(boxes);
  tree.set({ messages: { checked: 'aktiviert', unchecked: '' } });
  expect(descriptions(tree)).toEqual(['partly checked', 'aktiviert', null]);
  tree.set({ treeData: nodes('a[b,c]', { b: { 'aria-description': 'Neu' }, c: { 'aria-description': 'Alt' } }) });
  expect(descriptions(tree)).toEqual(['partly checked', 'aktiviert, Neu', 'Alt']);
});

test.each(['Windows NT 10.0', 'Macintosh', 'Linux; Android 14', 'X11; CrOS x86_64'])(
  'rows have no description on %s, whose screen readers say the states',
  (system) => {
    runOn(system);
    expect(descriptions(mount(boxes))).toEqual([null, null, null]);
  },
);

test("a server's markup has no descriptions, and gets them once it is hydrated", async () => {
  runOn(LINUX);
  const complaint = vi.spyOn(console, 'error');
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Tree {...boxes} />);
  expect(descriptions({ container })).toEqual([null, null, null]);
  await act(async () => render(<Tree {...boxes} />, { container, hydrate: true }));
  expect(descriptions({ container })).toEqual(['partly checked', 'checked', 'not checked']);
  expect(complaint).not.toHaveBeenCalled();
});
