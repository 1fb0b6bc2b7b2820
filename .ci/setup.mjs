// Installs what a checkout lacks: the npm packages, and with --browser, Chromium.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findChromium } from '../test/support/chromium.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function fail(message) {
  console.error(message);
  process.exit(1);
}

function run([command, ...args], stdio = 'inherit') {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { cwd: root, env, stdio, shell: process.platform === 'win32' }).status === 0;
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19)) return;
  fail(`The tools need Node.js 20.19, or 22.13 or later. This is ${process.version}.`);
}

/** Optional packages are left out, since the lockfile lists those of every platform. */
const packagesAreCurrent = () =>
  Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    if (!folder || optional) return true;
    return existsSync(join(root, folder, 'package.json')) && readJson(`${folder}/package.json`).version === version;
  });

function installPackages() {
  if (packagesAreCurrent()) return;
  console.log('Installing the npm packages…');
  // No dependency needs an install script, and our own `prepare` would build a package that nothing here reads.
  if (!run(['npm', 'install', '--include=dev', '--no-save', '--ignore-scripts'])) {
    fail('npm could not install the packages. Its reason is above.');
  }
}

function installChromium() {
  const found = findChromium();
  if (found && existsSync(found)) return;
  if (found) fail(`CHROMIUM is set to ${found}, which does not exist.`);
  const advice = 'Install Chromium or Chrome, or set CHROMIUM to the path of its executable.';
  const apt = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
  if (!run([...apt, '--version'], 'ignore')) {
    fail(`The tests need a browser, and apt-get is missing or needs a password. ${advice}`);
  }
  console.log('Installing Chromium with apt-get…');
  run([...apt, 'update', '-qq']);
  const install = [...apt, 'install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'];
  // Not every distribution has the shell.
  if (!run([...install, 'chromium-headless-shell'])) run(install);
  if (!findChromium()) fail(`apt-get could not install Chromium. ${advice}`);
}

checkNode();
installPackages();
if (process.argv.includes('--browser')) installChromium();
