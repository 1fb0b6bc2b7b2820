// JSON records that list the ids of their children: the tree in them, and the way back.
import { walk } from 'react-espalier/data';
import type { Store } from './jsonStore';
import { isNumber, isObject, type JsonObject, numberFrom, orderedName, textOf } from './jsonText';
import { newIds } from './newIds';
import { FileError, type FileNode, type Findings, type Shown } from './types';

/** What a node stands for. */
interface Entry {
  id: string;
  /** As the file spells the id. */
  written: unknown;
  /** The number of its item. A mere mention has none: an id with no item, or one that is listed again. */
  item?: number;
  parent?: string;
}

interface StoreReading extends Shown {
  /** The fields around the items that are no part of the tree. */
  beside: string[];
  documentOf(nodes: readonly FileNode[]): unknown;
}

/** A field beside the items that lists just these ids, such as `rootIds`. */
function fieldListing({ neighbours }: Store, ids: readonly string[]): string | undefined {
  const all = new Set(ids);
  return Object.keys(neighbours).find((name) => {
    const listed = [neighbours[name]].flat();
    const isNamed = Array.isArray(neighbours[name]) || /root/i.test(name);
    return isNamed && listed.length === all.size && listed.every((id) => all.has(textOf(id)));
  });
}

export function readStore(store: Store, findings: Findings): StoreReading {
  const { items, names, ids, lists, fields, neighbours } = store;
  const records = items as JsonObject[];
  const itemOf = new Map(ids.map((id, item) => [id, item]));
  const titleOf = (id: string): string => textOf(fields.title && records[itemOf.get(id)!]?.[fields.title]) || id;
  const listed = new Set(lists.flatMap((list) => list?.map(textOf) ?? []));
  const unlisted = ids.filter((id) => !listed.has(id));
  const topField = fieldListing(store, unlisted);
  const allField = fieldListing(store, ids);

  const entries: Entry[] = [];
  const nodes: FileNode[] = [];
  const shown = new Set<string>();
  const again: string[] = [];
  const tops = topField ? [neighbours[topField]].flat().map(textOf) : unlisted;
  // What no top item leads to is in a circle.
  for (const top of tops.concat(ids)) {
    const stack: [written: unknown, siblings: FileNode[], parent?: string][] = shown.has(top)
      ? []
      : [[undefined, nodes]];
    while (stack.length) {
      const [written, siblings, parent] = stack.pop()!;
      const id = parent === undefined ? top : textOf(written);
      const item = shown.has(id) ? undefined : itemOf.get(id);
      const node: FileNode = { key: String(entries.length), title: titleOf(id), source: entries.length };
      entries.push({ id, written, item, parent });
      siblings.push(node);
      if (shown.has(id) && itemOf.has(id)) again.push(node.title);
      shown.add(id);
      const list = lists[item!];
      if (list?.length) node.children = [];
      for (const child of list?.slice().reverse() ?? []) stack.push([child, node.children!, id]);
    }
  }
  const beside = store.beside.filter((name) => name !== topField && name !== allField);
  if (again.length)
    findings.notes.push(
      `Items that are listed again, such as "${again[0]}", have their children only in the first place: ${again.length}.`,
    );
  const unknown = fields.title ? [...listed].filter((id) => !itemOf.has(id)) : [];
  if (unknown.length)
    findings.notes.push(`Ids that have no item, such as "${unknown[0]}", are shown as they are: ${unknown.length}.`);

  if (fields.list && !fields.title && records.some((record) => Object.values(record).some(isObject)))
    findings.notes.push('No field of the items looks like a title, so their ids are shown.');

  const idFor = newIds(ids, [...listed]);
  const areNumbers = lists.some((list) => list?.some(isNumber));
  const alwaysList = lists.every(Boolean);
  const listsLeaves = listed.size > 0 && [...listed].every((id) => itemOf.has(id));
  const noParent = records[itemOf.get(tops[0])!]?.[fields.parent!] ?? null;
  const own = (node: FileNode): Entry | undefined =>
    node.key === String(node.source) ? entries[node.source!] : undefined;
  const idOf = (node: FileNode): string => (fields.title ? (own(node)?.id ?? idFor(node)) : node.title);
  const spell = (id: string): unknown => (areNumbers ? numberFrom(id) : id);
  const mention = (node: FileNode): unknown =>
    (own(node)?.id === idOf(node) ? own(node)!.written : undefined) ?? spell(idOf(node));

  function itemFor(node: FileNode, parent: FileNode | null): unknown {
    const list = node.children?.map(mention) ?? [];
    if (!fields.list) return list;
    const [id, parentId] = [idOf(node), parent ? idOf(parent) : undefined];
    const entry = own(node)?.item === undefined ? undefined : own(node);
    const record = { ...records[itemOf.get(entries[node.source!]?.id)!] };
    if (fields.id && id !== entry?.id) record[fields.id] = spell(id);
    if (fields.title && node.title !== (entry && titleOf(entry.id))) record[fields.title] = node.title;
    if (fields.parent && (!entry || parentId !== entry.parent))
      record[fields.parent] = parent ? spell(parentId!) : noParent;
    if (list.length || record[fields.list] || alwaysList) record[fields.list] = list;
    return record;
  }

  function documentOf(edited: readonly FileNode[]): unknown {
    const saved = new Map<string, { id: string; item: unknown; place: number; isTop: boolean }>();
    walk(edited, (node, { parent }) => {
      const entry = own(node);
      const isMention = entry ? entry.item === undefined : !fields.title && !listsLeaves;
      const isRenamed = !!fields.title && !!entry && node.title !== titleOf(entry.id) && !itemOf.has(entry.id);
      if (isMention && parent && !node.children?.length && !isRenamed) return;
      const id = idOf(node);
      if (saved.has(id)) throw new FileError(`Two items would have the id "${id}".`);
      saved.set(id, { id, item: itemFor(node, parent), place: entry?.item ?? items.length, isTop: !parent });
    });
    // Items keep their order, but those of the top level trade places, since nothing else may give theirs.
    const topItems = [...saved.values()].filter(({ isTop }) => isTop).reverse();
    const all = [...saved.values()]
      .sort((a, b) => a.place - b.place)
      .map((each) => (each.isTop && !topField ? topItems.pop()! : each));
    const others: JsonObject = {};
    const rewrite = (field: string, now: string[]): void => {
      const before = [neighbours[field]].flat();
      const list = now.map((id) => (before.some(isNumber) ? numberFrom(id) : id));
      others[field] = Array.isArray(neighbours[field]) || list.length !== 1 ? list : list[0];
    };
    if (allField) {
      const kept = [neighbours[allField]]
        .flat()
        .map(textOf)
        .filter((id) => saved.has(id));
      rewrite(allField, [...new Set([...kept, ...saved.keys()])]);
    }
    if (topField) rewrite(topField, edited.map(idOf));
    return store.wrap(
      names ? Object.fromEntries(all.map(({ id, item }) => [orderedName(id), item])) : all.map(({ item }) => item),
      others,
    );
  }

  const fieldsOf: Shown['fieldsOf'] = ({ source }) => ({
    id: entries[source!]?.id,
    item: items[entries[source!]?.item ?? -1],
  });
  return { nodes, documentOf, fieldsOf, beside };
}
