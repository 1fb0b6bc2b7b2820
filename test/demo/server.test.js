import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { fetchFile, fetchFolder, fetchLevel, fetchSource } from '../../stories/demo/api';
import { listFolder } from '../../stories/demo/server/listing';

const START = fileURLToPath(new URL('../../stories/demo/start.mjs', import.meta.url));
const home = realpathSync(mkdtempSync(join(tmpdir(), 'espalier-demo-')));
const realFetch = fetch;
const children = [];
const titles = ({ nodes }) => nodes.map(({ title }) => title);

function write(path, text = '') {
  mkdirSync(dirname(join(home, path)), { recursive: true });
  writeFileSync(join(home, path), text);
}

/** Runs the demo as npm would from `home`, and points the client at it. */
function start(...args) {
  const child = spawn(process.execPath, [START, ...args], { env: { ...process.env, INIT_CWD: home, PORT: '0' } });
  children.push(child);
  let output = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (data) => (output += data));
    child.stdout.on('data', (data) => {
      const origin = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec((output += data))?.[0];
      if (!origin) return;
      vi.stubGlobal('fetch', (path, init) => realFetch(origin + path, init));
      resolve(origin);
    });
    child.on('close', (code) => reject(new Error(`Exit ${code}: ${output}`)));
  });
}

beforeAll(() => {
  for (const path of ['f10', 'f2', 'F2 é&#%', 'sub/deep/x']) write(`chosen/${path}`);
  for (let i = 0; i < 5; i++) write(`chosen/paged/${i}`);
  write('outside/private.txt', 'private words');
  write('rows.csv', 'id,parent\n1,\n');
  symlinkSync(join(home, 'outside'), join(home, 'chosen/link'));
});

afterAll(() => {
  for (const child of children) child.kill();
  vi.unstubAllGlobals();
  rmSync(home, { recursive: true });
});

describe('a chosen folder', () => {
  let origin;
  beforeAll(async () => {
    origin = await start('chosen');
  });

  test('is found from where the user ran npm', async () => {
    expect(await fetchSource()).toEqual({
      kind: 'folder',
      name: 'chosen',
      path: join(home, 'chosen'),
      isDefault: false,
    });
  });

  test('is listed whole, folders first, with a link as a file', async () => {
    const folder = await fetchFolder();
    expect(titles(folder)).toEqual(['paged', 'sub', 'f2', 'F2 é&#%', 'f10', 'link']);
    expect(folder.nodes[1].children[0].children).toEqual([{ key: 'sub/deep/x', title: 'x', isLeaf: true }]);
    expect([folder.count, folder.truncated, folder.nodes[5].isLeaf]).toEqual([13, false, true]);
  });

  test('says where the limit cut the listing', async () => {
    const { entries, count, truncated } = await listFolder(join(home, 'chosen'), 8);
    expect([count, truncated]).toEqual([8, true]);
    expect(entries[0]).toEqual(['paged', ['0', '1'], expect.stringMatching(/limit is 8 entries/)]);
    expect(entries[1]).toEqual(['sub', [], expect.stringMatching(/limit/)]);
  });

  test('is paged with nothing skipped when a file goes between pages', async () => {
    const parent = { key: 'paged' };
    const first = await fetchLevel(parent, { limit: 2 });
    rmSync(join(home, 'chosen/paged/1'));
    const second = await fetchLevel(parent, { limit: 3, cursor: first.nextCursor });
    write('chosen/paged/1');
    expect([titles(first), titles(second), second.nextCursor]).toEqual([['0', '1'], ['2', '3', '4'], undefined]);
    expect(second.nodes[0].key).toBe('paged/2');
  });

  test.each([
    ['../outside', /not a path below/],
    ['sub/../../outside', /not a path below/],
    [join(home, 'outside'), /not a path below/],
    ['link', /does not follow links/],
    ['gone', /"gone" does not exist/],
    ['f2', /not a folder/],
  ])('has no level %s', (key, message) => expect(fetchLevel({ key })).rejects.toThrow(message));

  test('refuses a bad cursor or page size', async () => {
    await expect(fetchLevel(null, { cursor: 5 })).rejects.toThrow(/not a cursor/);
    await expect(fetchLevel(null, { limit: 0 })).rejects.toThrow(/from 1 to/);
  });

  test('gives no contents', async () => {
    await expect(fetchFile()).rejects.toThrow(/only the names/);
    expect((await fetch(`/@fs${home}/outside/private.txt`)).status).toBe(403);
  });

  test('answers to no other host name', async () => {
    const response = await new Promise((resolve) =>
      get(`${origin}/api/source`, { headers: { host: 'other.test' } }, resolve),
    );
    expect(response.resume().statusCode).toBe(403);
  });

  test("has a page with React's production build", async () => {
    const main = await (await fetch('/main.tsx')).text();
    const react = await (await fetch(/"([^"]*react-dom_client\.js[^"]*)"/.exec(main)[1])).text();
    expect([react.includes('react-dom-client.production'), main.includes('jsxDEV')]).toEqual([true, false]);
  });
});

test('a chosen file is served, and its folder is not', async () => {
  await start('rows.csv');
  expect(Buffer.from(await fetchFile()).toString()).toBe('id,parent\n1,\n');
  await expect(fetchLevel(null)).rejects.toThrow(/no folder to list/);
  rmSync(join(home, 'rows.csv'));
  await expect(fetchFile()).rejects.toThrow(/does not exist/);
});

test('the default is the checkout', async () => {
  await start();
  expect((await fetchSource()).isDefault).toBe(true);
  expect(titles(await fetchLevel(null))).toEqual(expect.arrayContaining(['node_modules', 'package.json']));
});

test('a missing path ends the command with a message', () =>
  expect(start('nowhere')).rejects.toThrow(`Exit 1: "${join(home, 'nowhere')}" does not exist.`));
