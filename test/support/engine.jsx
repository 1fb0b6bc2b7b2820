// Puts a tree together from its internal parts, as a select and a table do.
import { useContext, useImperativeHandle, useState } from 'react';
import { TreeView } from '../../src/components/TreeView';
import { RowContext } from '../../src/components/RowContext';
import { setCursorColumn } from '../../src/core/cursor';
import { activeDomId, domIdOf } from '../../src/engine/domIds';
import { useEngine } from '../../src/engine/useEngine';
import { Inset } from '../../src/viewport/Inset';

/** Opening and closing it does not render the engine. */
function Popup({ defaultOpen, children }) {
  const [open, setOpen] = useState(defaultOpen);
  return (
    <>
      <button onClick={() => setOpen(!open)}>Popup</button>
      {open && children}
    </>
  );
}

/** A combobox whose view is mounted while `open` is set, or else as its button says. */
export function Select({ ref, open, defaultOpen, ...props }) {
  const engine = useEngine(props);
  const { tree, state } = engine;
  useImperativeHandle(ref, () => tree.api, [tree]);
  const view = <TreeView {...engine} />;
  return (
    <>
      <input role="combobox" aria-activedescendant={activeDomId(tree, state)} onKeyDown={tree.api.onKeyDown} />
      {open === undefined ? <Popup defaultOpen={defaultOpen}>{view}</Popup> : open && view}
    </>
  );
}

const GRID_ROLES = { list: 'treegrid', row: 'row', holder: 'rowgroup', wrapper: 'presentation' };

function Cell({ column, children }) {
  const { tree, snapshot, slot, state } = useContext(RowContext);
  const active = state.active && snapshot.cursorColumn === column;
  return (
    <div role="gridcell" id={domIdOf(tree, slot, column)} data-active-cell={active || undefined}>
      {children}
    </div>
  );
}

const cells = ({ node, parts }) => (
  <>
    <Cell column={0}>{parts.title}</Cell>
    <Cell column={1}>size of {node.key}</Cell>
  </>
);

const band = (edge, height) =>
  height ? (
    <Inset edge={edge} id={edge} role="row" style={{ background: 'white' }}>
      <div role={edge === 'top' ? 'columnheader' : 'gridcell'} style={{ height }}>
        {edge} <input aria-label={`Field at the ${edge}`} style={{ height: 10 }} />
      </div>
    </Inset>
  ) : null;

/** A treegrid of two columns. `header` and `footer` are heights. The keys 0, 1 and 9 choose a column or none. */
export function Table({ ref, header, footer, ...props }) {
  const goTo = (column) => () => setCursorColumn(engine.tree.store, column);
  const engine = useEngine(
    { rowRender: cells, keymap: { 0: goTo(0), 1: goTo(1), 9: goTo() }, ...props },
    { roles: GRID_ROLES },
  );
  const { api, store } = engine.tree;
  useImperativeHandle(ref, () => Object.assign(Object.create(api), { store }), [api, store]);
  return <TreeView {...engine} header={band('top', header)} footer={band('bottom', footer)} />;
}
