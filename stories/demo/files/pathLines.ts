// One path on each line, perhaps after a size or the like, and perhaps with comments.
import { walk } from 'react-espalier/data';
import { isWord } from './columns';
import { isComment, isFilled, isFrame, leadOf, linesOf, REMARK } from './lines';
import { readPaths } from './paths';
import { share } from './separators';
import type { FileNode, Findings, Guess, Reading } from './types';

export function readPathLines(text: string, corrections: Partial<Guess>, findings: Findings): Reading {
  const [all, join] = linesOf(text);
  const lead = leadOf(all);
  const lines: string[] = [];
  /** The lines that are no paths, by the number of paths above them. */
  const gaps = new Map<number, string[]>();
  for (const line of all)
    if (isFilled(line) && !isComment(line) && !(lead && isFrame(line))) lines.push(line);
    else if (!gaps.get(lines.length)?.push(line)) gaps.set(lines.length, [line]);

  const leads = lines.map((line) => lead?.pattern.exec(line));
  // In a long listing, a link is followed by its target.
  const tails = lines.map(
    (line) => (lead ? /^[\s\d]*l[-r].*?( -> .*)$/.exec(line)?.[1] : REMARK.exec(line)?.[0]) ?? '',
  );
  const bare = lines.map((line, i) => line.slice(leads[i]?.[0].length, line.length - tails[i].length).trim());
  // Windows puts quotes round the paths that it copies.
  const quote = bare.every((path) => /^".*"$/.test(path)) ? '"' : '';
  const paths = quote ? bare.map((path) => path.slice(1, -1)) : bare;
  const { nodes, nameRule, recordsOf } = readPaths(paths, corrections, findings);
  if (lead || tails.some(Boolean))
    walk(nodes, (node) => void (node.detail = (leads[node.source!]?.[1] ?? tails[node.source!])?.trim()));

  const { notes, guess } = findings;
  const others = [...gaps.values()].flat().filter(isFilled);
  if (others.length)
    notes.push(
      `Comments, headings and totals, such as "${others[0].trim().slice(0, 60)}", are not shown, and are saved: ${others.length}.`,
    );
  const hashed = paths.find((path) => path.startsWith('#'));
  if (hashed) notes.push(`"${hashed.slice(0, 60)}" is read as a path. A comment has a space after its #.`);
  const hasCells = (path: string): boolean =>
    path.includes('\t') && (guess.separator !== '\t' || !path.split('\t').every(isWord));
  if (share(paths, hasCells) > 0.5)
    notes.push('The lines have tabs in them, so this may be a table. If it is, choose CSV as the format.');
  else if (share(paths, (path) => /^[^\\/]*\S {2,}\S/.test(path)) > 0.5)
    notes.push('The lines seem to have columns before their paths, which are read as part of the names.');
  else if (share(paths, (path) => /^[^\s/]*\/\S* +[^\s/]*\/\S*$/.test(path)) > 0.9)
    notes.push('Each line may be two paths, but is read as one. If they are columns, put a comma between them.');
  if (guess.separator === '/' && share(paths, (path) => /\.\w+:\d+(:|$)/.test(path) && !path.includes('://')) > 0.5)
    notes.push('What follows a colon, as grep prints it, is read as part of the path.');
  if (lead) notes.push(`The ${lead.name} before the paths are shown beside the names, and edits do not change them.`);

  /** A comment goes with the path below it, unless it is at the top. That of a deleted path goes to the end. */
  function write(edited: readonly FileNode[], saveNotes: string[]): string {
    const left = new Map(gaps);
    const out: string[] = [];
    const addGap = (record: number): void => {
      for (const line of left.get(record) ?? []) out.push(line);
      left.delete(record);
    };
    addGap(0);
    for (const [path, record] of recordsOf(edited, saveNotes)) {
      addGap(record!);
      out.push((leads[record!]?.[0] ?? lead?.blank ?? '') + quote + path + quote + (tails[record!] ?? ''));
    }
    for (const record of left.keys()) addGap(record);
    return join(out);
  }
  return { nodes, nameRule, write, rest: others.join('\n'), fieldsOf: ({ source }) => ({ line: lines[source!] }) };
}
