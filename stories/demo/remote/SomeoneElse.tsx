import { type ReactElement, type RefObject, useState } from 'react';
import type { RemoteChange, TreeRef } from 'react-espalier';
import { Button } from '../../screens/controls';
import type { FileNode } from '../files';
import type { Server } from './Server';
import type { Reading } from './useReading';

interface SomeoneElseProps {
  server: Server;
  tree: RefObject<TreeRef<FileNode> | null>;
  outline: Reading['outline'];
  /** A search hides the nodes that it does not match, so they cannot be revealed. */
  isSearching: boolean;
}

/** Another user's edits. The server takes each at once, and pushes it to the tree. */
export function SomeoneElse({ server, tree, outline, isSearching }: SomeoneElseProps): ReactElement {
  const [chosen, setChosen] = useState('Notes');
  const [pushes, setPushes] = useState(true);
  const node = outline.find(({ key }) => key === chosen);
  const firstFolder = outline.find(({ isLeaf }) => !isLeaf);

  const edit = (change: RemoteChange<FileNode>): void => {
    server.write(change);
    if (pushes) tree.current?.apply(change);
  };
  const button = (name: string, act: (key: string) => unknown, possible = true): ReactElement => (
    // The outline is a moment old, so its node may be gone.
    <Button disabled={!node || !possible} onClick={() => node && server.table.find(node.key) && act(node.key)}>
      {name}
    </Button>
  );
  const add = (target: string): void => {
    const key = server.newKey();
    const { isLeaf, parentKey } = server.table.find(target)!;
    const place = isLeaf ? { parentKey, beforeKey: target } : { parentKey: target };
    edit({ type: 'insert', nodes: [{ key, title: `Their file ${key}`, isLeaf: true }], ...place });
  };

  return (
    <div className="buttons" role="group" aria-label="Someone else">
      <b>Someone else</b>
      <select aria-label="Their node" value={node?.key ?? ''} onChange={({ target }) => setChosen(target.value)}>
        {!node && <option value="">Choose a node</option>}
        {outline.map(({ key, title, path }) => (
          <option key={key} value={key}>
            {title}
            {path.length > 1 && ` (in ${outline.find((each) => each.key === path.at(-2))?.title})`}
          </option>
        ))}
      </select>
      {button('Renames', (key) => edit({ type: 'rename', key, title: `${server.table.find(key)!.title} (theirs)` }))}
      {button(
        `Moves to ${firstFolder?.title ?? 'a folder'}`,
        (key) => edit({ type: 'move', keys: [key], parentKey: firstFolder!.key, index: 0 }),
        !!firstFolder && firstFolder !== node,
      )}
      {button('Adds a file', add)}
      {button('Deletes', (key) => edit({ type: 'delete', keys: [key] }))}
      <label>
        <input type="checkbox" checked={pushes} onChange={({ target }) => setPushes(target.checked)} />
        Pushed
      </label>
      {button(
        'Reveal it',
        (key) => tree.current?.reveal(server.table.pathTo(key), { select: true, focus: true }),
        !isSearching,
      )}
    </div>
  );
}
