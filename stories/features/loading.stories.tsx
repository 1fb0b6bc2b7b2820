import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useMemo, useState } from 'react';
import Tree from 'react-espalier';
import { updateNode } from 'react-espalier/data';
import { createDirectory, type DirectoryOptions, type Unit } from '../samples/organisation';

const fieldNames = { key: 'id', title: 'name' };

function Lazy({ latency, failEvery, pageSize, open }: DirectoryOptions & { open?: string[] }): ReactElement {
  const directory = useMemo(() => createDirectory({ latency, failEvery, pageSize }), [latency, failEvery, pageSize]);
  const [error, setError] = useState('');
  return (
    <div className="stack">
      <Tree<Unit>
        aria-label="Organisation"
        height={320}
        blockNode
        ellipsis
        fieldNames={fieldNames}
        defaultExpandedKeys={open}
        loadChildren={(parent, { cursor, signal }) => directory.list(parent?.id ?? null, cursor, signal)}
        onError={({ message }) => setError(message)}
      />
      <output>{error && `The last error: ${error}`}</output>
    </div>
  );
}

export default {
  title: 'Features/Loading',
  args: { latency: 300 },
  argTypes: { pageSize: { control: { type: 'number', min: 1 } } },
} satisfies Meta<DirectoryOptions>;

type Story = StoryObj<DirectoryOptions>;

export const OnOpening: Story = {
  parameters: { hint: 'loadChildren fetches each level when it opens, and the tree keeps it.' },
  args: { pageSize: 1000 },
  render: (args) => <Lazy {...args} />,
};

export const InPages: Story = {
  parameters: { hint: 'With a nextCursor, the tree asks for more as the end of a level scrolls near.' },
  args: { pageSize: 30 },
  render: (args) => <Lazy {...args} open={['Africa', 'Africa/Engineering']} />,
};

export const FailingAndRetrying: Story = {
  parameters: { hint: 'Every second request fails, and leaves a row from which to retry.' },
  args: { failEvery: 2, pageSize: 25 },
  render: (args) => <Lazy {...args} open={['Americas']} />,
};

export const LoadData: Story = {
  name: "rc-tree's loadData",
  parameters: { hint: 'The app keeps the data, and adds the children itself.' },
  argTypes: { pageSize: { table: { disable: true } } },
  render: function Render({ latency }) {
    const [units, setUnits] = useState<Unit[]>([{ id: 'Asia', name: 'Asia', kind: 'Region', roles: 0, isLeaf: false }]);
    return (
      <Tree
        aria-label="Organisation"
        height={320}
        fieldNames={fieldNames}
        treeData={units}
        loadData={async ({ id }) => {
          const { nodes } = await createDirectory({ latency, pageSize: Infinity }).list(id);
          setUnits((before) => updateNode(before, id, { children: nodes }, { fieldNames }));
        }}
      />
    );
  },
};
