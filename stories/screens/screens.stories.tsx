import type { Meta, StoryObj } from '@storybook/react-vite';
import { MemoryRouter } from 'react-router';
import { delay } from '../samples/delay';
import { menuRows } from '../samples/menu';
import { createDirectory, type DirectoryOptions } from '../samples/organisation';
import { project } from '../samples/project';
import { repository } from '../samples/repository';
import { workspace } from '../samples/workspace';
import { Explorer } from './Explorer';
import { FileExplorer } from './FileExplorer';
import { MenuEditor } from './MenuEditor';
import { MetricPicker, type MetricPickerProps } from './MetricPicker';
import { OrganisationBrowser } from './OrganisationBrowser';
import { PermissionsForm } from './PermissionsForm';
import { Sidebar } from './Sidebar';

export default { title: 'Screens' } satisfies Meta;

export const Files: StoryObj = {
  name: 'File explorer',
  parameters: { hint: 'Search, drag, rename, cut and paste. A right click, a long press or Shift+F10 opens a menu.' },
  render: () => <FileExplorer files={project} />,
};

export const Repository: StoryObj = {
  name: 'Explorer with git badges',
  parameters: {
    hint: 'Each name in a chain of folders can be selected, renamed, dragged and dropped on. Search for "rpas".',
  },
  render: () => <Explorer files={repository} />,
};

export const Permissions: StoryObj<{ granted: string[] }> = {
  name: 'Permissions picker',
  parameters: { hint: 'A plain form. Checks that the filter hides are submitted too.' },
  args: { granted: ['orders.view', 'orders.refund', 'products.view'] },
  render: ({ granted }) => <PermissionsForm key={String(granted)} granted={granted} />,
};

export const Picker: StoryObj<MetricPickerProps> = {
  name: 'Picker with a limit',
  parameters: { hint: 'A box that would pass the limit is disabled, so a large group is blocked before a small one.' },
  args: { limit: 5, leavesOnly: false, hasPro: false },
  argTypes: { limit: { control: { type: 'number', min: 0 } } },
  render: (options) => <MetricPicker {...options} />,
};

export const AppSidebar: StoryObj = {
  name: 'Sidebar',
  parameters: { hint: 'Sections, a router and one open project. The right arrow leads to the action on a row.' },
  render: () => (
    <MemoryRouter initialEntries={['/storefront/issues']}>
      <Sidebar entries={workspace} />
    </MemoryRouter>
  ),
};

export const Menu: StoryObj<{ latency: number; failing: boolean }> = {
  name: 'Menu editor',
  parameters: {
    hint: 'Database rows as a tree of three levels at most. Edit it, and see which rows would be written.',
  },
  args: { latency: 400, failing: false },
  render: ({ latency, failing }) => (
    <MenuEditor
      rows={menuRows}
      save={async () => {
        await delay(latency);
        if (failing) throw new Error('The database is read-only.');
      }}
    />
  ),
};

export const Organisation: StoryObj<DirectoryOptions> = {
  name: 'Organisation browser',
  parameters: {
    hint: 'Regions, departments and roles from a mock server, a page at a time. Search for "auditor", or set failEvery.',
  },
  args: { latency: 300, pageSize: 25, failEvery: 0 },
  argTypes: { pageSize: { control: { type: 'number', min: 1 } } },
  render: (options) => <OrganisationBrowser directory={createDirectory(options)} />,
};
