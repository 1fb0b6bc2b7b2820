import { type MouseEvent, type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { TreeView } from '../../components/TreeView';
import { useChunk } from '../../core/chunks/useChunk';
import { setCursorColumn } from '../../core/cursor';
import { isInInset, rowAt } from '../../core/elements';
import { activeId } from '../../core/state/queries';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import type { Engine } from '../../engine/useEngine';
import { editingChunk } from '../../features/editing/chunk';
import { FormFields } from '../../features/form/FormFields';
import { isSearching } from '../../features/search/deriveSearch';
import { placeOf, stretchesOf } from '../columns/layout';
import { ShownColumns } from '../columns/ShownColumns';
import type { Columns } from '../columns/useColumns';
import type { Values } from '../Values';
import { columnToolsChunk } from './chunk';
import { Footer } from './Footer';
import { Header } from './Header';
import { isFirefoxOnLinux } from './isFirefoxOnLinux';
import { ReloadFailure } from './ReloadFailure';
import { rowAttributesFor } from './rowAttributes';
import { CellsContext } from './RowCells';
import { onRowKey } from './rowKeys';
import { revealColumn } from './sideways';
import { bandCell, cellAt, type Table } from './Table';
import { FIRST_SIGHT, hasManyColumns } from './useSight';

interface TableViewProps {
  engine: Engine;
  columns: Columns;
  values: Values;
  footer: boolean;
  empty: ReactNode;
  /** The app lays out the tree's cell, or adds to it. */
  hasOwnLayout: boolean;
}

/** A click in a row puts the cursor in that cell. One in the tree's cell puts it on the whole row. */
function followClick(table: Table, { target }: MouseEvent): void {
  const { store } = table;
  const [, placed] = cellAt(table, target);
  if (!store.props.disabled && store.props.focusable && rowAt(store, target))
    setCursorColumn(store, placed?.column.id || undefined);
}

/** Keeps the cursor's column on a column that is shown, and in sight. A title that is typed must be in sight too. */
function useCursorColumn({ tree: { store }, state }: Engine, { layout }: Columns): void {
  const { cursorColumn } = state;
  const isGone = cursorColumn !== undefined && !placeOf(layout, cursorColumn);
  const row = activeId(state);
  const revealed = editingChunk.code?.isNaming(state) ? 0 : row === null ? undefined : cursorColumn;
  useLayoutEffect(() => {
    if (isGone) setCursorColumn(store, undefined);
    else revealColumn(store, revealed);
  }, [store, isGone, revealed, row]);
}

/** Lays out a table: a tree's view, with a header, cells and a footer. */
export function TableView({ engine, columns, values, footer, empty, hasOwnLayout }: TableViewProps): ReactElement {
  const { tree, state } = engine;
  const { store } = tree;
  const { props, rows } = state;
  const { layout } = columns;
  const [sight, setSight] = useState(FIRST_SIGHT);
  /** The id of the column that last had the focus in the header or the footer. Its cells there stay rendered. */
  const [bandColumn, setBandColumn] = useState<number>();
  const [menuOpen, setMenuOpen] = useState(false);
  const menuFor = menuOpen && !props.disabled ? placeOf(layout, bandColumn) : undefined;
  if (menuOpen && !menuFor) setMenuOpen(false);
  const ColumnMenu = useChunk(store, columnToolsChunk, bandColumn !== undefined)?.ColumnMenu;
  const fetched = useRef<Promise<void>>(undefined);
  // A failure is ignored here. The next press that needs the code fetches it again, and reports any error.
  const fetchTools = (): Promise<void> => (fetched.current ??= columnToolsChunk.load().catch(() => {}));

  const latest = useRef<Table>(null) as Table['latest'];
  const table: Table = {
    latest,
    store,
    columns,
    values,
    focusBand(band, placed) {
      if (band === 'footer' && !footer) return false;
      flushSync(() => setBandColumn(placed.column.id));
      revealColumn(store, placed.column.id);
      bandCell(store, band, placed)?.focus({ preventScroll: true });
      return true;
    },
    openMenu(placed) {
      setBandColumn(placed.column.id);
      setMenuOpen(placed !== menuFor);
    },
  };
  useLayoutEffect(() => {
    latest.current = table;
    store.part(ShownColumns).layout = layout;
    store.viewKeys = (name, press, fromRef) => onRowKey(table, name, press, fromRef);
  });
  useCursorColumn(engine, columns);

  const span = props.virtual && hasManyColumns(layout) ? sight.span : undefined;
  const scope = useMemo(() => ({ layout, span, stretches: stretchesOf(layout, span), values }), [layout, span, values]);
  const rowAttributes = useMemo(() => rowAttributesFor(props, layout, hasOwnLayout), [props, layout, hasOwnLayout]);
  const band = { table, props, stretches: stretchesOf(layout, span, bandColumn) };
  const unindexed = bandColumn !== undefined && !span && isFirefoxOnLinux() ? bandColumn : undefined;
  const showsEmpty = !rows.count && empty != null && !isSearching(state.search);
  const rowCount = 1 + (showsEmpty ? 1 : rows.count) + Number(footer);

  const listProps = {
    'aria-colcount': layout.placed.length,
    'aria-rowcount': rows.unfinished.size ? -1 : rowCount,
    'data-pinned': layout.pinned.start + layout.pinned.end ? '' : undefined,
    'data-cramped': sight.cramped ? '' : undefined,
    onClick: (event: MouseEvent) => followClick(table, event),
    onMouseOver: ({ target }: MouseEvent) =>
      void fetchTools().then(() => columnToolsChunk.code?.showCutText(table, target)),
    // A menu whose code is late must not take the focus from where the user has gone since.
    onBlur: () => ColumnMenu || setMenuOpen(false),
    onFocus({ target }: { target: EventTarget }) {
      void fetchTools();
      const [, placed] = cellAt(table, target);
      if (!placed) return;
      const { id } = placed.column;
      // A cell stays rendered while the focus is in it.
      if (isInInset(store, target)) setBandColumn(id);
      else if (id) setCursorColumn(store, id);
      // The browser does not know that a pinned column may cover a field which Tab has reached.
      if ((target as Element).matches('input,select,[tabindex="0"]')) revealColumn(store, id);
    },
  };

  return (
    <CellsContext.Provider value={scope}>
      <TreeView
        {...engine}
        listProps={listProps}
        rowAttributes={rowAttributes}
        header={<Header {...band} id={`${tree.id}header`} {...{ sight, setSight }} menuColumn={menuFor?.column.id} />}
        footer={
          <>
            {showsEmpty && (
              <div role="row" aria-rowindex={2} className={`${props.prefixCls}-table-empty`}>
                <div role="gridcell" aria-colspan={layout.placed.length} className={`${props.prefixCls}-empty`}>
                  {empty}
                </div>
              </div>
            )}
            {footer && <Footer {...band} rowIndex={rowCount} unindexed={unindexed} />}
          </>
        }
      >
        {props.name && <FormFields store={store} state={state} />}
        {props.loadChildren && <ReloadFailure store={store} state={state} />}
        {menuFor && ColumnMenu && (
          <ColumnMenu
            key={menuFor.column.key}
            {...{ table, props }}
            placed={menuFor}
            onClose={() => setMenuOpen(false)}
          />
        )}
      </TreeView>
    </CellsContext.Provider>
  );
}
