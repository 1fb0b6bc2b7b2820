import {
  type ForwardedRef,
  forwardRef,
  type ReactElement,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
} from 'react';
import type { Roles } from '../core/roles';
import type { Store } from '../core/Store';
import type { TreeError } from '../data/TreeError';
import type { Node } from '../model/index/TreeIndex';
import type { TreeProps } from '../types';
import { useColumns } from './columns/useColumns';
import type { TableProps, TreeTableComponent, TreeTableRef } from './types';
import { useValues } from './useValues';
import { TableView } from './view/TableView';
import { treePropsOf } from './view/treeProps';

const ROLES: Roles = { list: 'treegrid', row: 'row', cell: 'gridcell', holder: 'rowgroup', wrapper: 'presentation' };

interface OwnerProps {
  given: TreeProps<Node> & TableProps<Node>;
  tableRef: ForwardedRef<TreeTableRef<Node>>;
}

/** Reports each fault once, however often columns that are written inline bring it up again. */
function useFaults(store: Store, faults: readonly TreeError[]): void {
  const reported = useRef<readonly TreeError[]>([]);
  useEffect(() => {
    const before = reported.current;
    reported.current = faults;
    for (const fault of faults) if (!before.some(({ message }) => message === fault.message)) store.report(fault);
  }, [store, faults]);
}

function TableOwner({ given, tableRef }: OwnerProps): ReactElement {
  const columns = useColumns(given);
  const { all, layout } = columns;
  const props = useMemo(
    () => ({ ...given, ...treePropsOf(given, all[0], layout.width) }) as typeof given,
    [given, all, layout.width],
  );
  const { engine, values, methods } = useValues(props, all, { roles: ROLES, hasRef: !!tableRef });
  const { api, store } = engine.tree;
  useFaults(store, columns.faults);
  // The tree's `state` is a getter, which spreading would read only once.
  useImperativeHandle(
    tableRef,
    () => Object.defineProperties({ ...methods }, Object.getOwnPropertyDescriptors(api)) as TreeTableRef<Node>,
    [api, methods],
  );
  return (
    <TableView
      {...{ engine, columns, values }}
      footer={!!given.footer}
      empty={given.empty}
      hasOwnLayout={!!(given.rowRender ?? given.endRender)}
    />
  );
}

/** React 19 copies a forwardRef's props on each render. The table's own renders must not look like new props. */
const renderTable = (given: OwnerProps['given'], ref: OwnerProps['tableRef']): ReactElement => (
  <TableOwner given={given} tableRef={ref} />
);

/** A tree with `columns`. It takes all of `Tree`'s props, and has its ref. */
export const TreeTable = /* @__PURE__ */ Object.assign(/* @__PURE__ */ forwardRef(renderTable), {
  displayName: 'TreeTable',
}) as unknown as TreeTableComponent;
