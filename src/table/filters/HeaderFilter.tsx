import { type ReactElement, useSyncExternalStore } from 'react';
import { useChunk } from '../../core/chunks/useChunk';
import { filtersChunk } from './chunk';
import type { FilterControlProps } from './controls/FilterControl';

const never = (): (() => void) => () => {};

/** A column's filter, or an empty frame of its size until the code has come. A server's markup has the frame. */
export function HeaderFilter(control: FilterControlProps): ReactElement {
  const isLive = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const Control = useChunk(control.store, filtersChunk, isLive);
  return Control ? <Control {...control} /> : <div className={`${control.props.prefixCls}-filter-input`} />;
}
