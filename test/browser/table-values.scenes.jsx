import { useMemo } from 'react';
import { TreeTable } from 'react-espalier/table';
import 'react-espalier/table.css';

const STATES = ['Planned', 'Ordered', 'Paid'];
const COLUMNS = [
  { key: 'title', header: 'Item', filter: 'text' },
  {
    key: 'cost',
    header: 'Cost',
    align: 'end',
    width: 140,
    total: 'sum',
    editor: 'number',
    filter: 'number',
    validate: (cost) => cost < 0 && 'A cost cannot be negative',
  },
  { key: 'state', header: 'State', editor: { options: STATES }, filter: 'set' },
  { key: 'due', header: 'Due', width: 130, editor: 'date', filter: 'date' },
  { key: 'note', header: 'Note', editor: 'text' },
  { key: 'done', header: 'Done', width: 70, align: 'center', editor: 'checkbox' },
];

const room = (r) => ({
  key: `r${r}`,
  title: `Room ${r}`,
  children: STATES.map((state, i) => ({
    key: `r${r}.${i}`,
    title: `Item ${r}.${i}`,
    isLeaf: true,
    cost: r * 100 + i * 10.5,
    state,
    due: `2025-0${i + 1}-15`,
    done: i === 2,
  })),
});

/** A budget in a form. With `lazy`, the first room is never loaded. */
export function Budget({ rooms = 3, lazy, takenTitle, ...props }) {
  const data = useMemo(() => Array.from({ length: rooms }, (_, r) => room(r + 1)), [rooms]);
  const source = lazy
    ? { loadChildren: async () => data.with(0, { key: 'r1', title: 'Room 1' }), defaultExpandedKeys: ['r2'] }
    : { defaultTreeData: data, defaultExpandAll: true };
  return (
    <form style={{ width: 860, margin: 10 }} onSubmit={(event) => (event.preventDefault(), window.log.push('submit'))}>
      <style>{':root { color-scheme: light dark; background: Canvas }'}</style>
      <h1 style={{ font: 'inherit' }}>Budget</h1>
      <TreeTable
        aria-label="Budget"
        columns={COLUMNS}
        locale="en-US"
        height={360}
        editable
        multiple
        footer
        validateTitle={(title) => title === takenTitle && 'That name is taken.'}
        onTreeDataChange={(_, { key, patch, title }) => window.log.push([key, patch ?? title])}
        {...source}
        {...props}
      />
      <textarea aria-label="Sheet" />
      <button>Send</button>
    </form>
  );
}
