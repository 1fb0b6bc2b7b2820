import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useMemo } from 'react';
import Tree, { type TreeProps } from 'react-espalier';
import { type OrchardNode, orchards } from '../samples/orchards';

interface Args extends TreeProps<OrchardNode, false> {
  /** Rounded up to whole orchards of 10,000. */
  nodes: number;
}

function Orchards({ nodes, ...props }: Args): ReactElement {
  const treeData = useMemo(() => orchards(Math.ceil(nodes / 10_000)), [nodes]);
  return <Tree key={nodes} aria-label="Orchards" treeData={treeData} immutableData defaultExpandAll {...props} />;
}

export default {
  title: 'Features/Size',
  args: { nodes: 10_000, blockNode: true },
  argTypes: { nodes: { control: 'inline-radio', options: [10_000, 100_000, 1_000_000] } },
  render: (args) => <Orchards {...args} />,
} satisfies Meta<Args>;

export const AMillionNodes: StoryObj<Args> = {
  name: 'A million nodes',
  parameters: { hint: 'With a height, only the rows in view are rendered.' },
  args: { nodes: 1_000_000, height: 360, checkable: true },
};

export const StickyParents: StoryObj<Args> = {
  parameters: { hint: 'Scroll: the ancestors of the top row stay pinned.' },
  args: { height: 360, stickyParents: true },
};

export const FillsItsParent: StoryObj<Args> = {
  parameters: { hint: 'height="fill" follows the parent. Drag the corner of the frame.' },
  render: (args) => (
    <div className="frame tall" style={{ resize: 'vertical', overflow: 'hidden' }}>
      <Orchards {...args} height="fill" />
    </div>
  ),
};

export const ScrollsWithThePage: StoryObj<Args> = {
  parameters: { hint: 'height="page" has no scrollbar of its own, and still renders only the rows in view.' },
  render: (args) => <Orchards {...args} height="page" />,
};

export const RowsOfAnyHeight: StoryObj<Args> = {
  parameters: { hint: 'Rows that differ from itemHeight are measured.' },
  args: {
    height: 360,
    itemHeight: 24,
    titleRender: ({ title }) => (
      <>
        {title}
        {/^(Pear|Fig)/.test(title) && (
          <small style={{ display: 'block', paddingBottom: 6 }}>Prune in late summer.</small>
        )}
      </>
    ),
  },
};
