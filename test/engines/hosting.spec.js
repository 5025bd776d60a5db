import { json } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import { serveAsHost } from '../support/host.js';
import { takeFaults } from './fault-watch.js';
import { test } from './fixtures.js';
import { eventually } from './lab.js';
import { watchedPage } from './watched-app.js';

/**
 * Runs before the app: no Web Locks, one worker that hangs and one that ends. When the app gives up a worker, the
 * server is told which one.
 */
function withoutLocks(faultsSoFar) {
  delete Navigator.prototype.locks;
  Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
  // The hang begins as early as a first call can, with no turn of the event loop after the start.
  const obey = `addEventListener('message', (event) => {
    if (event.data === 'hang') self.willHang = true;
    if (event.data === 'end') close();
    if (typeof event.data === 'string') event.stopImmediatePropagation();
  });
  self.postMessage = new Proxy(postMessage, {
    apply(post, _, given) {
      post(...given);
      if (given[0] === 'started' && self.willHang) for (const end = Date.now() + 30000; Date.now() < end; );
    },
  });`;
  window.Blob = new Proxy(Blob, {
    construct: (Native, [parts, options]) => new Native([obey, ...parts], options),
  });
  const workers = [];
  let started = 0;
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      if (workers.push(this) === 1) this.postMessage('hang');
      this.addEventListener('message', ({ data }) => {
        // The busy one falls silent first, so it would be given up first.
        if (data === 'started' && ++started === 2) setTimeout(() => workers[1].postMessage('end'), 2000);
      });
    }
    terminate() {
      const givenUp = started < 2 ? 'not started' : ['busy', 'dead'][workers.indexOf(this)];
      void fetch('/report', { method: 'POST', body: JSON.stringify({ givenUp, faults: faultsSoFar() }) });
      super.terminate();
    }
  };
}

test('without Web Locks a dead worker is given up, and a busy one is not', async ({ visit, cleanUp }) => {
  const page = watchedPage('dist/app/index.html').replace(
    '<script',
    `<script>(${withoutLocks})(${takeFaults})</script>$&`,
  );
  const reports = [];
  const server = await serveAsHost({
    async answer(request, response) {
      if (request.url === '/') return response.setHeader('content-type', 'text/html').end(page);
      if (request.url !== '/report') return false;
      reports.push(await json(request));
      return response.end();
    },
  });
  cleanUp(server.stop);
  await visit(server.url);
  await expect.poll(() => reports.length, { timeout: 60_000 }).toBeGreaterThan(0);
  expect(reports).toEqual([{ givenUp: 'dead', faults: [] }]);
});

// Browsers differ in whether they repeat an import that has failed.
test('a part that was missing arrives with Try again', async ({ lab, cleanUp }) => {
  const page = watchedPage('dist/app/index.html');
  let isMissing = true;
  const server = await serveAsHost({
    answer: ({ url }, response) =>
      url === '/'
        ? response.setHeader('content-type', 'text/html').end(page)
        : isMissing && url.includes('/bundle-') && response.writeHead(404).end(),
  });
  cleanUp(server.stop);
  lab.url = server.url;
  await lab.open();
  await lab.click('Compare', 'tab');
  await eventually(async () =>
    expect(await lab.readOne('[role=alert]')).toContain('could not be downloaded'),
  );
  isMissing = false;
  await lab.click('Try again');
  await eventually(() => lab.narration('lane-b'));
  const faults = [...(await lab.run(takeFaults)), ...lab.reported.splice(0)];
  expect(faults.filter((fault) => !/bundle-|404/.test(fault))).toEqual([]);
});
