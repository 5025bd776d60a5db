import { expect } from '@playwright/test';
import { serveAsHost } from '../support/host.js';
import { takeFaults } from './fault-watch.js';
import { test } from './fixtures.js';
import { eventually } from './lab.js';
import { watchedPage } from './watched-app.js';

/** Runs before the app: no Web Locks, and workers that can be told to hang or to end. */
function withoutLocks() {
  delete Navigator.prototype.locks;
  Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
  const obey = `addEventListener('message', (event) => {
    if (event.data === 'hang') for (const end = Date.now() + 30000; Date.now() < end; );
    if (event.data === 'end') close();
    if (typeof event.data === 'string') event.stopImmediatePropagation();
  });`;
  window.Blob = new Proxy(Blob, {
    construct: (Native, [parts, options]) => new Native([obey, ...parts], options),
  });
  window.workers = [];
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      this.addEventListener('message', ({ data }) => data === 'started' && window.workers.push(this));
    }
    terminate() {
      this.isGivenUp = true;
      super.terminate();
    }
  };
}

test('without Web Locks a dead worker is given up, and a busy one is not', async ({ lab }) => {
  const page = watchedPage('dist/app/index.html').replace(
    '<script',
    `<script>(${withoutLocks})()</script>$&`,
  );
  const server = await serveAsHost({
    answer: ({ url }, response) => url === '/' && response.setHeader('content-type', 'text/html').end(page),
  });
  try {
    lab.url = server.url;
    await lab.open();
    const givenUp = () => lab.run(() => window.workers.slice(0, 2).map(({ isGivenUp = false }) => isGivenUp));
    await eventually(async () => expect(await givenUp()).toEqual([false, false]));
    await lab.run(() => {
      // The busy one falls silent first, so it would be given up first.
      window.workers[0].postMessage('hang');
      setTimeout(() => window.workers[1].postMessage('end'), 2000);
    });
    await eventually(async () => expect(await givenUp()).toContain(true));
    expect(await givenUp()).toEqual([false, true]);
  } finally {
    server.stop();
  }
});

// Browsers differ in whether they repeat an import that has failed.
test('a part that was missing arrives with Try again', async ({ lab }) => {
  const page = watchedPage('dist/app/index.html');
  let isMissing = true;
  const server = await serveAsHost({
    answer: ({ url }, response) =>
      url === '/'
        ? response.setHeader('content-type', 'text/html').end(page)
        : isMissing && url.includes('/bundle-') && response.writeHead(404).end(),
  });
  try {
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
  } finally {
    server.stop();
  }
});
