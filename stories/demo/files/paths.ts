import { fromPaths, walk } from 'react-espalier/data';
import { newlineOf } from './encoding';
import { FileError, type FileNode, type Findings, type ListReading, type Reading } from './types';

const keyOf = (path: string): string =>
  path
    .split(/[\\/]/)
    .filter((name) => name && name !== '.')
    .join('/');

export function readPaths(paths: readonly string[], findings: Findings): ListReading<string> {
  const nodes: FileNode[] = fromPaths(paths);
  /** The first line for each node that has one. Implied folders have none, and get none. */
  const lines = new Map<string, string>();
  /** What stands before each top-level name, such as `./` or `/`. */
  const prefixes = new Map<string, string>();
  for (const path of paths) {
    const key = keyOf(path);
    if (!lines.has(key)) lines.set(key, path);
    const [top] = key.split('/', 1);
    if (key && !prefixes.has(top)) prefixes.set(top, /^(?:\.?[\\/])*/.exec(path)![0]);
  }
  if (lines.size < paths.length) findings.notes.push(`Repeated paths are shown once: ${paths.length - lines.size}.`);
  const separator = /[\\/]/.exec(paths.find((path) => /[\\/]/.test(path)) ?? '/')![0];
  const [usualPrefix = ''] = prefixes.values();

  function listOf(edited: readonly FileNode[]): string[] {
    // A line such as `.` names the top level itself.
    const list = lines.has('') ? [lines.get('')!] : [];
    const open = [{ key: '', path: '', names: new Set<string>() }];
    walk(edited, ({ key: was, title, children, isLeaf }, { depth }) => {
      const parent = open[depth - 1];
      if (!title || title === '.' || /[\\/\r\n]/.test(title))
        throw new FileError(`"${title}" cannot be a name in a path. Rename it without slashes, and save again.`);
      const key = parent.key + title;
      if (parent.names.has(title))
        throw new FileError(`Two nodes would have the path "${key}". Rename one, and save again.`);
      parent.names.add(title);
      const path = (depth > 1 ? parent.path : (prefixes.get(was) ?? usualPrefix)) + title;
      if (children?.length) open[depth] = { key: `${key}/`, path: path + separator, names: new Set() };
      const line = lines.get(was);
      if (line === undefined && children?.length) return;
      const slash = children?.length ? /[\\/]$/.test(line!) : !!children && !isLeaf;
      list.push(key === was && line && slash === /[\\/]$/.test(line) ? line : slash ? path + separator : path);
    });
    return list;
  }

  return { nodes, listOf };
}

/** One path on each line. Windows puts quotes round the paths that it copies. */
export function readPathLines(text: string, findings: Findings): Reading {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter((line) => line && line !== '\x1a');
  const quote = lines.every((line) => /^".*"$/.test(line)) ? '"' : '';
  const { nodes, listOf } = readPaths(quote ? lines.map((line) => line.slice(1, -1)) : lines, findings);
  const newline = newlineOf(text);
  const end = /[\r\n]$/.test(text) ? newline : '';
  return {
    nodes,
    write: (edited) =>
      listOf(edited)
        .map((path) => quote + path + quote)
        .join(newline) + end,
  };
}
