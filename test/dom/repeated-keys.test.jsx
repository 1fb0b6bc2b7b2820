import { fireEvent, render, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import RcTree from 'rc-tree';
import { forwardRef, useState } from 'react';
import Tree from 'react-espalier';
import { TreeTable } from 'react-espalier/table';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, mount, nodes, outline, settle } from '../support/tree.jsx';
import { dragCodeLoaded, grab, withLayout } from './drag.helpers.js';
import { editor, MOD } from './edit.helpers.jsx';
import { mountSelect } from './select.helpers.jsx';

const SHARED = 'A[x,p],B[q,x],C[r]';
const FOLDERS = 'A[F[x,y]],B[F[x,y],q]';

const shared = (text, props, Component) =>
  mount({ treeData: nodes(text), sharedKeys: true, defaultExpandAll: true, ...props }, Component);
const activeRow = (tree) => tree.rows().findIndex(({ id }) => id === tree.list().getAttribute('aria-activedescendant'));
const clickAt = (tree, row, part = 'title') => fireEvent.click(tree.rows()[row].querySelector(`.rc-tree-${part}`));
const faults = (onError) => onError.mock.calls.map(([{ code, key }]) => [code, key]);

/** Walks the cursor to a row by the keyboard. */
function goTo(tree, row) {
  tree.focus();
  tree.press('Home');
  for (let i = 0; i < row; i++) tree.press('ArrowDown');
}

describe('rows', () => {
  test('each place has its own id and position, and React has no key to complain of', () => {
    const complaints = vi.spyOn(console, 'error');
    const tree = shared('A[x,p,x],B[q,x]');
    const places = tree
      .rows()
      .map((row) => ['level', 'posinset', 'setsize'].map((name) => row.getAttribute(`aria-${name}`)).join(''));
    expect(places).toEqual(['112', '213', '223', '233', '122', '212', '222']);
    expect(new Set(tree.rows().map(({ id }) => id)).size).toBe(7);
    expect([tree.api.getCount(), Object.keys(tree.api.state.keyEntities).length]).toEqual([5, 5]);
    expect(complaints).not.toHaveBeenCalled();
    complaints.mockRestore();
  });

  test('without sharedKeys they are shown too, and reported once through edits', async () => {
    const tree = editor(SHARED);
    tree.rename('p', 'P');
    await tree.run((api) => api.remove('q'));
    expect([tree.titles().join(''), tree.errors.map(({ code }) => code)]).toEqual(['AxPBxCr', ['duplicate-key']]);
  });

  test('a key among its own ancestors is left out', () => {
    const onError = vi.fn();
    expect(shared('a[b[a[c],d]]', { onError }).titles()).toEqual(['a', 'b', 'd']);
    expect(faults(onError)).toEqual([['cycle', 'a']]);
  });

  test.each([0, 1])('a node without a key does not hide one whose key is its position, %i', (at) => {
    const onError = vi.fn();
    const treeData = [{ key: `0-${at}`, title: 'keyed' }];
    treeData.splice(at, 0, { title: 'keyless' });
    const tree = mount({ treeData, onError, selectedKeys: [`0-${at}`] });
    expect([tree.titles().length, tree.selected(), faults(onError)]).toEqual([2, ['keyed'], []]);
  });

  test('a repeat that a large tree finds late shares its state', async () => {
    const treeData = fanOut(5000);
    treeData[0].children[2].children[9].children[9].children.push({ key: 'first', title: 'first' });
    treeData.unshift({ key: 'first', title: 'first' });
    const tree = mount({ treeData, checkable: true, defaultCheckedKeys: ['first'], onError() {} });
    await waitFor(() => expect(tree.mixed()).toEqual(['Node 0']), { timeout: 20_000 });
  });

  test('places open and are selected together, and callbacks list the key once', () => {
    const [onExpand, onSelect] = [vi.fn(), vi.fn()];
    const tree = shared(FOLDERS, { multiple: true, onExpand, onSelect });
    clickAt(tree, 5, 'switcher');
    expect(tree.titles().join('')).toBe('AFBFq');
    clickAt(tree, 3);
    expect([tree.selected(), onSelect.mock.calls[0][0], onSelect.mock.calls[0][1].node.pos]).toEqual([
      ['F', 'F'],
      ['F'],
      '0-1-0',
    ]);
    tree.call((api) => (api.selectAll(), api.expandAll()));
    expect([onSelect.mock.lastCall[0].length, onExpand.mock.lastCall[0]]).toEqual([6, ['A', 'B', 'F']]);
  });

  test('a chain and a section show their shared nodes', () => {
    const chains = shared('A[F[x]],B[F[x],q]', { compactFolders: true, checkable: true });
    clickAt(chains, 1, 'checkbox');
    expect(chains.rows().map((row) => row.getAttribute('aria-checked'))).toEqual([
      'true',
      'true',
      'mixed',
      'true',
      'true',
      'false',
    ]);
    const onCheck = vi.fn();
    const sections = shared('A[x],B[x]', {
      isSection: (node) => !!node.children,
      checkable: true,
      checkStrategy: 'parent',
      onCheck,
    });
    sections.check('x');
    expect([sections.checked(), onCheck.mock.calls[0][0]]).toEqual([['x', 'x'], ['x']]);
  });
});

describe('the cursor', () => {
  const WithActiveKey = forwardRef(function WithActiveKey(props, ref) {
    const [key, setKey] = useState(null);
    return <Tree {...props} ref={ref} activeKey={key} onActiveChange={setKey} />;
  });

  test.each([
    ['on its own', Tree],
    ['under activeKey', WithActiveKey],
  ])('visits each place in both directions, %s', (_, Component) => {
    const tree = shared('A[F[x]],x,B[F[x]],x', {}, Component);
    goTo(tree, 0);
    const visit = (key) => Array.from({ length: 7 }, () => (tree.press(key), activeRow(tree))).join('');
    expect([visit('ArrowDown'), visit('ArrowUp')]).toEqual(['1234567', '6543210']);
  });

  test('keeps its place when another goes, and moves to a neighbour when its own does', () => {
    const tree = shared('A[x],B[x,q],C[x]');
    goTo(tree, 3);
    tree.set({ treeData: nodes('A,B[x,q],C[x]') });
    expect([tree.active(), activeRow(tree)]).toEqual(['x', 2]);
    tree.set({ treeData: nodes('A,B[q],C[x]') });
    expect(tree.active()).toBe('q');
  });

  test('comes back to its place from a saved state, and reveal follows a path', async () => {
    const first = shared(SHARED);
    goTo(first, 5);
    const tree = shared(SHARED, { defaultState: JSON.parse(JSON.stringify(first.api.getState())) });
    tree.focus();
    expect(activeRow(tree)).toBe(5);
    tree.call((api) => api.reveal(['A', 'x'], { focus: true }));
    await settle();
    expect(activeRow(tree)).toBe(1);
  });

  test('steps through each place of a match', () => {
    const tree = shared(SHARED, { searchTerm: 'x', defaultExpandAll: false });
    expect(tree.titles().join('')).toBe('AxBx');
    expect([1, 2, 3].map(() => (tree.call((api) => api.nextMatch()), activeRow(tree)))).toEqual([1, 3, 1]);
  });
});

describe('checks', () => {
  test('reach every parent, and a form sends each key once', () => {
    const tree = shared('A[x],B[q,x]', { checkable: true, name: 'keys' }, (props) => (
      <form>
        <Tree {...props} />
      </form>
    ));
    tree.check('B');
    expect(new FormData(tree.container.firstChild).getAll('keys').sort()).toEqual(['A', 'B', 'q', 'x']);
    tree.check('A');
    expect([tree.checked(), tree.mixed()]).toEqual([['q'], ['B']]);
  });

  test('maxChecked counts a key once', async () => {
    const tree = shared('T[A[x,y],B[x,y]],z', { checkable: true, checkStrategy: 'leaf', maxChecked: 2 });
    await settle();
    expect(tree.part('T', 'checkbox').className).not.toContain('disabled');
    tree.check('T');
    tree.check('z');
    expect(tree.api.getCheckedKeys()).toEqual(['x', 'y']);
  });

  test('rows, checks and selection agree with rc-tree where leaves repeat', () => {
    const silence = vi.spyOn(console, 'error').mockImplementation(() => {});
    const leaves = fc.shuffledSubarray([...'vwxyz'], { minLength: 1 });
    const read = (container) =>
      Array.from(container.querySelectorAll('[role=treeitem]'), (row) =>
        [
          row.textContent,
          ...['checkbox-checked', 'checkbox-indeterminate', 'node-selected'].map(
            (name) => !!row.querySelector(`.rc-tree-${name}`),
          ),
        ].join(),
      );
    fc.assert(
      fc.property(fc.array(leaves, { minLength: 2, maxLength: 4 }), leaves, (lists, keys) => {
        const treeData = nodes(lists.map((list, i) => `P${i}[${list}]`).join());
        const known = keys.filter((key) => lists.flat().includes(key));
        const props = {
          treeData,
          checkable: true,
          multiple: true,
          defaultExpandAll: true,
          checkedKeys: known,
          selectedKeys: known,
        };
        const [theirs, ours] = [render(<RcTree {...props} />), render(<Tree {...props} sharedKeys />)];
        const isLeaf = (row) => !row.startsWith('P');
        expect(ours.container.querySelectorAll('[role=treeitem]')).toHaveLength(lists.flat().length + lists.length);
        expect(read(ours.container).filter(isLeaf)).toEqual(read(theirs.container).filter(isLeaf));
        // rc-tree passes a check up from a key's last place only, so just the last parent is sure to agree.
        const last = (view) => read(view.container).findLast((row) => !isLeaf(row));
        expect(last(ours)).toBe(last(theirs));
        [theirs, ours].forEach((view) => view.unmount());
      }),
      { seed: 1, numRuns: 15 },
    );
    silence.mockRestore();
  });
});

describe('edits', () => {
  withLayout();
  const sharedEditor = (text, props) => editor(text, { sharedKeys: true, ...props });

  test('a rename has one field, reaches every place, and is undone in all', async () => {
    const tree = sharedEditor(SHARED);
    goTo(tree, 5);
    tree.press('F2');
    expect(
      tree
        .rows()
        .map((row) => row.querySelectorAll('.rc-tree-input').length)
        .join(''),
    ).toBe('00000100');
    tree.enter('X');
    await settle();
    expect([tree.data(), activeRow(tree)]).toEqual(['A[X,p],B[q,X],C[r]', 5]);
    await tree.run((api) => api.undo());
    expect(tree.data()).toBe(SHARED);
  });

  test('a new node comes into every place of its folder', async () => {
    const tree = sharedEditor(FOLDERS);
    goTo(tree, 5);
    tree.create(undefined, 'z');
    await settle();
    expect([tree.data(), activeRow(tree)]).toEqual(['A[F[x,y,z]],B[F[x,y,z],q]', 9]);
    await tree.run((api) => api.undo());
    expect([tree.data(), tree.errors]).toEqual([FOLDERS, []]);
  });

  test.each([
    [true, 1, 'A', 'A[p],B[q,x],C[r]'],
    [true, 5, 'B', 'A[x,p],B[q],C[r]'],
    [false, 5, 'B', 'A[x,p],B[q],C[r]'],
  ])('Delete takes only its place, with sharedKeys %s, in row %i', async (sharedKeys, row, fromKey, left) => {
    const tree = editor(SHARED, { sharedKeys, checkable: true, defaultCheckedKeys: ['x'], defaultSelectedKeys: ['x'] });
    goTo(tree, row);
    tree.press('Delete');
    await settle();
    expect([tree.data(), tree.changes]).toEqual([left, [{ type: 'delete', cause: 'edit', keys: ['x'], fromKey }]]);
    expect([tree.checked(), tree.selected()]).toEqual([['x'], ['x']]);
    await tree.run((api) => api.undo());
    expect([tree.data(), activeRow(tree)]).toEqual([SHARED, row]);
    await tree.run((api) => api.redo());
    expect(tree.data()).toBe(left);
  });

  test.each([
    ['a delete by key alone', SHARED, (api) => api.remove('x'), /"x" stands in several places/],
    ["a server's delete by key alone", SHARED, (api) => api.apply({ type: 'delete', keys: ['x'] }), /several places/],
    ['a move to a parent that has the key', SHARED, (api) => (api.focus('x'), api.move('x', 'B')), /under "B" already/],
    ['a move under another of its places', 'A[F[x]],F[x]', (api) => api.move('A', 'x'), /cannot go into itself/],
    ['a change to places that differ', 'A[F[x]],B[F[y]]', (api) => api.remove('x'), /"F" has other children/],
  ])('%s is refused with the reason', async (_, text, edit, reason) => {
    const tree = sharedEditor(text);
    await tree.run(edit);
    expect([tree.data(), tree.errors]).toMatchObject([text, [{ message: expect.stringMatching(reason) }]]);
  });

  test("a server's changes name their places, and their echoes do nothing", async () => {
    const tree = sharedEditor(SHARED);
    for (const change of [
      { type: 'delete', keys: ['x'], fromKey: 'A' },
      { type: 'insert', nodes: nodes('x'), parentKey: 'C' },
      { type: 'move', keys: ['x'], fromKey: 'B', parentKey: null },
    ])
      await tree.run((api) => (api.apply(change), api.apply(change)));
    expect([tree.data(), tree.errors]).toEqual(['A[p],B[q],C[r,x],x', []]);
  });

  test('a cut takes only its place', async () => {
    const tree = sharedEditor(SHARED);
    goTo(tree, 5);
    tree.press('x', MOD);
    tree.go('C');
    tree.press('v', MOD);
    await settle();
    expect([tree.data(), activeRow(tree)]).toEqual(['A[x,p],B[q],C[r,x]', 7]);
  });

  test.each([0, 1])('a drag takes only its place, %i', async (place) => {
    const tree = sharedEditor(SHARED, { draggable: true, defaultSelectedKeys: ['x'] });
    await dragCodeLoaded();
    const row = (title) => (title === 'x' ? tree.rows()[[1, 5][place]] : tree.row(title));
    grab({ row }, 'x').over('r').drop();
    await settle();
    expect(tree.data()).toBe(['A[p],B[q,x],C[r[x]]', 'A[x,p],B[q],C[r[x]]'][place]);
    await tree.run((api) => api.undo());
    expect([tree.data(), tree.errors]).toEqual([SHARED, []]);
  });
});

describe('loading', () => {
  const LEVELS = { top: 'A,B', A: 'F', B: 'F,q', F: 'x,y' };
  const levelOf = (node) => nodes(LEVELS[node?.key ?? 'top']).map((each) => ({ ...each, isLeaf: !LEVELS[each.key] }));

  test('a shared folder is loaded once, page by page, for all of its places', async () => {
    const loadChildren = vi.fn(async (node, { cursor = 0 }) =>
      node?.key === 'F' ? { nodes: [levelOf(node)[cursor]], nextCursor: cursor ? null : 1 } : levelOf(node),
    );
    const onError = vi.fn();
    const tree = mount({ sharedKeys: true, loadChildren, onError, defaultExpandedKeys: ['A'] });
    await waitFor(() => expect(tree.titles().join('')).toBe('AFB'));
    tree.toggle('B');
    await waitFor(() => expect(tree.titles().join('')).toBe('AFBFq'));
    tree.toggle('A');
    tree.toggle('F');
    await waitFor(() => expect(outline(tree.api.getTreeData())).toBe(FOLDERS));
    expect([loadChildren.mock.calls.filter(([node]) => node?.key === 'F').length, faults(onError)]).toEqual([2, []]);
  });

  test('a place that arrives later has the children and the checks, though another was deleted meanwhile', async () => {
    const loadChildren = async (node) => levelOf(node);
    const props = {
      sharedKeys: true,
      loadChildren,
      checkable: true,
      defaultTreeData: undefined,
      defaultExpandAll: false,
    };
    const tree = editor('', { ...props, defaultExpandedKeys: ['A', 'F'], defaultCheckedKeys: ['x'] });
    await waitFor(() => expect(tree.titles().join('')).toBe('AFxyB'));
    tree.toggle('B');
    await waitFor(() => expect(tree.titles().join('')).toBe('AFxyBFxyq'));
    expect(tree.mixed().join('')).toBe('AFBF');

    const other = editor('', { ...props, defaultExpandedKeys: ['A'] });
    await waitFor(() => expect(other.titles().join('')).toBe('AFB'));
    await other.run((api) => api.remove('F'));
    other.toggle('B');
    await waitFor(() => expect(other.titles().join('')).toBe('ABFq'));
    expect(other.changes).toMatchObject([{ keys: ['F'], fromKey: 'A' }]);
  });
});

test('a select has one tag and one field for a shared key', () => {
  const select = mountSelect({
    treeData: nodes(SHARED),
    sharedKeys: true,
    checkable: true,
    checkStrategy: 'leaf',
    defaultExpandAll: true,
  });
  select.open();
  clickAt(select, 5, 'checkbox');
  expect([select.values(), select.sent(), select.tags().length, select.checked()]).toEqual([
    [['x']],
    ['x'],
    1,
    ['x', 'x'],
  ]);
});

test('a table has cells in each place, and totals for each parent', () => {
  const treeData = nodes(SHARED, { x: { size: 5 }, p: { size: 1 }, q: { size: 2 }, r: { size: 3 } });
  const columns = [{ key: 'title' }, { key: 'size', total: 'sum' }];
  const { container } = shared('', { treeData, columns }, TreeTable);
  const rows = [...container.querySelectorAll('[role=row][aria-level]')];
  expect(rows.map((row) => row.textContent).join()).toBe('A6,x5,p1,B7,q2,x5,C3,r3');
  const ids = Array.from(container.querySelectorAll('[id]'), ({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
});
