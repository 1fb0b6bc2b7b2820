import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

test('callers get their own types back, with no casts', () => {
  const program = ts.createProgram([local('types.fixture.ts')], {
    strict: true,
    skipLibCheck: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { 'react-espalier/data': [local('../../src/data/index.ts')] },
  });
  const problems = ts.getPreEmitDiagnostics(program);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).toBe('');
});
