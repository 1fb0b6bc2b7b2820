// ESLint rules that keep the imports in `src` running one way, and each field of the snapshot with its owner.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

const FEATURES = ['rowExtras', 'drag', 'menu', 'editing', 'form', 'savedState', 'checks', 'loading', 'paths', 'search'];

/** A folder imports only from those after it. The files at the top of `src` and in `deep` come before them all. */
const ORDER = [
  'locales',
  'select',
  'table',
  'components',
  'engine',
  'input',
  ...FEATURES.map((name) => `features/${name}`),
  'core',
  'viewport',
  'compat',
  'dom',
  'types',
  'model',
  'data',
];

/** A feature declares its props and its state in these. Lower folders may import their types, to put them together. */
const DECLARATIONS = /^features\/\w+\/(props|state)\.ts$/;

/** What lies in the subfolders of a feature, or of a part of the table, comes on demand. An import from other code would put it in the main bundle. */
const ON_DEMAND = /^(features|table)\/\w+\/\w+\//;
const CHUNK = /^(features|table)\/\w+\/chunk\.ts$/;

/** These import no package, and so know nothing of React. */
const PURE = ['model', 'data'];

/** The one place that may import each of these packages. */
const OWNERS = {
  'react-window': 'viewport/WindowedList.tsx',
  'react-dnd': 'features/drag/',
  'react-dnd-html5-backend': 'features/drag/',
  'dnd-core': 'features/drag/',
  '@floating-ui': 'select/',
};

const inSource = (path) => relative(SOURCE, path).split(sep).join('/');
const folderOf = (file) => /^(features\/)?[^/]+/.exec(file)[0];

/** The source file that a relative specifier names, if it names one. */
const fileOf = (importer, specifier) =>
  ['.ts', '.tsx', '/index.ts'].map((end) => resolve(dirname(importer), specifier) + end).find(existsSync);

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.flatMap(({ fileName }) => (fileName.startsWith('.') && fileOf(file, fileName)) || []);

const knownImports = new Map();

/** The files from `start` to `goal`, if imports lead there. Those of types and those on demand count too. */
function wayTo(goal, start) {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    if (file === goal) return way;
    if (!knownImports.has(file)) knownImports.set(file, importsOf(file));
    for (const next of knownImports.get(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

function faultOf(filename, node) {
  const specifier = node.source.value;
  const file = inSource(filename);
  const folder = folderOf(file);
  if (!specifier.startsWith('.')) {
    if (PURE.includes(folder)) return `${folder} may import no package.`;
    const owner = OWNERS[specifier.split('/')[0]];
    return owner && !file.startsWith(owner) ? `Only src/${owner} may import ${specifier}.` : null;
  }
  const path = fileOf(filename, specifier);
  if (!path) return null;
  const target = inSource(path);
  const onlyTypes = (node.importKind ?? node.exportKind) === 'type';
  const isStatic = !onlyTypes && node.type !== 'ImportExpression';
  if (isStatic && ON_DEMAND.test(target) && !ON_DEMAND.test(file) && !CHUNK.test(file))
    return `${target} comes on demand. Reach it through its feature's chunk.`;
  const goesUp = ORDER.indexOf(folderOf(target)) < ORDER.indexOf(folder);
  if (goesUp && !(onlyTypes && DECLARATIONS.test(target) && !PURE.includes(folder)))
    return `${folder} may not import from ${folderOf(target)}. Imports run down this list: ${ORDER.join(', ')}.`;
  const circle = wayTo(filename, path);
  return circle ? `These files import each other: ${[...circle, path].map(inSource).join(' > ')}.` : null;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'(node) {
      const message = typeof node.source?.value === 'string' && faultOf(context.filename, node);
      if (message) context.report({ node: node.source, message });
    },
  }),
};

/** The feature that declares each field of the snapshot. The other fields are the core's. */
function fieldOwners() {
  const owners = new Map();
  for (const name of FEATURES) {
    const path = join(SOURCE, 'features', name, 'state.ts');
    const statements = existsSync(path)
      ? ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest).statements
      : [];
    for (const { members } of statements.filter(
      (node) => ts.isInterfaceDeclaration(node) && node.name.text.endsWith('State'),
    ))
      for (const member of members) owners.set(member.name.text, `features/${name}`);
  }
  return owners;
}

export const ownFields = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const owners = fieldOwners();
    const folder = folderOf(inSource(context.filename));
    const check = (node, field) => {
      const owner = owners.get(field) ?? 'core';
      if (owner !== folder)
        context.report({ node, message: `Only ${owner} may write "${field}". Call a function of its own.` });
    };
    return {
      'CallExpression[callee.property.name=update] > ObjectExpression > Property[computed=false]': (node) =>
        check(node, node.key.name),
      'CallExpression[callee.property.name=setData] > ObjectExpression:nth-child(2) > Property': (node) =>
        check(node, node.key.name),
      'CallExpression[callee.property.name=propose] > Literal:first-child': (node) => check(node, node.value),
    };
  },
};
