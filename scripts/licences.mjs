import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licence of every package that one of `files` comes from, as Markdown. */
export function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => file.replaceAll('\\', '/').match(PACKAGE_FOLDER) ?? []));
  const sections = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
    return `## ${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
  return ['# Licences of the code bundled in dist/cjs\n', ...sections].join('\n');
}
