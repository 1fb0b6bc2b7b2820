// Records that each name a path: lines of text, strings in JSON or rows of a table.
import { fromPaths, walk } from 'react-espalier/data';
import { shapeOf } from './shapeOf';
import { type FileNode, type Findings, hasCells } from './types';

/** A record to save. */
export interface PathEntry {
  node: FileNode;
  names: string[];
  /** The record that it came from. */
  record: number | undefined;
  /** The record still has its path. */
  same: boolean;
}

export interface NestedPaths {
  nodes: FileNode[];
  /** The records with no names, which are left to the caller. */
  nameless: number[];
  /** `namesOf` gives the names of some siblings in a path. By default they are the titles. */
  entriesOf(
    edited: readonly FileNode[],
    notes: string[],
    namesOf?: (siblings: readonly FileNode[], parent: FileNode | null) => string[],
  ): PathEntry[];
}

/** `isFolder` is given where nodes are either files or folders. */
export function nestPaths(
  paths: readonly string[][],
  findings: Findings,
  isFolder?: (record: number) => boolean,
): NestedPaths {
  const firstOf = new Map<string, number>();
  const repeats = new Map<number, number[]>();
  paths.forEach((names, record) => {
    if (!names.length) return;
    const first = firstOf.get(names.join('\0'));
    if (first === undefined) firstOf.set(names.join('\0'), record);
    else if (!repeats.get(first)?.push(record)) repeats.set(first, [record]);
  });
  const repeated = [...repeats.values()].flat();
  if (repeated.length)
    findings.notes.push(
      `Paths that come again, such as "${paths[repeated[0]].join(' > ')}", are shown once and saved each time: ${repeated.length}.`,
    );
  const rows = Array.from(firstOf.values(), (source) => ({ source, isLeaf: !isFolder?.(source) }));
  const nodes: FileNode[] = fromPaths(rows, { path: ({ source }) => paths[source] });

  let count = 0;
  let last = -1;
  let inTreeOrder = true;
  let impliesFolders = false;
  walk(nodes, (node) => {
    node.key = String(count++);
    if (!isFolder) delete node.isLeaf;
    if (node.source === undefined) return void (impliesFolders = true);
    inTreeOrder &&= node.source > last;
    last = node.source;
  });

  // The first name in a path is typed again on every line, so a slip there splits the tree.
  const spellings = new Set<string>();
  const plain = (title: string): string => title.normalize('NFKC').toLowerCase().replace(/\.$/, '');
  const twin = isFolder ? undefined : nodes.find(({ title }) => spellings.size === spellings.add(plain(title)).size);
  if (twin) findings.notes.push(`"${twin.title}" is spelled in two ways, so it is shown twice.`);

  const entriesOf: NestedPaths['entriesOf'] = (edited, notes, namesOf = (all) => all.map(({ title }) => title)) => {
    const entries: PathEntry[] = [];
    const levels = [namesOf(edited, null)];
    const path: string[] = [];
    walk(edited, (node, { depth, index }) => {
      path.length = depth - 1;
      path.push(levels[depth - 1][index]);
      const { source, children } = node;
      if (children?.length) levels[depth] = namesOf(children, node);
      // A folder that its children imply needs no record, unless the file has one for each, or it has more to say.
      const saysMore = node.title !== path.at(-1) && node.title !== node.detail;
      if (source === undefined && children?.length && impliesFolders && !saysMore && !hasCells(node)) return;
      const names = path.slice();
      const same = source !== undefined && paths[source].join('\0') === names.join('\0');
      for (const record of [source, ...(repeats.get(source!) ?? [])]) entries.push({ node, names, record, same });
    });
    if (entries.every(({ record }) => record !== undefined) && shapeOf(edited) === shapeOf(nodes))
      return entries.sort((a, b) => a.record! - b.record!);
    if (!inTreeOrder) notes.push('The lines are now in the order of the tree.');
    return entries;
  };
  return { nodes, entriesOf, nameless: [...paths.keys()].filter((record) => !paths[record].length) };
}
