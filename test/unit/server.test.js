import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { COMMAND, scratchFolder, serveApp } from '../support/command';

// Each test serves a copy of the build, which it is free to damage.
let folder, server;
beforeEach(async () => {
  folder = scratchFolder();
  for (const part of ['app', 'cli'])
    cpSync(join(dirname(COMMAND), '..', part), join(folder.path, part), { recursive: true });
  folder.write('package.json', '{ "type": "module" }');
  server = await serveApp(join(folder.path, 'cli/main.js'));
});
afterEach(() => {
  server.stop();
  folder.remove();
});

async function ask(path, options) {
  const response = await new Promise((resolve, reject) =>
    request(server.url, { path, agent: false, ...options }, resolve)
      .on('error', reject)
      .end(),
  );
  return { ...response.headers, status: response.statusCode, body: String(await buffer(response)) };
}
const assets = () => readdirSync(join(folder.path, 'app/assets')).map((name) => `/assets/${name}`);

test.each([
  ['bytes=10-5', 416, ''],
  ['bytes=99-', 416, ''],
  ['bytes=0-0', 206, 'a'],
  ['bytes=-2', 206, 'kl'],
  ['bytes=10-99', 206, 'kl'],
  ['lines=9-1', 200, 'abcdefghijkl'],
])('the range %s is answered with %i, and the server goes on', async (range, status, body) => {
  folder.write('app/licenses.md', 'abcdefghijkl');
  expect(await ask('/licenses.md', { headers: { range } })).toMatchObject({ status, body });
  expect((await ask('/')).status).toBe(200);
});

test('during a rebuild files are missing, and after it the new ones are served', async () => {
  const [removed] = assets();
  const { etag } = await ask('/');
  rmSync(join(folder.path, 'app'), { recursive: true });
  expect(await ask(removed)).toMatchObject({ status: 404, 'cache-control': 'no-cache' });
  expect((await ask('/')).status).toBe(404);

  mkdirSync(join(folder.path, 'app', removed), { recursive: true });
  folder.write('app/index.html', 'new page');
  folder.write('app/assets/index-Ab3_-xyz.js', 'new script');
  expect((await ask(removed)).status).toBe(404);
  expect(await ask('/?seed=2', { headers: { 'if-none-match': etag } })).toMatchObject({ body: 'new page' });
  expect((await ask('/assets/index-Ab3_-xyz.js')).body).toBe('new script');
});

test('assets, HiGHS among them, are immutable, and the rest is revalidated', async () => {
  for (const path of assets())
    expect(await ask(path, { method: 'HEAD' })).toMatchObject({
      status: 200,
      'cache-control': 'public, max-age=31536000, immutable',
    });
  const wasm = assets().find((path) => /highs-[\w-]{8}\.wasm$/.test(path));
  expect((await ask(wasm, { method: 'HEAD' }))['content-type']).toBe('application/wasm');
  for (const path of ['/', '/icon.svg', '/licenses.txt', '/assets/../index.html']) {
    const { etag, 'cache-control': caching } = await ask(path);
    expect(caching).toBe('no-cache');
    expect((await ask(path, { headers: { 'if-none-match': etag } })).status).toBe(304);
  }
});

test('files beside the app, hidden files and malformed paths are not found', async () => {
  folder.write('app/.hidden', 'hidden');
  folder.write('app-notes.txt', 'beside');
  const paths = [
    '/.hidden',
    '/../app-notes.txt',
    '/..%2fpackage.json',
    '/assets',
    '/%00',
    '/icon.svg/x',
    '*',
  ];
  for (const path of [...paths, `/${'x'.repeat(5000)}`])
    expect(await ask(path)).toMatchObject({ status: 404, body: '' });
  expect(await ask('/', { method: 'POST' })).toMatchObject({ status: 405, allow: 'GET, HEAD' });
});
