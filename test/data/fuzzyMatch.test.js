import fc from 'fast-check';
import { fuzzyMatch } from 'react-espalier/data';
import { expect, test } from 'vitest';

function marked(text, term) {
  const match = fuzzyMatch(text, term);
  if (!match) return false;
  return match.ranges.reduceRight((all, [a, b]) => `${all.slice(0, a)}[${all.slice(a, b)}]${all.slice(b)}`, text);
}

test.each([
  ['UserController.ts', 'uc', '[U]ser[C]ontroller.ts'],
  ['offbeat foo bar', 'fb', 'offbeat [f]oo [b]ar'],
  ['XMLHttpRequest', 'hr', 'XML[H]ttp[R]equest'],
  ['contests/test.js', 'test', 'contests/[test].js'],
  ['the street', 'tree', 'the s[tree]t'],
  ['a2 v12', 'v 1', 'a2 [v1]2'],
  ['Crème Brûlée', 'cbru', '[C]rème [Brû]lée'],
  ['Cre\u0300me', 'ce', '[C]r[e\u0300]me'],
  ['Straße', 'sss', '[S]tra[ß]e'],
  ['서울 특별시', 'ㅅㅌ', '[서]울 [특]별시'],
  ['a😀b', '😀', 'a[😀]b'],
  ['a.*b', '.*', 'a[.*]b'],
  ['line\nbreak', 'lb', '[l]ine\n[b]reak'],
  ['abc', '', 'abc'],
  ['abc', '.*', false],
  ['abc', 'cb', false],
  ['abc', 'aa', false],
  ['😁🈀', '😀', false],
  [undefined, 'u', false],
])('%j with %j is %j', (text, term, expected) => expect(marked(text, term)).toBe(expected));

test('a very long text and term are marked with no table of all their pairs', () => {
  expect(fuzzyMatch('ab'.repeat(20_000), 'a'.repeat(20_000)).ranges).toHaveLength(20_000);
});

test('no other choice of letters has fewer or better stretches', () => {
  const costOf = (text, places) =>
    places.reduce((sum, at, i) => sum + (places[i - 1] === at - 1 ? 0 : !at || text[at - 1] === ' ' ? 1 : 4), 0);
  const choices = (text, term, from = 0) =>
    term
      ? [...text].flatMap((letter, at) =>
          at >= from && letter === term[0] ? choices(text, term.slice(1), at + 1).map((rest) => [at, ...rest]) : [],
        )
      : [[]];
  const words = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength });
  const agrees = (text, term) => {
    const all = choices(text, term);
    const match = fuzzyMatch(text, term);
    expect(!!match).toBe(all.length > 0);
    if (!match) return;
    const places = match.ranges.flatMap(([start, end]) => Array.from({ length: end - start }, (_, i) => start + i));
    expect(all).toContainEqual(places);
    expect(costOf(text, places)).toBe(Math.min(...all.map((each) => costOf(text, each))));
  };
  fc.assert(fc.property(words('ab ', 12), words('ab', 4), agrees), { seed: 1, numRuns: 500 });
});
