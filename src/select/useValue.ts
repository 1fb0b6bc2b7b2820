import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Snapshot } from '../core/state/Snapshot';
import type { Store } from '../core/Store';
import { isKey } from '../data/isKey';
import { TreeError } from '../data/TreeError';
import type { Key } from '../data/types';
import { reportChecks } from '../features/checks/fillChecks';
import { KeyList } from '../model/index/KeyList';
import type { Node } from '../model/index/TreeIndex';
import { type SelectProps, takesSeveral } from './Select';
import type { TreeSelectValue } from './types';

export const NO_KEYS: readonly Key[] = [];

/** The keys in a value of either shape. Form libraries give `''` for no value. */
export function keysIn(value: TreeSelectValue | undefined, several: boolean): readonly Key[] {
  if (Array.isArray(value) && several) return value;
  const key: unknown = Array.isArray(value) ? value[0] : value;
  return isKey(key) && key !== '' ? [key] : NO_KEYS;
}

export type Report = (keys: Key[], readNodes: () => Node[]) => void;

/** The select holds the value, and controls the tree's checks or selection with it. */
export function useValue(props: SelectProps): [keys: readonly Key[], report: Report] {
  const { value, defaultValue, onChange } = props;
  const several = takesSeveral(props);
  const controlled = value !== undefined;
  const [own, setOwn] = useState(defaultValue);
  // Form libraries go from `undefined` to a value and back, and mean "empty" by it.
  if (controlled && own !== undefined) setOwn(undefined);
  const current = controlled ? value : own;
  const report = useCallback<Report>(
    (keys, readNodes) => {
      // The app may change the array that it is given.
      if (!controlled) setOwn(keys.slice());
      onChange?.(several ? keys : (keys[0] ?? null), readNodes());
    },
    [controlled, onChange, several],
  );
  return [useMemo(() => keysIn(current, several), [current, several]), report];
}

function faultIn(value: unknown, several: boolean): string | undefined {
  const list = Array.isArray(value) ? value : [value];
  if (list[0] != null && !isKey(list[0])) return 'must hold keys, which are strings or numbers, and not nodes';
  return list.length > 1 && !several ? 'has several keys, which needs multiple or checkable' : undefined;
}

/** Reports a value of a shape that cannot be shown whole. */
export function useValueCheck(store: Store, props: SelectProps): void {
  const fault = faultIn(props.value ?? props.defaultValue, takesSeveral(props));
  const reported = useRef<string>(undefined);
  useEffect(() => {
    if (fault && fault !== reported.current)
      store.report(new TreeError('invalid-props', `The value of a TreeSelect ${fault}.`));
    reported.current = fault;
  }, [store, fault]);
}

/** The keys to show and to submit. Checks go by `checkStrategy`, but loading a folder must not change a form's data. */
export function useChosen({ props, data, index, rows, checks, selected }: Snapshot): KeyList {
  const { checkable, checkStrategy } = props;
  const { value } = checks;
  const { sections } = rows;
  const given = props.loadChildren || props.loadData ? checks.source : undefined;
  const checked = useMemo(() => {
    if (!checkable) return undefined;
    return given
      ? new KeyList(given.table, [...new Set(given.slots)])
      : reportChecks({ data, index, rows: { sections } }, value, checkStrategy);
  }, [checkable, given, data, index, sections, value, checkStrategy]);
  return checked ?? selected.value.list;
}
