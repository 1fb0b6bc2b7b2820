import { useId, useInsertionEffect, useMemo, useRef, useState } from 'react';
import { useDisabledFieldset } from '../components/useDisabledFieldset';
import { knownNodes } from '../core/eventNodes';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { useEngine } from '../engine/useEngine';
import { dropWaitingChecks } from '../features/checks/checking';
import { checkClicked, onPick, onRowClick } from './commands';
import type { Select, SelectProps } from './Select';
import { treePropsOf } from './treeProps';
import { CursorGoals, useCursor } from './useCursor';
import { useSearchText } from './useSearchText';
import { useChosen, useValue, useValueCheck } from './useValue';

/** All of a select but its markup. `height` is the most that the rows may take just now. */
export function useSelect(props: SelectProps, height: number): Select {
  const input = useRef<HTMLInputElement>(null);
  const committed = useRef<Select>(undefined);
  const wasOpen = useRef(false);
  const askedOpen = useRef(false);
  const id = `${useId()}tree`;
  const [keys, report] = useValue(props);
  const search = useSearchText(props);
  const [ownOpen, setOwnOpen] = useState(!!props.defaultOpen);
  const disabled = useDisabledFieldset(input) || !!props.disabled;
  const locked = disabled || !!props.readOnly;
  const wantsOpen = props.open ?? ownOpen;
  const open = wantsOpen && !locked;
  const { term } = search;

  // The tree's own renders must not look like new props.
  const treeProps = useMemo(
    () =>
      treePropsOf(props, {
        keys,
        term,
        height,
        id,
        report,
        onRowClick: (...click) => onRowClick(committed.current!, ...click),
        checkClicked: (...click) => checkClicked(committed.current!, ...click),
        onPick: (...pick) => onPick(committed.current!, ...pick),
      }),
    [props, keys, term, height, id, report],
  );
  const engine = useEngine(treeProps);
  const { tree, state } = engine;
  const select: Select = {
    ...engine,
    props,
    input,
    prefix: `${state.props.prefixCls}-select`,
    chosen: useChosen(state),
    search,
    open,
    disabled,
    locked,
    askedOpen,
    setOpen(next) {
      if (!next) {
        search.type('');
        tree.store.part(CursorGoals).picksMatch = false;
      }
      if (next ? wantsOpen || locked : !wantsOpen && !askedOpen.current) return;
      askedOpen.current = next;
      setOwnOpen(next);
      props.onOpenChange?.(next);
    },
    change(list) {
      dropWaitingChecks(tree.store);
      report(list.keys(), () => knownNodes(tree.store.state, list.slots));
    },
  };
  useInsertionEffect(() => void (committed.current = select));
  useLayoutEffect(() => void (wantsOpen && (askedOpen.current = false)), [wantsOpen]);
  // The app may close the popup by itself, or lock the select while it is open.
  useLayoutEffect(() => {
    if (wasOpen.current && !open) committed.current!.setOpen(false);
    wasOpen.current = open;
  }, [open]);
  useCursor(select);
  useValueCheck(tree.store, props);
  return select;
}
