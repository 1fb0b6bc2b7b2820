const NOT_ASCII = /[^\0-\x7f]/;
/**
 * What readers leave out when they type: accents, Hebrew points, Arabic vowel signs and invisible characters. Marks
 * that make another letter, as in Devanagari, Thai or kana, stay.
 */
const ACCENTS =
  /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05bf\u05c1\u05c2]|[\u064b-\u065f]|\u0670|[\u0640\xad\u200b\u200c\u200e\u200f]|\ufe0f/g;
/** Letters whose accent or case Unicode does not take apart. */
const PLAIN: Record<string, string> = { ß: 'ss', ς: 'σ', ı: 'i', ø: 'o', ł: 'l', đ: 'd', ħ: 'h', æ: 'ae', œ: 'oe' };
const SPECIAL = /[ßςıøłđħæœ]/g;

/** Text without case and accents. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const bare = text.normalize('NFKD').toLowerCase().replace(ACCENTS, '');
  return bare.replace(SPECIAL, (letter) => PLAIN[letter]).normalize('NFC');
}

/** Stands for a code unit that folds to several or to none, or that may join its neighbours. */
const COMPLEX = -1;
const ALONE = /^[^\p{M}\p{Cs}\0\u1100-\u11ff]$/u;
/** Beyond this many equal units, the engine's own search has the better worst case. */
const LONG_MATCH = 32;

/** What each code unit folds to; 0 until it is met. */
let foldedUnits: Int32Array | undefined;

/** Gives a test of whether text contains a term, without case and accents. Most text is read once and never copied. */
export function matcherOf(term: string): (text: string) => boolean {
  const folded = fold(term).trim();
  const wanted = Array.from({ length: folded.length }, (_, i) => folded.charCodeAt(i));
  const units = (foldedUnits ??= new Int32Array(0x10000));
  const learn = (code: number): number => {
    const unit = fold(String.fromCharCode(code));
    return (units[code] = unit.length === 1 && ALONE.test(unit) ? unit.charCodeAt(0) : COMPLEX);
  };
  return (text) => {
    for (let start = 0, i = 0; start + i < text.length;) {
      const code = text.charCodeAt(start + i);
      const unit = units[code] || learn(code);
      if (unit === COMPLEX || i === LONG_MATCH) return fold(text).includes(folded);
      // The unit after a match is read too, since it could be a mark that makes another letter.
      if (i === wanted.length) return true;
      if (unit !== wanted[i]) {
        start++;
        i = 0;
      } else if (++i === wanted.length && start + i === text.length) return true;
    }
    return !folded;
  };
}

/** A stretch of text: its start, and the offset after its end. */
export type TextRange = readonly [start: number, end: number];

/** A letter with its marks, a Hangul syllable in its parts, or a joined emoji. */
const CLUSTER = /.(?:[\p{M}\u1160-\u11ff]|[\uff9e\uff9f]|\p{EMod}|\u200d.)*/gsu;

/** Where a folded term stands in unfolded text. */
export function rangesOf(text: string, given: string): TextRange[] {
  const term = given.trim();
  const starts: number[] = [];
  const ends: number[] = [];
  let folded = '';
  for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
    folded += fold(cluster);
    while (starts.length < folded.length) {
      starts.push(index);
      ends.push(index + cluster.length);
    }
  }
  const ranges: [number, number][] = [];
  for (let at = 0; term && (at = folded.indexOf(term, at)) >= 0; at += term.length) {
    const last = ranges.at(-1);
    if (last && starts[at] <= last[1]) last[1] = ends[at + term.length - 1];
    else ranges.push([starts[at], ends[at + term.length - 1]]);
  }
  return ranges;
}
