import { act, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';
import { editor } from './edit.helpers.jsx';

const treeData = nodes('README');
const isNamed = (name, role = 'treeitem') => expect(screen.queryAllByRole(role, { name })).toHaveLength(1);

// prettier-ignore
const withButton = ({ title }) => <>{title} <button>Delete</button></>;

// prettier-ignore
test.each([
  ['a button', withButton, 'README'],
  ['a button before it', ({ title }) => <><button aria-label="Move" />{title}</>, 'README'],
  ['a field and a switch', ({ title }) => <>{title}<input defaultValue="3" /><i role="switch">On</i></>, 'README'],
  ['a count and a button', ({ title }) => <>{title}<div>3 new</div><button>Delete</button></>, 'README 3 new'],
  ['other words than the data', () => <>Lies <b>mi</b>ch <button>Löschen</button></>, 'Lies mich'],
  ['a picture', (node) => <><img alt="Locked" />{withButton(node)}</>, 'Locked README'],
  ['hidden text', (node) => <><i hidden>Tip</i><i aria-hidden>★</i>{withButton(node)}</>, 'README'],
  ['a link around it', ({ title }) => <><a href="#a">{title}</a><button>Delete</button></>, 'README'],
  ['a button around it', ({ title }) => <><button>{title}</button><button>Delete</button></>, 'README'],
  ['a button around other words', () => <><button>Lies mich</button> 3</>, 'Lies mich 3'],
])('a title with %s names its row by its text', (_, titleRender, name) => {
  mount({ treeData, titleRender });
  isNamed(name);
});

test.each([
  ['an element', withButton({ title: 'README' })],
  ['a function', () => withButton({ title: 'README' })],
])('a title that is %s names the row and its checkbox without its button, which keeps its own name', (_, title) => {
  mount({ treeData: [{ key: 'a', title }], checkable: true });
  isNamed('README');
  isNamed('README', 'checkbox');
  isNamed('Delete', 'button');
});

// prettier-ignore
const rowRender = ({ parts }) => <>{parts.checkbox}{parts.title}<div>2 kB</div><button>Delete</button></>;

test('a custom layout names the row by its text, unless the node has a label', () => {
  const tree = mount({ treeData, checkable: true, rowRender });
  isNamed('README 2 kB');
  tree.set({ treeData: nodes('README', { README: { 'aria-label': 'Read me first' } }) });
  isNamed('Read me first');
});

test('the name follows a rename, and a title that loses its button or its renderer', () => {
  const tree = editor('README', { titleRender: withButton });
  tree.rename('README', 'NOTES');
  isNamed('NOTES');
  tree.set({ titleRender: ({ title }) => `${title}!` });
  isNamed('NOTES!');
  tree.set({ titleRender: withButton });
  tree.set({ titleRender: undefined });
  expect(tree.container.querySelector('[aria-label]')).toBe(null);
});

test('the name follows a component that changes by itself', async () => {
  let setTitle;
  function Title() {
    const [title, set] = useState();
    setTitle = set;
    return title ? withButton({ title }) : 'Loading';
  }
  mount({ treeData, titleRender: () => <Title /> });
  for (const title of ['One', 'Two']) {
    act(() => setTitle(title));
    await settle();
    isNamed(title);
  }
});

test('a render that changes no text leaves the label alone', () => {
  const tree = mount({ treeData, titleRender: withButton });
  const observer = new MutationObserver(() => {});
  observer.observe(tree.container, { subtree: true, attributeFilter: ['aria-label'] });
  tree.set({ selectedKeys: ['README'] });
  expect([tree.selected().length, observer.takeRecords()]).toEqual([1, []]);
});

test('a node without a title has the tooltip that rc-tree gives it', () => {
  mount({ treeData: [{ key: 'a' }] });
  expect(screen.getByTitle('---').textContent).toBe('---');
});

test('a node whose title comes from titleRender alone has no tooltip', () => {
  const tree = mount({ treeData: [{ key: 'a', name: 'README' }], titleRender: ({ name }) => name });
  expect(tree.part('README', 'node-content-wrapper').title).toBe('');
});
