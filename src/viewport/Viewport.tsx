import type { ReactElement } from 'react';
import { Fill } from './Fill';
import { PlainList } from './PlainList';
import { usableHeight } from './scrollPort';
import type { ViewportProps } from './types';
import { VirtualList } from './VirtualList';

/** A height of 0 is often one that the app has yet to measure, so it must not freeze the page with more rows than this. */
const MOST_ROWS_AT_ZERO = 5000;

/** Lays out and scrolls the rows: a window of them if there is a height to go by, and otherwise all. */
export function Viewport(props: ViewportProps): ReactElement {
  const height = props.height === 0 && props.rows.count > MOST_ROWS_AT_ZERO ? 'page' : usableHeight(props.height);
  const List = props.virtual && height ? VirtualList : PlainList;
  if (height === 'fill') return <Fill>{(pixels) => <List {...props} height={pixels} fill />}</Fill>;
  return <List key={height === 'page' ? 'page' : 'own'} {...props} height={height} />;
}
