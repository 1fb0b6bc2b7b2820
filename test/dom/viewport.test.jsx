import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, createRef } from 'react';
import { renderToString } from 'react-dom/server';
import Tree from 'react-espalier';
import { describe, expect, test } from 'vitest';

const treeData = Array.from({ length: 500 }, (_, n) => ({ key: `k${n}`, title: `row ${n}` }));
const holder = () => document.querySelector('.rc-tree-list-holder');
const rowCount = () => document.querySelectorAll('[role=treeitem]').length;

function show(props) {
  const ref = createRef();
  const view = render(<Tree ref={ref} treeData={treeData} {...props} />, { wrapper: StrictMode });
  return { ...view, tree: ref.current };
}

describe.each([200, 'fill', 'page'])('height=%s with no layout and no mocks', (height) => {
  test('renders a window of rows, and adds no style tag', () => {
    show({ height, stickyParents: true, animate: true });
    expect(screen.getByText('row 0')).toBeTruthy();
    expect(rowCount()).toBeGreaterThan(8);
    expect(rowCount()).toBeLessThan(50);
    expect(document.querySelector('style')).toBeNull();
  });

  test('scrollTo mounts its row', () => {
    const { tree } = show({ height });
    act(() => tree.scrollTo({ key: 'k400' }));
    expect(screen.getByText('row 400')).toBeTruthy();
    expect(screen.queryByText('row 20')).toBeNull();
  });

  test("the server's markup has the first rows, and hydrates", () => {
    const tree = <Tree treeData={treeData} height={height} />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(tree);
    const first = screen.getByText('row 0');
    render(tree, { container, hydrate: true });
    expect(screen.getByText('row 0')).toBe(first);
  });
});

test("the server's markup starts at a saved top row", () => {
  const { tree } = show({ height: 200 });
  act(() => tree.scrollTo({ key: 'k300', align: 'top', offset: -4 }));
  const container = document.createElement('div');
  container.innerHTML = renderToString(<Tree treeData={treeData} height={200} defaultState={tree.getState()} />);
  const inner = container.querySelector('.rc-tree-list-holder-inner');
  const above = [...inner.children].findIndex((row) => row.textContent === 'row 300');
  expect(above * 24 + parseFloat(inner.previousSibling.style.marginTop)).toBe(-4);
});

test('a scroll event moves the window by itemHeight', () => {
  show({ height: 200, itemHeight: 20 });
  fireEvent.scroll(holder(), { target: { scrollTop: 4000 } });
  expect(screen.getByText('row 200')).toBeTruthy();
  expect(screen.getByText('row 209')).toBeTruthy();
  expect(screen.queryByText('row 180')).toBeNull();
});

test.each([true, false])('scrollTo sets the offset of the holder (virtual: %s)', (virtual) => {
  const { tree } = show({ height: 200, itemHeight: 20, virtual });
  act(() => tree.scrollTo({ key: 'k100', align: 'bottom' }));
  expect(holder().scrollTop).toBe(1820);
  act(() => tree.scrollTo(60));
  expect(holder().scrollTop).toBe(60);
});

test.each([{}, { height: 200, virtual: false }, { height: Infinity }, { height: NaN }])(
  '%o renders every row',
  (props) => {
    show(props);
    expect(rowCount()).toBe(500);
  },
);

test.each([0, -5, NaN, Infinity])('an itemHeight of %s falls back to the usual height', (itemHeight) => {
  const { tree } = show({ height: 240, itemHeight });
  act(() => tree.scrollTo({ index: 100, align: 'top' }));
  expect(holder().scrollTop).toBe(2400);
});

test('a list that shrinks while scrolled to its end shows what is left', () => {
  const { tree, rerender } = show({ height: 200 });
  act(() => tree.scrollTo({ key: 'k499' }));
  rerender(<Tree treeData={treeData.slice(0, 3)} height={200} />);
  expect(rowCount()).toBe(3);
  rerender(<Tree treeData={[]} height={200} />);
  expect(rowCount()).toBe(0);
});

test('motion never delays rows where nothing can move', () => {
  const nested = [{ key: 'a', title: 'a', children: [{ key: 'b', title: 'b' }] }];
  show({ treeData: nested, motion: { motionName: 'fold' } });
  fireEvent.click(document.querySelector('.rc-tree-switcher'));
  expect(screen.getByText('b')).toBeTruthy();
  fireEvent.click(document.querySelector('.rc-tree-switcher'));
  expect(screen.queryByText('b')).toBeNull();
});
