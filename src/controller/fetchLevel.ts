import type { Node } from '../model/TreeIndex';
import type { LoadResult } from '../types';

/** This many pages in a row may bring nothing new before the load counts as failed. */
const MAX_IDLE_PAGES = 50;

export interface Answer {
  nodes: readonly Node[];
  /** `undefined` after the last page. */
  nextCursor: unknown;
  /** The server gave a cursor that was used before, so the level ends here. */
  looped: boolean;
  pages: number;
}

export interface Fetch {
  load(cursor: unknown): Promise<LoadResult<Node>>;
  cursor: unknown;
  /** The cursors that this level has used, which this adds to if it succeeds. */
  used: Set<string>;
  /** Pages are fetched until this many nodes are new. */
  wanted: number;
  isNew(node: Node): boolean;
  signal: AbortSignal;
}

const spell = (cursor: unknown): string =>
  JSON.stringify(cursor, (_, value: unknown) => (typeof value === 'bigint' ? `${value}` : value));

/** Asks for pages until there is something to show, passing over empty and repeated ones. */
export async function fetchLevel({ load, cursor, used, wanted, isNew, signal }: Fetch): Promise<Answer> {
  const answer: Answer = { nodes: [], nextCursor: cursor, looped: false, pages: 0 };
  const asked: string[] = [];
  for (let fresh = 0, idle = 0; !signal.aborted;) {
    asked.push(spell(answer.nextCursor));
    const result = await load(answer.nextCursor);
    const page = (Array.isArray(result) ? { nodes: result } : result) as Exclude<typeof result, readonly Node[]>;
    if (!Array.isArray(page?.nodes)) throw new TypeError('loadChildren must resolve to an array or to { nodes }.');
    const added = page.nodes.filter((node) => node && isNew(node)).length;
    const next = page.nextCursor ?? undefined;
    answer.nodes = answer.nodes.concat(page.nodes);
    answer.pages++;
    answer.looped = next !== undefined && (used.has(spell(next)) || asked.includes(spell(next)));
    answer.nextCursor = answer.looped ? undefined : next;
    fresh += added;
    if (answer.nextCursor === undefined || fresh >= wanted) break;
    idle = added ? 0 : idle + 1;
    if (idle === MAX_IDLE_PAGES) throw new Error(`${MAX_IDLE_PAGES} pages in a row had no new node.`);
  }
  if (!signal.aborted) for (const each of asked) used.add(each);
  return answer;
}
