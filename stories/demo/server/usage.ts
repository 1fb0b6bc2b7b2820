import { lstat } from 'node:fs/promises';
import { join, relative } from 'node:path';
import type { Entry, Listing } from '../protocol';
import { refusalFor } from './Refusal';

const AT_ONCE = 256;

/** Gives each file of a listing its size and date. A folder says why if one of its files cannot be measured. */
export async function measure(listing: Listing, root: string, signal?: AbortSignal): Promise<Listing> {
  const queue: { path: string; folder: Extract<Entry, unknown[]> }[] = [{ path: root, folder: ['', listing.entries] }];
  const running: Promise<unknown>[] = [];
  for (const { path, folder } of queue) {
    const [, entries] = folder;
    for (const [i, entry] of entries.entries()) {
      if (Array.isArray(entry)) queue.push({ path: join(path, entry[0]), folder: entry });
      if (typeof entry !== 'string') continue;
      const file = join(path, entry);
      running.push(
        lstat(file).then(
          ({ size, mtimeMs }) => (entries[i] = { name: entry, size, modified: Math.floor(mtimeMs) }),
          (error: unknown) => (folder[2] ??= refusalFor(error, relative(root, file)).message),
        ),
      );
      if (running.length < AT_ONCE) continue;
      await Promise.all(running.splice(0));
      signal?.throwIfAborted();
    }
  }
  await Promise.all(running);
  return listing;
}
