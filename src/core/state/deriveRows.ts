import type { KeySet } from '../../model/index/KeyList';
import { ROOT } from '../../model/index/TreeIndex';
import { Rows } from '../../model/rows/Rows';
import { TestAnswers } from '../../model/rows/TestAnswers';
import type { ShowRules } from '../../model/rows/ShownChildren';
import { parentsWhere, sourceOf } from './data';
import { compacts } from './props';
import { remember } from './remember';
import type { Snapshot } from './Snapshot';

type Parents = ReadonlySet<number>;

const ONLY_ROOT: Parents = new Set([ROOT]);

/** A node with no children is a folder while a loader may bring some. `loaded` is given for `loadData`. */
const compaction = (loadsChildren: boolean, loaded: KeySet | undefined): ShowRules['compact'] => ({
  mayHaveChildren: (index, slot) => (loadsChildren ? !index.childrenOf(slot) : !!loaded && !loaded.has(slot)),
});

export function deriveRows(next: Snapshot, before?: Snapshot): Pick<Snapshot, 'rows'> {
  const { props, data, index, open, memo, search, rowRules } = next;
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
  const sections = props.isSection ? TestAnswers.of(index, props.isSection, before?.rows.sections) : undefined;
  const loaded = props.loadData && next.loaded.value;
  const compact = compacts(props)
    ? remember(memo, 'compact', [index.epoch, !props.loadChildren, loaded], () =>
        compaction(!!props.loadChildren, loaded),
      )
    : undefined;
  return {
    rows: Rows.of(
      {
        index,
        filter: rowRules?.filter ?? filter,
        sortLevel: rowRules?.sortLevel,
        sortBy: props.sortBy,
        paged,
        unfinished,
        sections,
        disabled: compact && props.isDisabled && TestAnswers.of(index, props.isDisabled, before?.rows.disabled),
        compact,
      },
      open,
      before?.rows,
    ),
  };
}
