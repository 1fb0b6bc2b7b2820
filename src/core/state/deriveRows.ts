import { ROOT } from '../../model/index/TreeIndex';
import { Rows } from '../../model/rows/Rows';
import { parentsWhere, sourceOf } from './data';
import { remember } from './remember';
import type { Snapshot } from './Snapshot';

type Parents = ReadonlySet<number>;

const ONLY_ROOT: Parents = new Set([ROOT]);

export function deriveRows(next: Snapshot, before?: Snapshot): Pick<Snapshot, 'rows'> {
  const { props, data, index, open, memo, search } = next;
  const { pages } = sourceOf(data);
  const filter = search?.mode === 'filter' ? search.found?.filter : undefined;
  const paged = remember<Parents>(memo, 'paged', [index.shape, pages], (old) =>
    parentsWhere(index, pages, (page) => !!page.paged, old),
  );
  const loading = remember<Parents>(memo, 'statusRows', [index.shape, pages, filter], (old) =>
    parentsWhere(
      index,
      pages,
      ({ status, failed }, parent) =>
        (failed || status === 'more' || (status === 'first' && parent === ROOT)) &&
        (status === 'first' || !filter?.narrows(parent)),
      old,
    ),
  );
  const unfinished = props.loading && !index.hasKids(ROOT) ? ONLY_ROOT : loading;
  return { rows: Rows.of({ index, filter, sortBy: props.sortBy, paged, unfinished }, open, before?.rows) };
}
