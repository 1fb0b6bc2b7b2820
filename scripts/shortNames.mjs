// Gives the members of internal classes and interfaces short names in the browser build, which an app's minifier may not
// do. A name is changed everywhere or nowhere, and only if nothing outside that build can know it.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import ts from 'typescript';

const WORD = /[A-Za-z_$][\w$]*/g;
const COMMENT = /^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm;
const ASSIGNMENTS = [ts.SyntaxKind.EqualsToken, ts.SyntaxKind.QuestionQuestionEqualsToken];
const LETTERS = [...'etnrisoalcudhpfmgvybwkxjqzETNRISOALCUDHPFMGVYBWKXJQZ'];

function visit(node, action) {
  action(node);
  ts.forEachChild(node, (child) => visit(child, action));
}

const isExported = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);

/** The names that a class, an interface or a named object type declares. A type in a cast may describe a foreign object. */
function membersOf(node) {
  const { members = [] } = ts.isTypeAliasDeclaration(node) ? node.type : ts.isTypeLiteralNode(node) ? {} : node;
  const parameters = members.find(ts.isConstructorDeclaration)?.parameters.filter(({ modifiers }) => modifiers) ?? [];
  return [...members, ...parameters].flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : []));
}

/** The name of the property that a piece of code creates, if it creates one. */
function nameWrittenBy(node) {
  if (ts.isClassElement(node) || ts.isObjectLiteralElement(node) || (ts.isParameter(node) && node.modifiers)) {
    return node.name?.text;
  }
  const assigns =
    ts.isBinaryExpression(node) &&
    ASSIGNMENTS.includes(node.operatorToken.kind) &&
    ts.isPropertyAccessExpression(node.left);
  return assigns ? node.left.name.text : undefined;
}

/** The names that code may use as text, as in `'shape' in value`, or read from a module that `import()` gave. */
function namesUsedAsText(node) {
  if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) return [node.text];
  if (!isExported(node)) return [];
  const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
  return declarations.flatMap(({ name }) => name?.text ?? []);
}

/** Every word in the types of the language, of the DOM and of the packages that the tree uses. */
function libraryWords(root, { dependencies, peerDependencies }) {
  const packages = [...Object.keys({ ...dependencies, ...peerDependencies }), 'csstype', 'redux'];
  const installed = (name) => join(root, 'node_modules', name);
  const typed = readdirSync(installed('@types'));
  const folders = packages.flatMap((name) => (typed.includes(name) ? [name, `@types/${name}`] : name)).map(installed);
  const filesIn = (folder, pattern) =>
    readdirSync(folder, { recursive: true }).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
  const files = [
    ...filesIn(dirname(ts.getDefaultLibFilePath({})), /^lib\.(es|dom).*\.d\.ts$/),
    ...folders.flatMap((folder) => filesIn(folder, /\.d\.ts$/)),
    // The viewport overrides a member of react-window that its types leave out.
    installed('react-window/dist/index.esm.js'),
  ];
  return files.flatMap((file) => readFileSync(file, 'utf8').replace(COMMENT, '').match(WORD) ?? []);
}

/**
 * A short name for each member that may have one. A member keeps its name if a library has that name, if the source
 * has it as a string or an export, or if it occurs in one of the files `outside`. Those are the public types, and the
 * modules that the browser build shares with the rest of the package. A member that the source only reads keeps its
 * name too, since the app must be the one to write it, as with the fields of antd's `motion`.
 */
export function shortNames(root, manifest, sources, outside) {
  const members = new Set();
  const kept = new Set(libraryWords(root, manifest));
  const counts = new Map();
  const properties = new Set();
  const written = new Set();
  for (const [file, source] of sources) {
    visit(source, (node) => {
      for (const name of membersOf(node)) members.add(name);
      written.add(nameWrittenBy(node));
      for (const name of namesUsedAsText(node)) kept.add(name);
      if (ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElement(node)) properties.add(node.name?.text);
      if (ts.isBindingElement(node)) properties.add((node.propertyName ?? node.name).text);
      if (!ts.isIdentifier(node)) return;
      counts.set(node.text, (counts.get(node.text) ?? 0) + 1);
      if (outside.has(file)) kept.add(node.text);
    });
  }
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !properties.has(name) && !members.has(name));
  const renamed = [...members]
    .filter((name) => written.has(name) && !kept.has(name))
    .sort((a, b) => counts.get(b) - counts.get(a));
  return Object.fromEntries(renamed.map((name, i) => [name, free[i]]));
}

/** The Vite plugin that applies `names`, with a source map. */
export function shortenMembers(names) {
  const mangleProps = new RegExp(`^(${Object.keys(names).join('|').replaceAll('$', '\\$')})$`);
  return {
    name: 'shorten-members',
    enforce: 'post',
    async transform(source, id) {
      if (!/\.tsx?$/.test(id)) return undefined;
      const { code, map } = await transform(source, {
        mangleProps,
        mangleCache: names,
        sourcemap: true,
        sourcefile: id,
      });
      return { code, map };
    },
  };
}
