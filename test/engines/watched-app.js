import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { FAULT_WATCH } from './fault-watch.js';

const pathOf = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const QUERIES = 'node_modules/@testing-library/dom/dist/@testing-library/dom.umd.min.js';

/** A built page with the fault watch and Testing Library in front, since WebDriver cannot preload a script. */
export function watchedPage(path) {
  const scripts = [FAULT_WATCH, readFileSync(pathOf(QUERIES), 'utf8')].map(
    (code) => `<script>${code}</script>`,
  );
  return readFileSync(pathOf(path), 'utf8').replace('<script', (first) => scripts.join('') + first);
}

export async function serveWatchedApp() {
  const page = watchedPage('dist/app/index.html');
  const files = sirv(pathOf('dist/app'));
  const server = createServer((request, response) => {
    if (request.url.split('?')[0] !== '/') return files(request, response);
    response.setHeader('content-type', 'text/html').end(page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}
