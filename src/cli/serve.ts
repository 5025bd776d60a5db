import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import open from 'open';
import { optionalNumber } from '../core/options';
import { cli } from '../i18n/en/cli';
import { sendAppFile } from './app-files';
import { checked } from './load';
import { print, UsageError, warn } from './output';

const HOST = '127.0.0.1';
/** Browser storage belongs to an address, so the port should be the same from day to day. */
const USUAL_PORT = 4817;

export async function serve(options: { port?: string; open: boolean }): Promise<void> {
  const { port } = checked({ port: optionalNumber(0, 65_535) }, { port: options.port });
  const server = createServer(sendAppFile);
  const listen = (on: number) => once(server.listen(on, HOST), 'listening');
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port !== null) throw new UsageError(cli.cannotListen(port, error));
    return listen(0);
  });
  // Failing to accept one connection is no reason to stop.
  server.on('error', ({ message }) => warn(cli.warning(message)));
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  print(cli.serving(url));
  if (options.open) await open(url).catch(() => warn(cli.warning(cli.cannotOpen)));
}
