// What `ps` and `pstree` print. They are saved as JSON, with every column.
import { fromRows, TreeError } from 'react-espalier/data';
import { isFilled, linesOf } from './lines';
import { nestByRank } from './ranks';
import { FileError, type FileNode, type Findings, type Reading } from './types';

const HEADER = /^(?:[^,;|]* )?PID [^,;|]*\b(?:CMD|COMMAND|COMM)\s*$/;
/** `ps -o lstart` prints a date as five words under one name. */
const DATE = /\w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d \d{4}/;
/** The lines between a parent and its first child, which `pstree` puts in one row. */
const JOINT = /─[─┬]─|-[-+]-/g;

export const areProcesses = (lines: readonly string[]): boolean =>
  HEADER.test(lines[0] ?? '') ||
  (/^[^\s│├└┌╭─|+-]\S*(─┬─|-\+-)[^\s─-]/.test(lines[0] ?? '') &&
    lines.slice(1).every((line) => /^ [ │|]*[├└|`][─-]/.test(line)));

/** A name's column is its rank. */
function readDrawing(lines: readonly string[]): Reading {
  const flat: FileNode[] = [];
  const columns: number[] = [];
  for (const line of lines) {
    let column = /^(?:[ │|]*[├└|`][─-])?/.exec(line)![0].length;
    for (const title of line.slice(column).split(JOINT)) {
      flat.push({ key: String(flat.length), title });
      columns.push(column);
      column += title.length + 3;
    }
  }
  return { nodes: nestByRank(flat, columns)[0], fieldsOf: () => ({}) };
}

/** By the parents' ids if they are printed, or else by the indent that `-H` and `--forest` give the commands. */
function readColumns([header, ...lines]: readonly string[], findings: Findings): Reading {
  const names = header.trim().split(/\s+/).slice(0, -1);
  const pattern = new RegExp(`^\\s*((?:\\S+\\s+){${names.length - 1}}\\S+)([\\s|]*(?:\\\\_ )?)(.*)`);
  const rows = lines.map((line, i) => {
    const [, cells, indent, title] = pattern.exec(line.replace(DATE, (date) => date.replaceAll(' ', '_'))) ?? [];
    const fields = Object.fromEntries(cells?.split(/\s+/).map((cell, column) => [names[column], cell]) ?? []);
    if (!/^\d+$/.test(fields.PID)) throw new FileError(`Row ${i + 1} below the header has no number under PID.`);
    // A wide cell pushes the rest of its row to the right, so an indent counts from the time, which is flush right.
    return { fields, title, indent: names.at(-1) === 'TIME' ? indent.length : line.length - title.length };
  });
  const flat = rows.map(({ title, fields }, source) => ({ key: String(source), title, source, detail: fields.PID }));
  const fieldsOf: Reading['fieldsOf'] = ({ source }) => ({ ...rows[source!]?.fields, line: lines[source!] });
  if (!names.includes('PPID')) {
    const indents = rows.map(({ indent }) => indent);
    if (new Set(indents).size > 1) findings.notes.push('There is no PPID, so the levels are read from the indents.');
    return { nodes: nestByRank(flat, indents)[0], fieldsOf };
  }
  // With threads, a process has several rows. Its children go under the first.
  const keyOf = new Map(flat.map(({ key, detail }) => [detail, key] as const).reverse());
  try {
    const linked = flat.map((node) => ({ ...node, parentId: keyOf.get(rows[node.source].fields.PPID) }));
    return { nodes: fromRows(linked, { id: 'key', orphans: 'root' }), fieldsOf };
  } catch (error) {
    if (!(error instanceof TreeError)) throw error;
    throw new FileError(`The parents go round in a circle: PID ${flat[Number(error.key)].detail} is inside itself.`);
  }
}

export function readProcesses(text: string, findings: Findings): Reading {
  const lines = linesOf(text)[0].filter(isFilled);
  return HEADER.test(lines[0]) ? readColumns(lines, findings) : readDrawing(lines);
}
