// Ordinary files that look like another shape, or hold more than the tree shows.
import { findNode, insertNodes, updateNode } from 'react-espalier/data';
import { expect, test } from 'vitest';
import { openFile } from '../../stories/demo/files';

const open = (content, name = 'a.txt') => openFile(name, Buffer.from(content));
const show = (nodes) =>
  nodes.map(({ title, children }) => (children?.length ? `${title}[${show(children)}]` : title)).join('|');
const textOf = (saved) => Buffer.from(saved.bytes).toString();
const rename = (nodes, old, title) => updateNode(nodes, findNode(nodes, (node) => node.title === old).key, { title });

test.each([
  ['Shop\n  Audio/Video\n  TV/Radio\n', 'Shop[Audio/Video|TV/Radio]'],
  ['Smith, Ann\n\tLee, Bob\n\tKim, Cy\n', 'Smith, Ann[Lee, Bob|Kim, Cy]'],
  ['Fruit\n- Fig\n- Pear\nRoots\n- Yam\n', 'Fruit[Fig|Pear]|Roots[Yam]'],
  ['1. One\na) Fig\nb) Pear\n2. Two\n', 'One[Fig|Pear]|Two'],
  ['St. Gallen\nSt. Ives\nBern\n', 'St. Gallen|St. Ives|Bern'],
  ['# Guide\n## Install\n```sh\nnpm i\n```\n', 'Guide[Install]'],
  ['2023 Trips/a.jpg\n2023 Trips/b.jpg\n2024 Work/c.jpg\n', '2023 Trips[a.jpg|b.jpg]|2024 Work[c.jpg]'],
  ['01 - Intro/a\n01 - Intro/b\n02 - Intro/c\n', '01 - Intro[a|b]|02 - Intro[c]'],
  ['---\ntags:\n  - a\n---\n# Guide\n## Install\n', 'Guide[Install]'],
  ['R  src/a.ts -> src/b.ts\n M src/c.ts\n', 'src[b.ts|c.ts]'],
  ['lrwxrwxrwx ann/ann 0 2024-01-05 12:00 a/b -> ../x/y\n-rw-r--r-- ann/ann 1 2024-01-05 12:00 a/c\n', 'a[b|c]'],
  ['12 src/a.ts\n30 src/b.ts\n', 'src[a.ts|b.ts]'],
  ['src/a:1:x > y\nsrc/b:2:z\nsrc/c:3:z\n', 'src[a:1:x > y|b:2:z|c:3:z]'],
  ['AM/FM\nAM/FM > Car\nAM/FM > Home\n', 'AM/FM[Car|Home]'],
  ['ID,Name,Title,Manager ID\n1,Ann,CEO,\n2,Bob,Dev,1\n3,Cy,Dev,1\n', 'Ann[Bob|Cy]'],
  ['Name,Title,Manager\nAnn,CEO,\nBob,Dev,Ann\nCy,QA,Ann\n', 'Ann[Bob|Cy]'],
  ['id,name,manager\n1,Ann,\n2,Bob,Ann\n3,Cy,Ann\n', 'Ann[Bob|Cy]'],
  ['Department,Name,Title\nEng,Ann,Dev\nEng,Bob,Lead\nHR,Di,Clerk\n', 'Eng[Ann|Bob]|HR[Di]'],
])('%j is %s, and is saved as it was', (content, tree) => {
  const file = open(content);
  expect([show(file.nodes), textOf(file.save(file.nodes))]).toEqual([tree, content]);
});

const SALES = 'Europe,France,1\nEurope,Spain,2\nAsia,Laos,4\n';

test.each([
  [`Region,Country,Sales\n${SALES}Asia Total,,4\nGrand Total,,7\n`, /totals, such as "Asia Total" in line 5.*: 2/],
  ['id,parent,name,cost\n1,,A,1\n2,1,B,2\n3,,Total,3\n', /totals, such as "Total" in line 4/],
  [`Region,Country,Sales\ntext,text,EUR\n${SALES}`, /line 2 may be a second header/],
  ['id,parent,name\nNummer,Eltern,Name\n1,,A\n2,1,B\n', /line 2 may be a second header/],
  ['[{"name":"Eu","countries":[{"name":"Fr","cities":[{"name":"Lyon"}]}]}]', /"cities" are not shown/],
  ['[{"name":"a","children":[{"name":"b"}],"files":[{"name":"c"}]}]', /"files" are not shown/],
  ['Guide\n=====\n\n- a\n  - b\n', /Underlined headings/],
])('%j has a note', (content, note) => expect(open(content).notes.join()).toMatch(note));

test.each([`Region,Country,Sales\n${SALES}`, 'id,parent,name\n1,NULL,Films\n2,1,Total Recall\n'])(
  '%j has none',
  (content) => expect(open(content).notes).toEqual([]),
);

test('a name that comes twice in a JSON object is refused', () => {
  expect(() => open('{"a":{"x":1,\n"x":2}}')).toThrow(/Line 2 has "x" for the second time/);
  expect(show(open('{"x":{"x":"}\\"x\\":"},"y":{"x":1}}').nodes)).toBe('x[x]|y[x]');
});

test('a title that is an object stays one', () => {
  const file = open('[{"id":1,"name":{"en":"a","de":"b"}}]');
  const save = (title) => textOf(file.save(rename(file.nodes, file.nodes[0].title, title)));
  expect(save('{"en":"c","de":"b"}')).toBe('[{"id":1,"name":{"en":"c","de":"b"}}]');
  expect(() => save('c')).toThrow(/would replace an object in "name"/);
});

test('a new item of a lettered list gets the next letter', () => {
  const file = open('1. One\n   a) Fig\n');
  const nodes = insertNodes(file.nodes, [{ key: 'k', title: 'Pear' }], { parentKey: file.nodes[0].key });
  expect(textOf(file.save(nodes))).toBe('1. One\n   a) Fig\n   b) Pear\n');
});

test('the comments of XML are saved', () => {
  const file = open('<?xml version="1.0"?><!-- Licence --><a><b/></a>');
  expect(JSON.parse(textOf(file.save(file.nodes))).otherText).toBe('<!-- Licence -->');
});

test('a renamed address keeps its own scheme', () => {
  const file = open('https://x.example/a\nhttp://x.example/b\n');
  expect(textOf(file.save(rename(file.nodes, 'a', 'c')))).toBe('https://x.example/c\nhttp://x.example/b\n');
});
