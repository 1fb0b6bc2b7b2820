import type { CSSProperties, ReactElement } from 'react';
import type { RowId, RowPlace } from '../model/rows/RowList';
import { scrollsItself } from './scrollPort';
import type { ListProps, Motion, RowOptions } from './types';

export const COLUMN: CSSProperties = { display: 'flex', flexDirection: 'column' };
export const COPY: RowOptions = { copy: true };

/** A pinned row out of view is fixed, so it adds nothing to the scrolled area and the browser never scrolls to it. */
const OFFSCREEN: RowOptions = { style: { position: 'fixed', top: -9999, opacity: 0, pointerEvents: 'none' } };

/** The id of the offscreen row that holds an element, if one does. */
export function offscreenRowAround(inner: HTMLElement, element: Node): RowId | undefined {
  const row = [...inner.children].find((child) => child.contains(element)) as HTMLElement | undefined;
  return row?.style.position === 'fixed' ? row.dataset.row : undefined;
}

/** The holder's style. Without a height of its own it does not scroll. */
export function holderStyle({ height, fill, direction, holderProps }: ListProps): CSSProperties {
  return {
    ...holderProps?.style,
    direction,
    ...(scrollsItself(height) && { [fill ? 'height' : 'maxHeight']: height, overflow: 'auto' }),
  };
}

export const sizerWidth = ({ scrollWidth }: ListProps): string | undefined =>
  scrollWidth ? `max(100%, ${scrollWidth}px)` : undefined;

/**
 * The elements for a run of rows. Pinned rows from outside it join the same keyed list in index order,
 * so React neither remounts nor moves them.
 */
export function rowElements(
  { rows, renderRow, pinned }: Pick<ListProps, 'rows' | 'renderRow' | 'pinned'>,
  places: readonly RowPlace[],
  motion: Motion | null,
): ReactElement[] {
  if (!places.length) return [];
  let inFlow = places;
  if (motion) {
    // The rows after the moving block start right beneath their parent, however many rows the block stands for.
    const above = places.filter((place) => place.index <= motion.index);
    inFlow = above.concat(rows.slice(motion.after, Math.min(rows.count, motion.after + places.length - above.length)));
  }
  const elements = inFlow.map((place) => renderRow(place));
  const positionOf = (index: number): number => inFlow.filter((place) => place.index < index).length;
  const extras = [...new Set(pinned?.map((id) => rows.indexOfId(id)))]
    .filter((index) => index >= 0 && !inFlow.some((place) => place.index === index))
    .map((index): [number, ReactElement] => [index, renderRow(rows.at(index), OFFSCREEN)]);
  if (motion) extras.push([motion.index + 0.5, motion.render(renderRow)]);
  for (const [index, element] of extras.sort((a, b) => b[0] - a[0])) elements.splice(positionOf(index), 0, element);
  return elements;
}
