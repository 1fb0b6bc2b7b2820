import { nestPaths } from './nestPaths';
import { guessSeparator, SEPARATOR_NAMES, spellingOf, splitPath } from './separators';
import type { FileNode, Findings, Guess, ListReading, NameRule } from './types';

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
  const endsInSlash = (record: number): boolean => /[\\/]$/.test(paths[record]) && !split[record].at(-1)?.endsWith('/');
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
    fieldsOf: () => ({}),
    recordsOf,
    listOf: (edited, notes) => recordsOf(edited, notes).map(([path]) => path),
  };
}
