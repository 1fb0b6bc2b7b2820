import { type ReactElement, useRef, useState } from 'react';
import Tree, { type TreeRef } from 'react-espalier';
import { diffRows, fromRows, type RowDiff, type RowNode, toRows } from 'react-espalier/data';
import { newKey } from '../samples/newKey';

export interface MenuRow {
  id: string;
  parent_id: string | null;
  position: number;
  label: string;
}

interface MenuEditorProps {
  rows: MenuRow[];
  /** Writes to the database. */
  save: (diff: RowDiff<MenuRow, MenuRow>) => Promise<void>;
}

const fieldNames = { key: 'id', title: 'label' };
const columns = { parentId: 'parent_id', order: 'position', fieldNames } as const;

/** Edits a table of menu items as a tree, and saves only the rows that changed. */
export function MenuEditor({ rows, save }: MenuEditorProps): ReactElement {
  const tree = useRef<TreeRef<RowNode<MenuRow>>>(null);
  const [stored, setStored] = useState(rows);
  const [items, setItems] = useState(() => fromRows(rows, columns));
  const [status, setStatus] = useState('');

  const edited = toRows(items, columns);
  const diff = diffRows(stored, edited, columns);
  const writes = [
    ...diff.added.map((row) => `Insert ${row.label}`),
    ...diff.changed.map((row) => `Update ${row.label}: parent ${row.parent_id ?? 'none'}, position ${row.position}`),
    ...diff.removed.map((row) => `Delete ${row.label}`),
  ];

  async function submit(): Promise<void> {
    setStatus('Saving…');
    try {
      await save(diff);
      setStored(edited);
      setStatus('Saved.');
    } catch (error) {
      setStatus(`Not saved. ${error}`);
    }
  }

  return (
    <div className="stack">
      <div className="line">
        <button onClick={() => tree.current?.create(null)}>Add an item</button>
        <button onClick={() => tree.current?.undo()}>Undo</button>
        <button disabled={!writes.length || status === 'Saving…'} onClick={submit}>
          Save
        </button>
        <output>{status}</output>
      </div>
      <Tree
        ref={tree}
        aria-label="Menu"
        className="frame"
        treeData={items}
        onTreeDataChange={setItems}
        fieldNames={fieldNames}
        createNode={({ source }) => ({
          label: '',
          parent_id: null,
          position: 0,
          children: [],
          ...source,
          id: newKey(),
        })}
        defaultExpandAll
        blockNode
        showLine
        showIcon={false}
        draggable
        editable
        maxDepth={3}
      />
      <ul aria-label="Rows to write">
        {writes.map((write, i) => (
          <li key={i}>{write}</li>
        ))}
      </ul>
    </div>
  );
}
