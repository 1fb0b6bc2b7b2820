import { walk } from 'react-espalier/data';
import { MAX_FILE_BYTES } from '../protocol';
import { describe, whyFlat } from './describe';
import { decode, encode } from './encoding';
import { readText } from './readText';
import { nameChecker, saveText } from './saveText';
import { FileError, type FileNode, type FileColumns, type Findings, type Guess } from './types';

export interface SavedFile {
  name: string;
  /** A media type, for a `Blob`. */
  type: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** Sentences to show, such as that the encoding had to change. */
  notes: string[];
}

export interface OpenedFile extends Findings {
  name: string;
  nodes: FileNode[];
  count: number;
  guess: Guess;
  /** The guess in words. */
  description: string;
  table?: FileColumns;
  /** Says why the file cannot hold these names. Only files in which names make paths have it. */
  problemWith?(nodes: readonly FileNode[]): string | undefined;
  /** The edited tree in the shape of the file, or with a note in another. Throws a `FileError` for a bad name. */
  save(nodes: readonly FileNode[]): SavedFile;
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new FileError(`The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
}

/**
 * Reads a user's file as a tree. `corrections` are the parts of the guess that the user has set.
 * Throws a `FileError`, with what was guessed up to then.
 */
export function openFile(name: string, bytes: Uint8Array, corrections: Partial<Guess> = {}): OpenedFile {
  const findings: Findings = { guess: { ...corrections }, columns: [], notes: [] };
  try {
    checkSize(bytes.length);
    const { text, encoding, bom } = decode(bytes, corrections.encoding);
    findings.guess = { format: corrections.format, encoding };
    if (!text.trim()) throw new FileError('The file is empty.');
    if (!corrections.encoding && encoding === 'windows-1252')
      findings.notes.push(
        'The file is not UTF-8, so Windows-1252 is a guess. If letters look wrong, choose another encoding.',
      );
    const reading = readText(name, text, corrections, findings);
    const { nodes, table, nameRule } = reading;
    const guess = findings.guess as Guess;
    const { format } = guess;
    let count = 0;
    walk(nodes, () => count++);
    if (count > 1 && count === nodes.length) findings.notes.push(`It comes out flat: ${whyFlat(guess)}.`);
    const problemWith = nameRule && nameChecker(nameRule);
    const readAgain = (saved: string, guesses: boolean): FileNode[] =>
      readText(name, saved, guesses ? corrections : { ...guess, ...corrections }, { guess: {}, columns: [], notes: [] })
        .nodes;

    const save = (edited: readonly FileNode[]): SavedFile => {
      const problem = problemWith?.(edited);
      if (problem) throw new FileError(problem);
      const { text: written, notes, isOwnShape } = saveText(edited, { text, guess, reading, readAgain });
      if (!isOwnShape)
        return { name: `${name}.json`, type: 'application/json', bytes: new TextEncoder().encode(written), notes };
      const saved = encode({ text: written, encoding, bom });
      if (saved.encoding !== encoding) notes.push(`Saved in UTF-8: the text could not be written in ${encoding}.`);
      const type = format === 'csv' ? 'text/csv' : format.includes('json') ? 'application/json' : 'text/plain';
      return { name, type, bytes: saved.bytes, notes };
    };
    return { ...findings, name, nodes, count, guess, description: describe(guess), table, problemWith, save };
  } catch (error) {
    if (error instanceof FileError) Object.assign(error, { guess: findings.guess, columns: findings.columns });
    throw error;
  }
}
