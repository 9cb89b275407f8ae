import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { CONTENT_POLICY } from '@/cli/content-policy';
import { COMMAND } from './command';

const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
afterAll(() => server.kill());
const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
if (!greeting.includes('http:')) throw new Error(String(greeting));
const address = new URL(/http:\S+/.exec(greeting)[0]);

/** The path goes out as it is written, where `fetch` would tidy it first. */
async function ask(path) {
  const [response] = await once(get({ host: address.hostname, port: address.port, path }), 'response');
  response.resume();
  return response;
}

test.each([
  '/package.json',
  '/src/cli/serve.ts',
  '/../package.json',
  '/assets/../../package.json',
  '/%2e%2e/package.json',
  '/..%2fbuild/tonepath.js',
  '/..%5cpackage.json',
  '/../.gitignore',
  '/assets/',
  '/%',
  '/index.html%00',
])('%s is not served, and the server goes on', async (path) => {
  expect((await ask(path)).statusCode).toBe(404);
  expect((await ask('/')).statusCode).toBe(200);
});

test('the site is served on this computer only, under a policy without eval', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  expect(await (await fetch(address)).text()).toContain('<title>Tonepath');
  expect((await ask('/dev/')).headers['content-security-policy']).toBe(CONTENT_POLICY);
  expect(CONTENT_POLICY).not.toContain("'unsafe-eval'");
});

test('a port that is taken is named', () => {
  const second = spawnSync(process.execPath, [COMMAND, 'serve', '--port', address.port], { encoding: 'utf8' });
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining(`Port ${address.port} is in use`) });
});
