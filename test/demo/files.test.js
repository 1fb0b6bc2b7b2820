import fc from 'fast-check';
import { findNode, insertNodes, moveNodes, removeNodes, updateNode } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { openFile } from '../../stories/demo/files';
import { anyEdits, open, show, withEdits } from './support.js';

const keyOf = (nodes, title) => findNode(nodes, (node) => node.title === title).key;
const savedText = (file, nodes) => Buffer.from(file.save(nodes).bytes).toString();
const rename = (nodes, from, title) => updateNode(nodes, keyOf(nodes, from), { title });

const CSV = 'id,parent_id,name,cost\n1,,Café,1.50\n2,1,Sales,007\n3,2,North,\n4,,Old,9\n';
const TREE = 'Café[Sales[North]] Old';

describe('a CSV file as people save it gives the same tree, and is saved byte for byte', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['clean', CSV],
    ['semicolons and decimal commas', CSV.replaceAll(',', ';').replace('.', ',')],
    ['tabs', CSV.replaceAll(',', '\t')],
    ['a byte-order mark', `\ufeff${CSV}`],
    ['UTF-16', utf16(`\ufeff${CSV}`)],
    ['big-endian UTF-16 with no mark', utf16(CSV).swap16()],
    ['Windows-1252', Buffer.from(`${CSV}\n`.replace('9', '\x80'), 'latin1')],
    ['CRLF', CSV.replaceAll('\n', '\r\n')],
    ['CR', CSV.replaceAll('\n', '\r')],
    ['no last line end', CSV.trimEnd()],
    ['other header case', CSV.replace('id,parent_id,name', ' ID ,Parent ID,NAME')],
    ['empty rows', `\n${CSV.replace('\n2', '\n\n,,,\n2')},,,\n`],
    ['a title above the header', `Teams,,,\nExported today, by id\n\n${CSV}`],
    ['a sep line', `sep=;\n${CSV.replaceAll(',', ';')}`],
    ['a repeated header', CSV.replace('\n3', '\nid,parent_id,name,cost\n3')],
    ['a line break in a cell', CSV.replaceAll('\n', '\r\n').replace('007', '"a\n""b"""')],
    ['NULL for the top level', CSV.replaceAll(',,', ',NULL,')],
    ['parents written as decimals', CSV.replace('2,1,', '2,1.0,')],
    ['columns in another language', CSV.replace('id,parent_id,name', 'Nummer,Oberhalb,Bezeichnung')],
    ['no header', CSV.slice(CSV.indexOf('\n') + 1)],
    ['children before parents', 'id,parent,name\n3,2,North\n1,,Café\n4,,Old\n2,1,Sales\n'],
    ['an order column', 'id,parent,name,sort\n4,,Old,10\n1,,Café,9\n2,1,Sales,0\n3,2,North,0\n'],
    ['a total with no id', `${CSV},,Total,10\n`],
    ['a row of units', CSV.replace('\n', '\n,,,EUR\n')],
    ['a leaf with no id', CSV.replace('3,2', ',2')],
    ['roots that name themselves', CSV.replace(/^(\d),,/gm, '$1,$1,')],
    ['names as ids', 'name,parent\nCafé,\nSales,Café\nNorth,Sales\nOld,\n'],
  ])('%s', (_, content) => {
    const file = open('teams.csv', content);
    expect(show(file.nodes)).toBe(TREE);
    expect(Buffer.from(file.save(file.nodes).bytes)).toEqual(Buffer.from(content));
  });
});

test.each([
  ['a.csv', '', /empty/],
  ['a.csv', `${CSV}2,1,Twin,\n`, /"2" is in both line 3 and line 6/],
  ['a.csv', CSV.replace('1,,', '1,3,'), /circle: "1" in line 2/],
  ['a.csv', CSV.replace('Sales', '"Sales'), /quoted cell that starts in line 3/],
  ['a.csv', CSV.replace('Sales', 'Sales, north'), /Line 3 has 5 cells/],
  ['a.csv', CSV.replace('Sales', 'Sa\0les'), /Line 3 has a zero byte/],
  ['a.xlsx', 'PK\x03\x04', /Save the sheet as CSV/],
  ['a.json', '[{"id":1},]', /not valid JSON/],
  ['a.json', '5', /single value/],
  ['a.json', '[{"id":1},5]', /Item 2 of the list is 5/],
])('%s with %j names the cause', (name, content, message) => expect(() => open(name, content)).toThrow(message));

test('the guess is told, and can be corrected', () => {
  expect(open('a.csv', CSV).description).toBe(
    'Read as CSV in UTF-8, separated by commas, with the header in row 1. Columns: id "id", parent "parent_id", title "name".',
  );
  expect(show(open('a.csv', CSV, { title: 'id' }).nodes)).toBe('1[2[3]] 4');
  expect(show(open('a.txt', [0xe4, 0xe0], { encoding: 'windows-1251' }).nodes)).toBe('да');
});

test('a file whose columns cannot be guessed still offers them', () => {
  const content = 'a,b\nx,\ny,\n';
  expect(() => open('a.csv', content)).toThrow(
    expect.objectContaining({ columns: ['a', 'b'], guess: expect.objectContaining({ format: 'csv' }) }),
  );
  expect(show(open('a.csv', content, { id: 'a', parent: 'b' }).nodes)).toBe('x y');
});

test('an orphan is kept and reported, and no new node takes the id of its parent', () => {
  const file = open('a.csv', 'id,parent,name\n1,2,Lost\n');
  expect(file.notes).toEqual([expect.stringMatching(/"2" in line 2/)]);
  expect(savedText(file, insertNodes(file.nodes, [{ key: 'k', title: 'New' }]))).toBe(
    'id,parent,name\n1,2,Lost\n3,,New\n',
  );
});

function edit(nodes) {
  let edited = moveNodes(nodes, [keyOf(nodes, 'North')], { index: 0 });
  edited = removeNodes(edited, [keyOf(nodes, 'Old')]);
  edited = insertNodes(edited, [{ key: 'fresh', title: 'New' }], { parentKey: keyOf(nodes, 'Sales') });
  return rename(edited, 'Sales', 'A, B');
}

test.each([
  ['a.csv', CSV, 'id,parent_id,name,cost\n3,,North,\n1,,Café,1.50\n2,1,"A, B",007\n5,2,New,\n'],
  [
    'rows.json',
    '{"v":1.0,"data":[{"id":9007199254740993,"pid":0,"name":"Café"},{"id":2,"pid":9007199254740993,"name":"Sales","x":[1.50]},{"id":3,"pid":2,"name":"North"},{"id":4,"pid":0,"name":"Old"}]}',
    '{"v":1.0,"data":[{"id":3,"pid":0,"name":"North"},{"id":9007199254740993,"pid":0,"name":"Café"},{"id":2,"pid":9007199254740993,"name":"A, B","x":[1.50]},{"id":9007199254740994,"name":"New","pid":2}]}',
  ],
  [
    'nested.json',
    '[{"label":"Café","sub":[{"label":"Sales","key":"s","sub":[{"label":"North","n":1e3}]}]},{"label":"Old"}]',
    '[{"label":"North","n":1e3},{"label":"Café","sub":[{"label":"A, B","key":"s","sub":[{"key":"fresh","label":"New"}]}]}]',
  ],
  [
    'paths.txt',
    '.\r\n.\\Café\r\n.\\Café\\Sales\\North\r\n.\\Old\r\n',
    '.\r\n.\\North\r\n.\\Café\r\n.\\Café\\A, B\\New\r\n',
  ],
  ['paths.json', '["Café/Sales/North","Old/"]', '["North","Café/A, B/New"]'],
])('%s is saved in its own shape, with untouched values intact', (name, content, expected) => {
  const file = open(name, content);
  expect(show(file.nodes)).toBe(TREE);
  expect(savedText(file, edit(file.nodes))).toBe(expected);
});

test.each([
  JSON.stringify({ name: 'a', children: [{ name: 'b', tags: [] }] }, null, 2),
  JSON.stringify({ meta: {}, tree: { name: 'a', children: [{ name: 'b' }] } }, null, '\t'),
  '{"id":"x","title":"a"}\n{"id":"y","parentId":"x","title":"b"}\n',
])('one root, an envelope and JSON Lines keep their layout: %j', (content) => {
  const file = open('a.json', content);
  expect([show(file.nodes), savedText(file, file.nodes)]).toEqual(['a[b]', content]);
});

test('a copy keeps the other columns and gets a new id', () => {
  const file = open('a.csv', CSV);
  expect(savedText(file, insertNodes(file.nodes, [{ ...file.nodes[1], key: 'copy' }]))).toBe(`${CSV}5,,Old,9\n`);
});

test.each(['=1+1', '+1', '-1', '@a', "'=a", '=HYPERLINK("x","y")'])(
  'the title %s stays text in a CSV file',
  (title) => {
    const file = open('a.csv', CSV);
    const text = savedText(file, rename(file.nodes, 'Old', title));
    expect(text).toMatch(/\n4,,"?'/);
    expect(open('a.csv', text).nodes[1].title).toBe(title);
  },
);

test('untouched cells come back as they were, also beside an edited one', () => {
  const file = open('a.csv', 'id,parent,name,sum\n1,,-20% promo,=B1\n2,,B,\n');
  expect(savedText(file, moveNodes(file.nodes, ['1'], { parentKey: '2' }))).toBe(
    'id,parent,name,sum\n2,,B,\n1,2,-20% promo,=B1\n',
  );
});

test('a title that the encoding cannot hold makes the file UTF-8', () => {
  const file = open('a.csv', Buffer.from(CSV, 'latin1'));
  const { bytes, notes } = file.save(rename(file.nodes, 'Old', '旧'));
  expect([show(open('a.csv', bytes).nodes), notes.length]).toEqual(['Café[Sales[North]] 旧', 1]);
});

test('a save that would merge or split nodes is refused', () => {
  const paths = open('a.txt', 'a\nb\n');
  expect(() => paths.save(rename(paths.nodes, 'a', 'b'))).toThrow(/cannot both be "b"/);
  expect(() => paths.save(rename(paths.nodes, 'a', 'x/y'))).toThrow(/without slashes/);
  const names = open('a.csv', 'name,parent\na,\nb,a\n');
  expect(() => names.save(rename(names.nodes, 'a', 'b'))).toThrow(/two nodes cannot be "b"/);
});

test('nested JSON 100,000 deep is opened and saved', () => {
  const content = `${'{"name":"a","children":['.repeat(100_000)}${']}'.repeat(100_000)}`;
  const file = open('a.json', content);
  expect([file.count, savedText(file, file.nodes) === content]).toEqual([100_000, true]);
});

test.each([
  ['a.csv', CSV],
  ['a.csv', 'id,parent,name\nc,b,C\na,,A\n\nd,,D\nb,a,B\n'],
  ['a.csv', 'id;parent;name;order\n3;1;C;0\n1;0;A;5\n4;0;D;5\n2;1;B;0\n'],
  ['a.csv', 'name,parent\nB,A\nA,\nC,A\n'],
  ['a.csv', 'name,parent\nB,A\nD,C\nE,A\nF,\n'],
  ['a.csv', 'name,parent\nB,A\nA,A\nC,A\n'],
  ['a.csv', 'id,parent,name\n1,1,A\n,1,B\n,1,C\n2,2,D\n,,Total\n'],
  ['a.json', '[{"name":"A","children":["B",{"name":"C","children":["D"]}]}]'],
  ['a.json', '[{"name":"A","states":[{"name":"B","cities":[{"name":"C"},{"name":"D"}]}]}]'],
  ['a.json', '[{"id":2,"parentId":1,"title":"B","order":1},{"id":1,"parentId":null,"title":"A","order":1}]'],
  ['a.json', '{"name":"A","children":[{"name":"B"},{"name":"C","children":[]}]}'],
  ['a.txt', '/A/B\n/D/\n/A/C\n'],
])('any edits to %s come back on reopening: %j', (name, content) => {
  const property = fc.property(anyEdits(12), (list) => {
    const file = open(name, content);
    const nodes = withEdits(file.nodes, list, '=R');
    expect(show(openFile(name, file.save(nodes).bytes).nodes)).toBe(show(nodes));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
