import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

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
