import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** A package's own licence file. For an MIT package that ships none, the standard terms under its author's name. */
function licenceText(folder, { name, license, author }) {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (file) return readFileSync(join(folder, file), 'utf8');
  if (license !== 'MIT' || !author) throw new Error(`${name} is bundled, but has no licence to ship with it.`);
  const terms = readFileSync(new URL('../LICENSE', import.meta.url), 'utf8');
  return terms.replace(/^Copyright .*/m, `Copyright (c) ${author.name ?? author}`);
}

/** The licence of every package that one of `files` comes from, as Markdown. */
export function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => file.replaceAll('\\', '/').match(PACKAGE_FOLDER) ?? []));
  const sections = [...folders].sort().map((folder) => {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return `## ${manifest.name} ${manifest.version}\n\n${licenceText(folder, manifest).trim()}\n`;
  });
  return ['# Licences of the code bundled in dist/cjs\n', ...sections].join('\n');
}
