import { act, fireEvent } from '@testing-library/react';
import { readdirSync, readFileSync } from 'node:fs';
import * as locales from 'react-espalier/locales';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';

const { ar, de, en, fr, he, hi, ja, ptBR, ru } = locales;
const languages = Object.entries({ ...locales });

/** Every member of an interface named `…Messages`, with the parameters of those that are functions. */
function declaredMessages() {
  return readdirSync('src', { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => [path, readFileSync(`src/${path}`, 'utf8')])
    .filter(([, text]) => /interface \w+Messages\b/.test(text))
    .flatMap(([path, text]) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true).statements)
    .filter((node) => ts.isInterfaceDeclaration(node) && node.name.text.endsWith('Messages'))
    .flatMap(({ members }) => members.map(({ name, type }) => ({ name: name.text, parameters: type.parameters })));
}

const declared = declaredMessages();
const sampleFor = ({ name, type }) =>
  ({ string: `<${name.text} # $&>`, number: 7 })[type.getText()] ?? (name.text === 'code' ? 'limit' : 1);
const say = (locale, { name, parameters }) => (parameters ? locale[name](...parameters.map(sampleFor)) : locale[name]);

test('there are these languages, and no two messages share a name', () => {
  expect(Object.keys(locales).sort().join(' ')).toBe('ar de en es fr he hi it ja ko ptBR ru tr zhCN');
  expect(declared.length).toBeGreaterThan(30);
  expect(new Set(declared.map(({ name }) => name)).size).toBe(declared.length);
});

test.each(languages)('%s has every message and no other', (_, locale) => {
  expect(Object.keys(locale).sort()).toEqual(declared.map(({ name }) => name).sort());
  for (const message of declared) expect(say(locale, message), message.name).toMatch(/^(?!.*(undefined|NaN)).+$/);
});

test.each(languages)('%s keeps the text and the numbers that English has', (_, locale) => {
  for (const message of declared.filter(({ name }) => name !== 'errorDetail')) {
    const parts = (text) => (text.replaceAll('٧', '7').match(/<.*?>|7/g) ?? []).sort();
    expect(parts(say(locale, message)), message.name).toEqual(parts(say(en, message)));
  }
  for (const name of ['added', 'deleted', 'moved', 'cut', 'copied', 'dragStarted'])
    expect(locale[name](1, '# $& 1')).toContain('# $& 1');
});

test.each(languages.filter(([name]) => name !== 'en'))('%s leaves no sentence in English', (_, locale) => {
  const sentences = declared.filter((message) => /[a-z]+ [a-z]+/i.test(say(en, message).replace(/<.*?>/g, '_')));
  expect(sentences.filter((message) => say(locale, message) === say(en, message))).toEqual([]);
  expect(locale.errorDetail('invalid-node', 'English')).not.toContain('English');
});

test('counts take the plural form of the language', () => {
  expect([2, 5, 11, 21, 22].map((count) => ru.deleted(count, 'a').replace('Удалено: ', ''))).toEqual([
    '2 элемента',
    '5 элементов',
    '11 элементов',
    '21 элемент',
    '22 элемента',
  ]);
  const arabic = [1, 2, 3, 11, 100].map((count) => ar.loaded(count, '').replace(/تم تحميل [\d٠-٩]* ?/, ''));
  expect(arabic).toEqual(['عنصر واحد', 'عنصرين', 'عناصر', 'عنصرًا', 'عنصر']);
  expect([1, 2, 3].map(he.matches)).toEqual(['תוצאה אחת', 'שתי תוצאות', '3 תוצאות']);
  expect(fr.loaded(0, '')).toContain('0 élément ');
  expect(ptBR.loaded(0, '')).toContain('0 itens');
  expect([0, 1, 2].map(en.matches)).toEqual(['No matches', '1 match', '2 matches']);
});

test('numbers are written as the language writes them', () => {
  expect([en, de, hi, ja].map((locale) => locale.matches(1234567))).toEqual([
    '1,234,567 matches',
    '1.234.567 Treffer',
    '12,34,567 नतीजे',
    '1,234,567件の一致',
  ]);
});

test('a tree speaks the language, and follows a change of it', () => {
  const tree = mount({ treeData: nodes('ab,ac'), checkable: true, maxChecked: 0, messages: de, searchTerm: 'a' });
  expect(tree.announced()).toBe('2 Treffer');
  expect(tree.part('ab', 'checkbox').getAttribute('aria-label')).toBe('ab auswählen');
  tree.set({ messages: fr });
  expect(tree.part('ab', 'checkbox').getAttribute('aria-label')).toBe('Sélectionner ab');
  tree.check('ab');
  expect(tree.announced()).toBe('Vous pouvez cocher 0 élément au maximum.');
});

test('an edit that fails is explained in the language, and to the app in English', async () => {
  const onError = vi.fn();
  const tree = mount({ defaultTreeData: nodes('a,b'), editable: true, maxDepth: 1, messages: de, onError });
  await act(() => tree.api.move('a', { parentKey: 'b' }));
  expect(tree.container.textContent).toContain('Der Baum würde zu tief oder zu groß.');
  expect(tree.container.textContent).not.toContain('deeper');
  expect(onError.mock.calls[0][0].message).toContain('deeper');
});

test.each([
  ['the built-in messages', {}, /^Error: .*deeper/],
  ['a language', de, /^Error: Der Baum würde zu tief oder zu groß\.$/],
])("beside %s, the app's own `failed` gets the detail and nothing else", async (_, others, notice) => {
  const failed = (detail, prefix = 'Error') => `${prefix}: ${detail}`;
  const messages = { ...others, failed };
  const tree = mount({ defaultTreeData: nodes('a,b'), editable: true, maxDepth: 1, messages, onError() {} });
  await act(() => tree.api.move('a', { parentKey: 'b' }));
  expect(tree.container.querySelector('[role=alert]').textContent).toMatch(notice);
});

test('a title that is given up is reported in the language', async () => {
  const tree = mount({ treeData: nodes('a,b'), onTreeDataChange() {}, editable: true, messages: de });
  tree.focus();
  tree.press('Home');
  tree.press('F2');
  await settle();
  fireEvent.change(tree.container.querySelector('input'), { target: { value: 'Neu' } });
  tree.set({ treeData: nodes('b') });
  await settle();
  expect(tree.container.textContent).toContain('Der Name „Neu“ wurde nicht gespeichert.');
});
