import { type ReactElement, useRef, useState } from 'react';
import Tree, { type Key, type TreeRef } from 'react-espalier';
import { fuzzyMatch, rollup } from 'react-espalier/data';
import { newKey } from '../samples/newKey';
import type { Entry, GitStatus } from '../samples/repository';
import { menuOf, toggle, undoItem } from './controls';
import { Icon, type IconName, iconOfFile } from './explorerIcons';
import { foldersFirst, validateName, withUniqueNames } from './fileNames';
import './explorer.css';

const LETTERS: Record<GitStatus, string> = { conflict: '!', modified: 'M', untracked: 'U' };
const BY_URGENCY: GitStatus[] = ['conflict', 'modified', 'untracked'];

/** A folder shows the most urgent status below it. */
const statusOf = rollup<Entry, GitStatus | undefined>(
  (node, below) => node.git ?? BY_URGENCY.find((status) => below.includes(status)),
);

const NEW_FILE: Partial<Entry> = { isLeaf: true, git: 'untracked' };

const matches = (node: Entry, term: string): ReturnType<typeof fuzzyMatch> => fuzzyMatch(node.title, term);

function Badge({ node }: { node: Entry }): ReactElement {
  const status = statusOf(node);
  if (!status) return <span className="explorer-badge" />;
  return (
    <span
      className="explorer-badge"
      role="img"
      aria-label={node.isLeaf ? status : `contains ${status} files`}
      data-letter={node.isLeaf ? LETTERS[status] : '●'}
    />
  );
}

function Action({ icon, label, run }: { icon: IconName; label: string; run: () => unknown }): ReactElement {
  return (
    <button type="button" className="explorer-action" aria-label={label} title={label} onClick={run}>
      <Icon name={icon} />
    </button>
  );
}

export function Explorer({ files }: { files: Entry[] }): ReactElement {
  const tree = useRef<TreeRef<Entry>>(null);
  const [term, setTerm] = useState('');
  const [opened, setOpened] = useState<Key>();
  const newFile = (parent?: Key | null): void => tree.current?.create(parent, 0, NEW_FILE);
  const newFolder = (parent?: Key | null): void => tree.current?.create(parent, 0, { isLeaf: false, children: [] });

  return (
    <div className="explorer">
      <div className="explorer-bar">
        <h2>Shop</h2>
        <Action icon="newFile" label="New file" run={() => newFile()} />
        <Action icon="newFolder" label="New folder" run={() => newFolder()} />
        <Action icon="collapse" label="Collapse folders" run={() => tree.current?.collapseAll()} />
      </div>
      <input
        type="search"
        aria-label="Go to file"
        placeholder="Go to file"
        value={term}
        onChange={(event) => setTerm(event.target.value)}
      />
      <Tree
        ref={tree}
        aria-label="Files"
        defaultTreeData={files}
        defaultExpandedKeys={['.github', 'server/src/main/java', 'web/src/components']}
        height="fill"
        blockNode
        compactFolders
        ellipsis
        stickyParents
        multiple
        selectionBehavior="replace"
        expandAction="click"
        draggable
        editable
        selectStem
        sortBy={foldersFirst}
        searchTerm={term}
        searchMatch={matches}
        empty={term.trim() ? 'No file matches.' : 'No files.'}
        currentKey={opened}
        onActivate={(node) => (node.isLeaf ? setOpened(node.key) : toggle(tree.current!, node.key, term))}
        createNode={({ source, init = NEW_FILE }) => ({ title: '', ...(source ?? init), key: newKey() })}
        validateTitle={validateName}
        beforeChange={(change) => withUniqueNames(change, tree.current!)}
        icon={({ data }) => <Icon name={data?.isLeaf ? iconOfFile(String(data.title)) : 'folder'} />}
        rowProps={(node) => ({ className: 'explorer-row', 'data-git': statusOf(node) })}
        endRender={({ node, state }) =>
          !state.editing && (
            <>
              <span className="explorer-actions" data-on-hover>
                {!node.isLeaf && (
                  <Action icon="newFile" label={`New file in ${node.title}`} run={() => newFile(node.key)} />
                )}
                <Action icon="rename" label={`Rename ${node.title}`} run={() => tree.current?.rename(node.key)} />
                <Action icon="delete" label={`Delete ${node.title}`} run={() => tree.current?.remove(node.key)} />
              </span>
              <Badge node={node} />
            </>
          )
        }
        contextMenu={({ node, keys, close }) =>
          menuOf(
            {
              ...(node.isLeaf
                ? { Open: () => setOpened(node.key) }
                : { 'New file': () => newFile(node.key), 'New folder': () => newFolder(node.key) }),
              Cut: () => tree.current?.cut(keys),
              Copy: () => tree.current?.copy(keys),
              Paste: () => tree.current?.paste(),
              Rename: () => tree.current?.rename(node.key),
              Delete: () => tree.current?.remove(keys),
              ...undoItem(tree.current),
            },
            close,
          )
        }
        backgroundMenu={({ close }) =>
          menuOf(
            {
              'New file': () => newFile(null),
              'New folder': () => newFolder(null),
              Paste: () => tree.current?.paste(null),
              ...undoItem(tree.current),
            },
            close,
          )
        }
      />
    </div>
  );
}
