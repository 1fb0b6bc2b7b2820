import { type ReactElement, useMemo, useState } from 'react';
import Tree from 'react-espalier';
import { findNode, rollup } from 'react-espalier/data';
import { Link, useLocation, useNavigate } from 'react-router';
import type { Entry } from '../samples/workspace';
import { Button } from './controls';
import { Icon } from './sidebarIcons';
import './sidebar.css';

export function Sidebar({ entries }: { entries: Entry[] }): ReactElement {
  const navigate = useNavigate();
  const { pathname, key: visit } = useLocation();
  const [term, setTerm] = useState('');
  const [read, setRead] = useState<string[]>([]);
  const unreadIn = useMemo(
    () =>
      rollup<Entry, number>((entry, counts) =>
        read.includes(entry.key) ? 0 : counts.reduce((sum, count) => sum + count, entry.unread ?? 0),
      ),
    [read],
  );

  return (
    <div className="sidebar-app">
      <nav aria-label="Workspace">
        <input
          type="search"
          aria-label="Find a page"
          placeholder="Find a page"
          value={term}
          onChange={(event) => setTerm(event.target.value)}
        />
        <Tree
          aria-label="Pages"
          treeData={entries}
          height="fill"
          blockNode
          ellipsis
          accordion
          expandAction="click"
          selectable={false}
          isSection={(entry) => entry.kind === 'section'}
          currentKey={pathname}
          hrefOf={(entry) => (entry.kind === 'page' ? entry.key : null)}
          onNavigate={(href) => navigate(href)}
          styles={{ itemTitle: { textDecoration: 'none' } }}
          searchTerm={term}
          empty="No page matches."
          icon={({ data }) => data?.glyph && <Icon name={data.glyph} />}
          endRender={({ node, state }) => {
            // An open group leaves the counts to its pages.
            const count = node.kind === 'section' || (state.expanded && !state.leaf) ? 0 : unreadIn(node);
            if (!count) return null;
            return (
              <>
                {state.leaf && (
                  <button
                    data-on-hover
                    className="sidebar-action"
                    aria-label={`Mark ${node.title} as read`}
                    onClick={() => setRead([...read, node.key])}
                  >
                    <Icon name="read" />
                  </button>
                )}
                <span className="sidebar-count" role="img" aria-label={`${count} unread`}>
                  {count}
                </span>
              </>
            );
          }}
        />
      </nav>
      <article>
        <small>{pathname}</small>
        <h2>{findNode(entries, pathname)?.title}</h2>
        <p>
          The sidebar follows the address. Go to <Link to="/settings/billing">billing</Link> or to the{' '}
          <Link to="/payments/pulls">payments pull requests</Link>, and the way there opens.
        </p>
        <Button disabled={visit === 'default'} onClick={() => navigate(-1)}>
          Back
        </Button>
      </article>
    </div>
  );
}
