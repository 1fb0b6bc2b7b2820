import type { Notation } from '../values/Notation';

/** What a cell is sorted by: a size, text, or `undefined` for an empty one. */
export type SortKey = number | string | undefined;

/** Gives keys whole numbers below `steps` that are ordered roughly as they are. */
interface Grader {
  /** `NaN` for a key that it cannot grade. For text, each call grades the next few characters. */
  next(position: number): number;
  /** May further calls tell apart the keys that have this grade? */
  goesOn(grade: number): boolean;
}

/** A run of at most this many keys with the same grade is left to the exact sort. */
const FEW = 2;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function sizeGrader(keys: readonly SortKey[], steps: number): Grader {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < keys.length; i++) {
    const size = keys[i] as number;
    if (!Number.isFinite(size)) continue;
    if (size < least) least = size;
    if (size > most) most = size;
  }
  const scale = (steps - 1) / (most - least || 1);
  return {
    next: (position) =>
      Number.isFinite(keys[position]) ? Math.floor(((keys[position] as number) - least) * scale) : NaN,
    goesOn: () => false,
  };
}

function textGrader(keys: readonly SortKey[], steps: number, { compareText }: Notation): Grader {
  // The characters that occur are ranked from 1, and those that differ only in case or accent share a rank.
  const ranks = new Uint16Array(2 ** 16).fill(1, 48, 58);
  const letters = [...'0123456789'];
  for (const key of keys) {
    if (typeof key !== 'string') continue;
    for (let i = 0; i < key.length; i++) if (!ranks[key.charCodeAt(i)]) ranks[key.charCodeAt(i)] = letters.push(key[i]);
  }
  let base = 1;
  letters.sort(compareText).forEach((letter, i) => {
    if (!i || compareText(`${letters[i - 1]}b`, `${letter}a`) < 0) base++;
    ranks[letter.charCodeAt(0)] = base - 1;
  });
  const width = Math.floor(Math.log(steps) / Math.log(base));
  /** How far each text is read. A half is added once the length of a run of digits has been given. */
  const cursors = new Float32Array(keys.length);
  return {
    next(position) {
      const text = keys[position];
      if (typeof text !== 'string') return NaN;
      let at = Math.floor(cursors[position]);
      let measured = at < cursors[position];
      let grade = 0;
      for (let left = width; left--;) {
        let code = at < text.length ? text.charCodeAt(at) : -1;
        measured = !measured && isDigit(code) && !(at && isDigit(text.charCodeAt(at - 1)));
        // A run of digits stands behind its length, so that 9 comes before 10.
        if (measured) for (code = 48; code < 57 && isDigit(text.charCodeAt(at + code - 47));) code++;
        else at++;
        grade = grade * base + (code < 0 ? 0 : ranks[code]);
      }
      cursors[position] = measured ? at + 0.5 : at;
      return grade;
    },
    goesOn: (grade) => grade % base > 0,
  };
}

/**
 * The positions of some keys, nearly in order, found by a typed array's sort with no function to call. Sorting what is
 * nearly in order takes about one comparison for each key, where a wide level would otherwise need twenty.
 */
export function roughOrder(keys: readonly SortKey[], sign: number, notation: Notation): number[] {
  const { length } = keys;
  // Each number holds a grade in its upper digits and a position in its lower ones.
  const unit = 2 ** Math.ceil(Math.log2(length));
  const steps = 2 ** 52 / unit;
  const isText = typeof keys.find((key) => key !== undefined) === 'string';
  const { next, goesOn } = (isText ? textGrader : sizeGrader)(keys, steps, notation);
  const packed = new Float64Array(length);
  const order = new Array<number>(length);
  for (let i = 0; i < length; i++) order[i] = i;
  const ranges = [[0, length]];
  for (const [from, to] of ranges) {
    let isSorted = true;
    for (let i = from; i < to; i++) {
      const grade = next(order[i]);
      packed[i] = (grade !== grade ? steps + 1 : sign > 0 ? grade : steps - grade) * unit + order[i];
      if (i > from && packed[i] < packed[i - 1]) isSorted = false;
    }
    if (!isSorted) packed.subarray(from, to).sort();
    for (let start = from, end = from; start < to; start = end) {
      const step = Math.floor(packed[start] / unit);
      for (; end < to && packed[end] < (step + 1) * unit; end++) order[end] = (packed[end] - step * unit) | 0;
      if (end - start > FEW && step <= steps && goesOn(sign > 0 ? step : steps - step)) ranges.push([start, end]);
    }
  }
  return order;
}
