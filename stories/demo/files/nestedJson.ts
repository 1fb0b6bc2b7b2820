import { walk } from 'react-espalier/data';
import { chosenColumn, idByName, titleByName } from './columns';
import { guessChildren, levelsIn } from './jsonLevels';
import { holdsObjects } from './jsonList';
import { isNumber, isObject, isPlain, type JsonObject, numberFrom, parseJson, textOf } from './jsonText';
import { newIds } from './newIds';
import { FileError, type FileNode, type Findings, type Guess, type ListReading } from './types';

/** A title that is an object, such as a name in several languages, is shown and edited as JSON. */
function objectFrom(text: string, field: string): unknown {
  if (!/^\s*\{/.test(text)) throw new FileError(`"${text}" would replace an object in "${field}". Keep it as JSON.`);
  return parseJson(text).value;
}

/** Objects that hold their children. Keys are made up here, so the file's own ids may repeat or be absent. */
export function readNested(top: unknown[], corrections: Partial<Guess>, findings: Findings): ListReading {
  findings.columns = [...new Set(top.filter(isObject).flatMap(Object.keys))];
  findings.guess.children = corrections.children ?? guessChildren(top.filter(isObject)) ?? 'children';
  const { nodes, all, items, fieldOf, fields } = levelsIn(top, findings.guess.children);
  const records = items.filter(isObject);
  const names = new Set<string>();
  for (const record of records) for (const name in record) names.add(name);

  findings.columns = [...names];
  const lists = new Set(fields);
  const columns = findings.columns.filter((name) => !lists.has(name));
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
  /** A level may have its own, such as `countryName`. */
  const titleField = (record: JsonObject): string =>
    title in record ? title : (titleByName(Object.keys(record).filter((name) => isPlain(record[name]))) ?? title);
  const titleOf = (item: unknown): string => textOf(isObject(item) ? item[titleField(item)] : item);
  all.forEach((node, i) => {
    const item = items[i];
    node.title = titleOf(item);
    const address = isObject(item) && (item.url ?? item.uri ?? item.href);
    if (typeof address === 'string' && address !== node.title) node.detail = address;
  });
  const untitled = all.filter((node) => !node.title).length;
  if (untitled) findings.notes.push(`Nodes with nothing in "${title}": ${untitled}.`);
  if (lists.size > 1) findings.notes.push(`The levels are in "${[...lists].join('" > "')}".`);

  const hidden = findings.columns.filter((name) =>
    items.some((item, i) => name !== fieldOf[i] && isObject(item) && holdsObjects(item[name])),
  );
  if (hidden.length)
    findings.notes.push(
      `The lists in "${hidden.slice(0, 8).join('", "')}" are not shown, and are saved with their nodes. ` +
        'To see them, choose JSON keyed by name as the format.',
    );

  const idFor = newIds(id ? records.map((record) => textOf(record[id])).filter(Boolean) : []);
  const numericIds = !!id && records.some((record) => isNumber(record[id]));
  const alwaysChildren = all.every((node) => node.children);
  const hasBareNames = records.length < items.length;

  function listOf(edited: readonly FileNode[]): unknown[] {
    const open: unknown[][] = [[]];
    const isNested = edited.some(({ children }) => children?.length);
    walk(edited, (node, { depth }) => {
      const item = items[node.source!];
      const source = isObject(item) ? item : undefined;
      const mayBeBare = depth > 1 ? hasBareNames : item !== undefined && isNested;
      if (!source && mayBeBare && !node.children?.length)
        return void open[depth - 1].push(item !== undefined && node.title === titleOf(item) ? item : node.title);
      const record = { ...source };
      const isNew = !source || node.key !== String(node.source);
      if (id && id !== title && isNew) record[id] = numericIds ? numberFrom(idFor(node)) : idFor(node);
      const name = source ? titleField(source) : title;
      if (!source || node.title !== titleOf(source))
        record[name] = isObject(source?.[name]) ? objectFrom(node.title, name) : node.title;

      const field = fields[depth - 1] ?? fields.at(-1) ?? 'children';
      const oldField = fieldOf[node.source!];
      // Its list of children is what tells a single root from any other JSON object.
      const isRoot = depth === 1 && edited.length === 1 && nodes.length === 1 && !!nodes[0].children;
      if (isRoot || node.children?.length || source?.[oldField] || (!source && (node.children || alwaysChildren))) {
        if (source && field !== oldField) {
          if (source[field] != null)
            throw new FileError(`"${node.title}" has a "${field}" of its own, where its children would go.`);
          delete record[oldField];
        }
        record[field] = open[depth] = [];
      }
      open[depth - 1].push(record);
    });
    return open[0];
  }

  return { nodes, listOf };
}
