import type { ReactElement } from 'react';
import type { ContextMenuOptions, TreeRef } from 'react-espalier';
import type { FileNode } from '../files';
import { MOD } from './KeyLegend';

/** What can be added: its name, and the fields that it starts with. */
export type Kinds = Record<string, Partial<FileNode>>;

interface NodeMenuProps extends ContextMenuOptions<FileNode> {
  tree: TreeRef<FileNode>;
  kinds: Kinds;
}

export function NodeMenu({ tree, kinds, node, keys, close }: NodeMenuProps): ReactElement {
  const item = (name: string, chord: string, act: () => unknown): ReactElement => (
    <button
      key={name}
      type="button"
      role="menuitem"
      onClick={() => {
        close();
        act();
      }}
    >
      {name} <small aria-hidden>{chord}</small>
    </button>
  );
  return (
    <>
      {Object.entries(kinds).map(([kind, init]) =>
        item(`New ${kind}`, '', () => tree.create(undefined, undefined, init)),
      )}
      {item('Rename', 'F2', () => tree.rename(node.key))}
      <hr />
      {item('Cut', `${MOD} X`, () => tree.cut(keys))}
      {item('Copy', `${MOD} C`, () => tree.copy(keys))}
      {item('Paste', `${MOD} V`, () => tree.paste())}
      <hr />
      {item('Delete', 'Delete', () => tree.remove(keys))}
    </>
  );
}
