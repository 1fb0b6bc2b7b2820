// The package's type declarations.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { promisify } from 'node:util';
import { ENTRIES } from './entries.mjs';

const RELATIVE_IMPORT = /(?<=(?:from |import\(|import )['"])\.\.?(?:\/[^'"]*)?(?=['"])/g;

/** Writes the declarations that the entries reach into each folder, with the file extensions that Node's rules need. */
export async function buildDeclarations(root, folders) {
  const emitted = mkdtempSync(join(tmpdir(), 'espalier-types-'));
  try {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    await promisify(execFile)(process.execPath, [
      tsc,
      '-p',
      join(root, 'tsconfig.build.json'),
      '--outDir',
      emitted,
    ]).catch((error) =>
      Promise.reject(new Error(`TypeScript could not write the declarations.\n${error.stdout}${error.stderr}`)),
    );
    const modules = new Set(ENTRIES);
    for (const module of modules) {
      const text = readFileSync(join(emitted, `${module}.d.ts`), 'utf8').replace(RELATIVE_IMPORT, (specifier) => {
        const from = (path) => posix.join(posix.dirname(module), path);
        const file = existsSync(join(emitted, `${from(specifier)}.d.ts`)) ? specifier : `${specifier}/index`;
        modules.add(from(file));
        return `${file}.js`;
      });
      for (const folder of folders) {
        mkdirSync(dirname(join(folder, module)), { recursive: true });
        writeFileSync(join(folder, `${module}.d.ts`), text);
      }
    }
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
