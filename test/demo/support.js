// Opens files as the demo does, and makes random edits to them.
import fc from 'fast-check';
import { findAll, insertNodes, isDescendant, moveNodes, removeNodes, updateNode } from 'react-espalier/data';
import { openFile } from '../../stories/demo/files';

export const open = (name, content, corrections) => openFile(name, Buffer.from(content), corrections);

export const show = (nodes) =>
  nodes.map(({ title, children }) => (children?.length ? `${title}[${show(children)}]` : title)).join(' ');

/** Lists of edits for `withEdits`. */
export const anyEdits = (maxLength) => fc.array(fc.tuple(fc.nat(3), fc.nat(), fc.nat(), fc.nat(3)), { maxLength });

/** The nodes after some inserts, renames, deletes and moves. A rename gives `stem` and the edit's number as the title. */
export const withEdits = (given, edits, stem) =>
  edits.reduce((nodes, [kind, from, to, index], i) => {
    const keys = findAll(nodes, () => true).map(({ key }) => key);
    const key = keys[from % keys.length];
    const parentKey = keys[to % (keys.length + 1)] ?? null;
    if (kind === 0) return insertNodes(nodes, [{ key: `k${i}`, title: `N${i}` }], { parentKey, index });
    if (kind === 1) return updateNode(nodes, key, { title: `${stem}${i}` });
    if (kind === 2 && key !== keys[0]) return removeNodes(nodes, [key]);
    if (key === parentKey || isDescendant(nodes, parentKey, key)) return nodes;
    return moveNodes(nodes, [key], { parentKey, index });
  }, given);
