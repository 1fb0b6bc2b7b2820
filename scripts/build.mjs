// Builds the package. `node scripts/build.mjs FOLDER` writes a complete copy of it there, ready for `npm pack`.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildDeclarations } from './declarations.mjs';
import { DEEP_PATHS, STYLESHEETS } from './entries.mjs';
import { licencesOf } from './licences.mjs';
import { buildCommonJs, buildForBrowsers, buildModules, buildStyles } from './modules.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const out = resolve(process.argv[2] ?? root);
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`);
}

/** Real files at the deep paths, for resolvers that ignore `exports`: TypeScript's node10, and Jest before 28. */
function writeDeepPaths() {
  for (const [folder, format] of Object.entries({ es: 'esm', lib: 'cjs' })) {
    for (const path of ['index', ...DEEP_PATHS]) {
      const module = `dist/${format}/${path === 'index' ? path : `deep/${path}`}`;
      const target = `'${posix.relative(posix.dirname(`${folder}/${path}`), module)}.js'`;
      const hasDefault = /\bdefault\b/.test(readFileSync(join(out, `${module}.d.ts`), 'utf8'));
      const exports = `export * from ${target};\n${hasDefault ? `export { default } from ${target};\n` : ''}`;
      write(`${folder}/${path}.d.ts`, exports);
      // Tools that read a module without running it look for these two assignments.
      const marks = hasDefault ? `exports.__esModule = true;\nexports.default = undefined;\n` : '';
      write(`${folder}/${path}.js`, format === 'esm' ? exports : `${marks}module.exports = require(${target});\n`);
    }
  }
}

for (const folder of ['dist', 'es', 'lib']) rmSync(join(out, folder), { recursive: true, force: true });

const dist = join(out, 'dist');
const esm = join(dist, 'esm');
const [, , bundledFiles] = await Promise.all([
  buildDeclarations(root, [esm, join(dist, 'cjs')]),
  buildForBrowsers(root, esm, manifest).then((shared) => buildModules(root, esm, manifest, shared)),
  buildCommonJs(root, join(dist, 'cjs'), manifest),
  ...Object.entries(STYLESHEETS).map(async ([name, source]) => write(`dist/${name}`, await buildStyles(root, source))),
]);
write('dist/cjs/styles.css.d.ts', 'export {};\n');
write('dist/THIRD-PARTY-LICENSES.md', licencesOf(bundledFiles));
writeDeepPaths();
for (const folder of ['dist/cjs', 'lib']) write(`${folder}/package.json`, { type: 'commonjs', sideEffects: false });

if (out !== resolve(root)) {
  write('package.json', { ...manifest, scripts: undefined, devDependencies: undefined });
  cpSync(join(root, 'LICENSE'), join(out, 'LICENSE'));
}
