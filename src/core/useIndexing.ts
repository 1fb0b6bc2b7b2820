import { useEffect, useRef } from 'react';
import { useWarnings } from '../compat/useWarnings';
import { TreeError } from '../data/TreeError';
import { compacts } from './state/props';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';

const SLICE_MS = 5;
const NODES_PER_STEP = 2000;

function whenIdle(task: () => void): () => void {
  if (typeof requestIdleCallback === 'function') {
    const id = requestIdleCallback(task, { timeout: 500 });
    return () => cancelIdleCallback(id);
  }
  const id = setTimeout(task, SLICE_MS);
  return () => clearTimeout(id);
}

function problemsOf({ props, index, restored }: Snapshot): TreeError[] {
  const problems = [...index.problems];
  const clash = props.loadChildren && (props.treeData ? 'treeData' : props.loadData && 'loadData');
  if (clash)
    problems.push(new TreeError('invalid-props', `With loadChildren the tree owns the data, so ${clash} is ignored.`));
  else if (props.searchMode === 'server' && !props.loadChildren) {
    problems.push(new TreeError('invalid-props', 'searchMode="server" needs loadChildren, so the search is local.'));
  }
  if (props.compactFolders && !compacts(props))
    problems.push(
      new TreeError('invalid-props', 'With checkStrictly each folder needs a row, so compactFolders is ignored.'),
    );
  return restored?.error ? [...problems, restored.error] : problems;
}

/** Indexes the rest of a large tree while the page is idle, and reports each fault once for as long as it lasts. */
export function useIndexing(store: Store, state: Snapshot): void {
  const reported = useRef(new Set<string>());
  const { index } = state;
  useWarnings(state.props);

  useEffect(() => {
    const report = (): void => {
      const before = reported.current;
      const now = (reported.current = new Set(index.complete ? [] : before));
      for (const problem of problemsOf(state)) {
        const name = `${problem.code} ${problem.code === 'invalid-props' ? problem.message : String(problem.key)}`;
        now.add(name);
        if (!before.has(name)) store.report(problem);
      }
    };
    const followSurprises = (): void => {
      if (state.rows.isMiscounted || (index.repeats && index.shape !== state.checks.value.shape)) store.update({});
    };
    report();
    followSurprises();
    if (index.complete) return undefined;
    let cancel = whenIdle(function work() {
      const end = performance.now() + SLICE_MS;
      for (let steps = 0; steps < 100 && !index.complete && performance.now() < end; steps++)
        index.advance(NODES_PER_STEP);
      if (!index.complete) cancel = whenIdle(work);
      report();
      followSurprises();
    });
    return () => cancel();
  }, [store, state, index]);
}
