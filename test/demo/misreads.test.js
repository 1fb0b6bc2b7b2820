// Ordinary files that look like another shape, or hold more than the tree shows.
import { findNode, insertNodes, moveNodes, removeNodes, updateNode } from 'react-espalier/data';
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
  ['1\t20\tsrc/a.ts\n-\t-\tsrc/b.png\n', 'src[a.ts|b.png]'],
  ['app:\ntotal 16\n12 a\n 4 b\n\napp/b:\ntotal 4\n4 c\n', 'a|b[c]'],
  ['Archive:  a.zip\n-rw-r--r--  2.0 unx   7 b- defN 24-Jan-05 12:00 a/b\n', 'a[b]'],
  ['{"A":{"inherits":null,"has":["x"]},"B":{"inherits":"A"}}', 'A[B]'],
  ['parent,child\nA,B\nA,C\nB,D\n', 'A[B[D]|C]'],
  ['Nummer,Oberhalb,Text\n1,1,A\n2,1,B\n3,2,C\n,,Summe\n', 'A[B[C]]'],
  ['# top\n\nsrc/a\n# old\n\nsrc/b  # entry\nsrc/Track # 2\n# end\n', 'src[a|b|Track # 2]'],
  ['app\n├── src   # code\n└── C# 2\n', 'app[src|C# 2]'],
  ['https://x.example/go?to=/a/b/\nhttps://x.example/d/?q=1/2\n', 'x.example[go?to=/a/b/|d[?q=1/2]]'],
  ['Why?/a\nWhy?/b\n', 'Why?[a|b]'],
  ['  1 src/a.ts\n 20 src/b.ts\n 21 total\n', 'src[a.ts|b.ts]'],
  ['[drwxr-xr-x ann  40]  app\n└── [-rw-r--r-- ann   2]  a\n', 'app[a]'],
  ['lib:\na\n\nx/src:\nb\n\nx/src/b:\nc\n', 'lib[a]|x/src[b[c]]'],
  ['Type,Account\nASSET,Assets:Petty cash\nBANK,Assets:Main bank\n', 'Assets[Petty cash|Main bank]'],
  ['Region,Country,Sales\n,,EUR\nEurope,France,1.2E+03\nEurope,Spain,2.0E+00\n', 'Europe[France|Spain]'],
  ['Nr,Name\n1,A\n1.1,B\n1.9,C\n1.10,D\n1.11,E\n1.12,F\n', 'A[B|C|D|E|F]'],
  ['[{"countryName":"Fr","regions":[{"name":"Jura"}]}]', 'Fr[Jura]'],
  ['{"Fruit":["Fig","Other"],"Roots":["Yam"],"Other":["Nut"]}', 'Fruit[Fig|Other]|Roots[Yam]|Other[Nut]'],
  ['{"a":["b"],"b":["a"]}', 'a[b[a]]'],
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
  ['id,parent,name,cost\n1,,A,1\n2,1,B,2\n,,Total,3\n', /no place in the tree, such as "Total, 3" in line 4/],
  ['id,parent,name\n1,,A\n,1,B\n', /no "id", such as "B" in line 3/],
  ['id,parent,name\n1,,A\n2,2,B\n3,1,C\n', /name themselves.*"2" in line 3/],
  ['a/b\n# old\na/c\n', /such as "# old", are not shown/],
  ['a/b\n#old\na/c\n', /"#old" is read as a path/],
  ['ann   7 src/a\nbob  12 src/b\n', /columns before their paths/],
  ['src/a.ts:7\nsrc/b.ts:0\n', /follows a colon/],
  ['a/b c/d\na/e c/d\n', /may be two paths/],
  ['Code,Name\n1000,A\n1100,B\n1110,C\n', /Zeros at the end/],
  ['Code,Name\n11,A\n111,B\n112,C\n1121,D\n31-33,E\n311,F\n', /range such as "31-33"/],
  ['City,Country\nLyon,France\nNice,France\nNara,Japan\n', /fewest different names/],
  ['{"a":["b","c"],"b":["c"],"c":["d"]}', /listed again, such as "c"/],
  ['[{"id":1,"name":"A","children":[2,9]},{"id":2,"name":"B"}]', /no item, such as "9"/],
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

test('a total stays last, and a row with no id gets one with its first child', () => {
  const file = open('id,parent,name\n1,,A\n,1,B\n,,Total\n');
  const nodes = insertNodes(file.nodes, [{ key: 'k', title: 'C' }], { parentKey: file.nodes[0].children[0].key });
  expect(textOf(file.save(nodes))).toBe('id,parent,name\n1,,A\n2,1,B\n3,2,C\n,,Total\n');
});

test('a new root names itself where the others do', () => {
  const file = open('id,parent,name\n1,1,A\n2,1,B\n');
  expect(textOf(file.save(insertNodes(file.nodes, [{ key: 'k', title: 'C' }])))).toMatch(/\n3,3,C\n$/);
});

test('a parent with no row is renamed in the rows that name it', () => {
  const file = open('parent,child\nA,B\nA,C\n');
  expect(textOf(file.save(rename(file.nodes, 'A', 'Z')))).toBe('parent,child\nZ,B\nZ,C\n');
});

test('the comment above a deleted path is kept', () => {
  const file = open('a/b\n# old\na/c\na/d # new\n');
  const nodes = removeNodes(file.nodes, [file.nodes[0].children[1].key]);
  expect(textOf(file.save(rename(nodes, 'd', 'e')))).toBe('a/b\na/e # new\n# old\n');
});

test('a move in a store changes its lists of ids and the parent', () => {
  const item = (id, name, parentId, childIds) => ({ id, name, parentId, childIds });
  const byId = { 7: item(7, 'A', null, [8]), 8: item(8, 'B', 7, []) };
  const file = open(JSON.stringify({ byId, rootIds: [7], allIds: [7, 8] }));
  const moved = moveNodes(file.nodes, [file.nodes[0].children[0].key], { parentKey: null, index: 0 });
  const nodes = insertNodes(moved, [{ key: 'k', title: 'C' }], { parentKey: moved[0].key });
  expect(JSON.parse(textOf(file.save(nodes)))).toEqual({
    byId: { 7: item(7, 'A', null, []), 8: item(8, 'B', null, [9]), 9: item(9, 'C', 8, []) },
    rootIds: [8, 7],
    allIds: [7, 8, 9],
  });
});

test('saving names the columns that an edit leaves behind', () => {
  const file = open('id,parent,name,Tier 1,cost\n1,,A,A,1\n2,1,B,A,2\n');
  expect(file.save(rename(file.nodes, 'A', 'Z')).notes).toEqual(['Moving and renaming do not change "Tier 1".']);
});

test('saving says when the copy will need a correction', () => {
  const file = open('Region,Country\nEurope,France\nEurope,Spain\nAsia,Laos\n');
  const saved = file.save(removeNodes(file.nodes, [file.nodes[0].children[0].key]));
  expect(saved.notes.join()).toMatch(/correct the guess.*levels "Region" > "Country"/);
});

test.each([
  '  PID  PPID COMMAND\n    1     0 init\n   30     2 vi a/b\n    2     1 sh\n    4     1 cron\n',
  '  PID TTY   CMD\n    1 ?     init\n    2 pts/0  \\_ sh\n   30 pts/0  |   \\_ vi a/b\n    4 ?      \\_ cron\n',
  '  PID     TIME CMD\n    1 00:00:01 init\n    2 00:00:00   sh\n   30 00:00:00     vi a/b\n    4 00:00:00   cron\n',
  'init─┬─sh───vi a/b\n     └─cron\n',
  'init-+-sh---vi a/b\n     `-cron\n',
])('the processes in %j are nested, and saved as JSON with a note', (content) => {
  const file = open(content);
  const saved = file.save(file.nodes);
  expect([show(file.nodes), show(open(saved.bytes, saved.name).nodes)]).toEqual(Array(2).fill('init[sh[vi a/b]|cron]'));
  expect(saved.notes.join()).toMatch(/nested JSON/);
});
