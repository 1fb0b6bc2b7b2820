import fc from 'fast-check';
import { findNode, insertNodes, moveNodes, updateNode } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { anyEdits, open, show, withEdits } from './support.js';

const named = (nodes, title) => findNode(nodes, (node) => node.title === title);
const textOf = (saved) => Buffer.from(saved.bytes).toString();
const move = (nodes, title, to) =>
  moveNodes(nodes, [named(nodes, title).key], { parentKey: to && named(nodes, to).key });

const TREE = 'Europe[France[Lyon Nice] Spain] Asia';
const DRAWN =
  '├── Europe\n│\u00a0\u00a0 ├── France\n│\u00a0\u00a0 │\u00a0\u00a0 ├── Lyon\n│\u00a0\u00a0 │\u00a0\u00a0 └── Nice\n│\u00a0\u00a0 └── Spain\n└── Asia\n';
const ALL = 'Europe\nEurope/France\nEurope/France/Lyon\nEurope/France/Nice\nEurope/Spain\nAsia\n';
const LEAVES = 'Europe/France/Lyon\nEurope/France/Nice\nEurope/Spain\nAsia\n';
const INDENTED = 'Europe\n\tFrance\n\t\tLyon\n\t\tNice\n\tSpain\nAsia\n';
const LEVELS = 'Europe;France;Lyon\nEurope;France;Nice\nEurope;Spain;\nAsia;;\n';
const CODES = '01,Europe\n01.1,France\n01.1.1,Lyon\n01.1.2,Nice\n01.2,Spain\n02,Asia\n';
const long = (kind, name) => `${kind}rw-r--r-- 1 ann staff 4096 Jan  5 12:00 ${name}\n`;
const root = (name, children) => ({ name, children });
const NAMES = ['Europe', 'France', 'Lyon', 'Nice', 'Spain', 'Asia'];
const CHILD_IDS = [[2, 5], [3, 4], [], [], [], []];
const ITEMS = NAMES.map((name, i) => ({ id: i + 1, name, children: CHILD_IDS[i] }));
const coded = (...codes) => `Code,Name\n${codes.map((code, i) => `${code},${NAMES[i]}\n`).join('')}`;
const byName = (keys, itemOf) => `{${keys.map((key, i) => `"${key}":${JSON.stringify(itemOf(i))}`)}}`;

const SHAPES = [
  ['tabs', 'a.txt', INDENTED],
  ['spaces and CRLF', 'a.txt', INDENTED.replaceAll('\t', '   ').replaceAll('\n', '\r\n')],
  ['bullets', 'a.md', INDENTED.replace(/^\t*/gm, (tabs) => `${'  '.repeat(tabs.length)}* `).slice(0, -2)],
  ['a numbered list', 'a.md', '1. Europe\n   1. France\n      - Lyon\n      - Nice\n   2. Spain\n2. Asia\n'],
  ['headings', 'a.md', '# Europe\n\nSome words.\n\n## France\n- Lyon\n- Nice\n\n## Spain\n# Asia\n'],
  ['stars', 'a.org', '* Europe\n** France\n*** Lyon\n*** Nice\n** Spain\n* Asia\n'],
  ['numbered lines', 'a.txt', CODES.replaceAll(',', ' ')],
  ['tree', 'a.txt', `${DRAWN}\n3 directories, 3 files\n`],
  [
    'tree in ASCII',
    'a.txt',
    '|-- Europe\n|   |-- France\n|   |   |-- Lyon\n|   |   `-- Nice\n|   `-- Spain\n`-- Asia\n',
  ],
  ['npm ls', 'a.txt', '├─┬ Europe\n│ ├─┬ France\n│ │ ├── Lyon\n│ │ └── Nice\n│ └── Spain\n└── Asia\n'],
  ['Maven', 'a.txt', 'Europe\n+- France\n|  +- Lyon\n|  \\- Nice\n\\- Spain\nAsia\n'.replace(/^(?=.)/gm, '[INFO] ')],
  ['find', 'a.txt', `.\n${ALL.replace(/^(?=.)/gm, './')}`],
  [
    'du -a',
    'a.txt',
    '4\t./Europe/France/Lyon\n4\t./Europe/France/Nice\n12\t./Europe/France\n0\t./Europe/Spain\n16\t./Europe\n4.0K\t./Asia\n24\t.\n',
  ],
  ['tar tv', 'a.txt', LEAVES.replace(/^(?=.)/gm, '-rw-r--r-- ann/ann  12 2024-01-05 12:00 '), false],
  ['ls -R', 'a.txt', '.:\nEurope\nAsia\n\n./Europe:\nFrance\nSpain\n\n./Europe/France:\nLyon\nNice\n'],
  [
    'ls -lR',
    'a.txt',
    `.:\ntotal 8\n${long('d', 'Europe')}${long('-', 'Asia')}\n./Europe:\n${long('d', 'France')}${long('-', 'Spain')}\n./Europe/France:\n${long('-', 'Lyon')}${long('-', 'Nice')}`,
  ],
  ['arrows', 'a.txt', `# Version 3\n${ALL.replaceAll('/', ' > ')}`],
  ['dotted paths', 'a.txt', LEAVES.replaceAll('/', '.')],
  ['levels', 'a.csv', LEVELS],
  ['ragged levels', 'a.txt', ALL.replaceAll('/', ';')],
  ['levels with a header', 'a.csv', `Region;Country;City;2024\n${LEVELS.replaceAll('\n', ';5\n')}`],
  ['merged cells', 'a.csv', 'Region,Country,City\nEurope,France,Lyon\n,,Nice\n,Spain,\nAsia,,\n'],
  ['steps', 'a.csv', 'Europe,,\n,France,\n,,Lyon\n,,Nice\n,Spain,\nAsia,,\n'],
  ['a column of paths', 'a.csv', `key,size\n${LEAVES.replaceAll('/', '.').replaceAll('\n', ',1\n')}`],
  ['codes', 'a.csv', `Nr,Name\n${CODES}`],
  ['codes with no header', 'a.csv', CODES],
  ['codes with no separator', 'a.csv', `Code,Name\n${CODES.replaceAll('.', '')}`, false],
  ['indented cells', 'a.csv', `Place,Size\n${INDENTED.replaceAll('\t', '  ').replaceAll('\n', ',1\n')}`],
  ['depths', 'a.csv', 'Level,Part\n0,Europe\n1,France\n2,Lyon\n2,Nice\n1,Spain\n0,Asia\n'],
  ['JSON keyed by name', 'a.json', '{"Europe":{"France":["Lyon","Nice"],"Spain":{}},"Asia":{}}'],
  [
    'JSON rows with paths',
    'a.json',
    JSON.stringify(
      LEAVES.trim()
        .split('\n')
        .map((path) => ({ path, size: 1 })),
    ),
  ],
  [
    'named roots',
    'a.json',
    JSON.stringify({
      roots: {
        bar: root('Europe', [root('France', [root('Lyon'), root('Nice')]), root('Spain')]),
        other: root('Asia', []),
      },
      version: 1,
    }),
  ],
  ['lists of ids', 'a.json', JSON.stringify(ITEMS)],
  ['a store', 'a.json', `{"rootIds":[1,6],"byId":${byName([6, 5, 4, 3, 2, 1], (i) => ITEMS[5 - i])}}`],
  [
    'lists of names',
    'a.json',
    '{"Europe":["France","Spain"],"France":["Lyon","Nice"],"Lyon":[],"Nice":[],"Spain":[],"Asia":[]}',
  ],
  [
    'rows under their ids',
    'a.json',
    byName([9, 8, 7, 6, 5, 4], (i) => ({ name: NAMES[i], parent: [null, 9, 8, 8, 9, null][i] })),
  ],
  ['rows under their codes', 'a.json', byName(['1', '1.1', '1.1.1', '1.1.2', '1.2', '2'], (i) => ({ name: NAMES[i] }))],
  ['bare names', 'a.json', JSON.stringify([root('Europe', [root('France', ['Lyon', 'Nice']), 'Spain']), 'Asia'])],
  [
    'a field for each level',
    'a.json',
    JSON.stringify([
      { name: 'Europe', countries: [{ name: 'France', cities: [root('Lyon'), root('Nice')] }, root('Spain')] },
      root('Asia'),
    ]),
  ],
  ['codes filled with zeros', 'a.csv', coded(1000, 1100, 1110, 1120, 1200, 2000)],
  ['codes that grow after the dot', 'a.csv', coded('01', '01.1', '01.11', '01.12', '01.2', '02')],
  ['codes and a total', 'a.csv', `Nr,Name\n${CODES},Total\n`],
  ['paths and comments', 'a.txt', LEAVES.replace('\n', ' # big\n\n# South\n')],
  [
    'unzip -l',
    'a.txt',
    `Archive:  a.zip\n  Length      Date    Time    Name\n---------  ---------- -----   ----\n${LEAVES.replace(/^(?=.)/gm, '       12  2024-01-05 12:00   ')}---------                     -------\n       48                     4 files\n`,
  ],
  ['a fence', 'a.md', `Here it is:\n\n\`\`\`csv\n${LEVELS}\`\`\`\n`],
  [
    'a Markdown table',
    'a.md',
    '| id | parent | name |\n|---|---|---|\n| 1 | | Europe |\n| 2 | 1 | France |\n| 3 | 2 | Lyon |\n| 4 | 2 | Nice |\n| 5 | 1 | Spain |\n| 6 | | Asia |\n',
  ],
];

describe.each(SHAPES)('%s', (_, name, content, holdsEdits = true) => {
  test('gives the tree, and is saved as it was', () => {
    const file = open(name, content);
    expect(show(file.nodes)).toBe(TREE);
    const saved = file.save(file.nodes);
    expect([textOf(saved), saved.notes]).toEqual([content, []]);
  });

  test.runIf(holdsEdits)('keeps its shape through a move, a rename and a new node', () => {
    const file = open(name, content);
    let nodes = move(file.nodes, 'France', null);
    nodes = updateNode(nodes, named(nodes, 'Lyon').key, { title: 'Metz' });
    nodes = insertNodes(nodes, [{ key: 'new', title: 'Japan' }], { parentKey: named(nodes, 'Asia').key });
    const saved = file.save(nodes);
    // Nothing in `Europe;Spain` as the first row tells it from a header.
    const { headerRow } = file.guess;
    expect([saved.name, show(open(name, saved.bytes, { headerRow }).nodes)]).toEqual([
      name,
      'Europe[Spain] Asia[Japan] France[Metz Nice]',
    ]);
  });

  test('gives back any edits, and says when the shape is another', () => {
    const property = fc.property(anyEdits(8), (list) => {
      const file = open(name, content);
      const nodes = withEdits(file.nodes, list, 'R');
      const saved = file.save(nodes);
      const isOther = saved.name !== name;
      expect(isOther).toBe(/nested JSON, with all/.test(saved.notes));
      expect(show(open(saved.name, saved.bytes, isOther ? {} : file.guess).nodes)).toBe(show(nodes));
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

test.each([
  ['Audio > AM/FM radios\nAudio > Hi-fi\n', 'Audio[AM/FM radios Hi-fi]'],
  ['.:\na \tb\n\n./b:\nc  d\n', 'a b[c d]'],
  ['src/a,1\nsrc/b,2\nsrc/c,3\n', 'src[a b c]'],
  ['1 - Audio\n25 - Audio > Radios\n', 'Audio[Radios]'],
  [`.\n${DRAWN}`, `.[${TREE}]`],
  ['Folder PATH listing\nC:.\n│   a.txt\n│\n└───src\n        b.txt\n', 'C:.[a.txt src[b.txt]]'],
  ['{"2025":{"b":1},"2024":{"a":2}}', '2025[b] 2024[a]'],
  ['{"fruit":[{"name":"Fig"}],"roots":[{"name":"Yam"}]}', 'fruit[Fig] roots[Yam]'],
  ['name,category\nFig,Food > Fruit\nPear,Food > Fruit\nYam,Food > Roots\n', 'Food[Fruit[Fig Pear] Roots[Yam]]'],
  ['<opml><body><outline text="A &amp; B"><outline text="C"/></outline></body></opml>', 'opml[body[A & B[C]]]'],
])('%j is %s', (content, tree) => expect(show(open('a.txt', content).nodes)).toBe(tree));

test('exported bookmarks are saved as JSON, with a note and their addresses', () => {
  const html =
    '<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><p><DT><H3>Bar</H3><DL><p><DT><A HREF="a?b&amp;c">Site</A><DD>Good</DL><p><DT><A HREF="d">Other</A></DL>';
  const file = open('b.html', html);
  const saved = file.save(file.nodes);
  expect([show(file.nodes), saved.name, saved.notes.length]).toEqual(['Bar[Site] Other', 'b.html.json', 1]);
  expect(JSON.parse(textOf(saved))[0].children[0]).toMatchObject({ attributes: { HREF: 'a?b&c' }, content: 'Good' });
});

test.each([
  ['a.txt', 'a.txt\nb.txt\n', /flat: no line is indented/],
  ['a.csv', 'id,parent,name\n1,,A\n2,,B\n', /flat: no "parent" is the id/],
  ['a.json', '[{"name":"A"},{"name":"B"}]', /flat: no item has a list/],
  ['a.csv', 'Europe;Spain\nAsia;Japan\nAsia;Laos\n', /"Europe, Spain" is taken as the header/],
  ['a.txt', 'Asia > Laos\nASIA > Japan\n', /"ASIA" is spelled in two ways/],
  ['a.txt', 'A\n    B\n  C\n', /"C" lines up with no level/],
])('%s with %j says what is odd', (name, content, note) => expect(open(name, content).notes.join()).toMatch(note));

test('prices and dates are no paths', () =>
  expect(() => open('a.csv', 'Item,Price,Day\nA,1.50,1.2.2024\nB,1.75,1.3.2024\nC,1.2,1.4.2024\n')).toThrow(
    /No column/,
  ));

test('a tree that is deeper than the levels is saved as JSON, with its cells', () => {
  const file = open('a.csv', `Region;Country;City;Size\n${LEVELS.replaceAll('\n', ';5\n')}`);
  const saved = file.save(move(file.nodes, 'Europe', 'Asia'));
  expect(saved.notes.join()).toMatch(/"Lyon" is deeper/);
  expect(JSON.parse(textOf(saved))).toMatchObject({ nodes: [{ title: 'Asia', cells: { Size: '5' } }] });
});

test('a moved row gets the next free code, and an edited cell is saved', () => {
  const file = open('a.csv', `Nr,Name,Cost\n${CODES.replaceAll('\n', ',1\n')}`);
  const nodes = updateNode(move(file.nodes, 'Lyon', 'Europe'), named(file.nodes, 'Asia').key, { 'cell:Cost': -5 });
  expect(textOf(file.save(nodes))).toContain('01.2,Spain,1\n01.3,Lyon,1\n02,Asia,-5\n');
});

test('a second root is said to make a list', () => {
  const file = open('a.json', '{"name":"a","children":[{"name":"b"}]}');
  expect(file.save(move(file.nodes, 'b', null)).notes).toEqual([expect.stringMatching(/one root object/)]);
});

test.each([
  ['EMP-007', /^EMP-008,/],
  ['0099', /^0100,/],
  ['3f2504e0-4f89-41d3-9a0c-0305e82c3301', /^[\da-f]{8}-[\da-f-]{27},/],
])('a new id follows %s', (id, pattern) => {
  const file = open('a.csv', `id,parent,name\n${id},,A`);
  expect(textOf(file.save(insertNodes(file.nodes, [{ key: 'k', title: 'B' }]))).split('\n')[2]).toMatch(pattern);
});
