import { render } from '@testing-library/react';
import RcTree from 'rc-tree';
import Tree from 'react-espalier';
import { expect, it } from 'vitest';

const ownClasses = (element) => [...element.classList].filter((name) => !name.startsWith('rc-tree'));

it.each([
  ['text', 'a b', ['a', 'b']],
  ['a number', 7, ['7']],
  ['nested arrays', ['a', false, ['b', null, { c: 1 }]], ['a', 'b', 'c']],
  ['an object of flags', { a: true, b: false }, ['a']],
  ['an object that gives its own text', { toString: () => 'a' }, ['a']],
  ['true', true, []],
])('takes %s as a class name, as rc-tree does', (_, className, expected) => {
  for (const Component of [RcTree, Tree]) {
    const { container } = render(<Component className={className} treeData={[{ key: 'k', className }]} />);
    expect(ownClasses(container.querySelector('.rc-tree'))).toEqual(expected);
    expect(ownClasses(container.querySelector('[role=treeitem]'))).toEqual(expected);
  }
});
