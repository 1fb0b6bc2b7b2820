import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState } from 'react';
import Tree, { type TreeRef } from 'react-espalier';
import type { PathNode } from 'react-espalier/data';
import { delay } from '../samples/delay';
import { project } from '../samples/project';
import { type Args, type Story, treeMeta } from './shared';

export default {
  ...treeMeta,
  title: 'Features/Editing',
  args: {
    'aria-label': 'Files',
    defaultTreeData: project,
    defaultExpandedKeys: ['src/cart'],
    editable: true,
    multiple: true,
    selectionBehavior: 'replace',
    blockNode: true,
  },
} satisfies Meta<Args>;

export const Editable: Story = {
  parameters: {
    hint: 'F2 renames, Insert creates and Delete deletes. Cut, copy, paste and undo have their usual keys.',
  },
  argTypes: { onTreeDataChange: { action: 'onTreeDataChange' } },
};

export const Rules: Story = {
  parameters: { hint: 'Only files can be deleted, names have no spaces, and nothing goes below level 3.' },
  args: {
    editable: { rename: true, create: true, clipboard: true, undo: true, delete: (node) => !!node.isLeaf },
    validateTitle: (title) => /\s/.test(title) && 'A name cannot have a space in it.',
    maxDepth: 3,
  },
};

export const SavedOnAServer: StoryObj<Args & { latency: number }> = {
  name: 'Saved on a server',
  parameters: {
    hint: 'Each edit waits for a mock server, which refuses to delete. optimistic shows the edit at once.',
  },
  args: { latency: 800, optimistic: false, draggable: true },
  render: ({ latency, ...args }) => (
    <Tree
      {...args}
      beforeChange={async ({ type, cause }) => {
        await delay(latency);
        if (type === 'delete' && cause === 'edit') throw new Error('You may not delete these files.');
      }}
    />
  ),
};

export const UndoAndRedo: Story = {
  parameters: { hint: 'An undo reaches the app as an ordinary change, so a server stays in step.' },
  args: { draggable: true },
  render: function Render(args) {
    const tree = useRef<TreeRef<PathNode>>(null);
    const [last, setLast] = useState('');
    return (
      <div className="stack">
        <div className="line">
          <button onClick={() => tree.current?.remove()}>Delete the selection</button>
          <button onClick={() => tree.current?.undo()}>Undo</button>
          <button onClick={() => tree.current?.redo()}>Redo</button>
        </div>
        <Tree ref={tree} {...args} onTreeDataChange={(_, change) => setLast(JSON.stringify(change, null, 1))} />
        <code>{last}</code>
      </div>
    );
  },
};

export const ContextMenu: Story = {
  parameters: { hint: 'A right click, a long press or Shift+F10 opens it. The tree places it, and handles its focus.' },
  render: function Render(args) {
    const tree = useRef<TreeRef<PathNode>>(null);
    return (
      <Tree
        ref={tree}
        {...args}
        contextMenu={({ node, keys, close }) =>
          Object.entries({
            Rename: () => tree.current?.rename(node.key),
            Copy: () => tree.current?.copy(keys),
            Paste: () => tree.current?.paste(),
            Delete: () => tree.current?.remove(keys),
          }).map(([name, act]) => (
            <button
              key={name}
              role="menuitem"
              onClick={() => {
                close();
                act();
              }}
            >
              {name}
            </button>
          ))
        }
      />
    );
  },
};
