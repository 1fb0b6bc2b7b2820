import type { Meta } from '@storybook/react-vite';
import { useRef } from 'react';
import Tree, { type TreeRef } from 'react-espalier';
import type { PathNode } from 'react-espalier/data';
import { newKey } from '../samples/newKey';
import { project } from '../samples/project';
import { type Args, choices, type Story, treeMeta } from './shared';

export default {
  ...treeMeta,
  title: 'Features/Dragging',
  args: {
    'aria-label': 'Files',
    defaultTreeData: project,
    defaultExpandedKeys: ['src/cart'],
    draggable: true,
    dragExpandDelay: 800,
    multiple: true,
    selectionBehavior: 'replace',
    blockNode: true,
  },
} satisfies Meta<Args>;

export const Draggable: Story = {
  parameters: { hint: 'A drag carries the selection. Ctrl+Shift+D starts one from the keyboard.' },
  argTypes: { onTreeDataChange: { action: 'onTreeDataChange' } },
};

export const ByAHandle: Story = {
  name: 'By a handle',
  parameters: { hint: 'Only the handle starts a drag.' },
  args: { draggable: { handle: true } },
};

export const Rules: Story = {
  parameters: { hint: 'Only files drag, and nothing may enter "public".' },
  args: {
    draggable: (node) => !!node.isLeaf,
    canHaveChildren: (node) => !node.isLeaf && !node.key.startsWith('public'),
  },
};

export const CustomPreview: Story = {
  parameters: { hint: 'dragPreviewRender draws the picture under the pointer.' },
  args: { dragPreviewRender: (nodes) => <b>{nodes.map(({ title }) => title).join(' + ')}</b> },
};

export const BetweenTrees: Story = {
  parameters: { hint: 'Trees with the same dragGroup exchange nodes. dragOut says whether the first one keeps them.' },
  args: { dragOut: 'move' },
  argTypes: { dragOut: choices.dragOut },
  render: (args) => (
    <div className="pair">
      <div className="frame tall">
        <Tree {...args} dragGroup="files" height="fill" />
      </div>
      <div className="frame tall">
        <Tree<PathNode>
          aria-label="Basket"
          defaultTreeData={[]}
          draggable
          dragGroup="files"
          height="fill"
          blockNode
          empty="Drop files here."
        />
      </div>
    </div>
  ),
};

export const FromOutside: Story = {
  parameters: { hint: 'Drop files from your desktop. Only their names are read.' },
  render: function Render(args) {
    const tree = useRef<TreeRef<PathNode>>(null);
    return (
      <Tree
        ref={tree}
        {...args}
        acceptDrop={({ types }) => types.includes('Files')}
        onExternalDrop={({ dataTransfer, ...place }) => {
          const nodes = Array.from(dataTransfer.files, ({ name }): PathNode => ({
            key: newKey(),
            title: name,
            isLeaf: true,
          }));
          tree.current?.apply({ type: 'insert', cause: 'edit', nodes, ...place });
        }}
      />
    );
  },
};
