import { applyStep } from './applyStep';
import { applyToPlaces, namesPlace } from './applyToPlaces';
import { checkChange } from './checkChange';
import { fillFieldNames } from './fields';
import { Locator } from './Locator';
import { pathsIn } from './pathsIn';
import { findNode } from './read';
import { stepsOf } from './steps';
import type { Change, Key, Place } from './types';
import type { TreeOptions } from './walk';
import { WorkingCopy } from './WorkingCopy';

/** The data after a change, as the tree reports it. A batch applies as a whole or throws. */
export function applyChange<T>(data: readonly T[], change: Change<NoInfer<T>>, options?: TreeOptions): T[] {
  const fields = fillFieldNames(options?.fieldNames);
  checkChange(change);
  let steps = stepsOf(change);
  let locator = new Locator(data, steps, fields);
  let result = data as T[];
  if (locator.hasRepeats || steps.some(namesPlace))
    return steps.reduce((now, step) => applyToPlaces(now, step, pathsIn(now, fields), fields), result);
  if (steps.length > 1) {
    const copy = new WorkingCopy(data, locator.locate, fields);
    const declined = steps.findIndex((step) => !copy.take(step));
    result = copy.data;
    if (declined < 0) return result;
    steps = steps.slice(declined);
    if (declined) locator = new Locator(result, steps, fields);
  }
  steps.forEach((given, i) => {
    const step =
      given.type === 'move' || given.type === 'delete' ? { ...given, keys: locator.topmost(given.keys) } : given;
    result = applyStep(result, step, locator.locate, fields);
    if (i < steps.length - 1) locator.follow(step, result);
  });
  return result;
}

/** An absent `beforeKey` stays absent, since `null` would mean the end whatever the index. */
const complete = ({ parentKey = null, index = Infinity, beforeKey }: Partial<Place>): Place =>
  ({ parentKey, index, beforeKey }) as Place;

/** Adds nodes, by default at the end of the top level. */
export function insertNodes<T>(
  data: readonly T[],
  nodes: readonly T[],
  place: Partial<Place> = {},
  options?: TreeOptions,
): T[] {
  return applyChange(data, { cause: 'edit', type: 'insert', nodes: nodes as T[], ...complete(place) }, options);
}

/** Takes out nodes with all that is below them. */
export function removeNodes<T>(data: readonly T[], keys: readonly Key[], options?: TreeOptions): T[] {
  return applyChange(data, { cause: 'edit', type: 'delete', keys: keys as Key[] }, options);
}

/** Moves nodes, which land in the order of `keys`. */
export function moveNodes<T>(
  data: readonly T[],
  keys: readonly Key[],
  place: Partial<Place>,
  options?: TreeOptions,
): T[] {
  return applyChange(data, { cause: 'edit', type: 'move', keys: keys as Key[], ...complete(place) }, options);
}

/** Sets fields of one node. A value of `undefined` removes the field. */
export function updateNode<T>(
  data: readonly T[],
  key: Key,
  patch: NoInfer<Partial<T> | ((node: T) => Partial<T>)>,
  options?: TreeOptions,
): T[] {
  if (typeof patch === 'function') {
    const node = findNode(data, key, options);
    patch = node ? patch(node) : {};
  }
  return applyChange(data, { cause: 'edit', type: 'update', key, patch }, options);
}
