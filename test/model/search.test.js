import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold, matcherOf } from '../../src/model/fold';

const letters = fc.constantFrom(
  ...'aaAbéeE\u0301ßsSΣςİiйи かが\u3099ｶﾞ하한\u1112\u1161\u11abㅎㅏकि\u00ad\0ﬁf😀𝐀カガヷ닭달과ㄺㅀ’١𑁧ةำ',
);
const text = (maxLength) => fc.string({ unit: letters, maxLength });

test('the quick test of a term agrees with folding the whole text', () => {
  const property = fc.property(text(4), text(3), text(4), text(2), (before, term, after, other) => {
    const title = before + term + after;
    for (const each of [term, other]) expect(matcherOf(each)(title)).toBe(fold(title).includes(fold(each).trim()));
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});

test('a long term is matched whole', () => {
  const matches = matcherOf(`${'a'.repeat(100)}b`);
  expect([matches(`${'A'.repeat(200)}B`), matches('a'.repeat(200))]).toEqual([true, false]);
});

test.each([...'\\^$.*+?()[]{}|/-'])('%s in a term stands only for itself', (sign) => {
  const matches = matcherOf(`a${sign}b`);
  expect([`xA${sign}By`, 'ab', 'aab', 'axb', 'a'].map(matches)).toEqual([true, false, false, false, false]);
});
