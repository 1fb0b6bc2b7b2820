import type { Loose } from './nodes';

const isPlain = (value: unknown): value is Loose =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** A value with a form of its own in JSON, such as a date, in that form. */
function asStored(value: unknown): unknown {
  const { toJSON } = (value ?? {}) as Partial<Date>;
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** Compares plain objects, arrays and dates by content, so that a field equals the copy that a store made of it. */
export function sameValue(first: unknown, second: unknown): boolean {
  const pairs = [[first, second]];
  const seen = new Map<unknown, unknown>();
  for (const [a, b] of pairs) {
    if (Object.is(a, b) || Object.is(asStored(a), asStored(b))) continue;
    if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
    if (seen.get(a) === b) continue;
    seen.set(a, b);
    for (const name of Object.keys({ ...a, ...b })) pairs.push([a[name], b[name]]);
  }
  return true;
}
