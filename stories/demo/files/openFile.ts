import { walk } from 'react-espalier/data';
import { MAX_FILE_BYTES } from '../protocol';
import { readCsv } from './csv';
import { guessLayout } from './csvLayout';
import { describe } from './describe';
import { decode, encode } from './encoding';
import { readJson } from './json';
import { readPathLines } from './paths';
import { FileError, type FileNode, type Findings, type Guess, type Reading } from './types';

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
  /** The edited tree in the shape of the file. Throws a `FileError` if that shape cannot hold it. */
  save(nodes: readonly FileNode[]): SavedFile;
}

function read(name: string, text: string, corrections: Partial<Guess>, findings: Findings): [Reading, string] {
  const { format } = corrections;
  // A folder can be called `[id]`, so a bracket alone does not make JSON.
  const looksJson = /\.(jsonl?|ndjson)$/i.test(name) || /^\s*(\{\s*["}]|\[\s*[{["\]])/.test(text);
  if (format === 'nested-json' || format === 'json-rows' || (looksJson && format !== 'csv'))
    return [readJson(text, corrections, findings), 'application/json'];

  const layout = guessLayout(text, corrections);
  const hasSlashes = /[\\/]/.test(text.trimStart().split(/[\r\n]/, 1)[0]);
  const isTable =
    layout.named ||
    corrections.delimiter ||
    (/\.[ct]sv$/i.test(name) ? layout.regular || !hasSlashes : layout.regular && !hasSlashes);
  findings.guess.format = format ?? (isTable ? 'csv' : 'paths');
  return findings.guess.format === 'csv'
    ? [readCsv(text, layout, corrections, findings), 'text/csv']
    : [readPathLines(text, findings), 'text/plain'];
}

/**
 * Reads a user's file as a tree. `corrections` are the parts of the guess that the user has set.
 * Throws a `FileError`, with what was guessed up to then.
 */
export function openFile(name: string, bytes: Uint8Array, corrections: Partial<Guess> = {}): OpenedFile {
  const findings: Findings = { guess: { ...corrections }, columns: [], notes: [] };
  try {
    if (bytes.length > MAX_FILE_BYTES)
      throw new FileError(`The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
    const { text, encoding, bom } = decode(bytes, corrections.encoding);
    findings.guess = { format: corrections.format, encoding };
    if (!text.trim()) throw new FileError('The file is empty.');
    if (!corrections.encoding && encoding === 'windows-1252')
      findings.notes.push(
        'The file is not UTF-8, so Windows-1252 is a guess. If letters look wrong, choose another encoding.',
      );
    const [{ nodes, write }, type] = read(name, text, corrections, findings);
    const guess = findings.guess as Guess;
    let count = 0;
    walk(nodes, () => count++);
    const save = (edited: readonly FileNode[]): SavedFile => {
      const saved = encode({ text: write(edited), encoding, bom });
      const notes =
        saved.encoding === encoding ? [] : [`Saved in UTF-8: the text could not be written in ${encoding}.`];
      return { name, type, bytes: saved.bytes, notes };
    };
    return { ...findings, name, nodes, count, guess, description: describe(guess), save };
  } catch (error) {
    if (error instanceof FileError) Object.assign(error, { guess: findings.guess, columns: findings.columns });
    throw error;
  }
}
