import type { ReactElement } from 'react';
import { Fill } from './Fill';
import { PlainList } from './PlainList';
import type { ViewportProps } from './types';
import { VirtualList } from './VirtualList';

/** Lays out and scrolls the rows: a window of them if there is a height to go by, and otherwise all. */
export function Viewport(props: ViewportProps): ReactElement {
  const { height, virtual } = props;
  const List = virtual && (height === 'fill' || height === 'page' || Number.isFinite(height)) ? VirtualList : PlainList;
  if (height === 'fill') return <Fill>{(pixels) => <List {...props} height={pixels} fill />}</Fill>;
  // `null`, `NaN` and `Infinity` all mean no limit.
  const usable = typeof height === 'string' || Number.isFinite(height) ? height : undefined;
  return <List key={usable === 'page' ? 'page' : 'own'} {...props} height={usable} />;
}
