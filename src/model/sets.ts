export const NOTHING: ReadonlySet<never> = new Set();

export function toggled<V>(set: ReadonlySet<V>, value: V, present: boolean): ReadonlySet<V> {
  if (set.has(value) === present) return set;
  const copy = new Set(set);
  if (present) copy.add(value);
  else copy.delete(value);
  return copy;
}
