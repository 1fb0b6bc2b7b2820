import { type ReactElement, useState } from 'react';
import { Fill } from './Fill';
import { PlainList } from './PlainList';
import { usableHeight } from './scrollPort';
import type { ViewportProps } from './types';
import { VirtualList } from './VirtualList';

/** A height of 0 is often one that the app has yet to measure, so it must not freeze the page with more rows than this. */
const MAX_ROWS_AT_ZERO = 5000;

/** A height that falls to 0 or less is that of a pane that was shut, so the list stays as it is and keeps its place. */
function useHeight({ height, rows }: ViewportProps): ViewportProps['height'] {
  const usable = usableHeight(height);
  const [wasSized, setWasSized] = useState(typeof usable === 'number');
  const sized = typeof height === 'number' && (usable !== undefined || (wasSized && height <= 0));
  if (sized !== wasSized) setWasSized(sized);
  if (sized) return usable ?? 0;
  return typeof height === 'number' && height <= 0 && rows.count > MAX_ROWS_AT_ZERO ? 'page' : usable;
}

/** Lays out and scrolls the rows: a window of them if there is a height to go by, and otherwise all. */
export function Viewport(props: ViewportProps): ReactElement {
  const height = useHeight(props);
  const List = props.virtual && height !== undefined ? VirtualList : PlainList;
  if (height === 'fill')
    return <Fill role={props.wrapperRole}>{(pixels) => <List {...props} height={pixels} fill />}</Fill>;
  return <List key={height === 'page' ? 'page' : 'own'} {...props} height={height} />;
}
