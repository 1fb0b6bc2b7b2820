// Serves scenes on loopback, bundled as for a browser, and runs the tests' scripts in the page that shows them.
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { browserField, BUNDLING } from '../../support/browser.js';
import { until } from './until.js';

const local = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="/page.css"><style>body{margin:20px;font:14px sans-serif}h1{font:inherit}
#outside{position:fixed;top:20px;right:20px}</style>
<body><h1>Test</h1><div id="host"></div><input id="outside" aria-label="Outside">
<script type="module" src="/page.js"></script>`;
const TYPES = { js: 'text/javascript', css: 'text/css', html: 'text/html' };

async function bundle(scenesUrl) {
  const { outputFiles } = await build({
    entryPoints: [local('test/engines/support/page.js')],
    ...BUNDLING,
    alias: { ...BUNDLING.alias, scenes: fileURLToPath(scenesUrl) },
    plugins: [browserField],
  });
  return new Map([['/index.html', HTML], ...outputFiles.map((file) => [`/${basename(file.path)}`, file.text])]);
}

/** The page asks `/next` for a script, and sends the result with its next request. */
export class Site {
  #server = createServer((request, response) => this.#answer(request, response));
  #files;
  /** The page's open request, with the result of its last script. */
  #asking;
  #queue = Promise.resolve();

  async start(scenesUrl) {
    this.#files = await bundle(scenesUrl);
    await new Promise((resolve) => this.#server.listen(0, '127.0.0.1', resolve));
    this.port = this.#server.address().port;
    this.url = `http://127.0.0.1:${this.port}/index.html`;
  }

  /** The browsers have this server as their proxy too, so whatever they ask of another host ends here with a 404. */
  async #answer(request, response) {
    const [path] = request.url.split('?');
    if (path === '/next') {
      const body = await text(request).catch(() => undefined);
      if (body) this.#asking = { response, result: JSON.parse(body) };
      return;
    }
    const type = TYPES[path.split('.').pop()] ?? 'text/plain';
    response.writeHead(this.#files.has(path) ? 200 : 404, { 'content-type': `${type}; charset=utf-8` });
    response.end(this.#files.get(path));
  }

  get hasPage() {
    return !!this.#asking;
  }

  #send(job) {
    const run = async () => {
      const { response } = await until('the page', () => this.#asking);
      this.#asking = undefined;
      response.end(JSON.stringify(job));
      const { result } = await until('the page to answer', () => this.#asking);
      if (result.error) throw new Error(`In the page: ${result.error}`);
      return result.value;
    };
    return (this.#queue = this.#queue.then(run, run));
  }

  /** Calls a function in the page. Its arguments and its result go as JSON. */
  evaluate = (script, ...args) => this.#send({ script: String(script), args });

  /** Replaces the page with a new one. */
  renew = () => this.#send({ leave: true });

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
