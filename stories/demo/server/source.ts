/// <reference types="node" />
import { access, constants, readFile, realpath, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { MAX_FILE_BYTES, type Source } from '../protocol';
import { Refusal, refusalFor } from './Refusal';

function checkSize(size: number, path: string): void {
  if (size > MAX_FILE_BYTES)
    throw new Refusal(413, `"${path}" is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
}

/** Checks the path that the user chose. The result's path has no links in it. */
export async function chooseSource(given: string, isDefault = false): Promise<Source> {
  try {
    const path = await realpath(given);
    const stats = await stat(path);
    const folder = stats.isDirectory();
    if (!folder && !stats.isFile()) throw new Refusal(400, `"${given}" is neither a folder nor an ordinary file.`);
    if (!folder) checkSize(stats.size, given);
    await access(path, folder ? constants.R_OK | constants.X_OK : constants.R_OK);
    return { kind: folder ? 'folder' : 'file', name: basename(given) || given, path, isDefault };
  } catch (error) {
    throw refusalFor(error, given);
  }
}

/** The chosen file as it is now. */
export async function readChosenFile({ kind, path }: Source): Promise<Buffer> {
  if (kind !== 'file') throw new Refusal(404, 'A folder was chosen, and the demo serves only the names in it.');
  try {
    checkSize((await stat(path)).size, path);
    return await readFile(path);
  } catch (error) {
    throw refusalFor(error, path);
  }
}
