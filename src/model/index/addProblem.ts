import { quote, TreeError, type TreeErrorCode } from '../../data/TreeError';
import type { Key } from '../../data/types';

const MAX_PROBLEMS = 100;

/** Adds a fault in the data to a list, once for each code and key. `parentKey` is `undefined` at the top level. */
export function addProblem(
  problems: TreeError[],
  code: TreeErrorCode,
  parentKey: Key | undefined,
  what: string,
  fault: string,
  about?: Key,
): void {
  const key = about ?? parentKey;
  const where = parentKey === undefined ? 'at the top level' : `under ${quote(parentKey)}`;
  // Data that passes a limit may be full of repeats, which must not crowd out that fault.
  const hasRoom = problems.length < MAX_PROBLEMS + Number(code === 'limit');
  if (hasRoom && !problems.some((old) => old.code === code && old.key === key))
    problems.push(new TreeError(code, `${what} ${where} ${fault}.`, key));
}
