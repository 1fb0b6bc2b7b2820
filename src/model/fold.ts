// Finds a term in text, ignoring what `fold` ignores.
import { CLUSTER, fold, type TextRange } from '../data/fold';

export { fold, type TextRange };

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
  // The engine's own search rules out most ASCII text. Each unit is escaped, so the term is never read as a pattern.
  const escapes = wanted.slice(0, LONG_MATCH).map((unit) => `\\u${unit.toString(16).padStart(4, '0')}`);
  const mayMatch = new RegExp(`${escapes.join('')}|[^\\0-\\x7f]`, 'i');
  return (text) => {
    if (!mayMatch.test(text)) return false;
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
