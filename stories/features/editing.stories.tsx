import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, type RefObject, useRef, useState } from 'react';
import Tree, { type TreeRef } from 'react-espalier';
import type { PathNode } from 'react-espalier/data';
import { delay } from '../samples/delay';
import { project } from '../samples/project';
import { menuOf, undoItem, useUndoButtons } from '../screens/controls';
import { type Args, defaultsOf, type Story, treeMeta } from './shared';

/** With this menu, a mouse and a finger can make the edits that the keys make. */
const editMenu =
  (tree: RefObject<TreeRef<PathNode> | null>): Args['contextMenu'] =>
  ({ node, keys, close }) =>
    menuOf(
      {
        New: () => tree.current?.create(),
        Rename: () => tree.current?.rename(node.key),
        Cut: () => tree.current?.cut(keys),
        Copy: () => tree.current?.copy(keys),
        Paste: () => tree.current?.paste(),
        Delete: () => tree.current?.remove(keys),
        ...undoItem(tree.current),
      },
      close,
    );

function Editor(props: Args): ReactElement {
  const tree = useRef<TreeRef<PathNode>>(null);
  return <Tree ref={tree} {...props} contextMenu={editMenu(tree)} />;
}

export default {
  ...treeMeta,
  render: (args) => <Editor key={defaultsOf(args)} {...args} />,
  title: 'Features/Editing',
  args: {
    'aria-label': 'Files',
    defaultTreeData: project,
    defaultExpandedKeys: ['src/cart'],
    editable: true,
    multiple: true,
    selectionBehavior: 'replace',
    blockNode: true,
    ellipsis: true,
    selectStem: true,
  },
} satisfies Meta<Args>;

export const Editable: Story = {
  parameters: {
    hint: 'F2 renames, Insert creates and Delete deletes. Cut, copy, paste and undo have their usual keys. A right click or a long press opens a menu.',
  },
  argTypes: { onTreeDataChange: { action: 'onTreeDataChange' } },
};

export const Rules: Story = {
  parameters: { hint: 'Only files can be deleted, names have no spaces, and nothing goes below level 3.' },
  args: {
    editable: { rename: true, create: true, clipboard: true, undo: true, delete: (node) => !!node.isLeaf },
    validateTitle: (title) => /\s/.test(title) && 'A name cannot have a space in it.',
    maxDepth: 3,
    draggable: true,
  },
};

export const SavedOnAServer: StoryObj<Args & { latency: number }> = {
  name: 'Saved on a server',
  parameters: {
    hint: 'Each edit waits for a mock server, which refuses to delete. optimistic shows the edit at once.',
  },
  args: { latency: 800, optimistic: false, draggable: true },
  render: ({ latency, ...args }) => (
    <Editor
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
    const [undoButtons, updateUndo] = useUndoButtons(tree);
    return (
      <div className="stack">
        <div className="line">{undoButtons}</div>
        <Tree
          ref={tree}
          {...args}
          contextMenu={editMenu(tree)}
          onTreeDataChange={(_, change) => {
            setLast(JSON.stringify(change, null, 1));
            updateUndo();
          }}
        />
        <code>{last}</code>
      </div>
    );
  },
};

export const ContextMenu: Story = {
  parameters: { hint: 'A right click, a long press or Shift+F10 opens it. The tree places it, and handles its focus.' },
};
