import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import Tree, { type SearchResult, type TreeProps, type TreeRef } from 'react-espalier';
import { createDirectory, type DirectoryOptions, MOST_MATCHES, type Unit } from '../samples/organisation';
import { project } from '../samples/project';
import { Button } from '../screens/controls';
import { useServerTerm } from '../screens/useServerTerm';
import { type Args, choices, type Story } from './shared';

/** A tree under a search field, which starts with `searchTerm`. */
function Searchable<T extends object>({ searchTerm, ...props }: TreeProps<T, boolean>): ReactElement {
  const tree = useRef<TreeRef<T>>(null);
  const [term, setTerm] = useState(searchTerm ?? '');
  const serverTerm = useServerTerm(term);
  const asked = props.searchMode === 'server' ? serverTerm : term.trim();
  const [{ count, index }, setResult] = useState<SearchResult>({ count: 0, index: -1, key: null });
  const [done, setDone] = useState(true);
  const answered = !!asked && asked === term.trim() && done;
  const found = answered && count > 0;
  return (
    <div className="stack">
      <div className="line">
        <input type="search" aria-label="Search" value={term} onChange={(event) => setTerm(event.target.value)} />
        <Button disabled={!found} onClick={() => tree.current?.previousMatch()}>
          Previous
        </Button>
        <Button disabled={!found} onClick={() => tree.current?.nextMatch()}>
          Next
        </Button>
      </div>
      {/* It keeps its line, so that the rows do not move when a count comes. */}
      <small>{answered ? (index < 0 ? `${count} found` : `${index + 1} of ${count}`) : '\u00a0'}</small>
      <Tree
        ref={tree}
        height={320}
        blockNode
        ellipsis
        empty="Nothing matches."
        {...props}
        searchTerm={asked}
        onSearchResult={setResult}
        onSearchStatus={(status) => setDone(status === 'done')}
      />
    </div>
  );
}

export default {
  title: 'Features/Search',
  render: (args) => <Searchable key={args.searchTerm} aria-label="Files" treeData={project} {...args} />,
} satisfies Meta<Args>;

export const Filtering: Story = {
  parameters: { hint: 'Case and accents are ignored: try "resume".' },
  args: { searchTerm: 'cart', searchMode: 'filter', checkable: false },
  argTypes: { searchMode: choices.searchMode },
};

export const Highlighting: Story = {
  parameters: { hint: 'Every row stays, and the way to each match opens.' },
  args: { searchTerm: 'product', searchMode: 'highlight' },
  argTypes: { searchMode: choices.searchMode },
};

export const CustomMatch: Story = {
  parameters: { hint: 'searchMatch replaces the test. Here the term is a file extension.' },
  args: { searchTerm: 'md', searchMatch: (node, term) => node.title.endsWith(`.${term}`) },
};

export const OnAServer: StoryObj<DirectoryOptions> = {
  name: 'On a slow, failing server',
  parameters: {
    hint: `Try "auditor": the server sends the first ${MOST_MATCHES} matches. Every third request fails, and can be retried. Clearing the term brings back what was open.`,
  },
  args: { latency: 900, failEvery: 3 },
  render: function Render({ latency, failEvery }) {
    const directory = useMemo(() => createDirectory({ latency, failEvery }), [latency, failEvery]);
    const [failures, setFailures] = useState(0);
    return (
      <div className="stack">
        <Searchable<Unit>
          aria-label="Organisation"
          fieldNames={{ key: 'id', title: 'name' }}
          searchMode="server"
          loadChildren={(parent, { term, cursor, signal }) =>
            term && !parent ? directory.search(term, signal) : directory.list(parent?.id ?? null, cursor, signal)
          }
          onError={() => setFailures((count) => count + 1)}
        />
        <output>Failed requests: {failures}</output>
      </div>
    );
  },
};
