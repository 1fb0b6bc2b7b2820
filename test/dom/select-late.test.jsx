// A select whose app or server answers late, refuses or fails.
import { act, fireEvent } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { serve } from './loading.server.js';
import { GARDEN, mountSelect } from './select.helpers.jsx';

async function withServer(props) {
  const server = serve(GARDEN);
  // The titles differ from the keys, which show where a label is lost.
  const textOf = ({ title }) => `${title}!`;
  const select = mountSelect({ loadChildren: server.load, searchMode: 'server', searchDelay: 0, textOf, ...props });
  const answer = async () => {
    await server.drain();
    await settle();
    await server.drain();
  };
  await answer();
  return { select, server, answer };
}

describe('a value that is set after the search has ended', () => {
  test('has its label, and opening goes to it', async () => {
    const { select, answer } = await withServer({ value: null, showPath: true });
    select.type('Mint');
    await answer();
    select.key('Enter');
    select.set({ value: select.values()[0] });
    expect(select.input.value).toBe('Herbs! / Mint!');
    select.open();
    await answer();
    expect(select.active()).toBe('Mint');
  });

  test('has the labels of the matches that a click on their parent checked', async () => {
    const { select, answer } = await withServer({ value: [], checkable: true });
    select.type('P');
    await answer();
    select.check('Fruit');
    select.key('Escape');
    select.set({ value: select.values()[0] });
    expect(select.tags()).toEqual(['Pear!', 'Plum!']);
  });
});

describe('a popup that the app has yet to open', () => {
  function start() {
    const onOpenChange = vi.fn();
    const select = mountSelect({ open: false, onOpenChange, defaultValue: 'Pear' });
    act(() => select.input.focus());
    return [select, () => onOpenChange.mock.calls.flat()];
  }

  test('is asked to close when the focus leaves', () => {
    const [select, asked] = start();
    select.key('ArrowDown');
    select.blur();
    expect(asked()).toEqual([true, false]);
  });

  test('is asked again after a refusal, and hears nothing when the app closes it', () => {
    const [select, asked] = start();
    select.keys('ArrowDown', 'ArrowDown');
    select.set({ open: true });
    select.set({ open: false });
    select.blur();
    expect(asked()).toEqual([true, true]);
  });

  test('keeps Enter from the form, and picks the match once it is open', () => {
    const [select] = start();
    select.type('Mint');
    expect(select.key('Enter')).toBe(false);
    select.set({ open: true });
    expect(select.sent()).toEqual(['Mint']);
  });

  test('lets Escape take back the search and its Enter', () => {
    const [select, asked] = start();
    select.type('Mint');
    select.keys('Enter', 'Escape');
    expect([select.input.value, asked()]).toEqual(['Pear', [true, false]]);
    select.set({ open: true, searchTerm: 'Mint' });
    expect(select.values()).toEqual([]);
  });

  test('takes the text that an input method commits', () => {
    const [select] = start();
    select.type('Mint', { isComposing: true });
    fireEvent.compositionEnd(select.input);
    select.set({ open: true });
    expect(select.titles()).toEqual(['Herbs', 'Mint']);
  });
});

describe('Enter in a search', () => {
  test('picks the first match when the text returns to an earlier term', async () => {
    const { select, answer } = await withServer();
    select.type('Mi');
    await answer();
    select.type('Mix');
    await settle();
    select.type('Mi');
    await answer();
    select.key('Enter');
    expect(select.values()).toEqual(['Mint']);
  });

  test('tries a failed one again', async () => {
    const { select, server, answer } = await withServer({ onError() {} });
    select.type('Mint');
    await server.answer('top', new Error('Down'));
    select.key('Enter');
    await answer();
    expect([select.input.value, select.active()]).toEqual(['Mint', 'Mint']);
  });

  test.each(['Enter', ' '])('after an arrow, "%s" picks no row from before the server was asked', async (key) => {
    const { select, answer } = await withServer({ searchDelay: 60_000 });
    select.type('Mint');
    select.keys('ArrowDown', key);
    await answer();
    expect(select.values()).toEqual(key === 'Enter' ? ['Mint'] : []);
  });

  test('picks the row that the arrows went to while more matches may come', () => {
    const select = mountSelect();
    select.type('P');
    select.set({ loading: true });
    select.keys('ArrowDown', 'Enter');
    select.set({ loading: false });
    expect(select.values()).toEqual(['Pear']);
  });
});

test.each([
  ['does not know', async (keys) => keys.map(() => null)],
  ['fails for', () => Promise.reject(new Error('Down'))],
])('Down opens at the first row if loadPaths %s the value', async (_, loadPaths) => {
  const { select, answer } = await withServer({ loadPaths, defaultValue: 'Gone', onError() {} });
  select.key('ArrowDown');
  await answer();
  expect([select.active(), select.sent()]).toEqual(['Fruit', ['Gone']]);
});

describe('a key that is held', () => {
  const repeat = { repeat: true };

  test.each(['Enter', 'Escape'])('%s closes the popup, and never reaches the form or a dialog', (key) => {
    const select = mountSelect();
    select.keys('ArrowDown', key);
    expect([select.isOpen(), select.key(key, repeat), select.key(key)]).toEqual([false, false, true]);
  });

  test('Space opens and picks nothing, picks once, and is still text in a search', () => {
    const select = mountSelect({ multiple: true });
    select.key(' ');
    select.key(' ', repeat);
    expect(select.values()).toEqual([]);
    select.key(' ');
    select.key(' ', repeat);
    select.type('a');
    expect([select.values(), select.key(' ', repeat)]).toEqual([[['Fruit']], true]);
  });
});

test('among checkboxes, a click on a node with `selectable: true` checks it and keeps the other keys', () => {
  const treeData = nodes('a,b,c').map((node) => ({ ...node, selectable: true }));
  const select = mountSelect({ treeData, checkable: true, multiple: true, defaultValue: ['a'], defaultOpen: true });
  select.click('b');
  select.key('ArrowDown', { shiftKey: true });
  expect([select.sent(), select.selected()]).toEqual([['a', 'b'], []]);
  select.click('b');
  expect(select.values()).toEqual([['a', 'b'], ['a']]);
});

test('the tags of a full section keep their place, so Backspace removes the last pick', () => {
  const isSection = ({ children }) => !!children;
  const select = mountSelect({ checkable: true, checkStrategy: 'parent', isSection, defaultOpen: true });
  for (const title of ['Basil', 'Mint', 'Pear']) select.click(title);
  expect(select.tags()).toEqual(['Basil', 'Mint', 'Pear']);
  select.key('Backspace');
  expect(select.sent()).toEqual(['Basil', 'Mint']);
});
