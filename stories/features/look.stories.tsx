import type { Meta, StoryObj } from '@storybook/react-vite';
import type { CSSProperties, ReactElement } from 'react';
import Tree, { useTreeNode } from 'react-espalier';
import type { PathNode } from 'react-espalier/data';
import { project } from '../samples/project';
import { type Args, choices, type Story, treeMeta } from './shared';

export default { ...treeMeta, title: 'Features/Look' } satisfies Meta<Args>;

export const GuideLines: Story = {
  parameters: { hint: 'showLine joins each row to its parent.' },
  args: { treeData: project, defaultExpandedKeys: ['src/cart'], showLine: true, showIcon: true, blockNode: false },
};

export const Icons: Story = {
  parameters: { hint: 'icon and switcherIcon take an element, or a function of the row.' },
  args: {
    treeData: project,
    defaultExpandDepth: 1,
    icon: ({ data }) => <span aria-hidden>{data?.isLeaf ? '○' : '●'}</span>,
    switcherIcon: ({ isLeaf, expanded }) => <span aria-hidden>{isLeaf ? '' : expanded ? '−' : '+'}</span>,
  },
};

function Size(): ReactElement {
  const { node, state } = useTreeNode<PathNode>();
  const text = state.leaf ? node.title.split('.').pop() : `${node.children?.length} items`;
  return <small style={{ marginInline: 'auto 8px' }}>{text}</small>;
}

export const CustomRows: Story = {
  parameters: { hint: 'rowRender places the ready-made parts. useTreeNode gives a component its row.' },
  args: {
    treeData: project,
    defaultExpandDepth: 1,
    blockNode: true,
    checkable: true,
    rowRender: ({ parts }) => (
      <>
        {parts.indent}
        {parts.switcher}
        {parts.title}
        <Size />
        {parts.checkbox}
      </>
    ),
  },
};

export const Variables: StoryObj<{ accent: string; rowHeight: number; indent: number; radius: number }> = {
  parameters: { hint: 'CSS variables set colour and size. Rows of 44 pixels suit touch.' },
  args: { accent: '#1f8a55', rowHeight: 44, indent: 28, radius: 10 },
  argTypes: { accent: { control: 'color' } },
  render({ accent, rowHeight, indent, radius }) {
    const variables: CSSProperties & Record<`--${string}`, string> = {
      '--rc-tree-accent': accent,
      '--rc-tree-row-height': `${rowHeight}px`,
      '--rc-tree-indent': `${indent}px`,
      '--rc-tree-radius': `${radius}px`,
    };
    return (
      <Tree
        aria-label="Files"
        rootStyle={variables}
        treeData={project}
        defaultExpandedKeys={['docs']}
        defaultCheckedKeys={['docs']}
        checkable
        blockNode
      />
    );
  },
};

export const RightToLeft: Story = {
  parameters: { hint: 'The layout, the arrow keys and dragging are all mirrored.' },
  args: {
    direction: 'rtl',
    showLine: true,
    checkable: true,
    draggable: true,
    defaultExpandAll: true,
    defaultTreeData: [
      {
        key: 'fruit',
        title: 'فواكه',
        children: [
          { key: 'apple', title: 'تفاح' },
          { key: 'fig', title: 'تين' },
        ],
      },
      { key: 'vegetables', title: 'خضروات', children: [{ key: 'carrot', title: 'جزر' }] },
    ],
  },
  argTypes: { direction: choices.direction },
};

export const Translated: Story = {
  parameters: { hint: 'messages replaces any word that the tree shows or announces.' },
  args: {
    treeData: project,
    loading: false,
    searchTerm: 'cart',
    messages: { loading: 'Chargement…', matches: (count) => `Résultats : ${count}` },
  },
};

export const EmptyAndLoading: Story = {
  parameters: { hint: 'empty shows when there are no rows, and loading shows a row in its place.' },
  args: { treeData: [], loading: false, empty: 'No files yet.' },
};
