import type { Loose } from '../../data/nodes';
import { sameValue } from '../../data/sameValue';
import { stepsOf } from '../../data/steps';
import type { Change } from '../../data/types';
import type { Node } from '../index/TreeIndex';

/** Does a server's version of a change say all that `asked` does, but for the fields `except`? It may add its own. */
export function hasFieldsOf(change: Change<Node>, asked: Change<Node>, except: readonly string[] = []): boolean {
  const [theirs, ours] = [change, asked].map((each) => stepsOf(each) as readonly object[] as readonly Loose[]);
  return (
    theirs.length === ours.length &&
    ours.every((step, i) =>
      Object.keys(step).every((name) => except.includes(name) || sameValue(step[name], theirs[i][name])),
    )
  );
}
