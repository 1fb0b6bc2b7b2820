// Reads the source files, and follows their imports.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

export const parse = (file) => ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);

/** The syntax tree of each TypeScript file in a folder, by its path. */
export function readSources(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  return new Map(names.sort().map((name) => [join(folder, name), parse(join(folder, name))]));
}

/** A file's path in `src`, without its extension. */
export const moduleName = (root, file) =>
  relative(join(root, 'src'), file)
    .replaceAll('\\', '/')
    .replace(/\.tsx?$/, '');

/** The source file that a relative import names, if there is one. */
export function resolveSource(specifier, importer, sources) {
  if (!specifier.startsWith('.')) return undefined;
  const files = ['.ts', '.tsx', '/index.ts'].map((ending) => resolve(dirname(importer), specifier + ending));
  return files.find((file) => sources.has(file));
}

/** Some files and all that they import, short of the files in `stopAt`. With `types`, imports of types count too. */
export function reachedFrom(files, sources, { stopAt = [], types = false, resolveImport = resolveSource } = {}) {
  const reached = new Set(files);
  for (const file of reached) {
    for (const { moduleSpecifier, importClause, isTypeOnly } of sources.get(file).statements) {
      if (!moduleSpecifier || (!types && (isTypeOnly || importClause?.isTypeOnly))) continue;
      const imported = resolveImport(moduleSpecifier.text, file, sources);
      if (imported && !stopAt.includes(imported)) reached.add(imported);
    }
  }
  return reached;
}
