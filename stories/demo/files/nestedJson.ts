import { walk } from 'react-espalier/data';
import { childrenByName, chosenColumn, idByName, titleByName } from './columns';
import { holdsObjects } from './jsonList';
import { isNumber, isObject, type JsonObject, numberFrom, parseJson, textOf } from './jsonText';
import { newIds } from './newIds';
import { FileError, type FileNode, type Findings, type Guess, type ListReading } from './types';

function guessChildren(top: readonly JsonObject[], corrected: Guess['children']): string {
  const names = (test: (value: unknown) => boolean): string[] => [
    ...new Set(top.flatMap((record) => Object.keys(record).filter((name) => test(record[name])))),
  ];
  const nesting = names(holdsObjects);
  return corrected ?? childrenByName(nesting) ?? childrenByName(names(Array.isArray)) ?? nesting[0] ?? 'children';
}

/** A title that is an object, such as a name in several languages, is shown and edited as JSON. */
function objectFrom(text: string, field: string): unknown {
  if (!/^\s*\{/.test(text)) throw new FileError(`"${text}" would replace an object in "${field}". Keep it as JSON.`);
  return parseJson(text).value;
}

/** Objects that hold their children. Keys are made up here, so the file's own ids may repeat or be absent. */
export function readNested(top: JsonObject[], corrections: Partial<Guess>, findings: Findings): ListReading {
  const field = (findings.guess.children = guessChildren(top, corrections.children));
  findings.columns = [...new Set(top.flatMap(Object.keys))];
  const records: JsonObject[] = [];
  const all: FileNode[] = [];
  const names = new Set<string>();
  const nodes: FileNode[] = [];
  const lists: [unknown[], FileNode[]][] = [[top, nodes]];
  for (const [items, siblings] of lists) {
    for (const item of items) {
      if (!isObject(item))
        throw new FileError(
          `A list under "${field}" holds ${textOf(item).slice(0, 40) || 'an empty value'}, not an object.`,
        );
      const children = item[field];
      if (children != null && !Array.isArray(children))
        throw new FileError(
          `A "${field}" field holds ${textOf(children).slice(0, 40)}, not a list. Choose another field for the children.`,
        );
      for (const name in item) names.add(name);
      const node: FileNode = { key: String(records.length), title: '', source: records.length };
      if (children) lists.push([children, (node.children = [])]);
      else if (item.isLeaf === true) node.isLeaf = true;
      records.push(item);
      all.push(node);
      siblings.push(node);
    }
  }

  findings.columns = [...names];
  const columns = findings.columns.filter((name) => name !== field);
  const chosenId = chosenColumn(corrections.id, columns);
  const id = chosenId === undefined ? (idByName(columns) ?? null) : chosenId;
  const title =
    chosenColumn(corrections.title, columns) ??
    titleByName(columns) ??
    columns.find(
      (name) => name !== id && records.some((record) => typeof record[name] === 'string' && !isNumber(record[name])),
    ) ??
    id ??
    'title';
  Object.assign(findings.guess, { id, title });
  const titleOf = (record: JsonObject): string => textOf(record[title]);
  all.forEach((node, i) => (node.title = titleOf(records[i])));
  const untitled = all.filter((node) => !node.title).length;
  if (untitled) findings.notes.push(`Nodes with nothing in "${title}": ${untitled}.`);

  const hidden = columns.filter((name) => records.some((record) => holdsObjects(record[name])));
  if (hidden.length)
    findings.notes.push(
      `The lists in "${hidden.slice(0, 8).join('", "')}" are not shown, and are saved with their nodes. ` +
        'To see them, choose JSON keyed by name as the format.',
    );

  const idFor = newIds(id ? records.map((record) => textOf(record[id])).filter(Boolean) : []);
  const numericIds = !!id && records.some((record) => isNumber(record[id]));
  const alwaysChildren = all.every((node) => node.children);

  function listOf(edited: readonly FileNode[]): JsonObject[] {
    const open: JsonObject[][] = [[]];
    walk(edited, (node, { depth }) => {
      const source = records[node.source!] as JsonObject | undefined;
      const record = { ...source };
      const isNew = node.key !== String(node.source);
      if (id && id !== title && isNew) record[id] = numericIds ? numberFrom(idFor(node)) : idFor(node);
      if (!source || node.title !== titleOf(source))
        record[title] = isObject(source?.[title]) ? objectFrom(node.title, title) : node.title;
      // Its list of children is what tells a single root from any other JSON object.
      const isRoot = depth === 1 && edited.length === 1 && top.length === 1 && !!top[0][field];
      if (isRoot || node.children?.length || source?.[field] || (!source && (node.children || alwaysChildren)))
        record[field] = open[depth] = [];
      open[depth - 1].push(record);
    });
    return open[0];
  }

  return { nodes, listOf };
}
