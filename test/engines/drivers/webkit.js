import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import getPort from 'get-port';
import { scratchFolder } from '../../support/command.js';

/** WebKitWebDriver on a screen of its own, with all that it writes kept in a scratch folder. */
async function startDriver(path) {
  const port = await getPort({ host: '127.0.0.1' });
  const home = scratchFolder();
  const words = ['-a', '-s', '-screen 0 1600x1000x24', path, `--port=${port}`];
  const child = spawn('xvfb-run', words, {
    // A process group of their own lets one signal end the screen, the driver and the browser.
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      PATH: process.env.PATH,
      HOME: home.path,
      TMPDIR: home.path,
      LANG: 'en_US.UTF-8',
      // GTK would start a message bus, which leaves the group and outlives it.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      // Without a graphics card, compositing would be emulated at great cost.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  const closed = once(child, 'close');
  const endGroup = () => child.exitCode === null && process.kill(-child.pid);
  process.once('exit', endGroup);
  let complaints = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (complaints += text));

  async function send(method, route, body) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  async function stop() {
    process.off('exit', endGroup);
    endGroup();
    await closed;
    home.remove();
  }
  await expect(() => send('GET', '/status'))
    .toPass({ timeout: 30_000, intervals: [50] })
    .catch(async () => {
      await stop();
      throw new Error(`WebKitWebDriver did not start.\n${complaints}`);
    });
  return { send, stop };
}

/** WebDriver cannot read the console, so here errors are known only through the watch inside the page. */
export async function launchWebKit({ path, miniBrowser }) {
  const { send, stop } = await startDriver(path);
  const capabilities = {
    alwaysMatch: { 'webkitgtk:browserOptions': { binary: miniBrowser, args: ['--automation'] } },
  };
  return {
    async openWindow({ width, height }) {
      const { sessionId } = await send('POST', '/session', { capabilities });
      const post = (route, body = {}) => send('POST', `/session/${sessionId}/${route}`, body);
      const evaluate = (expression) => post('execute/sync', { script: `return ${expression}`, args: [] });
      const toolbar = await evaluate('outerHeight - innerHeight');
      await post('window/rect', { width, height: height + toolbar });
      return {
        goto: (url) => post('url', { url }),
        reload: () => post('refresh'),
        evaluate,
        close: () => send('DELETE', `/session/${sessionId}`),
      };
    },
    close: stop,
  };
}
