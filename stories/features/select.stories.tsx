import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useId, useMemo } from 'react';
import { TreeSelect, type TreeSelectProps } from 'react-espalier/select';
import 'react-espalier/select.css';
import { orchards } from '../samples/orchards';
import { createDirectory, type Unit } from '../samples/organisation';
import { permissions } from '../samples/permissions';

type Args = Omit<
  TreeSelectProps<object>,
  'treeData' | 'defaultTreeData' | 'loadChildren' | 'loadPaths' | 'onTreeDataChange'
>;
type Story = StoryObj<Args>;

function Labelled<T extends object>({ label, ...props }: TreeSelectProps<T> & { label: string }): ReactElement {
  const id = useId();
  return (
    <div style={{ display: 'grid', gap: 6, maxWidth: 380 }}>
      <label htmlFor={id}>{label}</label>
      <TreeSelect<T> id={id} {...props} />
    </div>
  );
}

export default {
  title: 'Features/Select',
  args: { placeholder: 'Choose…', allowClear: true, disabled: false, readOnly: false, showPath: false },
  argTypes: { onChange: { action: 'onChange' }, onSearch: { action: 'onSearch' } },
  render: (args) => <Labelled label="Permission" treeData={permissions} {...args} />,
} satisfies Meta<Args>;

export const OneValue: Story = {
  parameters: { hint: 'Type to search, and press Enter to take the first match.' },
  args: { defaultValue: 'orders.refund', showPath: true, leavesOnly: true, searchable: true },
};

export const SeveralValues: Story = {
  parameters: { hint: 'Each pick adds a tag, and Backspace removes the last. A key that is not in the data is kept.' },
  args: { multiple: true, defaultValue: ['orders.view', 'reports', 'billing.export'] },
};

export const CascadingChecks: Story = {
  parameters: { hint: "checkStrategy says which keys are the value. With 'responsive', the tags keep to one line." },
  args: {
    checkable: true,
    checkStrategy: 'parent',
    maxTagCount: 'responsive',
    defaultValue: ['orders', 'products.view', 'reports', 'accounts.invite'],
  },
  argTypes: { checkStrategy: { control: 'inline-radio', options: ['all', 'parent', 'leaf'] } },
};

export const AHundredThousandNodes: Story = {
  parameters: { hint: 'Check a whole orchard. Only the tags that show are rendered.' },
  args: { checkable: true, checkStrategy: 'leaf', maxTagCount: 3 },
  render: function Render(args) {
    return <Labelled label="Trees to prune" treeData={useMemo(() => orchards(10), [])} {...args} />;
  },
};

export const OnAServer: StoryObj<Args & { failEvery: number }> = {
  name: 'On a server',
  parameters: { hint: 'Levels load in pages, the server searches, and loadPaths labels the value that was preset.' },
  args: { showPath: true, defaultValue: 'Europe/Legal/30', failEvery: 0 },
  render: function Render({ failEvery, ...args }) {
    const directory = useMemo(() => createDirectory({ failEvery }), [failEvery]);
    return (
      <Labelled<Unit>
        {...args}
        label="Role"
        fieldNames={{ key: 'id', title: 'name' }}
        searchMode="server"
        loadChildren={(parent, { cursor, term, signal }) =>
          term && !parent ? directory.search(term, signal) : directory.list(parent?.id ?? null, cursor, signal)
        }
        loadPaths={(keys, { signal }) => directory.paths(keys.map(String), signal)}
      />
    );
  },
};
