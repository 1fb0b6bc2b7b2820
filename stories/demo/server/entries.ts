import { readdir } from 'node:fs/promises';
import type { LevelEntry } from '../protocol';

const collator = new Intl.Collator('en', { numeric: true });

/** Folders first, then by name. No two entries of a folder are equal, which paging depends on. */
export const compareEntries = (a: LevelEntry, b: LevelEntry): number =>
  Number(b.folder) - Number(a.folder) ||
  collator.compare(a.name, b.name) ||
  Number(a.name > b.name) - Number(a.name < b.name);

/** The sorted entries of a folder. A link counts as a file, so nothing follows it. */
export async function readEntries(path: string): Promise<LevelEntry[]> {
  const found = await readdir(path, { withFileTypes: true });
  return found.map((entry) => ({ name: entry.name, folder: entry.isDirectory() })).sort(compareEntries);
}
