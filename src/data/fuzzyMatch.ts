import { CLUSTER, fold, type TextRange } from './fold';

/** What it costs to begin a marked stretch. The marks with the lowest total are chosen. */
const AT_WORD_START = 1;
const INSIDE_WORD = 4;
/** Beyond this many pairs of a letter in the text and one in the term, the first letters that fit are marked. */
const MAX_PAIRS = 250_000;

/** A word is a run of digits, of capitals as in `XMLHttp`, or of other letters with perhaps a capital before them. */
const WORD = /\p{N}+|\p{Lu}?\p{M}*[\p{Ll}\p{Lo}\p{Lm}][\p{Ll}\p{Lo}\p{Lm}\p{M}]*|(?:\p{Lu}\p{M}*(?![\p{Ll}\p{M}]))+/gu;

/** A folded character, and the part of the text that it comes from. */
interface Letter {
  character: string;
  start: number;
  end: number;
  cost: number;
}

function lettersOf(text: string): Letter[] {
  const letters: Letter[] = [];
  const wordStarts = new Set(Array.from(text.matchAll(WORD), ({ index }) => index));
  for (const { 0: cluster, index: start } of text.matchAll(CLUSTER)) {
    let cost = wordStarts.has(start) ? AT_WORD_START : INSIDE_WORD;
    for (const character of fold(cluster)) {
      letters.push({ character, start, end: start + cluster.length, cost });
      cost = INSIDE_WORD;
    }
  }
  return letters;
}

function firstFit(letters: readonly Letter[], wanted: readonly string[]): Letter[] {
  let found = 0;
  return letters.filter(({ character }) => character === wanted[found] && ++found);
}

/** A way to place the end of the term, from one of its characters on. */
interface Fit {
  letter: Letter;
  /** Without the cost of `letter`, which is free if it goes on from the letter before. */
  cost: number;
  next: Fit | undefined;
}

/** The cheapest letters for the term, and of those the earliest. It places the term's characters from the last. */
function bestFit(letters: readonly Letter[], wanted: readonly string[]): Letter[] {
  const total = (fit: Fit | undefined): number => (fit ? fit.cost + fit.letter.cost : Infinity);
  let after: (Fit | undefined)[] = [];
  for (let i = wanted.length - 1; i >= 0; i--) {
    const fits = new Array<Fit | undefined>(letters.length);
    let apart: Fit | undefined;
    for (let at = letters.length - 1; at >= 0; at--) {
      const letter = letters[at];
      const joined = after[at + 1];
      if (letter.character === wanted[i]) {
        if (i === wanted.length - 1) fits[at] = { letter, cost: 0, next: undefined };
        else if (joined && joined.cost <= total(apart)) fits[at] = { letter, cost: joined.cost, next: joined };
        else if (apart) fits[at] = { letter, cost: total(apart), next: apart };
      }
      if (joined && total(joined) <= total(apart)) apart = joined;
    }
    after = fits;
  }
  const chosen: Letter[] = [];
  const best = after.reduce((least, fit) => (total(fit) < total(least) ? fit : least), undefined);
  for (let fit = best; fit; fit = fit.next) chosen.push(fit.letter);
  return chosen;
}

function rangesOf(text: string, wanted: readonly string[]): TextRange[] {
  const letters = lettersOf(text);
  const fit = letters.length * wanted.length > MAX_PAIRS ? firstFit : bestFit;
  const ranges: [number, number][] = [];
  for (const { start, end } of fit(letters, wanted)) {
    const last = ranges.at(-1);
    if (last && start <= last[1]) last[1] = end;
    else ranges.push([start, end]);
  }
  return ranges;
}

/** A search asks with one term for every node. */
let last: { term: string; wanted: readonly string[] } | undefined;

/**
 * Do the term's characters occur in the text, in order but perhaps apart? Case, accents and the term's spaces are ignored.
 * The `ranges` prefer the starts of words, and are worked out when first read. Return the result from `searchMatch`.
 */
export function fuzzyMatch(text: string, term: string): { readonly ranges: TextRange[] } | false {
  if (last?.term !== term) last = { term, wanted: Array.from(fold(term).replace(/\s/g, '')) };
  const { wanted } = last;
  const given = String(text ?? '');
  const folded = fold(given);
  for (let i = 0, at = 0; i < wanted.length; at += wanted[i++].length) {
    at = folded.indexOf(wanted[i], at);
    if (at < 0) return false;
  }
  let ranges: TextRange[] | undefined;
  return {
    get ranges() {
      return (ranges ??= rangesOf(given, wanted));
    },
  };
}
