/** What a cell is sorted by: a size, text, or `undefined` for an empty one. */
export type SortKey = number | string | undefined;

/** Text whose plain order is nearly the natural one: without case, and each run of digits behind its length. */
const roughText = (text: string): string =>
  text.toLowerCase().replace(/\d+/g, (digits) => Math.min(9, digits.length) + digits);

/** Numbers that are ordered roughly as the keys are. */
function sizesOf(keys: readonly SortKey[]): readonly SortKey[] {
  if (typeof keys.find((key) => key !== undefined) !== 'string') return keys;
  const rough = keys.map((key) => (key === undefined ? key : roughText(String(key))));
  const ranks = new Map<SortKey, number>();
  for (const text of [...new Set(rough)].sort()) if (text !== undefined) ranks.set(text, ranks.size);
  return rough.map((text) => ranks.get(text));
}

/**
 * The positions of some keys, nearly in order, found by the engine's own sort with no function to call. Sorting what is
 * nearly in order takes about one comparison for each key, where a wide level would otherwise need twenty.
 */
export function roughOrder(keys: readonly SortKey[], sign: number): number[] {
  const sizes = sizesOf(keys);
  const { length } = sizes;
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < length; i++) {
    const size = sign * (sizes[i] as number);
    if (!Number.isFinite(size)) continue;
    if (size < least) least = size;
    if (size > most) most = size;
  }
  // Each number holds a size in its upper digits and a position in its lower ones.
  const unit = 2 ** Math.ceil(Math.log2(length));
  const steps = 2 ** 52 / unit;
  const packed = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    const share = (sign * (sizes[i] as number) - least) / (most - least || 1);
    packed[i] = (share >= 0 && share <= 1 ? Math.floor(share * steps) : steps + 1) * unit + i;
  }
  packed.sort();
  const order = new Array<number>(length);
  for (let i = 0; i < length; i++) order[i] = (packed[i] - Math.floor(packed[i] / unit) * unit) | 0;
  return order;
}
