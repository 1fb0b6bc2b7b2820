// The rules of a file system: folders come first, and no folder holds one name twice.
import type { Change, Key, TitleContext, TreeRef } from 'react-espalier';

interface Named {
  key: Key;
  title: string;
  isLeaf?: boolean;
  children?: Named[];
}

export const foldersFirst = (a: Named, b: Named): number =>
  Number(!!a.isLeaf) - Number(!!b.isLeaf) || a.title.localeCompare(b.title, undefined, { numeric: true });

/** For `validateTitle`, which is asked about the names that the user types. */
export function validateName(title: string, _node: Named, { siblings }: TitleContext<Named>): string | undefined {
  if (/[\\/]/.test(title)) return 'A name cannot have a slash in it.';
  if (title === '.' || title === '..') return 'A name cannot be "." or "..".';
  if (siblings.some((other) => other.title === title)) return `${title} exists already.`;
}

/** "notes.txt", or else "notes copy.txt", "notes copy 2.txt" and so on. */
function freeName({ title, isLeaf }: Named, taken: Set<string>): string {
  const dot = isLeaf ? title.lastIndexOf('.') : -1;
  const [stem, extension] = dot > 0 ? [title.slice(0, dot), title.slice(dot)] : [title, ''];
  let name = title;
  for (let n = 1; taken.has(name); n++) name = `${stem} copy${n > 1 ? ` ${n}` : ''}${extension}`;
  return name;
}

/** For `beforeChange`, which also sees pastes and drops. A copy gets a free name, and any other clash is refused. */
export function withUniqueNames<T extends Named>(change: Change<T>, tree: TreeRef<T>): Change<T> {
  if (change.type !== 'insert' && change.type !== 'move') return change;
  const arriving = change.type === 'insert' ? change.nodes : change.keys.flatMap((key) => tree.getNode(key) ?? []);
  const keys = new Set(arriving.map(({ key }) => key));
  const there = change.parentKey === null ? tree.getTreeData() : (tree.getNode(change.parentKey)?.children ?? []);
  const taken = new Set(there.filter(({ key }) => !keys.has(key)).map(({ title }) => title));
  const nodes = arriving.map((node) => {
    const title = freeName(node, taken);
    taken.add(title);
    if (title === node.title) return node;
    if (change.cause !== 'copy') throw new Error(`${node.title} exists there already.`);
    return { ...node, title };
  });
  return change.type === 'insert' && change.cause === 'copy' ? { ...change, nodes } : change;
}
