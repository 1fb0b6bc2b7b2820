import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { reference } from '../../scripts/reference.mjs';

const local = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url)).replaceAll('\\', '/');
const read = (path) => readFileSync(local(path), 'utf8');
const pages = [...readdirSync(local('.')), ...readdirSync(local('docs')).map((name) => `docs/${name}`)].filter((path) =>
  /^(README|docs\/.*)\.md$/.test(path),
);

/** The ts and tsx blocks of a page, each with the line of its opening fence. */
function examplesIn(page, text) {
  return Array.from(text.matchAll(/^( *)```(tsx?|typescript)\b.*\n([^]*?)^\1```/gm), (match) => {
    const line = text.slice(0, match.index).split('\n').length;
    const path = local(`${page}.${line}.${match[2] === 'tsx' ? 'tsx' : 'ts'}`);
    return { page, line, path, code: match[3] };
  });
}

/** Compiles the examples as separate modules of one program, under the project's settings. */
function typeErrorsOf(examples) {
  const { config } = ts.readConfigFile(local('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, local('.'));
  const deep = ['./src/deep/*.ts'];
  Object.assign(options, {
    noUnusedLocals: false,
    noUnusedParameters: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: { ...options.paths, 'react-espalier/es/*': deep, 'react-espalier/lib/*': deep },
  });
  const byPath = new Map(examples.map((example) => [example.path, example]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => byPath.get(path)?.code ?? ts.sys.readFile(path);
  host.fileExists = (path) => byPath.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...byPath.keys()], options, host);
  return examples.flatMap(({ page, line, path }) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${page}:${line + file.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
}

test('the reference is current (npm run reference rewrites it)', () => {
  expect(read('docs/reference.md')).toBe(reference());
});

test('every example compiles, where a wrong one does not', () => {
  const wrong = "```tsx\nimport Tree from 'react-espalier';\n<Tree height='tall' />;\n```\n";
  const examples = pages.flatMap((page) => examplesIn(page, read(page)));
  const errors = typeErrorsOf([...examplesIn('wrong.md', wrong), ...examples]);
  expect(examples.length).toBeGreaterThan(10);
  expect(errors.shift()).toMatch(/^wrong\.md:3 /);
  expect(errors).toEqual([]);
}, 120_000);

test('the recipes in the docs are the files that the stories run', () => {
  const recipes = readdirSync(local('stories/recipes')).filter((name) => !name.includes('.stories.'));
  const shown = pages.flatMap((page) => examplesIn(page, read(page))).map(({ code }) => code);
  expect(recipes).not.toEqual([]);
  for (const name of recipes) expect(shown, name).toContain(read(`stories/recipes/${name}`));
});

test('the tests in the docs are ones that run here', () => {
  expect(read('docs/testing.md')).toContain(read('test/dom/app-screen.test.jsx'));
});

test('links and pictures lead to files', () => {
  const broken = pages.flatMap((page) =>
    Array.from(
      read(page)
        .replace(/^ *```[^]*?^ *```|`[^`\n]*`/gm, '')
        .matchAll(/\]\(([^)#:\s]+)[)#]/g),
      ([, target]) => target,
    )
      .filter((target) => !existsSync(local(join(dirname(page), target))))
      .map((target) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
