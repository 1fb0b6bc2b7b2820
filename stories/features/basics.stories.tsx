import type { Meta } from '@storybook/react-vite';
import { useRef, useState } from 'react';
import Tree, { DirectoryTree, TreeNode, type TreeRef, type TreeState } from 'react-espalier';
import type { PathNode } from 'react-espalier/data';
import { permissions } from '../samples/permissions';
import { project } from '../samples/project';
import { type Args, choices, type Story, treeMeta } from './shared';

export default { ...treeMeta, title: 'Features/Basics' } satisfies Meta<Args>;

export const Expanding: Story = {
  parameters: { hint: 'The arrow keys move, open and close. Typing jumps to a title, and * opens all siblings.' },
  args: { treeData: project, defaultExpandDepth: 1, expandAction: false, animate: true },
  argTypes: { expandAction: choices.expandAction },
};

export const Selecting: Story = {
  parameters: { hint: 'With "replace", Ctrl or Cmd toggles a row and Shift takes a range.' },
  args: {
    treeData: project,
    defaultExpandedKeys: ['src/cart'],
    defaultSelectedKeys: ['src/cart/Cart.tsx', 'src/cart/totals.ts'],
    multiple: true,
    selectionBehavior: 'replace',
    blockNode: true,
  },
  argTypes: { selectionBehavior: choices.selectionBehavior },
};

export const Checking: Story = {
  parameters: { hint: 'checkStrategy chooses the keys that onCheck reports. See them in the Actions panel.' },
  args: {
    'aria-label': 'Permissions',
    treeData: permissions,
    defaultExpandAll: true,
    defaultCheckedKeys: ['orders.view', 'reports'],
    checkable: true,
    checkStrictly: false,
    checkStrategy: 'all',
    selectable: false,
    showIcon: false,
  },
  argTypes: { checkStrategy: choices.checkStrategy },
};

export const DisabledNodes: Story = {
  parameters: { hint: 'A disabled node still opens. Checks pass neither into it nor out of it.' },
  args: { checkable: true, disabled: false },
  render: ({ checkable, disabled }) => (
    <Tree
      aria-label="Plans"
      {...{ checkable, disabled }}
      defaultExpandAll
      treeData={[
        { key: 'free', title: 'Free', children: [{ key: 'mail', title: 'Mail', disableCheckbox: true }] },
        { key: 'team', title: 'Team', disabled: true, children: [{ key: 'audit', title: 'Audit log' }] },
      ]}
    />
  ),
};

export const Sorting: Story = {
  parameters: { hint: 'sortBy orders the siblings on screen, here from Z to A, and leaves the data alone.' },
  args: { treeData: project, defaultExpandDepth: 1, sortBy: (a, b) => b.title.localeCompare(a.title) },
};

export const Links: Story = {
  parameters: { hint: 'hrefOf makes titles real links, which the browser can copy or open in a new tab.' },
  args: { treeData: project, defaultExpandDepth: 1, hrefOf: (node) => (node.isLeaf ? `#${node.key}` : null) },
};

export const FieldNames: Story = {
  parameters: { hint: 'Nodes keep their own field names, and callbacks get their own type.' },
  args: { showLine: true },
  render: ({ showLine }) => (
    <Tree
      aria-label="Genera"
      showLine={showLine}
      defaultExpandAll
      fieldNames={{ key: 'id', title: 'name', children: 'species' }}
      treeData={[
        { id: 1, name: 'Malus', species: [{ id: 2, name: 'Malus domestica' }] },
        { id: 3, name: 'Pyrus', species: [{ id: 4, name: 'Pyrus communis' }] },
      ]}
    />
  ),
};

export const NodesAsElements: Story = {
  parameters: { hint: 'TreeNode elements work as in rc-tree.' },
  args: { checkable: false },
  render: ({ checkable }) => (
    <Tree aria-label="Fruit" checkable={checkable} defaultExpandAll>
      <TreeNode key="pome" title="Pome fruit">
        <TreeNode key="apple" title="Apple" />
        <TreeNode key="pear" title="Pear" />
      </TreeNode>
    </Tree>
  ),
};

export const Directory: Story = {
  parameters: { hint: 'DirectoryTree has full-width rows, opens a folder on a click, and selects as a file manager.' },
  args: { treeData: project, multiple: true },
  render: (args) => <DirectoryTree {...args} />,
};

export const RefMethods: Story = {
  parameters: { hint: 'The ref does whatever the user can do.' },
  args: { treeData: project, checkable: true, height: 280 },
  render: function Render(args) {
    const tree = useRef<TreeRef<PathNode>>(null);
    return (
      <div className="stack">
        <div className="line">
          <button onClick={() => tree.current?.expandAll()}>Open all</button>
          <button onClick={() => tree.current?.collapseAll()}>Close all</button>
          <button onClick={() => tree.current?.check('test')}>Check the tests</button>
          <button onClick={() => tree.current?.reveal('src/checkout/Payment.tsx', { select: true })}>
            Reveal Payment.tsx
          </button>
        </div>
        <Tree ref={tree} {...args} />
      </div>
    );
  },
};

const STORAGE_KEY = 'espalier-story-state';

/** Storage can be blocked, full or damaged. None of these may take the tree down. */
function readState(): TreeState | null {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? 'null');
  } catch {
    return null;
  }
}

function writeState(state: TreeState | null): string {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(state));
    return state ? JSON.stringify(state, null, 1) : '';
  } catch {
    return 'The browser does not let this page store anything.';
  }
}

export const SavedState: Story = {
  parameters: { hint: 'Open, check and scroll, then reload the page. The tree starts from the JSON in localStorage.' },
  args: { treeData: project, checkable: true, defaultExpandDepth: 1, height: 220 },
  render: function Render(args) {
    const [saved, setSaved] = useState(readState);
    const [mounts, setMounts] = useState(0);
    const [written, setWritten] = useState('');
    function forget(): void {
      setWritten(writeState(null));
      setSaved(null);
      setMounts(mounts + 1);
    }
    return (
      <div className="stack">
        <div className="line">
          <button onClick={() => location.reload()}>Reload</button>
          <button onClick={forget}>Forget</button>
        </div>
        <Tree key={mounts} {...args} defaultState={saved} onStateChange={(state) => setWritten(writeState(state))} />
        <code>{written}</code>
      </div>
    );
  },
};

export const CustomKeys: Story = {
  parameters: { hint: 'keymap adds the keys of Vim: J, K, H and L, and G for the last row.' },
  args: {
    treeData: project,
    keymap: { J: 'next', K: 'previous', H: 'collapse', L: 'expand', G: 'last', typeahead: null },
  },
};
