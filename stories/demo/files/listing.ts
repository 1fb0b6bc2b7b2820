// What `ls -R` prints: for each folder a line with its path and a colon, and then its names.
import { walk } from 'react-espalier/data';
import { isFilled, linesOf, LONG_LISTING } from './lines';
import { pathRule } from './paths';
import { FileError, type FileNode, type Findings, type NameRule, type Reading } from './types';

/** What `ls -s` prints before a name. */
const SIZE = /^ *([\d.,]+[KMGT]?) (?=\S)/;
const TOTAL = /^total [\d.,]+\w?$/;

const isHeading = (lines: readonly string[], i: number): boolean => /^\S.*:$/.test(lines[i]) && !lines[i - 1]?.trim();

const pathIn = (folder: string, name: string): string => (folder ? `${folder.replace(/\/$/, '')}/${name}` : name);

export const isListing = (lines: readonly string[]): boolean =>
  lines.some((line, i) =>
    isHeading(lines, i)
      ? line === '.:' || (i > 0 && /^\S*\/.*:$/.test(line))
      : /^total \d/.test(line) && LONG_LISTING.test(lines[i + 1] ?? ''),
  ) && !lines.some((line) => /^\s+\S/.test(line) && !SIZE.test(line));

export function readListing(text: string, findings: Findings): Reading {
  const [lines, join] = linesOf(text);
  const nodes: FileNode[] = [];
  const byPath = new Map<string, FileNode>();
  /** By node: what stands before and after its name. */
  const around: [string, string][] = [];
  /** By a folder's `source`: its lines that name no node, such as `total 8`. The top level has none. */
  const extras = new Map<number | undefined, string[]>();
  const first = lines.findIndex(isFilled);
  const headings = lines.filter((_, i) => isHeading(lines, i)).map((line) => line.slice(0, -1));
  /** `ls` was given several folders, and each is a node. */
  const hasSeveral =
    isHeading(lines, first) && headings.slice(1).some((each) => !each.startsWith(pathIn(headings[0], '')));
  // BSD's `ls` prints no heading for the folder that it was given.
  const hasTop = isHeading(lines, first) && !hasSeveral;
  const top = hasSeveral
    ? ''
    : hasTop
      ? lines[first].slice(0, -1)
      : (lines.find((_, i) => isHeading(lines, i))?.replace(/\/?[^/]*$/, '') ?? '');
  const hasTotals = lines.some((line) => TOTAL.test(line));
  let path = top;
  let folder: FileNode | undefined;
  let inColumns = false;

  lines.forEach((line, i) => {
    if (!isFilled(line) || (i === first && hasTop)) return;
    if (isHeading(lines, i)) {
      folder = byPath.get((path = line.slice(0, -1)));
      if (!folder && hasSeveral) {
        nodes.push((folder = { key: String(around.length), title: path, source: around.length }));
        around.push(['', '']);
      }
      if (!folder)
        throw new FileError(
          `Line ${i + 1} opens the folder "${path}", which no line above it lists. Print one name on each line: ls -1R`,
        );
      return void Object.assign(folder, { isLeaf: false, children: [] });
    }
    const long = LONG_LISTING.exec(line) ?? (hasTotals ? SIZE.exec(line) : null);
    const rest = line.slice(long?.[0].length);
    if (TOTAL.test(line) || /^\.\.?\/?$/.test(rest))
      return void extras.set(folder?.source, [...(extras.get(folder?.source) ?? []), line]);
    const names = long ? [rest] : rest.trim().split(/\s*\t\s*| {2,}/);
    inColumns ||= names.length > 1;
    for (const name of names) {
      const title = name.replace(long ? /\/$| -> .*/ : /\/$/, '');
      const node = { key: String(around.length), title, source: around.length, isLeaf: true, detail: long?.[1] };
      around.push([long?.[0] ?? '', name.slice(title.length)]);
      byPath.set(pathIn(path, title), node);
      (folder?.children ?? nodes).push(node);
    }
  });
  if (inColumns) findings.notes.push('The names stand in columns, so they are in the order of the lines.');

  function write(edited: readonly FileNode[]): string {
    const out = hasTop ? [`${top}:`] : [];
    const list = (children: readonly FileNode[], of: FileNode | undefined): void => {
      if (!of || of.source !== undefined) out.push(...(extras.get(of?.source) ?? []));
      for (const { title, source } of children) out.push((around[source!] ?? ['', '']).join(title));
    };
    if (!hasSeveral) list(edited, undefined);
    const paths = [top];
    walk(edited, (node, { depth }) => {
      if (!node.children) return;
      out.push('', `${(paths[depth] = pathIn(paths[depth - 1], node.title))}:`);
      list(node.children, node);
    });
    return join(hasSeveral ? out.slice(1) : out);
  }
  const given = new Set(hasSeveral ? nodes.map(({ title }) => title) : []);
  const nameRule: NameRule = (title) => (given.has(title) ? undefined : pathRule('/')(title));
  return { nodes, write, nameRule, fieldsOf: ({ source }) => ({ details: around[source!]?.join('') }) };
}
