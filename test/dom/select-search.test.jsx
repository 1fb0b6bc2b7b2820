import { act, fireEvent, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, nodes, settle } from '../support/tree.jsx';
import { names, serve } from './loading.server.js';
import { GARDEN, mountSelect } from './select.helpers.jsx';

describe('typing', () => {
  test('replaces the label, filters, and Enter picks the first match', async () => {
    const onSearch = vi.fn();
    const select = mountSelect({ defaultValue: 'Notes', onSearch });
    await userEvent.tab();
    await userEvent.keyboard('{End}pl');
    expect([select.titles(), select.active(), select.announced()]).toEqual([
      ['Fruit', 'Apple', 'Plum'],
      'Apple',
      '2 matches',
    ]);
    await userEvent.keyboard('u{Enter}');
    expect([select.values(), select.input.value]).toEqual([['Plum'], 'Plum']);
    expect(onSearch.mock.calls.flat()).toEqual(['p', 'pl', 'plu', '']);
  });

  test('skips matches that cannot be picked', () => {
    const select = mountSelect({ treeData: nodes('ab[ac,ad]', { ac: { disabled: true } }), leavesOnly: true });
    select.type('a');
    expect(select.active()).toBe('ad');
  });

  test('says that nothing matches, and Enter then picks nothing', () => {
    const select = mountSelect({ defaultValue: 'Notes' });
    select.open();
    select.type('zz');
    expect(select.find('.rc-tree-empty').textContent).toBe('No matches');
    expect([select.key('Enter'), select.values(), select.input.value]).toEqual([false, [], 'Notes']);
  });

  test('picking one of several keeps the search and the place', () => {
    const select = mountSelect({ checkable: true });
    select.type('p');
    select.keys('ArrowDown', 'Enter');
    expect([select.input.value, select.active(), select.titles().length]).toEqual(['p', 'Pear', 4]);
    select.key('Backspace');
    expect(select.values()).toEqual([['Pear']]);
  });

  test('the text has Space and the side arrows, until an arrow goes to the rows', () => {
    const select = mountSelect({ multiple: true });
    const areLeft = () => [' ', 'ArrowLeft', 'Home'].map((name) => select.key(name));
    select.type('p');
    expect(areLeft()).toEqual([true, true, true]);
    select.key('ArrowDown');
    expect([areLeft(), select.values()]).toEqual([[false, false, false], [['Pear']]]);
    select.type('pe');
    expect(areLeft()).toEqual([true, true, true]);
  });

  test('Enter waits for the result of a long search', async () => {
    const select = mountSelect({ treeData: fanOut(60_000) });
    // Each look at the clock ends a slice of the search.
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 10));
    select.type('Node 59999');
    select.key('Enter');
    expect(select.values()).toEqual([]);
    await waitFor(() => expect(select.values()).toEqual(['k59999']), { timeout: 30_000 });
  });

  test("an app's own search gets the cursor on its late data, and the pick keeps its label", () => {
    const select = mountSelect({ treeData: [], multiple: true });
    select.type('oak');
    select.set({ treeData: [{ key: 1, title: 'Oak' }] });
    select.key('Enter');
    select.set({ treeData: [] });
    expect(select.tags()).toEqual(['Oak']);
  });

  test("a pick from an app's own search keeps its label while its tag is only counted", () => {
    const known = nodes('a,b,c,d,e,f,g,h,i,j,k');
    const keys = known.map(({ key }) => key);
    const select = mountSelect({ treeData: [{ key: 1, title: 'Oak' }], multiple: true, maxTagCount: 1, value: keys });
    select.type('oak');
    select.key('Enter');
    select.set({ value: [...keys, 1] });
    select.set({ treeData: known });
    select.set({ value: [1] });
    expect(select.tags()).toEqual(['Oak']);
  });

  test.each([
    [{ showPath: true }, ['Herbs / Mint']],
    [{ multiple: true, defaultValue: ['Pear'] }, ['Mint, 2 selected', 'Removed Mint']],
    [{ checkable: true }, ['Mint, 1 selected', 'Removed Mint']],
  ])('a pick from a search is announced, with %o', (props, words) => {
    const select = mountSelect(props);
    select.type('mint');
    expect(words.map(() => (select.key('Enter'), select.announced()))).toEqual(words);
  });

  test('without searchable, letters go to a row', async () => {
    const select = mountSelect({ searchable: false, defaultValue: 'Fruit' });
    await userEvent.tab();
    await userEvent.keyboard('no');
    expect([select.active(), select.input.value, select.titles().length]).toEqual(['Notes', 'Fruit', 3]);
    await userEvent.keyboard('{Enter}');
    expect(select.input.value).toBe('Notes');
  });
});

describe('an input method', () => {
  test('searches for nothing and picks nothing until it commits', () => {
    const onSearch = vi.fn();
    const select = mountSelect({ treeData: nodes('北京,上海'), onSearch, multiple: true, defaultValue: ['北京'] });
    select.type('shang', { isComposing: true });
    for (const name of ['Enter', 'ArrowDown', 'Escape', 'Backspace']) select.key(name, { isComposing: true });
    expect([select.input.value, select.titles(), onSearch.mock.calls]).toEqual(['shang', ['北京', '上海'], []]);
    select.type('上', { isComposing: true });
    fireEvent.compositionEnd(select.input);
    // Safari sends the key after the end.
    select.key('Enter', { keyCode: 229 });
    expect([select.titles(), select.values(), onSearch.mock.calls]).toEqual([['上海'], [], [['上']]]);
  });

  test('filters at once by a Korean syllable, and by a word on Android', () => {
    const select = mountSelect({ treeData: nodes('서울,부산,Lyon') });
    select.type('부', { isComposing: true });
    expect(select.titles()).toEqual(['부산']);
    vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Mozilla/5.0 (Linux; Android 14)');
    select.type('ly', { isComposing: true });
    expect(select.titles()).toEqual(['Lyon']);
  });
});

describe('a server', () => {
  async function start(props, server = serve(GARDEN)) {
    const select = mountSelect({ loadChildren: server.load, searchMode: 'server', ...props });
    await server.drain();
    return [select, server];
  }
  const terms = (server) => server.calls.flatMap(({ term }) => term ?? []);

  test('is asked once typing pauses, and a picked result keeps its label', async () => {
    const [select, server] = await start({ multiple: true, showPath: true, searchDelay: 100 });
    vi.useFakeTimers();
    for (const text of ['M', 'Mi', 'Min']) {
      select.type(text);
      await act(() => vi.advanceTimersByTimeAsync(99));
    }
    expect(terms(server)).toEqual([]);
    await act(() => vi.advanceTimersByTimeAsync(1));
    await server.drain();
    select.key('Enter');
    select.type('Pear');
    await act(() => vi.advanceTimersByTimeAsync(100));
    await server.drain();
    expect([terms(server), select.active(), select.tags()]).toEqual([['Min', 'Pear'], 'Pear', ['Herbs / Mint']]);
  });

  test('Enter asks at once, and picks the answer and not the row that was showing', async () => {
    const [select, server] = await start({ searchDelay: 60_000 });
    select.key('ArrowDown');
    select.type('Mint');
    select.key('Enter');
    expect(select.values()).toEqual([]);
    await server.drain();
    await settle();
    await server.drain();
    expect([select.values(), select.input.value, select.isOpen()]).toEqual([['Mint'], 'Mint', false]);
    select.open();
    expect(select.active()).toBe('Mint');
  });

  test.each([
    ['Escape', (select) => select.key('Escape')],
    ['more typing', (select) => select.type('Pear')],
    [
      'a failure',
      async (select, server) => {
        await server.answer('top', new Error('Down'));
        fireEvent.click(select.getByText('Retry'));
      },
    ],
  ])('%s takes back an Enter that waits', async (_, interrupt) => {
    const [select, server] = await start({ searchDelay: 0, onError() {} });
    select.type('Mint');
    select.key('Enter');
    await interrupt(select, server);
    await server.drain();
    expect(select.values()).toEqual([]);
  });

  test('closing and opening loads nothing again, and keeps what was open', async () => {
    const [select, server] = await start({}, serve(`a[${names('n', 3)}],b[]`, 2));
    select.keys('ArrowDown', 'ArrowRight');
    await server.drain();
    const asked = server.asked();
    select.key('Escape');
    select.open();
    await server.drain();
    expect([select.titles(), server.asked()]).toEqual([['a', 'n0', 'n1', 'n2', 'b'], asked]);
  });

  test('loading a checked folder changes neither the tags nor the form', async () => {
    const [select, server] = await start({ checkable: true, checkStrategy: 'leaf', defaultValue: ['Herbs'] });
    select.keys('ArrowDown', 'ArrowRight');
    await server.drain();
    expect([select.checked(), select.tags(), select.sent()]).toEqual([
      ['Herbs', 'Basil', 'Mint'],
      ['Herbs'],
      ['Herbs'],
    ]);
    select.key('Backspace');
    expect(select.values()).toEqual([[]]);
  });

  test('loadPaths labels a preset value, and opening loads the way to it', async () => {
    const path = [
      { key: 'Herbs', title: 'Herbs' },
      { key: 'Mint', title: 'Mint', isLeaf: true },
    ];
    const loadPaths = vi.fn(async (keys) => keys.map(() => path));
    const [select, server] = await start({ loadPaths, defaultValue: 'Mint', showPath: true });
    await waitFor(() => expect(select.input.value).toBe('Herbs / Mint'));
    expect(server.asked()).not.toContain('Herbs');
    select.open();
    await settle();
    await server.drain();
    await settle();
    expect(select.active()).toBe('Mint');
  });
});
