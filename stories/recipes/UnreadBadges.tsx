import { type ReactElement, useState } from 'react';
import Tree from 'react-espalier';
import { rollup, updateNode } from 'react-espalier/data';

export interface Mailbox {
  key: string;
  title: string;
  unread?: number;
  children?: Mailbox[];
}

const unreadIn = rollup((box: Mailbox, counts: number[]) => counts.reduce((sum, n) => sum + n, box.unread ?? 0));

export function UnreadBadges({ initial }: { initial: Mailbox[] }): ReactElement {
  const [boxes, setBoxes] = useState(initial);
  return (
    <Tree
      aria-label="Mailboxes"
      treeData={boxes}
      immutableData
      defaultExpandAll
      blockNode
      draggable
      onTreeDataChange={setBoxes}
      onSelect={(_, { node }) => setBoxes(updateNode(boxes, node.key, { unread: 0 }))}
      endRender={({ node }) => unreadIn(node) > 0 && <small>{unreadIn(node)} unread</small>}
    />
  );
}
