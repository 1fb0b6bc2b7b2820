// The values of an order column: how they compare, and how few of them an edit has to change.

/** A number for numbers, digits in a string and dates; a string for other text; `undefined` for an empty cell. */
export function rankOf(value: unknown): number | string | undefined {
  if (value == null || value === '') return undefined;
  const number = Number(value);
  if (Number.isFinite(number)) return number;
  return typeof value === 'string' ? value : undefined;
}

type Rank = ReturnType<typeof rankOf>;

const kindOf = (rank: Rank): number => (typeof rank === 'number' ? 0 : rank === undefined ? 2 : 1);

/** Numbers, then text by code unit, then empty cells. */
export const compareRanks = (a: Rank, b: Rank): number => kindOf(a) - kindOf(b) || (a! < b! ? -1 : a! > b! ? 1 : 0);

/** The positions of a longest rising run in `values`, which leaves out NaN. */
function longestRun(values: readonly number[], strict: boolean): number[] {
  const tails: number[] = [];
  const previous = new Int32Array(values.length);
  values.forEach((value, i) => {
    if (Number.isNaN(value)) return;
    let low = 0;
    let high = tails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const tail = values[tails[middle]];
      if (strict ? tail < value : tail <= value) low = middle + 1;
      else high = middle;
    }
    previous[i] = low ? tails[low - 1] : -1;
    tails[low] = i;
  });
  const run: number[] = [];
  for (let i = tails.at(-1) ?? -1; i >= 0; i = previous[i]) run.push(i);
  return run.reverse();
}

/** Rising numbers that agree with as many of `old` as possible. None is negative, unless an old one was. */
function fill(old: readonly number[], fractions: boolean): number[] {
  const floor = old.reduce((least, value) => (value < least ? Math.floor(value) : least), 0);
  // Two whole numbers can both stay only if the rows between them fit, which is when `value - position` does not fall.
  const kept = fractions
    ? longestRun(old, true)
    : longestRun(
        old.map((value, i) => (value - i >= floor ? value - i : NaN)),
        false,
      );
  const result: number[] = [];
  for (const i of kept) {
    const gap = i - result.length + 1;
    const low = result.at(-1) ?? (fractions ? old[i] - gap : floor - 1);
    for (let n = 1; n < gap; n++) {
      const value = low + ((old[i] - low) * n) / gap;
      result.push(fractions ? value : Math.floor(value));
    }
    result.push(old[i]);
  }
  while (result.length < old.length) result.push(Math.floor(result.at(-1) ?? -1) + 1);
  // Halving a gap runs out of precision after about fifty moves to the same place.
  return result.every((value, i) => !i || result[i - 1] < value) ? result : old.map((_, i) => i);
}

/**
 * The order values for one list of siblings, or `undefined` if theirs already rise.
 * A sibling that has `arrived` from elsewhere is saved anyway, so it gives way to the others.
 */
export function reorder(
  values: readonly unknown[],
  arrived: readonly boolean[],
  fractions: boolean,
): unknown[] | undefined {
  const ranks = values.map(rankOf);
  if (ranks.every((rank, i) => rank !== undefined && (!i || compareRanks(ranks[i - 1], rank) < 0))) return undefined;
  if (ranks.some((rank) => typeof rank === 'string')) {
    // Padded digits sort the same as text and as numbers.
    const width = String(values.length).length;
    return values.map((_, i) => String(i).padStart(width, '0'));
  }
  const old = ranks.map((rank, i) => (rank === undefined || arrived[i] ? NaN : (rank as number)));
  const sample = values.find((_, i) => ranks[i] !== undefined);
  const whole = typeof sample === 'bigint' || sample instanceof Date;
  return fill(old, !whole && (fractions || old.some((value) => value % 1))).map((value, i) => {
    if (value === ranks[i]) return values[i];
    if (sample instanceof Date) return new Date(value);
    return typeof sample === 'string' ? String(value) : typeof sample === 'bigint' ? BigInt(value) : value;
  });
}
