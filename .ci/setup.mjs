// Installs what a checkout lacks: the npm packages, and Chromium with --browser, Firefox and WebKit with --engines, and
// all three with Orca with --reader.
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

const APT = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
const APT_INSTALL = [...APT, 'install', '-y', '-qq', '--no-install-recommends'];

const ENGINE_PACKAGES = 'firefox-esr webkit2gtk-driver xvfb xdotool dbus-daemon openbox fonts-dejavu-core'.split(' ');
const READER_PACKAGES = 'orca at-spi2-core python3-pyatspi gsettings-desktop-schemas libglib2.0-bin procps'.split(' ');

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
  if (!run([...APT, '--version'], 'ignore')) {
    fail(`The tests need a browser, and apt-get is missing or needs a password. ${advice}`);
  }
  console.log('Installing Chromium with apt-get…');
  run([...APT, 'update', '-qq']);
  const install = [...APT_INSTALL, 'chromium', 'fonts-liberation'];
  // Not every distribution has the shell.
  if (!run([...install, 'chromium-headless-shell'])) run(install);
  if (!findChromium()) fail(`apt-get could not install Chromium. ${advice}`);
}

function isInstalled(name) {
  const query = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name], { encoding: 'utf8' });
  return query.stdout === 'installed';
}

function installDebianPackages(names) {
  const missing = names.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  const advice = `These tests run on Debian, with the packages ${missing.join(' ')}.`;
  if (!run([...APT, '--version'], 'ignore')) fail(`apt-get is missing or needs a password. ${advice}`);
  console.log(`Installing ${missing.join(', ')} with apt-get…`);
  run([...APT, 'update', '-qq']);
  if (!run([...APT_INSTALL, ...missing])) fail(`apt-get could not install them. ${advice}`);
}

const wants = (name) => process.argv.includes(`--${name}`);

checkNode();
installPackages();
if (wants('browser') || wants('reader')) installChromium();
if (wants('engines') || wants('reader')) installDebianPackages(ENGINE_PACKAGES);
if (wants('reader')) installDebianPackages(READER_PACKAGES);
