const NOT_ASCII = /[^\0-\x7f]/;
/**
 * Marks that readers leave out when they type: accents, Hebrew points and Arabic vowel signs. Marks that make another
 * letter, as in Devanagari, Thai or kana, stay.
 */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05bf\u05c1\u05c2]|[\u064b-\u065f]|\u0670|\u0640/g;
/** Letters whose accent or case Unicode does not take apart. */
const PLAIN: Record<string, string> = { ß: 'ss', ς: 'σ', ı: 'i', ø: 'o', ł: 'l', đ: 'd', ħ: 'h', æ: 'ae', œ: 'oe' };
const SPECIAL = /[ßςıøłđħæœ]/g;

/** Text without case and accents. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const bare = text.normalize('NFKD').toLowerCase().replace(ACCENTS, '');
  return bare.replace(SPECIAL, (letter) => PLAIN[letter]).normalize('NFC');
}

/** A stretch of text: its start, and the offset after its end. */
export type TextRange = readonly [start: number, end: number];

/** A letter with its marks, or a Hangul syllable in its parts. */
const CLUSTER = /.(?:[\p{M}\u1160-\u11ff]|[\uff9e\uff9f])*/gsu;

/** Where a folded term stands in unfolded text. */
export function rangesOf(text: string, term: string): TextRange[] {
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
