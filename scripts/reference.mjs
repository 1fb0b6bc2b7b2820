// Writes docs/reference.md from the public types and their doc comments.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const local = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Titles for the interfaces that `TreeProps` extends. A new one goes under its own name. */
const PROP_GROUPS = {
  DataProps: 'Data',
  ExpandProps: 'Opening and closing',
  ChooseProps: 'Selecting and checking',
  FocusProps: 'Focus and events',
  ViewProps: 'Scrolling and saved state',
  LookProps: 'Look',
  SearchProps: 'Search',
  LoadProps: 'Loading',
  PathProps: 'Keys that are not loaded',
  EditProps: 'Editing',
  DragProps: 'Dragging',
};

function statementsOfSource() {
  return readdirSync(local('src'), { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.tsx?$/.test(path))
    .sort()
    .flatMap((path) => [
      ...ts.createSourceFile(path, readFileSync(local(`src/${path}`), 'utf8'), ts.ScriptTarget.Latest, true).statements,
    ]);
}

const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
const isExported = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;

/** The types that a folder's `index.ts` exports, by name. */
function publicTypes(statements, folder) {
  const inIndex = (node) => node.getSourceFile().fileName === `${folder}/index.ts`;
  const entries = statements.filter(inIndex).flatMap(({ moduleSpecifier, exportClause }) => {
    const file = `${posix.join(folder, moduleSpecifier.text)}.ts`;
    const names = exportClause?.elements.map(({ name }) => name.text);
    return statements
      .filter((node) => node.getSourceFile().fileName === file && isType(node) && isExported(node))
      .filter(({ name }) => !names || names.includes(name.text))
      .map((node) => [node.name.text, node]);
  });
  return new Map(entries);
}

/** The source of each English message, from the objects that are declared as messages. */
function englishMessages(statements) {
  const properties = statements
    .flatMap((node) => (ts.isVariableStatement(node) ? [...node.declarationList.declarations] : []))
    .filter(({ type }) => /^\w+Messages$/.test(type?.getText() ?? ''))
    .flatMap(({ initializer }) => [...(initializer.properties ?? [])])
    .filter(ts.isPropertyAssignment);
  return new Map(properties.map(({ name, initializer }) => [name.getText(), initializer]));
}

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const printer = ts.createPrinter({ removeComments: true });
const sourceOf = (node) =>
  oneLine(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())).replaceAll('; }', ' }');
const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const commentOf = (node) => oneLine(ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment) ?? '');

function defaultOf(member) {
  const tag = ts.getJSDocTags(member).find(({ tagName }) => tagName.text === 'default');
  const text = oneLine(ts.getTextOfJSDocComment(tag?.comment) ?? '');
  return /^(true|false|null|-?\d+|'[^']*'|\[\w*\]|console\.\w+)$/.test(text) ? code(text) : text;
}

function typeOf(member) {
  if (!member.parameters || ts.isIndexSignatureDeclaration(member)) return sourceOf(member.type);
  return `(${member.parameters.map(sourceOf).join(', ')}) => ${sourceOf(member.type)}`;
}

/** A table without the columns that are empty in every row. */
function table(head, rows) {
  const line = (cells) =>
    `| ${cells
      .filter((_, column) => rows.some((row) => row[column]))
      .map((cell) => cell.replaceAll('|', '\\|'))
      .join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function memberTable(noun, members, { marksOptional = false } = {}) {
  const nameOf = ({ name, parameters, questionToken }) =>
    name ? name.getText() + (marksOptional && questionToken ? '?' : '') : `[${sourceOf(parameters[0].type)}]`;
  // An overloaded method is described by its first signature.
  const isFirst = (member) => members.find((each) => nameOf(each) === nameOf(member)) === member;
  const rows = members
    .filter(isFirst)
    .map((member) => [code(nameOf(member)), code(typeOf(member)), defaultOf(member), commentOf(member)]);
  return table([noun, 'Type', 'Default', 'Meaning'], rows);
}

const basesOf = (node) => node.heritageClauses?.flatMap(({ types }) => [...types]) ?? [];

function describeType(node) {
  const parameters = node.typeParameters?.map(({ name }) => name.text).join(', ');
  const bases = basesOf(node).map((base) => code(sourceOf(base)));
  // A function with overloads is described by its last signature.
  const call = node.members?.findLast(ts.isCallSignatureDeclaration);
  const fields = node.members && !call && memberTable('Field', node.members, { marksOptional: true });
  return [
    `### ${code(node.name.text + (parameters ? `<${parameters}>` : ''))}`,
    commentOf(node),
    bases.length && `It also has the fields of ${bases.join(' and ')}.`,
    fields || code(call ? typeOf(call) : sourceOf(node.type)),
  ];
}

export function reference() {
  const statements = statementsOfSource();
  const rest = new Map(['types', 'select', 'table'].flatMap((folder) => [...publicTypes(statements, folder)]));
  /** Each type is described once: what no section takes goes under "Types". */
  const take = (name) => {
    const node = rest.get(name);
    if (!rest.delete(name)) throw new Error(`No entry exports the type ${name}.`);
    return node;
  };
  for (const name of ['TreeTableProps', 'TreeTableComponent']) take(name);
  const groups = basesOf(take('TreeProps'))
    .map(({ expression }) => expression.getText())
    .filter((name) => rest.has(name))
    .flatMap((name) => [`### ${PROP_GROUPS[name] ?? name}`, memberTable('Prop', take(name).members)]);
  const ref = take('TreeRef');
  const english = englishMessages(statements);
  const messageTypes = statements.filter((node) => ts.isInterfaceDeclaration(node) && /Messages$/.test(node.name.text));
  for (const { name } of messageTypes) rest.delete(name.text);
  const messages = messageTypes
    .flatMap(({ members }) => [...members])
    .map((member) => {
      const name = member.name.getText();
      const given = english.get(name);
      return [
        code(name),
        code(typeOf(member)),
        given && ts.isStringLiteral(given) ? given.text : '',
        commentOf(member),
      ];
    });

  const parts = [
    '# Reference',
    '`npm run reference` writes this page from the public types. `T` is the type of your nodes. The functions of\n`react-espalier/data` are in [Data helpers](data.md).',
    '[Props](#props) · [The ref](#the-ref) · [Node fields](#node-fields) · [TreeSelect](#treeselect) · [TreeTable](#treetable) · [Messages](#messages) · [Types](#types)',
    '<!-- prettier-ignore-start -->',
    '## Props',
    'All are optional, for `Tree` and for `DirectoryTree`. `aria-*` and `data-*` props go on the element with `role="tree"`.',
    ...groups,
    '## The ref',
    commentOf(ref),
    memberTable('Member', ref.members),
    '## Node fields',
    'A node has a `key`, a `title` and `children`, under those names or the ones in `fieldNames`. It may also have these, and\nany fields of your own.',
    memberTable('Field', take('BasicDataNode').members),
    '## TreeSelect',
    "From `react-espalier/select`. It also takes the tree's props for data, loading, search, checks and look.",
    memberTable('Prop', take('TreeSelectProps').members),
    '## TreeTable',
    "From `react-espalier/table`. It also takes all of the tree's props.",
    memberTable('Prop', take('TableProps').members),
    '### A column',
    memberTable('Field', take('ColumnOptions').members, { marksOptional: true }),
    '## Messages',
    'The `messages` prop replaces any of these.',
    table(['Message', 'Type', 'English', 'Meaning'], messages),
    '## Types',
    ...[...rest.keys()].sort().flatMap((name) => describeType(rest.get(name))),
    '<!-- prettier-ignore-end -->',
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(local('docs/reference.md'), reference());
