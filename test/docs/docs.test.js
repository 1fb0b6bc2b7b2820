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
    // A recipe may import another.
    rootDirs: [local('docs'), local('stories/recipes')],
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

const withoutCodeBlocks = (text) => text.replace(/^ *```[^]*?^ *```/gm, '');

/** The anchors that GitHub gives to a page's headings. A repeated one gets a number. */
function anchorsIn(text) {
  const counts = new Map();
  return Array.from(withoutCodeBlocks(text).matchAll(/^#+ (.*)/gm), ([, heading]) => {
    const anchor = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = counts.get(anchor) ?? 0;
    counts.set(anchor, earlier + 1);
    return earlier ? `${anchor}-${earlier}` : anchor;
  });
}

/** The relative links and pictures of a page that name no file, or no heading in their file. */
function brokenLinks(page, text) {
  const prose = withoutCodeBlocks(text).replace(/`[^`\n]*`/g, '');
  return Array.from(prose.matchAll(/(?:\]\(|src=")([^)":\s]+)[)"]/g), ([, link]) => link).filter((link) => {
    const [file, anchor] = link.split('#');
    const path = join(dirname(page), file);
    if (file && !existsSync(local(path))) return true;
    return anchor !== undefined && !anchorsIn(file ? read(path) : text).includes(anchor);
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

test('links and pictures lead to files and headings, where wrong ones do not', () => {
  const wrong =
    '# A `b()`\n\n[1](#a-b) [2](#c) [3](limits.md#limits) [4](limits.md#c) [5](c.md) [6](https://a.test/#c)';
  expect(brokenLinks('docs/wrong.md', wrong)).toEqual(['#c', 'limits.md#c', 'c.md']);
  expect(pages.flatMap((page) => brokenLinks(page, read(page)).map((link) => `${page}: ${link}`))).toEqual([]);
});
