// Packs the package and installs it into the apps in ../apps, all outside the checkout.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const CACHE = join(tmpdir(), 'react-espalier-tests');
const INPUTS = ['src', 'styles', 'scripts'];

const digest = (parts) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash('sha1'))
    .digest('hex')
    .slice(0, 12);

/** Resolves to what a command printed. If it fails, so does this, with the output in the message. */
export const run = (command, args, cwd, variables) =>
  new Promise((resolve, reject) => {
    // The test runner's NODE_ENV would turn the build into a development one.
    const env = { ...process.env, NODE_ENV: undefined, ...variables };
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${command} ${args.join(' ')} failed.\n${stdout}${stderr}`));
      else resolve(stdout);
    });
  });

/** The cache folder `name`, which `fill` makes once. It appears whole or not at all, so runs may overlap. */
async function cached(name, fill) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  const draft = scratch('draft');
  try {
    await fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

function scratch(prefix) {
  mkdirSync(CACHE, { recursive: true });
  return mkdtempSync(join(CACHE, `${prefix}-`));
}

/** Builds and packs the source as it is now. `folder` is the tarball, unpacked. */
export async function pack() {
  const sources = INPUTS.flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const files = [
    ...sources,
    ...['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json'].map((file) => join(ROOT, file)),
  ];
  const state = digest(files.flatMap((file) => [file, readFileSync(file)]));
  const packed = await cached(`packed-${state}`, async (draft) => {
    await run(process.execPath, ['scripts/build.mjs', join(draft, 'built')], ROOT);
    const name = await run('npm', ['pack', '--silent', './built'], draft);
    renameSync(join(draft, name.trim()), join(draft, 'package.tgz'));
    await run('tar', ['-xzf', 'package.tgz'], draft);
    rmSync(join(draft, 'built'), { recursive: true });
  });
  return { tarball: join(packed, 'package.tgz'), folder: join(packed, 'package') };
}

/**
 * Installs `../apps/NAME`, in whose manifest `PACKED` stands for the tarball, and resolves to `{ folder, remove }`.
 * npm runs once per manifest. Each caller gets a copy in hard links, with today's files wherever npm put our package.
 */
export async function installApp(name) {
  const source = join(ROOT, 'test/package/apps', name);
  const manifest = readFileSync(join(source, 'package.json'), 'utf8');
  const packed = await pack();
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(packed.folder, 'package.json'), 'utf8'));
  const installed = await cached(
    `${name}-${digest([manifest, JSON.stringify([dependencies, peerDependencies])])}`,
    (draft) => {
      writeFileSync(join(draft, 'package.json'), manifest.replaceAll('PACKED', `file:${packed.tarball}`));
      return run('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'], draft);
    },
  );

  const folder = scratch('app');
  await run('cp', ['-Rl', join(installed, 'node_modules'), folder]);
  cpSync(source, folder, { recursive: true });
  const { packages } = JSON.parse(readFileSync(join(installed, 'package-lock.json'), 'utf8'));
  for (const [path, { resolved }] of Object.entries(packages)) {
    if (!resolved?.startsWith('file:')) continue;
    for (const file of readdirSync(join(folder, path))) {
      if (file !== 'node_modules') rmSync(join(folder, path, file), { recursive: true });
    }
    cpSync(packed.folder, join(folder, path), { recursive: true });
  }
  return { folder, remove: () => rmSync(folder, { recursive: true }) };
}
