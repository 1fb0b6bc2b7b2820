import { walk } from 'react-espalier/data';
import { isFilled, leadOf, linesOf } from './lines';
import { nestPaths } from './nestPaths';
import { guessSeparator, SEPARATOR_NAMES, share, spellingOf, splitPath } from './separators';
import type { FileNode, Findings, Guess, ListReading, NameRule, Reading } from './types';

/** What stands before the first name, such as `./`, `/` or `https://`. */
const START = /^(?:\w+:\/\/|(?:\.?[\\/])*)/;

export const pathRule =
  (separator: string): NameRule =>
  (title) =>
    splitPath(title, separator).join('\0') === title && !/[\r\n]/.test(title)
      ? undefined
      : `"${title}" cannot be a name in a path. Name it without ${SEPARATOR_NAMES[separator]}.`;

interface PathsReading extends ListReading<string> {
  /** Each path to save, and the record that it came from. */
  recordsOf(edited: readonly FileNode[], notes: string[]): [path: string, record: number | undefined][];
}

export function readPaths(paths: readonly string[], corrections: Partial<Guess>, findings: Findings): PathsReading {
  const separator = (findings.guess.separator = corrections.separator ?? guessSeparator(paths) ?? '/');
  const areFiles = separator === '/';
  const starts = paths.map((path) => (areFiles ? START.exec(path)![0] : ''));
  const split = paths.map((path, i) => splitPath(path.slice(starts[i].length), separator));
  const endsInSlash = (record: number): boolean => /[\\/]$/.test(paths[record]);
  const { nodes, entriesOf } = nestPaths(split, findings, areFiles ? endsInSlash : undefined);
  const spelling = spellingOf(paths, separator);
  const startOf = new Map(split.map(([top], i) => [top, starts[i]]));
  const usualStart = starts[split.findIndex((names) => names.length)] ?? '';

  const recordsOf: PathsReading['recordsOf'] = (edited, notes) => {
    const records = entriesOf(edited, notes).map(({ node, names, record, same }): [string, number | undefined] => {
      const had = record !== undefined && endsInSlash(record);
      const slash = areFiles && (node.children?.length ? had : !!node.children && !node.isLeaf);
      if (same && (!areFiles || slash === had)) return [paths[record!], record];
      const start = split[record!]?.[0] === names[0] ? starts[record!] : (startOf.get(names[0]) ?? usualStart);
      return [start + names.join(spelling) + (slash ? spelling : ''), record];
    });
    // A path such as `.` names the top level itself. `find` prints it first, and `du` last.
    split.forEach((names, i) => names.length || records.splice(i < paths.length - 1 ? i : Infinity, 0, [paths[i], i]));
    return records;
  };
  return {
    nodes,
    nameRule: pathRule(separator),
    recordsOf,
    listOf: (edited, notes) => recordsOf(edited, notes).map(([path]) => path),
  };
}

/** One path on each line, perhaps after a size or the like. Windows puts quotes round the paths that it copies. */
export function readPathLines(text: string, corrections: Partial<Guess>, findings: Findings): Reading {
  const [all, join] = linesOf(text);
  const start = Math.max(
    0,
    all.findIndex((line) => isFilled(line) && !/^#(\s|$)/.test(line)),
  );
  const heading = all.slice(0, start);
  if (heading.some(isFilled)) findings.notes.push('The lines at the top that start with # are kept as comments.');
  const lines = all.slice(start).filter(isFilled);
  const lead = leadOf(lines);
  const leads = lines.map((line) => lead?.pattern.exec(line));
  // In a long listing, a link is followed by its target.
  const targets = lines.map((line) => (lead && /^[\s\d]*l[-r].*?( -> .*)$/.exec(line)?.[1]) || '');
  const bare = lines.map((line, i) => line.slice(leads[i]?.[0].length, line.length - targets[i].length).trim());
  const quote = bare.every((path) => /^".*"$/.test(path)) ? '"' : '';
  const paths = quote ? bare.map((path) => path.slice(1, -1)) : bare;
  const { nodes, nameRule, recordsOf } = readPaths(paths, corrections, findings);
  if (findings.guess.separator !== '\t' && share(paths, (path) => path.includes('\t')) > 0.5)
    findings.notes.push('The names have tabs in them, so this may be a table. If it is, choose CSV as the format.');
  if (lead) {
    findings.notes.push(`The ${lead.name} before the paths are shown beside the names, and edits do not change them.`);
    walk(nodes, (node) => void (node.detail = leads[node.source!]?.[1].trim()));
  }
  return {
    nodes,
    nameRule,
    fieldsOf: ({ source }) => ({ line: lines[source!] }),
    write: (edited, notes) =>
      join(
        heading.concat(
          recordsOf(edited, notes).map(
            ([path, record]) =>
              (leads[record!]?.[0] ?? lead?.blank ?? '') + quote + path + quote + (targets[record!] ?? ''),
          ),
        ),
      ),
  };
}
