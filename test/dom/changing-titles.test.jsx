// A handler may take the clicked element off the page before the row hears of the click.
import { fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

function Swaps({ children, ...props }) {
  const [swapped, setSwapped] = useState(false);
  return (
    <span onClick={() => flushSync(() => setSwapped(true))}>{swapped ? children : <i {...props}>{children}</i>}</span>
  );
}

test('a title that replaces its content on a click still selects its row', () => {
  const onClick = vi.fn();
  const tree = mount({ treeData: nodes('a'), onClick, titleRender: ({ title }) => <Swaps>{title}</Swaps> });
  fireEvent.click(screen.getByText('a'));
  expect([tree.selected(), onClick.mock.calls.length]).toEqual([['a'], 1]);
});

test('a switcher that replaces its icon on a click still opens its row', () => {
  const tree = mount({ treeData: nodes('a[b]'), switcherIcon: <Swaps>+</Swaps> });
  fireEvent.click(screen.getByText('+'));
  expect(tree.titles()).toEqual(['a', 'b']);
});

test('a dialog in a title that closes on a click still keeps that click', () => {
  const onClick = vi.fn();
  const tree = mount({ treeData: nodes('a'), onClick, titleRender: () => <Swaps role="dialog">OK</Swaps> });
  fireEvent.click(screen.getByRole('dialog'));
  expect([screen.queryByRole('dialog'), tree.selected(), onClick.mock.calls]).toEqual([null, [], []]);
});
