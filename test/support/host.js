import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

/**
 * A server as someone else might set it up, with dist/app at its root and the single file at /single.
 * `answer(request, response)` may answer in its place, and then returns true.
 */
export async function serveAsHost({ policy, answer } = {}) {
  const files = sirv('dist/app');
  const server = createServer(async (request, response) => {
    if (policy) response.setHeader('content-security-policy', policy);
    if (await answer?.(request, response)) return;
    if (request.url !== '/single') return files(request, response);
    response.setHeader('content-type', 'text/html').end(readFileSync('dist/setcover-lab.html'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}
