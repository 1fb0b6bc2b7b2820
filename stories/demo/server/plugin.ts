import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Plugin } from 'vite';
import { MAX_ENTRIES, type Source } from '../protocol';
import { levelsOf } from './levels';
import { listFolder } from './listing';
import { Refusal } from './Refusal';
import { readChosenFile } from './source';
import { measure } from './usage';

const LOOPBACK = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, {
    'content-type': type,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'cross-origin-resource-policy': 'same-origin',
  });
  response.end(body);
}

/** Serves the chosen folder's names, sizes and dates, or the chosen file, under /api/. */
export function diskPlugin(source: Source): Plugin {
  const levels = levelsOf(source.path);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
    const json = (value: unknown): void => send(response, 200, 'application/json', JSON.stringify(value));
    if (request.method !== 'GET') throw new Refusal(405, 'The demo server only reads.');
    if (pathname === '/api/source') return json(source);
    if (pathname === '/api/file') return send(response, 200, 'application/octet-stream', await readChosenFile(source));
    if (pathname !== '/api/listing' && pathname !== '/api/level') throw new Refusal(404, `There is no ${pathname}.`);
    if (source.kind !== 'folder') throw new Refusal(404, 'A file was chosen, so there is no folder to list.');
    if (pathname === '/api/level') return json(await levels(searchParams));
    const gone = new AbortController();
    response.on('close', () => gone.abort());
    const listing = await listFolder(source.path, MAX_ENTRIES, gone.signal);
    json(searchParams.has('measured') ? await measure(listing, source.path, gone.signal) : listing);
  }

  return {
    name: 'demo-disk',
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const refuse = (error: Error): void =>
          send(response, error instanceof Refusal ? error.status : 500, 'text/plain; charset=utf-8', error.message);
        // Another site can point its own name at 127.0.0.1, and the browser then sends that name.
        if (!LOOPBACK.test(request.headers.host ?? ''))
          refuse(new Refusal(403, 'The demo answers only as 127.0.0.1 or localhost.'));
        // Vite's own route for opening files in an editor has no place here.
        else if (/^\/(api\/|__open-in-editor)/i.test(request.url ?? '')) answer(request, response).catch(refuse);
        else next();
      });
    },
  };
}
