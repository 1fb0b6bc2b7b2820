import type { Meta, StoryObj } from '@storybook/react-vite';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useMemo, useRef, useState } from 'react';
import type { DataNode } from 'react-espalier';
import { applyChange } from 'react-espalier/data';
import { MemoryRouter } from 'react-router';
import { delay } from '../samples/delay';
import { permissions } from '../samples/permissions';
import { project } from '../samples/project';
import { type Api, QueryTree } from './QueryTree';
import { RoleForm } from './RoleForm';
import { type Page, RouterTree } from './RouterTree';
import { SharedPermissions } from './SharedPermissions';
import { StoreTree, useFiles } from './StoreTree';
import { TailwindTree } from './TailwindTree';
import { TaskStore, useTasks } from './TaskStore';
import { type Mailbox, UnreadBadges } from './UnreadBadges';

export default { title: 'Recipes' } satisfies Meta;

export const Tailwind: StoryObj = {
  parameters: { hint: 'Utility classes reach each part, and data attributes give the state. Select a row.' },
  render: () => <TailwindTree nodes={project} />,
};

export const ReactHookForm: StoryObj = {
  name: 'react-hook-form',
  parameters: { hint: 'Save with nothing checked: the form shows its error and focuses the tree.' },
  render: function Render() {
    const [saved, setSaved] = useState('');
    return (
      <div className="stack">
        <RoleForm options={permissions} onSave={(role) => setSaved(`Last saved: ${JSON.stringify(role)}`)} />
        <output>{saved}</output>
      </div>
    );
  },
};

export const SharedItems: StoryObj = {
  parameters: { hint: 'Check Support. The other jobs that have its permissions follow, and Save sends each id once.' },
  render: function Render() {
    const [saved, setSaved] = useState<string[]>();
    return (
      <div className="stack">
        <SharedPermissions onSave={setSaved} />
        <output>{saved && `Last saved: ${saved.join(', ') || 'nothing'}`}</output>
      </div>
    );
  },
};

export const TanStackQuery: StoryObj<{ latency: number; failing: boolean }> = {
  name: 'TanStack Query',
  parameters: {
    hint: 'Edits show at once and go to a mock server. Drag a row, or use its menu (a right click or a long press). The server refuses to delete, and the row comes back.',
  },
  args: { latency: 400, failing: false },
  render: function Render({ latency, failing }) {
    const [client] = useState(() => new QueryClient({ defaultOptions: { queries: { retry: false } } }));
    const stored = useRef<DataNode[]>(project);
    const [writes, setWrites] = useState(0);
    const api = useMemo(
      (): Api => ({
        async getNodes(signal) {
          await delay(latency, signal);
          if (failing) throw new Error('The server is down.');
          return structuredClone(stored.current);
        },
        async send(change) {
          await delay(latency);
          if (failing) throw new Error('The server is down.');
          if (change.type === 'delete' && change.cause === 'edit') throw new Error('You may not delete these files.');
          stored.current = applyChange(stored.current, change);
          setWrites((count) => count + 1);
        },
      }),
      [latency, failing],
    );
    return (
      <QueryClientProvider client={client}>
        <div className="stack">
          <div className="line">
            <button onClick={() => client.invalidateQueries()}>Fetch again</button>
            <output>Changes on the server: {writes}</output>
          </div>
          <QueryTree api={api} />
        </div>
      </QueryClientProvider>
    );
  },
};

const PAGES: Page[] = [
  { key: '/', title: 'Home' },
  { key: '/guides', title: 'Guides', children: [{ key: '/guides/install', title: 'Install' }] },
];

export const ReactRouter: StoryObj = {
  parameters: { hint: 'A click or Enter changes the address, and the address marks the row.' },
  render: () => (
    <MemoryRouter initialEntries={['/guides/install']}>
      <RouterTree pages={PAGES} />
    </MemoryRouter>
  ),
};

export const Zustand: StoryObj = {
  parameters: {
    hint: 'Two trees share one store. Open, select or drag in either. A right click or a long press opens a menu.',
  },
  render: function Render() {
    const selected = useFiles((files) => files.selectedKeys);
    return (
      <div className="pair">
        <StoreTree />
        <StoreTree />
        <output>Selected: {selected.join(', ') || 'nothing'}</output>
      </div>
    );
  },
};

export const NormalisedStore: StoryObj = {
  parameters: {
    hint: 'Drag a task, or edit it from its menu (a right click or a long press), and see the store change.',
  },
  render: function Render() {
    const { byId, rootIds } = useTasks();
    const lines = Object.values(byId).map(({ id, title, childIds = [] }) => `${id}: ${title} [${childIds.join(', ')}]`);
    return (
      <div className="pair">
        <TaskStore />
        <output style={{ whiteSpace: 'pre-line' }}>{[`rootIds: ${rootIds.join(', ')}`, ...lines].join('\n')}</output>
      </div>
    );
  },
};

const MAILBOXES: Mailbox[] = [
  {
    key: 'inbox',
    title: 'Inbox',
    unread: 1,
    children: [
      { key: 'work', title: 'Work', children: [{ key: 'reviews', title: 'Reviews', unread: 4 }] },
      { key: 'family', title: 'Family', unread: 2 },
    ],
  },
  { key: 'archive', title: 'Archive', children: [] },
];

export const Badges: StoryObj = {
  parameters: { hint: 'Select a mailbox to read its mail, or drag it elsewhere. The counts above it follow.' },
  render: () => <UnreadBadges initial={MAILBOXES} />,
};
