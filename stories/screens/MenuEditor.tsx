import { type ReactElement, useRef, useState } from 'react';
import Tree, { type Key, type TreeRef } from 'react-espalier';
import { diffRows, fromRows, type RowDiff, toRows } from 'react-espalier/data';
import { newKey } from '../samples/newKey';
import { Button, menuOf, useUndoButtons } from './controls';
import { columns, describeWrites, fieldNames, type MenuItem, type MenuRow, withPlaces } from './menuRows';

interface MenuEditorProps {
  rows: MenuRow[];
  /** Writes to the database. */
  save: (diff: RowDiff<MenuRow>) => Promise<void>;
}

/** Edits a table of menu items as a tree, and saves only the rows that changed. */
export function MenuEditor({ rows, save }: MenuEditorProps): ReactElement {
  const tree = useRef<TreeRef<MenuItem>>(null);
  const [stored, setStored] = useState(rows);
  const [items, setItems] = useState(() => fromRows(rows, columns));
  const [selected, setSelected] = useState<Key>();
  const [saving, setSaving] = useState(false);
  const [failure, setFailure] = useState('');
  const [undoButtons, updateUndo] = useUndoButtons(tree);

  const edited = toRows(items, columns);
  const diff = diffRows(stored, edited, columns);
  const writes = describeWrites(diff, stored, edited);

  async function submit(): Promise<void> {
    setSaving(true);
    setFailure('');
    try {
      await save(diff);
      setStored(edited);
    } catch (error) {
      setFailure(`Not saved. ${error instanceof Error ? error.message : error}`);
    }
    setSaving(false);
  }

  function status(): string {
    if (saving) return 'Saving…';
    if (writes.length) return failure || `${writes.length} unsaved ${writes.length === 1 ? 'row' : 'rows'}.`;
    return stored === rows ? 'No changes.' : 'Saved.';
  }

  function remove(keys?: Key[]): void {
    tree.current?.focus();
    void tree.current?.remove(keys);
  }

  return (
    <div className="stack">
      <div className="line">
        <Button onClick={() => tree.current?.create(null)}>Add</Button>
        <Button disabled={selected === undefined} onClick={() => tree.current?.rename(selected)}>
          Rename
        </Button>
        <Button disabled={selected === undefined} onClick={remove}>
          Delete
        </Button>
        {undoButtons}
      </div>
      <Tree
        ref={tree}
        aria-label="Menu"
        className="frame"
        treeData={items}
        fieldNames={fieldNames}
        defaultExpandAll
        blockNode
        ellipsis
        showLine
        showIcon={false}
        selectionBehavior="replace"
        draggable
        editable
        maxDepth={3}
        empty="The menu is empty."
        createNode={({ source }) => ({
          label: '',
          parent_id: null,
          position: 0,
          children: [],
          ...source,
          id: newKey(),
        })}
        beforeChange={(change) => withPlaces(change, tree.current!.getTreeData())}
        onTreeDataChange={(next) => {
          setItems(next);
          setFailure('');
          updateUndo();
        }}
        onSelect={([key]) => setSelected(key)}
        contextMenu={({ node, keys, close }) =>
          menuOf(
            {
              'Add an item inside': () => tree.current?.create(node.id),
              Rename: () => tree.current?.rename(node.id),
              Delete: () => remove(keys),
            },
            close,
          )
        }
      />
      <div className="line">
        <Button disabled={!writes.length || saving} onClick={submit}>
          Save
        </Button>
        <output>{status()}</output>
      </div>
      <ul aria-label="Rows to write">
        {writes.map((write, i) => (
          <li key={i}>{write}</li>
        ))}
      </ul>
    </div>
  );
}
