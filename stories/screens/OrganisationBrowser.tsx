import { type ReactElement, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import Tree, { type TreeRef } from 'react-espalier';
import { type Directory, MOST_MATCHES, type Unit } from '../samples/organisation';
import { Button } from './controls';
import { useServerTerm } from './useServerTerm';

const DEEP_ROLE = ['Europe', 'Europe/Engineering', 'Europe/Engineering/80'];

/** Loads each level in pages as it is opened and scrolled, and searches on the server. */
export function OrganisationBrowser({ directory }: { directory: Directory }): ReactElement {
  const tree = useRef<TreeRef<Unit>>(null);
  const [typed, setTyped] = useState('');
  const term = useServerTerm(typed);
  const [path, setPath] = useState<Unit[]>([]);
  const [count, setCount] = useState(0);
  const [answered, setAnswered] = useState(false);
  const [note, setNote] = useState('');
  const [refreshing, setRefreshing] = useState(false);

  function goToRole(): void {
    // The search has to be over before the tree looks for the role.
    flushSync(() => setTyped(''));
    setNote('');
    void tree.current?.reveal(DEEP_ROLE, { select: true, focus: true });
  }

  async function refresh(): Promise<void> {
    setNote('');
    setRefreshing(true);
    await tree.current?.reload();
    setRefreshing(false);
  }

  return (
    <div className="stack">
      <input
        type="search"
        aria-label="Search the directory"
        placeholder="Search the directory"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <div className="line">
        <button onClick={goToRole}>Go to a role on a later page</button>
        <Button disabled={refreshing} onClick={refresh}>
          Refresh
        </Button>
      </div>
      <div className="frame tall">
        <Tree<Unit>
          ref={tree}
          aria-label="Organisation"
          fieldNames={{ key: 'id', title: 'name' }}
          loadChildren={(parent, { term, cursor, signal }) =>
            term && !parent ? directory.search(term, signal) : directory.list(parent?.id ?? null, cursor, signal)
          }
          searchMode="server"
          searchTerm={term}
          onSearchResult={(result) => setCount(result.count)}
          onSearchStatus={(status) => setAnswered(status === 'done')}
          // The row with Retry is at the end of its level, which may be far out of view.
          onError={({ message }) => setNote(`The last error: ${message}`)}
          empty="Nothing matches."
          height="fill"
          blockNode
          ellipsis
          stickyParents
          showIcon={false}
          selectionBehavior="replace"
          onSelect={([key]) => setPath(key === undefined ? [] : tree.current!.getPath(key))}
          endRender={({ node }) => node.kind !== 'Role' && <small>{node.roles.toLocaleString('en')} roles</small>}
        />
      </div>
      <output>{path.map(({ name }) => name).join(' › ') || 'Nothing is selected.'}</output>
      {term && answered && count >= MOST_MATCHES && (
        <small>The server sends only the first {MOST_MATCHES} matches.</small>
      )}
      <small aria-live="polite">{note || (refreshing && 'Refreshing…')}</small>
    </div>
  );
}
