import { type ReactElement, useRef, useState } from 'react';
import Tree, { type Key, type TreeRef } from 'react-espalier';
import { type PathNode, pathTo } from 'react-espalier/data';
import { newKey } from '../samples/newKey';
import { type MenuItems, menuOf, toggle, undoItem } from './controls';
import { foldersFirst, validateName, withUniqueNames } from './fileNames';

export function FileExplorer({ files: initial }: { files: PathNode[] }): ReactElement {
  const tree = useRef<TreeRef<PathNode>>(null);
  const [files, setFiles] = useState(initial);
  const [term, setTerm] = useState('');
  const [opened, setOpened] = useState<Key>();
  // Worked out from the data, so it follows a rename, a move and a delete.
  const path = (opened !== undefined && pathTo(files, opened)) || [];

  function activate({ key, isLeaf }: PathNode): void {
    if (isLeaf) setOpened(key);
    else toggle(tree.current!, key, term);
  }

  const additions = (parent?: Key | null): MenuItems => ({
    'New file': () => tree.current?.create(parent, undefined, { isLeaf: true }),
    'New folder': () => tree.current?.create(parent, undefined, { isLeaf: false, children: [] }),
    Paste: () => tree.current?.paste(parent),
    ...undoItem(tree.current),
  });

  return (
    <div className="stack">
      <input
        type="search"
        aria-label="Find a file"
        placeholder="Find a file"
        value={term}
        onChange={(event) => setTerm(event.target.value)}
      />
      <div className="frame tall">
        <Tree
          ref={tree}
          aria-label="Files"
          treeData={files}
          onTreeDataChange={setFiles}
          defaultExpandedKeys={['src/cart']}
          height="fill"
          blockNode
          ellipsis
          stickyParents
          multiple
          selectionBehavior="replace"
          draggable
          editable
          selectStem
          sortBy={foldersFirst}
          searchTerm={term}
          empty={term.trim() ? 'No file matches.' : 'No files.'}
          // The Insert key gives no `init`, and makes a file.
          createNode={({ source, init }) => ({ title: '', isLeaf: true, ...source, ...init, key: newKey() })}
          validateTitle={validateName}
          beforeChange={(change) => withUniqueNames(change, tree.current!)}
          onActivate={activate}
          contextMenu={({ node, keys, close }) =>
            menuOf(
              {
                ...(node.isLeaf && { Open: () => setOpened(node.key) }),
                Rename: () => tree.current?.rename(node.key),
                Delete: () => tree.current?.remove(keys),
                Cut: () => tree.current?.cut(keys),
                Copy: () => tree.current?.copy(keys),
                ...additions(),
              },
              close,
            )
          }
          backgroundMenu={({ close }) => menuOf(additions(null), close)}
        />
      </div>
      <output>
        {path.length
          ? `Opened ${path.map(({ title }) => title).join(' / ')}`
          : 'No file is open. Enter, a double click or the menu opens one.'}
      </output>
    </div>
  );
}
