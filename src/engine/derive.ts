import { deriveCursor } from '../core/state/deriveCursor';
import { deriveData } from '../core/state/deriveData';
import { deriveExpanded, deriveSelected } from '../core/state/deriveKeys';
import { deriveRows } from '../core/state/deriveRows';
import type { Props } from '../core/state/props';
import type { DeriveStep, Snapshot } from '../core/state/Snapshot';
import { deriveChecks } from '../features/checks/deriveChecks';
import { deriveEdits, reportedAhead } from '../features/editing/deriveEdits';
import { deriveLoaded, deriveLoading, derivePicked } from '../features/loading/deriveLoading';
import { NO_PATHS } from '../features/paths/state';
import { deriveRestored } from '../features/savedState/restore';
import { deriveResults, deriveSearch } from '../features/search/deriveSearch';

/** The core's steps and the features', in their one fixed order. */
const STEPS: readonly DeriveStep[] = [
  ({ props }, before) => ({ data: deriveData(before?.data, props, reportedAhead) }),
  deriveResults,
  deriveEdits,
  deriveRestored,
  deriveExpanded,
  deriveSearch,
  deriveLoaded,
  (next, before) => next.props.deriveRowRules?.(next, before) ?? {},
  deriveRows,
  deriveLoading,
  deriveSelected,
  deriveChecks,
  deriveCursor,
  derivePicked,
];

const START = { serial: 0, cursor: null, cursorMode: 'hidden', focused: false, paths: NO_PATHS };

/**
 * The snapshot for some props. It is pure, and runs during render, so no frame is stale. A command patches a snapshot
 * and passes it through here too, which brings everything that depends on the patch up to date.
 */
export function derive(before: Snapshot | undefined, props: Props): Snapshot {
  const last = before ?? START;
  const next = { ...last, props, serial: last.serial + 1, memo: { ...before?.memo } } as Snapshot;
  for (const step of STEPS) Object.assign(next, step(next, before));
  const { index, expanded } = next;
  if (!index.repeats || (index.complete && expanded.value.in(index) === expanded.value)) return next;
  // A large tree has shown its first repeat. The places of a key share their state, so now all must be known.
  index.advance(Infinity);
  return derive(next, props);
}
