import { walk } from 'react-espalier/data';
import type { TreeColumn } from 'react-espalier/table';
import type { FileColumns, FileNode } from '../files';

/** A code with zeros in front, or with more digits than a number holds, stays text. */
const NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;
const DAY = /^\d{4}-\d\d-\d\d$/;
/** Text with at most this many values, each of which comes several times, is filtered by a list. */
const FEW = 20;

/** Gives a column the editor and the filter that suit what the file has in it. */
function columnOf(name: string, nodes: readonly FileNode[], { cell }: FileColumns): TreeColumn<FileNode> {
  const column = { key: `cell:${name}`, header: name, width: 140, value: (node: FileNode) => cell(node, name) };
  const texts = nodes.map(column.value).filter(Boolean);
  if (texts.length && texts.every((text) => NUMBER.test(text))) {
    // A total would hide the numbers that parents have of their own.
    const adds = !nodes.some((node) => node.children?.length && cell(node, name));
    return { ...column, editor: 'number', filter: 'number', align: 'end', total: adds ? 'sum' : undefined };
  }
  if (texts.length && texts.every((text) => DAY.test(text))) return { ...column, editor: 'date', filter: 'date' };
  const { size } = new Set(texts);
  return { ...column, editor: 'text', filter: size <= FEW && size * 2 <= texts.length ? 'set' : 'text' };
}

/** The columns of the user's file, as a table shows and edits them. */
export function fileColumns(roots: readonly FileNode[], table: FileColumns): TreeColumn<FileNode>[] {
  const { title, id, others, cell } = table;
  const nodes: FileNode[] = [];
  walk(roots, (node) => void nodes.push(node));
  const columns: TreeColumn<FileNode>[] = [
    { key: 'title', header: title, filter: 'text', pin: 'start' },
    ...others.map((name) => columnOf(name, nodes, table)),
  ];
  if (id === undefined) return columns;
  const validate = (text: string): string | false => !text.trim() && 'Every row needs an id';
  return [
    ...columns,
    { key: 'id', header: id, value: (node) => cell(node, id), editor: 'text', filter: 'text', validate },
  ];
}
