import type { Meta } from '@storybook/react-vite';
import { useState } from 'react';
import Tree, { type Key } from 'react-espalier';
import { insertNodes, type PathNode } from 'react-espalier/data';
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
    ellipsis: true,
  },
} satisfies Meta<Args>;

export const Draggable: Story = {
  parameters: {
    hint: 'A drag carries the selection. A long press starts one by touch, and Ctrl+Shift+D from the keyboard.',
  },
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
  parameters: {
    hint: 'Trees with the same dragGroup exchange nodes, by a drag or by cut and paste. dragOut says whether a drag leaves them in the first one.',
  },
  args: { dragOut: 'move' },
  argTypes: { dragOut: choices.dragOut },
  render: (args) => (
    <div className="pair">
      <div className="frame tall">
        <Tree {...args} editable={{ clipboard: true, undo: true }} dragGroup="files" height="fill" />
      </div>
      <div className="frame tall">
        <Tree<PathNode>
          aria-label="Basket"
          defaultTreeData={[]}
          draggable
          dragGroup="files"
          height="fill"
          blockNode
          ellipsis
          editable={{ clipboard: true, undo: true }}
          empty="Drop files here."
        />
      </div>
    </div>
  ),
};

export const FromOutside: Story = {
  parameters: { hint: 'Drop files from your desktop, or choose them. Only their names are read.' },
  render: function Render({ defaultTreeData, ...args }) {
    const [nodes, setNodes] = useState(defaultTreeData ?? []);
    function add(files: FileList | null, parentKey: Key | null, index: number): void {
      const added = Array.from(files ?? [], ({ name }): PathNode => ({ key: newKey(), title: name, isLeaf: true }));
      setNodes(insertNodes(nodes, added, { parentKey, index }));
    }
    return (
      <div className="stack">
        <input
          type="file"
          multiple
          aria-label="Add files"
          onChange={({ target }) => {
            add(target.files, null, 0);
            // Otherwise choosing the same file again would fire nothing.
            target.value = '';
          }}
        />
        <Tree
          {...args}
          treeData={nodes}
          onTreeDataChange={setNodes}
          acceptDrop={({ types }) => types.includes('Files')}
          onExternalDrop={({ dataTransfer, parentKey, index }) => add(dataTransfer.files, parentKey, index)}
        />
      </div>
    );
  },
};
