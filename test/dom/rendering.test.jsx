import { act, fireEvent, render } from '@testing-library/react';
import { Component, startTransition, StrictMode, Suspense, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import Tree, { useTreeNode } from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

const open = { treeData: nodes('a[b,c]'), defaultExpandAll: true };

test('every class takes the prefix, and props go where rc-tree puts them', () => {
  const tree = mount({
    ...open,
    treeData: nodes('a[b]', { b: { className: 'own', 'data-id': 'B', style: { color: 'red' } } }),
    ...{ prefixCls: 'my', checkable: true, showLine: true, blockNode: true, className: 'x', style: { width: 9 } },
    ...{ 'aria-label': 'Files', 'data-test': 'list', id: 'files', title: 'dropped', defaultSelectedKeys: ['b'] },
  });
  expect(tree.container.innerHTML).not.toMatch(/rc-tree|dropped/);
  expect(tree.container.firstChild.className).toBe('my x my-show-line my-block-node');
  expect(tree.list().matches('#files.my-list[aria-label=Files][data-test=list][style*="9px"]')).toBe(true);
  expect(
    tree
      .row('b')
      .matches(
        '.my-list-holder > div > .my-list-holder-inner > .own[data-id=B][data-selected][data-level="2"][style*=red]',
      ),
  ).toBe(true);
  expect([...tree.row('b').children].map((part) => part.classList[0])).toEqual([
    'my-indent',
    'my-switcher',
    'my-checkbox',
    'my-node-content-wrapper',
  ]);
});

test("icon functions get the row's props, and a switcher of false leaves no span", () => {
  const icon = vi.fn(({ eventKey }) => <i>{eventKey}</i>);
  const tree = mount({ ...open, icon, switcherIcon: ({ isLeaf }) => !isLeaf && '>' });
  expect(icon.mock.lastCall[0]).toMatchObject({
    eventKey: 'c',
    pos: '0-0-1',
    isStart: [true, false],
    isEnd: [true, true],
    selected: false,
  });
  expect([tree.part('a', 'switcher').textContent, tree.part('b', 'switcher')]).toEqual(['>', null]);
});

test('a title is text, never markup', () => {
  const tree = mount({ treeData: [{ key: 1, title: '<img src=x>' }, { key: 2 }] });
  expect([tree.titles(), tree.container.querySelector('img')]).toEqual([['<img src=x>', '---'], null]);
});

test('render props and flags are read again when the app renders', () => {
  const treeData = nodes('a');
  let suffix = '';
  const tree = mount({ treeData, titleRender: (node) => node.title + suffix });
  suffix = '!';
  treeData[0].disabled = true;
  tree.set({});
  expect(tree.row('a!').getAttribute('aria-disabled')).toBe('true');
});

test('useTreeNode gives a row its node, its state and the methods, from the first render', () => {
  function Title() {
    const { node, state, getParent, select } = useTreeNode();
    return (
      <button
        onClick={(event) => (event.stopPropagation(), select('c'))}
      >{`${getParent(node.key)?.key}/${node.key}/${state.selected}`}</button>
    );
  }
  const tree = mount({ ...open, titleRender: () => <Title /> });
  fireEvent.click(tree.container.querySelector('button'));
  expect(tree.titles()).toEqual(['undefined/a/false', 'a/b/false', 'a/c/true']);
});

test('two trees hydrate in StrictMode with no warning and no shared id', async () => {
  const app = (
    <StrictMode>
      <Tree {...open} checkable height={100} />
      <Tree {...open} draggable searchTerm="b" />
    </StrictMode>
  );
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(app);
  const ids = [...host.querySelectorAll('[role=treeitem]')].map((row) => row.id);
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(host, app, { onRecoverableError }));
  expect([new Set(ids).size, onRecoverableError.mock.calls]).toEqual([5, []]);
  expect([...host.querySelectorAll('[role=treeitem]')].map((row) => row.id)).toEqual(ids);
  act(() => root.unmount());
  host.remove();
});

describe('concurrent React', () => {
  test('a transition that suspends leaves the shown tree working on its own data', async () => {
    const never = new Promise(() => {});
    const Slow = ({ node }) => {
      if (node.key === 'slow') throw never;
      return node.title;
    };
    let setData;
    function App() {
      const [treeData, set] = useState(() => nodes('a[b,c]'));
      setData = set;
      return <Tree treeData={treeData} defaultExpandAll checkable titleRender={(node) => <Slow node={node} />} />;
    }
    const tree = mount({}, () => (
      <Suspense>
        <App />
      </Suspense>
    ));
    await act(async () => startTransition(() => setData(nodes('a[slow,b]'))));
    await act(async () => tree.check('b'));
    expect([tree.titles(), tree.checked(), tree.mixed()]).toEqual([['a', 'b', 'c'], ['b'], ['a']]);
    await act(async () => setData(nodes('a[b,d]')));
    expect([tree.titles(), tree.checked(), tree.mixed()]).toEqual([['a', 'b', 'd'], ['b'], ['a']]);
  });
});

describe('when the app throws', () => {
  test('in a callback, the change is whole and the tree goes on', () => {
    const onCheck = vi.fn().mockImplementationOnce(() => {
      throw new Error('mine');
    });
    const tree = mount({ ...open, checkable: true, onCheck });
    expect(() => act(() => tree.api.check('b'))).toThrow('mine');
    tree.check('c');
    expect([tree.checked(), onCheck.mock.lastCall[0]]).toEqual([
      ['a', 'b', 'c'],
      ['b', 'c', 'a'],
    ]);
  });

  test('in a render prop, its boundary gets the error', () => {
    console.error.mockImplementation(() => {});
    class Boundary extends Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render = () => this.state.error?.message ?? this.props.children;
    }
    const titleRender = () => {
      throw new Error('mine');
    };
    const { container } = render(
      <Boundary>
        <Tree {...open} titleRender={titleRender} />
      </Boundary>,
    );
    expect(container.textContent).toBe('mine');
  });
});
