import { render, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

test.each([
  ['README', 'read'],
  ['README', 'e'],
  ['Read me first', 'read'],
  ['Read me first', 'me'],
  ['Read me first', 'd m'],
])('the row %j keeps its name while %j is marked', (title, searchTerm) => {
  const tree = mount({ treeData: nodes(title), searchTerm });
  // Up to jsdom 26, which Jest uses, an element is inline only if a style says so.
  render(<style>{'.rc-tree-title * { display: block }'}</style>);
  expect(tree.container.querySelector('mark')).not.toBeNull();
  expect(within(tree.container).getByRole('treeitem', { name: title })).toBe(tree.row(title));
});

function marksOf(title, searchTerm) {
  const { container, unmount } = mount({ treeData: [{ key: 'a', title }], searchTerm });
  const marks = [...container.querySelectorAll('mark')].map((mark) => mark.textContent);
  const shown = container.querySelector('.rc-tree-title')?.textContent;
  unmount();
  expect(shown).toBe(marks.length ? title : undefined);
  return marks.join('|');
}

test.each([
  ["men's", 'Big Men’s shoes', 'Men’s'],
  ['men’s', "Big Men's shoes", "Men's"],
  ['"new"', 'The „new“ and «new»', '„new“|«new»'],
  ['9-5', 'Open 9–5, 9‑5', '9–5|9‑5'],
  ["hawai'i", 'Hawaiʻi', 'Hawaiʻi'],
  ['めろん', '赤いメロン', 'メロン'],
  ['ガイド', 'がいど と ｶﾞｲﾄﾞ', 'がいど|ｶﾞｲﾄﾞ'],
  ['المكتبه', 'في المكتبة', 'المكتبة'],
  ['الاولي', 'الصفحة الأولى', 'الأولى'],
  ['كتابي', 'کتابی', 'کتابی'],
  ['צה"ל', 'צה״ל', 'צה״ל'],
  ['שלומ', 'שלום', 'שלום'],
  ['12', 'a ١٢ ۱۲ १२ ๑๒ 𑁧𑁨 21', '١٢|۱۲|१२|๑๒|𑁧𑁨'],
  ['٩٠', 'Route 90', '90'],
])('%s finds and marks %s', (term, title, marked) => {
  expect(marksOf(title, term)).toBe(marked);
});

test.each([
  ['서울', { ㅅ: '서', 서: '서', 성: '서울', 서우: '서울', 서울: '서울' }],
  ['과일', { ㄱ: '과', 고: '과', 과: '과', 광: '과일', 과이: '과일' }],
  ['달걀', { 다: '달', 달: '달', 닭: '달걀', 달갸: '달걀' }],
  ['값이', { 갑: '값', 값: '값', 값ㅇ: '값이' }],
])('%s is found at each step of typing it, composed or not', (word, steps) => {
  for (const [term, marked] of Object.entries(steps)) {
    expect(marksOf(`a ${word} b`, term)).toBe(marked);
    expect(marksOf(`a ${word} b`.normalize('NFD'), term)).toBe(marked.normalize('NFD'));
  }
});

test.each([
  ['かいと', 'ガイド'],
  ['수', '서울'],
  ['서울', '성우'],
  ['어', '서울'],
  ['13', '١٢'],
])('%s does not find %s', (term, title) => {
  expect(marksOf(title, term)).toBe('');
});
