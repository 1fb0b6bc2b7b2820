import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const MISTAKES = local('../mistakes/props.tsx');
let fixtures;
let program;

beforeAll(() => {
  const { config } = ts.readConfigFile(local('tsconfig.json'), ts.sys.readFile);
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, local('.'));
  expect(errors).toEqual([]);
  fixtures = fileNames;
  program = ts.createProgram([...fixtures, MISTAKES], options);
});

/** Only the file itself is checked. `npm run typecheck` checks the source that it imports. */
function errorsIn(path) {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
}

test("the app's own node and key types compile, and so does code for earlier releases", () => {
  expect(fixtures.length).toBeGreaterThan(3);
  expect(ts.formatDiagnostics(fixtures.flatMap(errorsIn), ts.createCompilerHost({}))).toBe('');
}, 180_000);

test('a wrong prop gives one short error, about that prop', () => {
  const errors = errorsIn(MISTAKES).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  const reasons = errors.map((error) => error.split('\n').slice(2).join('\n').trim());
  expect(reasons).toEqual([
    expect.stringMatching(/^Type '"tall"' is not assignable to type .*"fill"/),
    expect.stringMatching(/^Type 'string' is not assignable to type 'boolean/),
    expect.stringMatching(/^Type 'string' is not assignable to type 'readonly Key\[\]'/),
    expect.stringMatching(/Property 'checkeable' does not exist.*Did you mean 'checkable'/),
  ]);
  for (const error of errors) expect(error.length).toBeLessThan(500);
}, 180_000);
