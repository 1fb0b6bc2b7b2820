import { join, relative } from 'node:path';
import { type Entry, type Listing, MAX_ENTRIES } from '../protocol';
import { readEntries } from './entries';
import { refusalFor } from './Refusal';

type FolderEntry = Extract<Entry, unknown[]>;

const AT_ONCE = 32;

/** Every name under `root`. It goes level by level, so the limit cuts off the deepest folders. */
export async function listFolder(root: string, limit = MAX_ENTRIES, signal?: AbortSignal): Promise<Listing> {
  const top: FolderEntry = ['', []];
  const queue = [{ path: root, folder: top }];
  const cutOff = `Not listed in full: the limit is ${limit.toLocaleString('en')} entries.`;
  let count = 0;
  let truncated = false;
  let next = 0;
  while (next < queue.length && !truncated) {
    signal?.throwIfAborted();
    const batch = queue.slice(next, next + AT_ONCE);
    next += batch.length;
    const results = await Promise.allSettled(batch.map(({ path }) => readEntries(path)));
    results.forEach((result, i) => {
      const { path, folder } = batch[i];
      if (result.status === 'rejected') {
        if (folder === top) throw refusalFor(result.reason, root);
        folder[2] = refusalFor(result.reason, relative(root, path)).message;
        return;
      }
      for (const entry of result.value) {
        if (count === limit) {
          truncated = true;
          folder[2] = cutOff;
          return;
        }
        count++;
        const listed: Entry = entry.folder ? [entry.name, []] : entry.name;
        folder[1].push(listed);
        if (Array.isArray(listed)) queue.push({ path: join(path, entry.name), folder: listed });
      }
    });
  }
  for (const { folder } of queue.slice(next)) folder[2] = cutOff;
  return { entries: top[1], count, limit, truncated };
}
