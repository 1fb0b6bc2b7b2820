import { useMemo, useRef } from 'react';
import type { BasicDataNode, DataEntity, DataNode, FieldNames, Key } from '../../types';
import { pathOf } from './descend';
import { convertDataToEntities, getEntity } from './entities';
import type { KeyEntities } from './types';

export interface UseTreeConfig {
  fieldNames?: FieldNames;
}

export interface TreeInstance<T extends BasicDataNode = DataNode> {
  /** The entities from the top down to `key`, or `[]` for an unknown key. */
  getPath: (key: Key) => DataEntity<T>[];
}

/** Look-ups in `treeData`. The data is indexed at the first look-up, and `getPath` keeps its identity. */
export function useTree<T extends BasicDataNode = DataNode>(
  treeData: T[],
  { fieldNames }: UseTreeConfig = {},
): TreeInstance<T> {
  const index = useMemo(() => {
    let entities: KeyEntities<T> | undefined;
    return (): KeyEntities<T> =>
      (entities ??= convertDataToEntities(treeData as unknown as DataNode[], { fieldNames }).keyEntities);
  }, [treeData, fieldNames]);
  // Written during render, because apps call `getPath` during the same render that brings new data.
  const latest = useRef(index);
  latest.current = index;
  return useMemo(() => ({ getPath: (key) => pathOf(getEntity(latest.current(), key)) }), []);
}
