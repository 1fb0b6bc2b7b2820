import { useEffect } from 'react';
import { listAround } from './roles';
import type { ListProps, TopRow } from './types';
import { watchUser } from './watchUser';

interface Restoring {
  readonly holder: HTMLElement | null;
  /** The saved top row, until the view has reached it. */
  restore?: TopRow;
}

function watch(scroll: Restoring, height: ListProps['height']): (() => void) | undefined {
  const tree = listAround(scroll.holder);
  if (!scroll.restore || !tree) return undefined;
  const watching = new AbortController();
  watchUser(tree, height, watching.signal, () => {
    scroll.restore = undefined;
    watching.abort();
  });
  return () => watching.abort();
}

/** Gives up on a saved position once the user has begun to use the tree. */
export function useRestore(scroll: Restoring, height: ListProps['height']): void {
  useEffect(() => watch(scroll, height), [scroll, height]);
}
