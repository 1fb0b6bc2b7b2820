// JSON rows that stand in an object under their ids or codes: { "7": { "name": "Sales", "parent": "1" } }.
import { parentByName, titleByName } from './columns';
import { collectionsIn, fieldsIn } from './jsonCollections';
import type { FoundList } from './jsonList';
import { isObject, isPlain, type JsonObject, orderedName, textOf } from './jsonText';
import { separatorIn } from './tableShapes';

/** Each row gets its name as the field `id`, unless a field has it already. */
export function findNamedRows(value: unknown): (FoundList & { id: string }) | undefined {
  for (const { items, names, beside, wrap } of collectionsIn(value)) {
    if (!names || names.length < 2 || !items.every(isObject)) continue;
    const columns = fieldsIn(items).filter((column) =>
      items.every((item) => item[column] == null || typeof item[column] !== 'object'),
    );
    const parent = parentByName(columns);
    const all = new Set(names);
    const areCodes = (): boolean =>
      names.every((name) => /\d|^[A-Z]$/.test(name)) &&
      separatorIn({ columns: ['code'], count: names.length, cell: (row) => names[row] }, 'code') !== undefined;
    const isLinked = parent && items.some((item) => isPlain(item[parent]) && all.has(textOf(item[parent])));
    if (!isLinked && !(titleByName(columns) && areCodes())) continue;

    const own = columns.find(
      (column) => !titleByName([column]) && items.every((item, i) => textOf(item[column]) === names[i]),
    );
    let id = own ?? (isLinked ? 'id' : 'code');
    while (!own && items.some((item) => id in item)) id += '_';
    const entryOf = (row: JsonObject): [string, JsonObject] => {
      const { [id]: name, ...rest } = row;
      return [orderedName(textOf(name)), own ? row : rest];
    };
    return {
      id,
      beside,
      list: own ? items : items.map((item, i) => ({ [id]: names[i], ...item })),
      wrap: (rows) => wrap(Object.fromEntries((rows as JsonObject[]).map(entryOf))),
    };
  }
  return undefined;
}
