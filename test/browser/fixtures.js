import { serveAsHost } from '../support/host.js';
import { expect } from '@playwright/test';
import { test as base } from '../support/cleanup.js';
import { serveApp } from '../support/command.js';
import { App } from '../support/page.js';
import { hasShared, SHARED_NOTICE } from '../support/shared.js';

/** Notes each console error, uncaught error, error panel and request to another origin. */
async function watchForFaults(context, found) {
  context.on('weberror', (error) => found.push(error.error().stack));
  context.on('console', (message) => message.type() === 'error' && found.push(message.text()));
  context.on(
    'request',
    (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && found.push(request.url()),
  );
  await context.addInitScript(() => {
    const panels = document.getElementsByClassName('failure');
    const look = () => panels.length > 0 && console.error(`Error panel: ${panels[0].textContent}`);
    new MutationObserver(look).observe(document, { subtree: true, childList: true });
  });
}

export const test = base.extend({
  appUrl: [
    async ({}, provide) => {
      const { url, stop } = await serveApp();
      await provide(url);
      stop();
    },
    { scope: 'worker' },
  ],
  // Every test also holds each of its pages to the rules of `watchForFaults`.
  faults: [
    async ({ context }, provide) => {
      const faults = { found: [], planned: [] };
      await watchForFaults(context, faults.found);
      await provide(faults);
      // The next test gets the same context.
      for (const event of ['weberror', 'console', 'request']) context.removeAllListeners(event);
      await context.clearPermissions();
      await context.setOffline(false);
      expect(faults.found.filter((fault) => !faults.planned.some((plan) => plan.test(fault)))).toEqual([]);
    },
    { auto: true },
  ],
  app: async ({ page, appUrl }, provide) => provide(new App(page, appUrl)),
  /** Points the app at a server of its own. */
  host: async ({ app, cleanUp }, provide) =>
    provide(async (options, path = '') => {
      const server = await serveAsHost(options);
      cleanUp(server.stop);
      app.url = server.url + path;
    }),
  /** Opens the app in a browser that has never seen it, as for someone who was sent a link. */
  stranger: async ({ browser, faults }, provide) => {
    const contexts = [];
    await provide(async (url) => {
      const context = await browser.newContext();
      contexts.push(context);
      await watchForFaults(context, faults.found);
      const app = new App(await context.newPage(), url);
      await app.open();
      return app;
    });
    for (const context of contexts) await context.close();
  },
  /** Opens the app in another tab of the same browser. */
  otherTab: async ({ context, app }, provide) =>
    provide(async (hash) => {
      const other = new App(await context.newPage(), app.url);
      await other.open(hash);
      return other;
    }),
});

/** `npm test` runs the tests with this tag, and `npm run test:rest` runs all others. */
export const MAIN_PATH = { tag: '@main' };

export const needsShared = () => test.skip(!hasShared, SHARED_NOTICE);

export { SMALL_FILE, TRIANGLE } from '../support/files.js';
export { expect };
