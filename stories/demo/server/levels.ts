import { lstat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { type Level, type LevelEntry, MAX_PAGE_SIZE, PAGE_SIZE } from '../protocol';
import { compareEntries, readEntries } from './entries';
import { Refusal, refusalFor } from './Refusal';

/** Goes down name by name, so that the path can neither climb out nor pass through a link. */
async function enter(root: string, path: string): Promise<{ folder: string; changed: bigint }> {
  const names = path ? path.split('/') : [];
  if (names.some((name) => !name || name === '.' || name === '..' || name.includes(sep) || name.includes('\0')))
    throw new Refusal(400, `"${path}" is not a path below the chosen folder.`);
  let folder = root;
  let stats = await lstat(folder, { bigint: true });
  for (const name of names) {
    stats = await lstat((folder = join(folder, name)), { bigint: true });
    if (stats.isSymbolicLink()) throw new Refusal(403, `"${name}" is a link, and the demo does not follow links.`);
  }
  return { folder, changed: stats.ctimeNs };
}

/** A cursor is the last entry served, so files that come and go between pages shift nothing. */
const cursorOf = ({ folder, name }: LevelEntry): string => `${folder ? 'd' : 'f'}:${name}`;

function indexAfter(entries: readonly LevelEntry[], cursor: string): number {
  if (!/^[df]:/.test(cursor)) throw new Refusal(400, `"${cursor}" is not a cursor from this server.`);
  const last = { folder: cursor[0] === 'd', name: cursor.slice(2) };
  let low = 0;
  for (let high = entries.length; low < high;) {
    const middle = (low + high) >> 1;
    if (compareEntries(entries[middle], last) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

const REMEMBERED = 8;

/** Serves the folders under `root` in pages. Later pages reuse the sorted folder while it has not changed. */
export function levelsOf(root: string): (query: URLSearchParams) => Promise<Level> {
  const recent = new Map<string, { changed: bigint; entries: LevelEntry[] }>();
  return async (query) => {
    const path = query.get('path') ?? '';
    const cursor = query.get('cursor');
    const limit = Number(query.get('limit') ?? PAGE_SIZE);
    if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE_SIZE)
      throw new Refusal(400, `The limit must be a whole number from 1 to ${MAX_PAGE_SIZE}.`);
    try {
      const { folder, changed } = await enter(root, path);
      const known = recent.get(folder);
      const all = cursor && known?.changed === changed ? known.entries : await readEntries(folder);
      const start = cursor ? indexAfter(all, cursor) : 0;
      const entries = all.slice(start, start + limit);
      recent.delete(folder);
      if (start + limit >= all.length) return { entries };
      recent.set(folder, { changed, entries: all });
      if (recent.size > REMEMBERED) recent.delete(recent.keys().next().value!);
      return { entries, nextCursor: cursorOf(entries.at(-1)!) };
    } catch (error) {
      throw refusalFor(error, path || root);
    }
  };
}
