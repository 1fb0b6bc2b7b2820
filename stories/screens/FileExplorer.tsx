import { type ReactElement, useRef, useState } from 'react';
import Tree, { type TitleContext, type TreeRef } from 'react-espalier';
import type { PathNode } from 'react-espalier/data';

const foldersFirst = (a: PathNode, b: PathNode): number =>
  Number(!!a.isLeaf) - Number(!!b.isLeaf) || a.title.localeCompare(b.title, undefined, { numeric: true });

function validateTitle(title: string, _node: PathNode, { siblings }: TitleContext<PathNode>): string | undefined {
  if (/[\\/]/.test(title)) return 'A name cannot have a slash in it.';
  if (siblings.some((other) => other.title === title)) return `${title} exists already.`;
}

export function FileExplorer({ files }: { files: PathNode[] }): ReactElement {
  const tree = useRef<TreeRef<PathNode>>(null);
  const [term, setTerm] = useState('');
  const [opened, setOpened] = useState<string>();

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
          defaultTreeData={files}
          defaultExpandedKeys={['src/cart']}
          height="fill"
          blockNode
          stickyParents
          multiple
          selectionBehavior="replace"
          draggable
          editable
          sortBy={foldersFirst}
          searchTerm={term}
          empty="No file matches."
          validateTitle={validateTitle}
          onActivate={(node) =>
            setOpened(
              tree.current
                ?.getPath(node.key)
                .map(({ title }) => title)
                .join(' / '),
            )
          }
          contextMenu={({ node, keys, close }) =>
            Object.entries({
              'New file': () => tree.current?.create(undefined, undefined, { isLeaf: true }),
              'New folder': () => tree.current?.create(undefined, undefined, { isLeaf: false, children: [] }),
              Rename: () => tree.current?.rename(node.key),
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
      </div>
      <output>{opened ? `Opened ${opened}` : 'Enter or a double click opens a file. F2 renames it.'}</output>
    </div>
  );
}
