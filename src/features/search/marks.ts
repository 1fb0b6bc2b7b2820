import type { Snapshot } from '../../core/state/Snapshot';
import { fold, rangesOf, type TextRange } from '../../model/fold';

/** The ranges that `searchMatch` gives for a node that matches, if it gives any. */
export function givenRanges({ search, index }: Snapshot, slot: number): readonly TextRange[] | undefined {
  const query = search?.found?.query;
  const result = query?.searchMatch?.(index.node(slot), query.term);
  const ranges = (result as { ranges?: TextRange[] } | undefined)?.ranges;
  return Array.isArray(ranges) ? ranges : undefined;
}

/** What to mark in the text of a node that matches: in order, apart, and inside the text. */
export function marksIn(state: Snapshot, slot: number, text: string, term: string): TextRange[] {
  const marks: TextRange[] = [];
  const ranges = givenRanges(state, slot) ?? rangesOf(text, fold(term));
  for (const [from, to] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const start = Math.max(from, marks.at(-1)?.[1] ?? 0);
    const end = Math.min(to, text.length);
    if (start < end) marks.push([start, end]);
  }
  return marks;
}
