import { isKey } from './isKey';
import { quote, TreeError } from './TreeError';
import type { Change } from './types';

const isObject = (value: unknown): boolean => !!value && typeof value === 'object';

/** What a change of a known type lacks, if anything. */
function lackOf<T>(change: Change<T>, mayLackPosition: boolean): string | false {
  switch (change?.type) {
    case 'batch':
      return !Array.isArray(change.changes) && 'an array of "changes"';
    case 'rename':
    case 'update':
      if (!isKey(change.key)) return 'a "key"';
      if (change.type === 'update') return !isObject(change.patch) && 'an object for "patch"';
      return typeof change.title !== 'string' && 'a string for "title"';
    case 'insert':
      if (!Array.isArray(change.nodes) || change.nodes.some((node) => node && !isObject(node)))
        return 'an array of "nodes"';
      break;
    case 'move':
    case 'delete':
      if (!Array.isArray(change.keys) || !change.keys.every(isKey)) return 'an array of "keys"';
      if (change.fromKey != null && !isKey(change.fromKey)) return 'a key or null for "fromKey"';
      if (change.type === 'delete') return false;
      break;
    default:
      throw new TreeError('invalid-change', `There is no change of the type ${quote((change as Change<T>)?.type)}.`);
  }
  if (change.parentKey !== null && !isKey(change.parentKey)) return 'a key or null for "parentKey"';
  if (change.beforeKey != null && !isKey(change.beforeKey)) return 'a key or null for "beforeKey"';
  if (change.beforeKey !== undefined || (mayLackPosition && change.index === undefined)) return false;
  return (typeof change.index !== 'number' || Number.isNaN(change.index)) && 'a "beforeKey" or an "index"';
}

/** A change may come over the wire, so its shape is not taken on trust. */
export function checkChange<T>(given: Change<T>, mayLackPosition = false): void {
  const all = [given];
  for (const change of all) {
    const lack = lackOf(change, mayLackPosition);
    if (lack) throw new TreeError('invalid-change', `A change of the type ${quote(change.type)} needs ${lack}.`);
    if (change.type === 'batch') for (const inner of change.changes) all.push(inner);
  }
}
