import type { IncomingMessage, ServerResponse } from 'node:http';
import { relative } from 'node:path';
import send from 'send';
import { APP_FOLDER } from './app-folder';

const HASHED_ASSET = /^assets[\\/].+-[\w-]{8}\.\w+$/;

const cachingOf = (file: string) =>
  HASHED_ASSET.test(relative(APP_FOLDER, file)) ? 'public, max-age=31536000, immutable' : 'no-cache';

function refuse(response: ServerResponse, status: number, headers: Record<string, string> = {}): void {
  if (response.headersSent) return void response.destroy();
  // Length and cache headers may already be set, and the error must not be cached as the file.
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.writeHead(status, { ...headers, 'Cache-Control': 'no-cache' }).end();
}

/** Reads from disk on each request. `send` keeps paths inside the app's folder, and hides dotfiles. */
export function sendAppFile(request: IncomingMessage, response: ServerResponse): void {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refuse(response, 405, { Allow: 'GET, HEAD' });
  const [path] = (request.url ?? '/').split('?');
  // Last-Modified counts whole seconds, which is too coarse to tell two builds apart; the ETag does.
  send(request, path, { root: APP_FOLDER, lastModified: false })
    .on('headers', (_, file: string) => response.setHeader('Cache-Control', cachingOf(file)))
    .on('directory', () => refuse(response, 404))
    .on('error', ({ status, headers }: { status: number; headers?: Record<string, string> }) =>
      // Malformed paths and paths outside the folder count as not found.
      refuse(response, status === 400 || status === 403 ? 404 : status, headers),
    )
    .pipe(response);
}
