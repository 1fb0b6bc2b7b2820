import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import Tree, { type Key } from 'react-espalier';
import { toMap } from 'react-espalier/data';
import { TreeSelect } from 'react-espalier/select';
import 'react-espalier/select.css';
import { type TreeColumn, TreeTable, type TreeTableRef } from 'react-espalier/table';
import { useEditMenu } from '../../recipes/useEditMenu';
import { bicycle, type Part, SUPPLIERS } from '../../samples/bicycle';
import { Heading } from '../parts/Heading';
import './overview.css';

const fieldNames = { title: 'name' };
const euros = new Intl.NumberFormat(undefined, { style: 'currency', currency: 'EUR' });

const COLUMNS: TreeColumn<Part>[] = [
  { key: 'name', header: 'Part', minWidth: 190 },
  {
    key: 'cost',
    header: 'Cost',
    width: 110,
    align: 'end',
    total: 'sum',
    editor: 'number',
    format: (cost) => euros.format(cost),
  },
  { key: 'weight', header: 'Grams', width: 100, align: 'end', total: 'sum', editor: 'number' },
  { key: 'supplier', header: 'Supplier', width: 140, editor: { options: SUPPLIERS } },
];

interface CardProps {
  name: string;
  hint: string;
  /** The button that leads to a larger example. */
  more: ReactNode;
  children: ReactNode;
}

function Card({ name, hint, more, children }: CardProps): ReactElement {
  return (
    <section className="card" aria-label={name} data-name={name}>
      <div className="card-top">
        <h3>{name}</h3>
        {more}
        <small>{hint}</small>
      </div>
      <div className="card-body">{children}</div>
    </section>
  );
}

/** The three components over one piece of state. */
export function Overview({ show, hasDisk }: { show: (view: string) => void; hasDisk: boolean }): ReactElement {
  const treeMenu = useEditMenu<Part>();
  const tableMenu = useEditMenu<Part, TreeTableRef<Part>>();
  const [parts, setParts] = useState(bicycle);
  const [checked, setChecked] = useState<Key[]>(['Frame', 'Fork', 'Tyres']);
  // A select keeps a key that is not in its data, so a deleted part is left out here.
  const chosen = useMemo(() => {
    const byKey = toMap(parts);
    return checked.filter((key) => byKey.has(key));
  }, [parts, checked]);

  const data = { treeData: parts, fieldNames, showIcon: false };
  const editor = {
    ...data,
    onTreeDataChange: setParts,
    height: 'fill' as const,
    itemHeight: 28,
    stickyParents: true,
    selectionBehavior: 'replace' as const,
    editable: true,
    draggable: true,
    canHaveChildren: (part: Part) => !!part.children,
    empty: 'No parts.',
  };
  const more = (view: string, label: string): ReactElement => (
    <button onClick={() => show(view)}>
      {label} <span aria-hidden>→</span>
    </button>
  );

  return (
    <>
      <Heading title="A tree, a table and a select for React">
        These three show the same data. Change it in one, and the others follow.
      </Heading>
      <div className="overview">
        <Card
          name="Tree"
          hint="Check or drag. A right click or a long press opens a menu."
          more={more('million', 'A million nodes')}
        >
          <Tree
            {...editor}
            {...treeMenu}
            aria-label="Parts"
            defaultExpandAll
            blockNode
            ellipsis
            showLine
            checkable
            checkStrategy="leaf"
            checkedKeys={chosen}
            onCheck={setChecked}
          />
        </Card>
        <Card name="TreeSelect" hint="The checked parts, as a field. Type to search." more={more('form', 'In a form')}>
          <TreeSelect
            {...data}
            aria-label="Checked parts"
            placeholder="Choose parts"
            checkable
            checkStrategy="leaf"
            maxTagCount="responsive"
            allowClear
            value={chosen}
            onChange={setChecked}
          />
        </Card>
        <Card
          name="TreeTable"
          hint="Sort, or double-click a cost. The totals follow."
          more={hasDisk && more('usage', 'Disk usage')}
        >
          <TreeTable {...editor} {...tableMenu} aria-label="Costs" columns={COLUMNS} defaultExpandDepth={1} footer />
        </Card>
      </div>
    </>
  );
}
