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

/** A stretch of text: its start, and the offset after its end. */
export type TextRange = readonly [start: number, end: number];

/** A letter with its marks, a Hangul syllable in its parts, or a joined emoji. */
export const CLUSTER = /.(?:[\p{M}\u1160-\u11ff]|[\uff9e\uff9f]|\p{EMod}|\u200d.)*/gsu;
