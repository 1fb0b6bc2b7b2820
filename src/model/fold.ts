const NOT_ASCII = /[^\0-\x7f]/;
/**
 * What readers leave out when they type: accents, Hebrew points, Arabic vowel signs and invisible characters. Marks
 * that make another letter, as in Devanagari, Thai or kana, stay.
 */
const ACCENTS =
  /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05bf\u05c1\u05c2]|[\u064b-\u065f]|\u0670|[\u0640\xad\u200b\u200c\u200e\u200f]|\ufe0f/g;
/** What people type for the characters that Unicode does not take apart. Each entry is `characters=typed`. */
const TYPED_FOR = [
  // Latin, Greek and Cyrillic letters.
  'ß=ss ς=σ ı=i ø=o ł=l đð=d ħ=h æ=ae œ=oe ґ=г',
  // Punctuation that word processors and phones put in.
  `‘’‚‛′ʹʻʼ\u05f3=' “”„‟«»\u05f4=" ‐‒–—―−\u05be=- 〜=~`,
  // The forms of heh, yeh, kaf and alef on Arabic, Persian and Urdu keyboards.
  '\u0629\u06be\u06c1\u06c3\u06d5=\u0647 \u0649\u06cc=\u064a \u06a9=\u0643 \u0671=\u0627',
  // Hebrew final letters.
  '\u05da=\u05db \u05dd=\u05de \u05df=\u05e0 \u05e3=\u05e4 \u05e5=\u05e6',
  // Two Korean consonant pairs that are typed alone. The others are among the finals below.
  '\u111a=ㄹㅎ \u1121=ㅂㅅ',
];
/**
 * The keys that type a Korean syllable's initials, vowels and finals, each list from its first code point. An unfinished
 * syllable borrows the next one's initial, so only these keys, not the syllables, are a prefix of the word being typed.
 */
const KOREAN_KEYS: [first: number, keys: string][] = [
  [0x1100, 'ㄱ ㄲ ㄴ ㄷ ㄸ ㄹ ㅁ ㅂ ㅃ ㅅ ㅆ ㅇ ㅈ ㅉ ㅊ ㅋ ㅌ ㅍ ㅎ'],
  [0x1161, 'ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ'],
  [0x11a8, 'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'],
];
const KATAKANA = /[ァ-ヶヽヾ]/;
const DIGIT = /\p{Nd}/u;
const EACH_NOT_ASCII = /[^\0-\x7f]/gu;

/** What is typed for each character that has been met. */
let typed: Map<string, string> | undefined;

function listedCharacters(): Map<string, string> {
  const map = new Map<string, string>();
  for (const entry of TYPED_FOR.join(' ').split(' ')) {
    const [characters, plain] = entry.split('=');
    for (const character of characters) map.set(character, plain);
  }
  for (const [first, keys] of KOREAN_KEYS)
    keys.split(' ').forEach((key, i) => map.set(String.fromCharCode(first + i), key));
  return map;
}

/** Gives hiragana for katakana, and an ASCII digit for any other digit. */
function unlisted(character: string): string {
  const code = character.codePointAt(0) as number;
  if (KATAKANA.test(character)) return String.fromCharCode(code - 0x60);
  // Unicode keeps each script's digits together, from zero to nine.
  let run = 0;
  while (DIGIT.test(String.fromCodePoint(code - run))) run++;
  return run ? String((run - 1) % 10) : character;
}

function typedFor(character: string): string {
  let plain = (typed ??= listedCharacters()).get(character);
  if (!plain) typed.set(character, (plain = unlisted(character)));
  return plain;
}

/** Text without case and accents, and with one spelling for the characters that people type for each other. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const bare = text.normalize('NFKD').toLowerCase().replace(ACCENTS, '');
  return bare.replace(EACH_NOT_ASCII, typedFor).normalize('NFC');
}

/** Folded text that starts so may join what stands before it. */
const JOINS = /^[\p{M}\p{Cs}]/u;
/** What each code unit that has been met folds to, or `null` if that depends on its neighbours. */
const pieces = /* @__PURE__ */ new Map<number, string | null>();

function pieceOf(code: number): string | null {
  let piece = pieces.get(code);
  if (piece === undefined) {
    piece = fold(String.fromCharCode(code));
    pieces.set(code, (piece = JOINS.test(piece) ? null : piece));
  }
  return piece;
}

/** The same as `fold`, but it does not normalize text that has no separate marks, such as Korean. */
function foldByPieces(text: string): string {
  let folded = '';
  for (let i = 0; i < text.length; i++) {
    const piece = pieceOf(text.charCodeAt(i));
    if (piece === null) return fold(text);
    folded += piece;
  }
  return folded;
}

/** Stands for a code unit that folds to several or to none, or that may join its neighbours. */
const COMPLEX = -1;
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
    const piece = pieceOf(code);
    return (units[code] = (piece?.length === 1 && piece.charCodeAt(0)) || COMPLEX);
  };
  return (text) => {
    for (let start = 0, i = 0; start + i < text.length;) {
      const code = text.charCodeAt(start + i);
      const unit = units[code] || learn(code);
      if (unit === COMPLEX) return foldByPieces(text).includes(folded);
      if (i === LONG_MATCH) return fold(text).includes(folded);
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
