// Writes an edited tree in its file's shape, or as nested JSON where that shape cannot hold it.
import { rollup, walk } from 'react-espalier/data';
import { describe, FORMAT_NAMES } from './describe';
import { type JsonObject, stringify } from './jsonText';
import { FileError, type FileNode, type Guess, type NameRule, type Reading } from './types';

/** Gives the first reason why some nodes cannot be in a file where names make paths. An edit costs only its levels. */
export function nameChecker(rule: NameRule): (nodes: readonly FileNode[]) => string | undefined {
  function inLevel(siblings: readonly FileNode[], below: (string | undefined)[]): string | undefined {
    const titles = new Set<string>();
    const twin = siblings.find(({ title }) => titles.size === titles.add(title).size);
    return twin ? `Two nodes in one place cannot both be "${twin.title}" in this file.` : below.find(Boolean);
  }
  const problemIn = rollup(({ title, children }: FileNode, below: (string | undefined)[]) =>
    title ? (rule(title) ?? (children && inLevel(children, below))) : 'A name cannot be empty in this file.',
  );
  return (nodes) =>
    inLevel(
      nodes,
      nodes.map((node) => problemIn(node)),
    );
}

function outlineOf(nodes: readonly FileNode[]): string {
  const lines: string[] = [];
  walk(nodes, ({ title }, { depth }) => void lines.push(`${depth} ${title.trim()}`));
  return lines.join('\0');
}

function asJson(nodes: readonly FileNode[], { fieldsOf, rest }: Reading): string {
  const open: JsonObject[][] = [[]];
  walk(nodes, (node, { depth }) => {
    const fields = Object.entries(fieldsOf!(node)).filter(([, value]) => value !== undefined);
    const children = node.children && { children: (open[depth] = []) };
    open[depth - 1].push({ title: node.title, ...Object.fromEntries(fields), ...children });
  });
  return `${stringify(rest ? { otherText: rest, nodes: open[0] } : open[0], '  ', '\n')}\n`;
}

interface Original {
  text: string;
  guess: Guess;
  reading: Reading;
  /** Reads a text as the original was read, or `guesses` again how to. */
  readAgain(text: string, guesses: boolean): readonly FileNode[];
}

export function saveText(
  edited: readonly FileNode[],
  { text: original, guess, reading, readAgain }: Original,
): { text: string; notes: string[]; isOwnShape: boolean } {
  const { write, fieldsOf } = reading;
  function comesBack(text: string, guesses: boolean): boolean {
    try {
      return outlineOf(readAgain(text, guesses)) === outlineOf(edited);
    } catch (error) {
      if (error instanceof FileError) return false;
      throw error;
    }
  }
  let reason = 'That format can only be read here.';
  try {
    const notes: string[] = [];
    const text = write?.(edited, notes);
    const isClear = text !== undefined && (!fieldsOf || !edited.length || comesBack(text, true));
    if (text !== undefined && (isClear || comesBack(text, false))) {
      if (!isClear) notes.push(`When you open the copy, correct the guess to this. ${describe(guess)}`);
      if ((edited === reading.nodes ? text : write!(reading.nodes, [])) !== original)
        notes.push("The file's spacing or layout is not kept exactly. Its values are.");
      return { text, notes, isOwnShape: true };
    }
    if (write) reason = 'It would not have come back as this tree.';
  } catch (error) {
    if (!(error instanceof FileError) || !fieldsOf) throw error;
    reason = error.message;
  }
  const note = `It is nested JSON, with all that the nodes had, and not ${FORMAT_NAMES[guess.format]}. ${reason}`;
  return { text: asJson(edited, reading), notes: [note], isOwnShape: false };
}
