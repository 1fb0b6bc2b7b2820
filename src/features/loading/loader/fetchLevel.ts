import type { Node } from '../../../model/index/TreeIndex';
import type { LoadResult } from '../../../types';

/** This many pages in a row may bring nothing new before the load counts as failed. */
const MAX_IDLE_PAGES = 50;

export interface Answer {
  nodes: readonly Node[];
  /** `undefined` after the last page. */
  nextCursor: unknown;
  /** The server led back to a cursor that had brought nothing new, so the level ends here. */
  looped: boolean;
  /** The cursor and the size of each page. */
  pages: { cursor: unknown; size: number }[];
}

interface Fetch {
  load(cursor: unknown): Promise<LoadResult<Node>>;
  cursor: unknown;
  /** Pages are fetched until this many nodes are new. */
  wanted: number;
  /** Pages are also fetched until this many nodes have come, new or not. */
  atLeast: number;
  /** Called once for each node that arrives. */
  isNew(node: Node): boolean;
  signal: AbortSignal;
}

/** Plain data compares by value. Anything else, such as a database's snapshot, is equal only to itself. */
function spell(cursor: unknown): unknown {
  try {
    return JSON.stringify(cursor, (_, value: unknown) => {
      if (value === Object(value) && !Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype)
        throw new TypeError();
      return value;
    });
  } catch {
    return cursor;
  }
}

/**
 * Asks for pages until there is something to show, passing over empty and repeated ones. A cursor may come again for
 * as long as it brings new nodes, as a scroll id does.
 */
export async function fetchLevel({ load, cursor, wanted, atLeast, isNew, signal }: Fetch): Promise<Answer> {
  const answer: Answer = { nodes: [], nextCursor: cursor, looped: false, pages: [] };
  let fruitless: unknown[] = [];
  for (let fresh = 0; !signal.aborted;) {
    const asked = spell(answer.nextCursor);
    const result = await load(answer.nextCursor);
    const page = (Array.isArray(result) ? { nodes: result } : result) as Exclude<typeof result, readonly Node[]>;
    if (!Array.isArray(page?.nodes)) throw new TypeError('loadChildren must resolve to an array or to { nodes }.');
    const added = page.nodes.filter(isNew).length;
    const next = page.nextCursor ?? undefined;
    fruitless = added ? [] : [...fruitless, asked];
    answer.nodes = answer.nodes.concat(page.nodes);
    answer.pages.push({ cursor: answer.nextCursor, size: page.nodes.length });
    answer.looped = next !== undefined && fruitless.includes(spell(next));
    answer.nextCursor = answer.looped ? undefined : next;
    fresh += added;
    if (answer.nextCursor === undefined || (fresh >= wanted && answer.nodes.length >= atLeast)) break;
    if (fruitless.length === MAX_IDLE_PAGES) throw new Error(`${MAX_IDLE_PAGES} pages in a row had no new node.`);
  }
  return answer;
}
