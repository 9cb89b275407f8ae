import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { CONTENT_POLICY } from '../../../src/cli/content-policy.ts';

/** The site must work below any path, so that is where the tests put it. */
const BASE = '/some/path/';

const RECORDER = `registerProcessor('recorder', class extends AudioWorkletProcessor {
  blocks = [];
  process([input]) {
    if (input.length > 0) this.blocks.push(input.map((channel) => channel.slice()));
    if (this.blocks.length >= 16) this.port.postMessage(this.blocks.splice(0));
    return true;
  }
});`;

/** Serves a folder on a free port, along with the recorder's worklet module. */
export async function serveSite(folder = 'dist') {
  const files = sirv(folder, {
    dev: true,
    setHeaders: (response) => response.setHeader('Content-Security-Policy', CONTENT_POLICY),
  });
  let isOnline = true;
  const server = createServer((request, response) => {
    if (request.url === '/recorder.js') return response.setHeader('content-type', 'text/javascript').end(RECORDER);
    if (!isOnline) return request.destroy();
    if (!request.url.startsWith(BASE)) return response.writeHead(404).end();
    request.url = request.url.slice(BASE.length - 1);
    return files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    /** From now on every request for the site fails, as it would with no network. */
    goOffline() {
      isOnline = false;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
