import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** The command needs no certificates, and parsing them would double the time that Node takes to start. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function command(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words.map(String)], {
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return {
    status,
    stdout,
    stderr,
    json: words.includes('--json') && stdout ? JSON.parse(stdout) : undefined,
  };
}

/** The built app on a free port. */
export async function serveApp(script = COMMAND) {
  const server = spawn(process.execPath, [script, '--no-open', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [greeting] = await once(server.stdout, 'data');
  return { url: String(greeting).match(/http:\S+/)[0], stop: () => server.kill() };
}

/** A folder for a test's own files. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'setcover-'));
  return {
    path,
    write(name, content) {
      writeFileSync(join(path, name), content);
      return join(path, name);
    },
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}
