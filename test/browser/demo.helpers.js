import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

const START = fileURLToPath(new URL('../../stories/demo/start.mjs', import.meta.url));

/** Runs what `npm start` runs, on a free port. Gives the process, and a promise of the address that it prints. */
export function startDemo(...args) {
  const server = spawn(process.execPath, [START, ...args], { env: { ...process.env, PORT: '0' } });
  let output = '';
  const address = new Promise((resolve, reject) => {
    server.stderr.on('data', (data) => (output += data));
    server.stdout.on('data', (data) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec((output += data))?.[0];
      if (url) resolve(url);
    });
    server.on('close', (code) => reject(new Error(`Exit ${code}: ${output}`)));
  });
  return { server, address };
}

/**
 * Gives a function that waits until a page has fetched react-dnd and has had no request under way for a moment. A mouse
 * drag that begins sooner cannot leave its tree.
 */
export function watchDragCode(page) {
  const running = new Set();
  let [hasAsked, lastEnd] = [false, 0];
  page.on('request', (request) => {
    if (request.resourceType() === 'script') running.add(request);
    hasAsked ||= request.url().includes('react-dnd');
  });
  for (const name of ['requestfinished', 'requestfailed'])
    page.on(name, (request) => running.delete(request) && (lastEnd = Date.now()));
  return () => expect.poll(() => hasAsked && !running.size && Date.now() - lastEnd > 500).toBe(true);
}
