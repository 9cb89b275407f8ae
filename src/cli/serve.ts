import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { CONTENT_POLICY } from './content-policy';

const HOST = '127.0.0.1';
/** Browsers store presets by address, so the port stays the same unless it is taken. */
export const DEFAULT_PORT = 4780;

function setHeaders(response: ServerResponse): void {
  response.setHeader('Content-Security-Policy', CONTENT_POLICY).setHeader('X-Content-Type-Options', 'nosniff');
}

export async function serve(site: string, port: number | undefined): Promise<void> {
  if (!existsSync(join(site, 'index.html'))) throw new Error('The app is not built yet. Run "npm run build" first.');
  // `dev` looks each file up when it is asked for, so a new build needs no restart.
  const server = createServer(sirv(site, { dev: true, etag: true, setHeaders }));
  if (!(await listen(server, port ?? DEFAULT_PORT))) {
    if (port !== undefined) throw new Error(`Port ${port} is in use. Choose another with --port.`);
    console.error(`warning: Port ${DEFAULT_PORT} is in use. Presets saved there will not show on another port.`);
    await listen(server, 0);
  }
  console.log(`Tonepath is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}

/** False if the port is taken. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') return false;
    throw new Error(`Port ${port} cannot be opened (${code}). Choose another with --port.`);
  }
}
