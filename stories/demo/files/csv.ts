import Papa from 'papaparse';
import { isBlank, type Layout } from './csvLayout';
import { newlineOf } from './encoding';
import { readRows } from './readRows';
import type { SavedRow } from './table';
import { FileError, type Findings, type Guess, type Reading } from './types';

interface CsvRecord {
  cells: string[];
  /** As in the file, without the line end. */
  raw: string;
  line: number;
}

// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. Text that already has
// apostrophes there gets one more, so that taking one off always gives the text back.
const guard = (text: string): string => (/^'*[\s]*[=+\-@]/.test(text) ? `'${text}` : text);
const unguard = (text: string): string => (/^'+[\s]*[=+\-@]/.test(text) ? text.slice(1) : text);

/** What Markdown and database shells print below a header, and below the rows. */
const RULE = /^[\s|+:]*-{3}[\s|+:-]*$|^\(\d+ rows?\)$/;

function parse(text: string, delimiter: string): CsvRecord[] {
  // The parser takes one kind of line end, and files mix them. `ends` leads back to the original text.
  const ends = [...text.matchAll(/\r\n|\r|\n/g)];
  const uniform = text.replace(/\r\n?/g, '\n');
  const records: CsvRecord[] = [];
  let start = 0;
  let line = 0;
  let rawStart = 0;
  Papa.parse<string[]>(uniform, {
    delimiter,
    newline: '\n',
    step: ({ data: cells, errors, meta: { cursor } }) => {
      if (errors.length)
        throw new FileError(
          `A quoted cell that starts in line ${line + 1} is not closed properly. Inside quotes, write " as "".`,
        );
      if (start === uniform.length) return;
      const first = line;
      for (let i = start; i < cursor; i++) if (uniform.charCodeAt(i) === 10) line++;
      const end = uniform[cursor - 1] === '\n' ? ends[line - 1] : undefined;
      records.push({ cells, raw: text.slice(rawStart, end?.index), line: first + 1 });
      rawStart = end ? end.index + end[0].length : text.length;
      start = cursor;
    },
  });
  return records;
}

function nameColumns(header: readonly string[], width: number): string[] {
  const names = new Set<string>();
  for (let i = 0; i < width; i++) {
    let name = header[i]?.trim() || `Column ${i + 1}`;
    while (names.has(name)) name += ` (column ${i + 1})`;
    names.add(name);
  }
  return [...names];
}

export function readCsv(text: string, layout: Layout, corrections: Partial<Guess>, findings: Findings): Reading {
  const { delimiter, headerRow } = layout;
  Object.assign(findings.guess, { delimiter, headerRow });
  const records = parse(text, delimiter);
  if (!Number.isInteger(headerRow) || headerRow < 0 || headerRow > records.length)
    throw new FileError(`There is no row ${headerRow} to be the header: the file has ${records.length}.`);
  const header = records[headerRow - 1];

  const rows: CsvRecord[] = [];
  /** The lines that are not rows, by the number of rows above them. */
  const gaps = new Map([[0, records.slice(0, headerRow).map(({ raw }) => raw)]]);
  let comments = 0;
  for (const record of records.slice(headerRow)) {
    const { cells, raw } = record;
    const comment = raw.startsWith('#') && cells.length === 1;
    if (comment) comments++;
    if (!comment && !isBlank(cells) && !RULE.test(raw) && raw !== header?.raw && raw !== '\x1a') rows.push(record);
    else if (!gaps.get(rows.length)?.push(raw)) gaps.set(rows.length, [raw]);
  }
  if (comments) findings.notes.push(`Lines that start with # are kept as comments: ${comments}.`);

  const width = header?.cells.length ?? rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = (findings.columns = nameColumns(header?.cells ?? [], width));
  const wide = rows.find(({ cells }) => cells.length > width && !isBlank(cells.slice(width)));
  if (wide)
    throw new FileError(
      `Line ${wide.line} has ${wide.cells.length} cells, but the header has ${width}. ` +
        `Put quotes round cells that contain ${JSON.stringify(delimiter)}, or choose another delimiter or header row.`,
    );
  const positions = new Map(columns.map((column, i) => [column, i]));
  const { rowsOf, ...shown } = readRows(
    {
      columns,
      count: rows.length,
      cell: (row, column) => unguard(rows[row].cells[positions.get(column)!] ?? '').trim(),
      indent: (row, column) => /^\s*(?=\S)/.exec(rows[row].cells[positions.get(column)!] ?? '')?.[0] ?? '',
      where: (row) => `line ${rows[row].line}`,
    },
    corrections,
    findings,
  );

  const quotes = !!header?.raw.startsWith('"');

  function format({ source, cells: changes }: SavedRow): string {
    const record = source === undefined ? undefined : rows[source];
    if (record && !changes.size) return record.raw;
    const cells = Array.from({ length: Math.max(width, record?.cells.length ?? 0) }, (_, i) => record?.cells[i] ?? '');
    for (const [column, value] of changes)
      cells[positions.get(column)!] = column !== shown.table?.title && /^-[\d.,]*$/.test(value) ? value : guard(value);
    return Papa.unparse([cells], { delimiter, quotes });
  }

  return {
    ...shown,
    rest: [...gaps.values(), shown.rest].flat().join('\n').trim(),
    write(edited, notes) {
      const saved = rowsOf(edited, notes);
      const lines: string[] = [];
      for (let i = 0; i <= Math.max(saved.length, rows.length); i++) {
        if (i !== rows.length || !i) for (const raw of gaps.get(i) ?? []) lines.push(raw);
        if (i < saved.length) lines.push(format(saved[i]));
      }
      const newline = newlineOf(text);
      const footer = (rows.length && gaps.get(rows.length)) || [];
      return lines.concat(footer).join(newline) + (/[\r\n]$/.test(text) ? newline : '');
    },
  };
}
