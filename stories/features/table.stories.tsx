import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMemo } from 'react';
import { type TreeColumn, TreeTable, type TreeTableProps, type TreeTableRef } from 'react-espalier/table';
import 'react-espalier/table.css';
import { useEditMenu } from '../recipes/useEditMenu';
import { bicycle, type Part, SUPPLIERS } from '../samples/bicycle';
import { type OrchardNode, orchards } from '../samples/orchards';
import { createDirectory, type Unit } from '../samples/organisation';
import { choices } from './shared';

type Args = Pick<
  TreeTableProps,
  'height' | 'footer' | 'stickyParents' | 'checkable' | 'multiple' | 'direction' | 'searchTerm' | 'onColumnStateChange'
>;
type Story = StoryObj<Args>;

const euros = new Intl.NumberFormat(undefined, { style: 'currency', currency: 'EUR' });

const PARTS: TreeColumn<Part>[] = [
  { key: 'name', header: 'Part', minWidth: 220 },
  { key: 'supplier', header: 'Supplier', width: 140, editor: { options: SUPPLIERS } },
  { key: 'weight', header: 'Grams', align: 'end', total: 'sum', editor: 'number' },
  { key: 'cost', header: 'Cost', align: 'end', total: 'sum', editor: 'number', format: (cost) => euros.format(cost) },
  { key: 'due', header: 'Due', width: 140, total: 'max', editor: 'date' },
  { key: 'ordered', header: 'Ordered', width: 100, align: 'center', editor: 'checkbox' },
];

const FILTERS = ['text', 'set', 'number', 'number', 'date', 'set'] as const;
const FILTERED = PARTS.map((column, i) => ({ ...column, filter: FILTERS[i] }));

const parts = { 'aria-label': 'Parts', defaultTreeData: bicycle, defaultExpandAll: true };

/** A harvest in kilograms that is made up from the tree's key. */
const harvestOf = ({ key, isLeaf }: OrchardNode, week: number): number | undefined =>
  isLeaf ? (Number(key.replaceAll('.', '')) * (week + 7)) % 41 : undefined;

const harvests = (weeks: number): TreeColumn<OrchardNode>[] => [
  { key: 'title', header: 'Tree', pin: 'start', width: 220 },
  ...Array.from({ length: weeks }, (_, i): TreeColumn<OrchardNode> => {
    const value = (node: OrchardNode): number | undefined => harvestOf(node, i);
    return { key: `week${i + 1}`, header: `Week ${i + 1}`, align: 'end', total: 'sum', value };
  }),
];

export default {
  title: 'Features/Table',
  args: { height: 440, footer: true, stickyParents: true, checkable: false, multiple: true, searchTerm: '' },
  argTypes: { direction: choices.direction, onColumnStateChange: { action: 'onColumnStateChange' } },
  render: (args) => <TreeTable {...parts} columns={PARTS} {...args} />,
} satisfies Meta<Args>;

export const Columns: Story = {
  parameters: {
    hint: 'Click a heading to sort, drag it to move it, and drag its edge to resize. Its menu pins and hides.',
  },
};

export const Filters: Story = {
  parameters: { hint: 'The totals follow the filters.' },
  render: (args) => <TreeTable {...parts} columns={FILTERED} empty="No such parts" {...args} />,
};

export const Editing: Story = {
  parameters: {
    hint: 'Double-click a cell or press Enter in it, or drag a row. The totals follow, and a right click or a long press opens a menu with Undo.',
  },
  render: function Render(args) {
    const menu = useEditMenu<Part, TreeTableRef<Part>>();
    return <TreeTable {...parts} {...menu} columns={PARTS} editable draggable {...args} />;
  },
};

export const TwoHundredColumns: Story = {
  parameters: { hint: 'Only the columns in sight are rendered, and only their totals are worked out.' },
  render: function Render(args) {
    const given = useMemo(() => ({ treeData: orchards(1), columns: harvests(199) }), []);
    return <TreeTable aria-label="Harvest" {...given} defaultExpandAll {...args} />;
  },
};

export const AMillionRows: Story = {
  parameters: { hint: 'Sort by a week. Only the levels that are shown are sorted.' },
  render: function Render(args) {
    const given = useMemo(() => ({ treeData: orchards(100), columns: harvests(3) }), []);
    return <TreeTable aria-label="Harvest" {...given} defaultExpandAll {...args} />;
  },
};

export const OnAServer: StoryObj<Args & { failEvery: number }> = {
  name: 'On a server',
  args: { failEvery: 0 },
  parameters: { hint: "Levels load in pages. Until one is whole, its total is the server's." },
  render: function Render({ failEvery, ...args }) {
    const directory = useMemo(() => createDirectory({ failEvery }), [failEvery]);
    return (
      <TreeTable<Unit>
        aria-label="Roles"
        fieldNames={{ key: 'id' }}
        columns={[
          { key: 'name', header: 'Name', minWidth: 220, sortable: false },
          { key: 'kind', header: 'Kind', sortable: false },
          { key: 'roles', header: 'Roles', sortable: false, align: 'end', total: 'sum' },
        ]}
        loadChildren={(parent, { cursor, signal }) => directory.list(parent?.id ?? null, cursor, signal)}
        {...args}
      />
    );
  },
};
