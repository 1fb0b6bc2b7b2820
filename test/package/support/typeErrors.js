import { join, relative } from 'node:path';
import ts from 'typescript';

const TREE_IMPORT = /['"](?:rc-tree|@rc-component\/tree)['"/]/;
const TREE_FILE = /node_modules\/(?:react-espalier|rc-tree|@rc-component\/tree)\//;

/**
 * The errors in an app's files, in our declarations, and in the declarations that import them. With `skipLibCheck`,
 * a type that antd imports and we lack would silently become `any`.
 */
export function typeErrors(folder, files, compilerOptions = {}) {
  const given = {
    strict: true,
    jsx: 'react-jsx',
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
    ...compilerOptions,
  };
  const { options, errors } = ts.convertCompilerOptionsFromJson(given, folder);
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    options,
  );
  const checked = program
    .getSourceFiles()
    .filter(
      ({ fileName, text }) => !fileName.includes('node_modules') || TREE_FILE.test(fileName) || TREE_IMPORT.test(text),
    );
  return [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...checked.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ].map(({ file, start, messageText }) => {
    const place = file
      ? `${relative(folder, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1} `
      : '';
    return place + ts.flattenDiagnosticMessageText(messageText, '\n');
  });
}
